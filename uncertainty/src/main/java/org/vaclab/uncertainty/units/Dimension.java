package org.vaclab.uncertainty.units;

import java.util.List;
import java.util.StringJoiner;

/** The kind of a quantity, as exponents of the SI base quantities. */
public record Dimension(int mass, int length, int time, int current, int temperature, int amount) {
    public static final Dimension ONE = new Dimension(0, 0, 0, 0, 0, 0);
    static final Dimension MASS = new Dimension(1, 0, 0, 0, 0, 0);
    public static final Dimension LENGTH = new Dimension(0, 1, 0, 0, 0, 0);
    public static final Dimension TIME = new Dimension(0, 0, 1, 0, 0, 0);
    public static final Dimension CURRENT = new Dimension(0, 0, 0, 1, 0, 0);
    public static final Dimension TEMPERATURE = new Dimension(0, 0, 0, 0, 1, 0);
    static final Dimension AMOUNT = new Dimension(0, 0, 0, 0, 0, 1);
    static final Dimension AREA = LENGTH.power(2);
    public static final Dimension VOLUME = LENGTH.power(3);
    public static final Dimension FREQUENCY = ONE.over(TIME);
    public static final Dimension ACCELERATION = LENGTH.over(TIME.power(2));
    public static final Dimension DENSITY = MASS.over(VOLUME);
    public static final Dimension PRESSURE = MASS.times(ACCELERATION).over(AREA);
    public static final Dimension PRESSURE_RATE = PRESSURE.over(TIME);
    public static final Dimension VOLUME_FLOW = VOLUME.over(TIME);
    public static final Dimension THROUGHPUT = PRESSURE.times(VOLUME_FLOW);
    public static final Dimension VOLTAGE = THROUGHPUT.over(CURRENT);
    static final Dimension MOLAR_MASS = MASS.over(AMOUNT);

    private record Named(Dimension dimension, String noun, String symbol) {}

    private static final List<Named> NAMED = List.of(
            new Named(ONE, "a plain number", "1"),
            new Named(MASS, "a mass", "kg"),
            new Named(LENGTH, "a length", "m"),
            new Named(TIME, "a time", "s"),
            new Named(CURRENT, "a current", "A"),
            new Named(TEMPERATURE, "a temperature", "K"),
            new Named(AREA, "an area", "m²"),
            new Named(VOLUME, "a volume", "m³"),
            new Named(FREQUENCY, "a frequency", "1/s"),
            new Named(ACCELERATION, "an acceleration", "m/s²"),
            new Named(DENSITY, "a density", "kg/m³"),
            new Named(PRESSURE, "a pressure", "Pa"),
            new Named(PRESSURE_RATE, "a rate of pressure change", "Pa/s"),
            new Named(VOLUME_FLOW, "a volume flow", "m³/s"),
            new Named(THROUGHPUT, "a throughput", "Pa·m³/s"),
            new Named(VOLTAGE, "a voltage", "V"),
            new Named(MOLAR_MASS, "a molar mass", "kg/mol"),
            new Named(PRESSURE.times(TIME), "a viscosity", "Pa·s"),
            new Named(ONE.over(PRESSURE), "a sensitivity", "1/Pa"),
            new Named(VOLTAGE.over(PRESSURE), "a voltage per pressure", "V/Pa"),
            new Named(CURRENT.over(PRESSURE), "a current per pressure", "A/Pa"),
            new Named(FREQUENCY.over(PRESSURE), "a frequency per pressure", "1/(Pa·s)"));

    public Dimension times(Dimension other) {
        return new Dimension(
                mass + other.mass,
                length + other.length,
                time + other.time,
                current + other.current,
                temperature + other.temperature,
                amount + other.amount);
    }

    public Dimension over(Dimension other) {
        return times(other.power(-1));
    }

    public Dimension power(int n) {
        return new Dimension(mass * n, length * n, time * n, current * n, temperature * n, amount * n);
    }

    /** The symbol of the coherent SI unit, such as {@code Pa}; {@code 1} for a plain number. */
    public String siSymbol() {
        return NAMED.stream()
                .filter(named -> named.dimension.equals(this))
                .map(Named::symbol)
                .findFirst()
                .orElseGet(this::baseUnits);
    }

    private String baseUnits() {
        String[] symbols = {"kg", "m", "s", "A", "K", "mol"};
        int[] exponents = {mass, length, time, current, temperature, amount};
        StringJoiner product = new StringJoiner("·");
        for (int i = 0; i < symbols.length; i++) {
            if (exponents[i] != 0) {
                product.add(symbols[i] + (exponents[i] == 1 ? "" : "^" + exponents[i]));
            }
        }
        return product.toString();
    }

    /** Words for a message, such as "a pressure". */
    @Override
    public String toString() {
        return NAMED.stream()
                .filter(named -> named.dimension.equals(this))
                .map(Named::noun)
                .findFirst()
                .orElseGet(() -> "a quantity in " + baseUnits());
    }
}
