package org.vaclab.workers.protocol;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaclab.workers.journal.Fact;

/**
 * What a step did. The server stores it in the transaction that moves the run on.
 *
 * @param late whether the step gave up at its deadline, so that the timer fires instead of the step completing
 */
public record Report(
        List<Fact> facts,
        Map<String, Object> outputs,
        double requiredWaitSeconds,
        double rigSeconds,
        boolean late,
        @Nullable RigState state) {}
