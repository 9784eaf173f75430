package org.vaclab.workers.protocol;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is needed to put a rig back as a step left it.
 *
 * @param goals the state commanded of each role
 * @param snapshot a simulated rig's own state, opaque to all but the simulator
 */
public record RigState(Map<String, String> goals, @Nullable String snapshot) {}
