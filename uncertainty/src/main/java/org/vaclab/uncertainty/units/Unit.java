package org.vaclab.uncertainty.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaclab.uncertainty.input.InputException;

/**
 * A unit of measurement. Conversions are done in decimal, so 0.57 mbar is exactly the double 57 Pa, and a reading that
 * lies on a limit stays on it whatever units the two were given in.
 */
public final class Unit {
    public static final Unit ONE = si(Dimension.ONE);
    public static final Unit PASCAL = si(Dimension.PRESSURE);

    private final String symbol;
    private final Dimension dimension;
    private final BigDecimal factor;
    private final BigDecimal offset;
    private final boolean standardFlow;

    Unit(String symbol, Dimension dimension, BigDecimal factor, BigDecimal offset, boolean standardFlow) {
        this.symbol = symbol;
        this.dimension = dimension;
        this.factor = factor.stripTrailingZeros();
        this.offset = offset;
        this.standardFlow = standardFlow;
    }

    /**
     * Reads a unit such as {@code mbar}, {@code °C}, {@code m3/h} or {@code mbar·L/s}, in any letter case that leaves
     * no doubt.
     *
     * @throws InputException if the text is no known unit
     */
    public static Unit parse(String text) {
        return UnitParser.parse(text);
    }

    /** As {@link #parse}, but empty where the text is no known unit. */
    public static Optional<Unit> find(String text) {
        try {
            return Optional.of(parse(text));
        } catch (InputException unknown) {
            return Optional.empty();
        }
    }

    /** The coherent SI unit of a dimension. */
    public static Unit si(Dimension dimension) {
        return new Unit(dimension.siSymbol(), dimension, BigDecimal.ONE, BigDecimal.ZERO, false);
    }

    public String symbol() {
        return symbol;
    }

    public Dimension dimension() {
        return dimension;
    }

    /** Whether this is sccm or its like. Such a flow converts to the throughput that the gas has at 273.15 K. */
    public boolean isStandardFlow() {
        return standardFlow;
    }

    /** Whether this is a fraction such as % or ppm. */
    public boolean isFraction() {
        return dimension.equals(Dimension.ONE) && factor.compareTo(BigDecimal.ONE) < 0;
    }

    public double toSi(double value) {
        if (isCoherent() || !Double.isFinite(value)) {
            return value;
        }
        return BigDecimal.valueOf(value).multiply(factor).add(offset).doubleValue();
    }

    public double fromSi(double si) {
        if (isCoherent() || !Double.isFinite(si)) {
            return si;
        }
        return BigDecimal.valueOf(si)
                .subtract(offset)
                .divide(factor, MathContext.DECIMAL128)
                .doubleValue();
    }

    /** The unit for differences and uncertainties: the same size with no offset, so 0.3 °C is 0.3 K. */
    public Unit difference() {
        return new Unit(symbol, dimension, factor, BigDecimal.ZERO, standardFlow);
    }

    BigDecimal factor() {
        return factor;
    }

    private boolean isCoherent() {
        return offset.signum() == 0 && factor.compareTo(BigDecimal.ONE) == 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unit unit
                && dimension.equals(unit.dimension)
                && factor.compareTo(unit.factor) == 0
                && offset.compareTo(unit.offset) == 0
                && standardFlow == unit.standardFlow;
    }

    @Override
    public int hashCode() {
        return Objects.hash(dimension, factor);
    }

    @Override
    public String toString() {
        return symbol;
    }
}
