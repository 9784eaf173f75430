package org.vaclab.instruments.drivers;

import org.vaclab.instruments.devices.Reading;
import org.vaclab.instruments.devices.Reading.Status;
import org.vaclab.uncertainty.units.Unit;

/** Small pieces that the frames and replies of several protocols share. */
final class Fields {
    private Fields() {}

    /** A whole number with leading zeros. */
    static String padded(long value, int digits) {
        String text = Long.toString(value);
        return "0".repeat(Math.max(0, digits - text.length())) + text;
    }

    static int byteSum(String bytes) {
        return bytes.chars().sum();
    }

    /** A reply with no unit of its own, converted, and recorded with the unit that it was taken in. */
    static Reading value(double number, Unit unit, String reply) {
        return new Reading.Value(unit.toSi(number), Printable.text(reply) + " [" + unit.symbol() + "]");
    }

    static Reading status(Status status, String reply) {
        return new Reading.NoValue(status, Printable.text(reply));
    }
}
