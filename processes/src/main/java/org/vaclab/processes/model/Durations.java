package org.vaclab.processes.model;

import java.time.Duration;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.input.Spelling;
import org.vaclab.uncertainty.units.Dimension;
import org.vaclab.uncertainty.units.Quantity;

/** Lengths of time, as timers and orders give them. */
public final class Durations {
    private static final Duration LONGEST = Duration.ofDays(366);

    private Durations() {}

    /** A duration written as a quantity, {@code 8 min}, or as ISO 8601 does, {@code PT8M}. */
    public static double seconds(String duration) {
        if (duration.startsWith("P")) {
            return isoSeconds(duration);
        }
        double seconds = Quantity.parse(duration).si(Dimension.TIME);
        if (seconds < 0) {
            throw new InputException(Spelling.quote(duration) + " is negative; give a time from 0 up");
        }
        return seconds;
    }

    /** A duration as the engine reads it. Months and years are refused: PT8M is minutes, and P8M is a slip. */
    public static double isoSeconds(String duration) {
        if (!duration.matches(
                "P(?!$)([0-9]{1,9}D)?(T(?!$)([0-9]{1,9}H)?([0-9]{1,9}M)?([0-9]{1,9}(\\.[0-9]{1,3})?S)?)?")) {
            throw new InputException(Spelling.quote(duration)
                    + " is not a duration in days, hours, minutes and seconds; write PT8M for 8 minutes, or P1DT12H");
        }
        Duration parsed = Duration.parse(duration);
        if (parsed.compareTo(LONGEST) > 0) {
            throw new InputException(Spelling.quote(duration) + " is longer than a year; give a shorter time");
        }
        return parsed.toMillis() / 1000.0;
    }

    /** The text with an ISO 8601 duration in words, {@code 1 h 30 min}. Any other text stays as it is. */
    public static String readable(String text) {
        if (!text.matches("P([0-9]+D)?(T([0-9]+H)?([0-9]+M)?([0-9.]+S)?)?") || text.matches("PT?")) {
            return text;
        }
        return text.replaceAll("[PT]", "")
                .replace("D", " d ")
                .replace("H", " h ")
                .replace("M", " min ")
                .replace("S", " s")
                .strip();
    }
}
