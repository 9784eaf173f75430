package org.vaclab.workers.journal;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One reading of one role.
 *
 * @param purpose what it was taken for, such as {@code zero}, {@code point} or {@code base-pressure}
 * @param tags where it belongs, such as its series and point
 * @param status {@code ok}, or why there is no value: {@code underrange}, {@code overrange}, {@code off}, {@code fault}
 * @param si the value in SI units, present only with the status {@code ok}
 * @param unit the symbol of that SI unit
 * @param reply what the device sent, or what the person typed
 */
public record Observation(
        String purpose,
        Map<String, String> tags,
        String role,
        double rigSeconds,
        String status,
        @Nullable Double si,
        String unit,
        String reply)
        implements Fact {}
