package org.vaclab.uncertainty.gum;

/** The probability distribution of an input. */
public enum Distribution {
    NORMAL(1),
    RECTANGULAR(Math.sqrt(3)),
    TRIANGULAR(Math.sqrt(6)),
    U_SHAPED(Math.sqrt(2)),
    /** Student's t, scaled by the standard uncertainty (JCGM 101, 6.4.9). */
    STUDENT(1);

    private final double divisor;

    Distribution(double divisor) {
        this.divisor = divisor;
    }

    /** The half-width over the standard uncertainty; 1 for a distribution that has no bounds. */
    public double divisor() {
        return divisor;
    }
}
