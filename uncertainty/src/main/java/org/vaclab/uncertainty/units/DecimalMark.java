package org.vaclab.uncertainty.units;

import java.util.Optional;

/** The mark between a number's whole and fractional part. It settles what {@code 1,234} and {@code 1.234} mean. */
public enum DecimalMark {
    POINT,
    COMMA;

    /** The mark that a number proves to be in use: {@code 0,5} proves the comma, and {@code 1,234} proves nothing. */
    public static Optional<DecimalMark> provenBy(String text) {
        return Optional.ofNullable(Numerals.provenMark(text));
    }

    /** Whether the text starts with a number such as {@code 1,234} in which this mark may also group thousands. */
    public boolean isDoubtfulIn(String text) {
        return Numerals.doubtfulMark(text) == this;
    }
}
