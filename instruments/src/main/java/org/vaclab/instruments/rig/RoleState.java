package org.vaclab.instruments.rig;

import java.util.Optional;
import org.vaclab.instruments.devices.Reading;

/**
 * What is last known of a role.
 *
 * @param state as read back from its device, or as a person confirmed it
 * @param problem why its device does not answer
 */
public record RoleState(Role role, Optional<Reading> reading, Optional<Goal> state, Optional<String> problem) {}
