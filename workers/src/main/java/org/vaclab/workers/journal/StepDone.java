package org.vaclab.workers.journal;

import java.util.Map;

/**
 * A step of the diagram that finished.
 *
 * @param requiredWaitSeconds the part of the step's time that the procedure prescribes
 */
public record StepDone(
        String name, String topic, Map<String, String> inputs, Map<String, String> outputs, double requiredWaitSeconds)
        implements Fact {}
