package org.vaclab.instruments.devices;

import java.util.Locale;
import java.util.stream.Stream;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.units.Unit;

/** The kind of quantity that a channel reads or sets. */
public enum Measured {
    PRESSURE("Pa"),
    TEMPERATURE("K"),
    VOLTAGE("V"),
    CURRENT("A"),
    RESISTANCE("Ω"),
    /** Relative humidity, from 0 to 1. */
    HUMIDITY("1"),
    /** Throughput, referred to gas at 273.15 K. */
    FLOW("Pa·m³/s"),
    /** How far a valve is open, from 0 to 1. */
    POSITION("1"),
    /** Revolutions per second. */
    SPEED("Hz");

    private final String siUnit;

    Measured(String siUnit) {
        this.siUnit = siUnit;
    }

    /**
     * The kind that has this unit; a percentage is a humidity.
     *
     * @throws InputException if no channel measures in it
     */
    public static Measured in(Unit unit) {
        if (unit.isFraction()) {
            return HUMIDITY;
        }
        return Stream.of(PRESSURE, TEMPERATURE, VOLTAGE, CURRENT, FLOW, SPEED)
                .filter(kind -> Unit.parse(kind.siUnit).dimension().equals(unit.dimension()))
                .findFirst()
                .orElseThrow(() -> new InputException("a unit of pressure, temperature, humidity (%), voltage, current,"
                        + " flow or speed is needed here"));
    }

    public String siUnit() {
        return siUnit;
    }

    /** The word used in files, JSON and messages. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
