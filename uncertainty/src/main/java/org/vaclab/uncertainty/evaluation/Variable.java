package org.vaclab.uncertainty.evaluation;

import org.vaclab.uncertainty.units.Dimension;

/** An input that a method knows by name. It is a constant in the set-up, or a column of the readings. */
record Variable(String name, Dimension dimension, Sign sign) {
    enum Sign {
        POSITIVE,
        NOT_NEGATIVE,
        ANY;

        boolean admits(double value) {
            return this == ANY || value > 0 || (this == NOT_NEGATIVE && value == 0);
        }

        String fault() {
            return this == POSITIVE ? "is not above 0" : "is negative";
        }
    }

    static final Variable TEMPERATURE = positive("temperature", Dimension.TEMPERATURE);
    static final Variable ZEROED_AT = any("zeroed-at", Dimension.PRESSURE);
    static final Variable RATE = any("rate", Dimension.PRESSURE_RATE);

    static Variable positive(String name, Dimension dimension) {
        return new Variable(name, dimension, Sign.POSITIVE);
    }

    static Variable notNegative(String name, Dimension dimension) {
        return new Variable(name, dimension, Sign.NOT_NEGATIVE);
    }

    static Variable any(String name, Dimension dimension) {
        return new Variable(name, dimension, Sign.ANY);
    }
}
