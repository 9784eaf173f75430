package org.vaclab.uncertainty.conformity;

import org.apache.commons.math3.distribution.NormalDistribution;

/** The interval in which a true value conforms. An end may be infinite. */
public record Tolerance(double lower, double upper) {
    public Tolerance {
        if (!(lower <= upper)) {
            throw new IllegalArgumentException("the lower limit must not lie above the upper");
        }
    }

    /** The probability that the true value lies inside, for a normally distributed result (JCGM 106, 7.4). */
    public double conformance(double value, double u) {
        if (u == 0) {
            return margin(value) >= 0 ? 1 : 0;
        }
        NormalDistribution result = new NormalDistribution(null, value, u);
        return result.cumulativeProbability(upper) - result.cumulativeProbability(lower);
    }

    /**
     * How far inside the nearer limit a value lies. The limits are widened by far less than any reading resolves, so that
     * 1.025 / 1 − 1 lies on 2.5 % although binary arithmetic misses it.
     */
    double margin(double value) {
        double scale =
                Math.max(Double.isFinite(lower) ? Math.abs(lower) : 0, Double.isFinite(upper) ? Math.abs(upper) : 0);
        return Math.min(value - lower, upper - value) + 1e-10 * scale;
    }
}
