package org.vaclab.uncertainty.units;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.input.Spelling;

/** A number with its unit, as it was given. Its {@link #toString} reads back to the same quantity. */
public record Quantity(double value, Unit unit) {

    /**
     * Reads text such as {@code 1.2e-3}, {@code 1,2E-3 mbar}, {@code 8.0×10⁻² Torr} or {@code 5 %}.
     *
     * @throws InputException if the text is no quantity, or is in doubt, as {@code 1,234} is
     */
    public static Quantity parse(String text) {
        return parse(text, Unit.ONE);
    }

    /** As {@link #parse(String)}, with the unit of a number that comes without one. */
    public static Quantity parse(String text, Unit assumed) {
        return parse(text, assumed, null);
    }

    /** As {@link #parse(String, Unit)}, where the decimal mark may be known from elsewhere. */
    public static Quantity parse(String text, Unit assumed, @Nullable DecimalMark mark) {
        Numerals.Leading number = Numerals.read(text, mark);
        if (number.rest().isEmpty()) {
            return new Quantity(number.value(), assumed);
        }
        if (number.rest().equals("1") || number.rest().equals("-")) {
            throw new InputException(Spelling.quote(text) + " is not a number; write it like 0.0012 or 1.2e-3");
        }
        try {
            return new Quantity(number.value(), Unit.parse(number.rest()));
        } catch (InputException unknown) {
            throw new InputException("in " + Spelling.quote(text) + ", " + unknown.getMessage(), unknown);
        }
    }

    public static Quantity ofSi(double si, Dimension dimension) {
        return new Quantity(si, Unit.si(dimension));
    }

    public Dimension dimension() {
        return unit.dimension();
    }

    public double si() {
        return unit.toSi(value);
    }

    /** The value in SI, or an {@link InputException} if this is another kind of quantity. */
    public double si(Dimension required) {
        if (dimension().equals(required)) {
            return si();
        }
        if (unit.equals(Unit.ONE)) {
            throw new InputException("\"" + this + "\" has no unit, but " + required + " is needed; add one, such as "
                    + required.siSymbol());
        }
        throw new InputException("\"" + this + "\" is " + dimension() + ", but " + required + " is needed"
                + (required.equals(Dimension.ONE) ? "" : "; use a unit such as " + required.siSymbol()));
    }

    /** This quantity taken as a difference or an uncertainty: 0.3 °C is then 0.3 K. */
    public Quantity difference() {
        return new Quantity(value, unit.difference());
    }

    /** The number that states this quantity in another unit of its kind. */
    public double in(Unit other) {
        return other.fromSi(si(other.dimension()));
    }

    @Override
    public String toString() {
        String number = Double.toString(value);
        if (Double.isFinite(value)) {
            BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
            boolean plain = value == 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7);
            number =
                    plain ? decimal.toPlainString() : number.replace(".0E", "E").replace('E', 'e');
        }
        return unit.equals(Unit.ONE) ? number : number + " " + unit.symbol();
    }
}
