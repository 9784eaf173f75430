package org.vaclab.uncertainty.results;

/**
 * One limit of a method, and what was observed, in the SI unit {@code unit}.
 *
 * @param name its key under "limits" in the set-up
 * @param title the observed quantity in words
 * @param relation {@code at most} or {@code at least}
 */
public record Check(
        String name, String title, String relation, double limit, double observed, String unit, boolean passed) {}
