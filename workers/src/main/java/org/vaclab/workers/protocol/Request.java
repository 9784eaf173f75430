package org.vaclab.workers.protocol;

import org.jspecify.annotations.Nullable;

/**
 * What a step asks of a person, for a manual role. Sending it again asks nothing new, and waits for the answer.
 *
 * @param step the id of the external task that asks
 * @param unit for a reading, the unit assumed when none is typed; absent for an action
 * @param display on a simulated rig, what the instrument shows
 */
public record Request(
        String id,
        String step,
        String text,
        @Nullable String unit,
        @Nullable String display) {
    /**
     * A person's answer.
     *
     * @param status {@code ok}, {@code underrange}, {@code overrange} or {@code off}
     * @param si a reading's value in SI units
     */
    public record Reply(String status, @Nullable Double si, String typed) {}
}
