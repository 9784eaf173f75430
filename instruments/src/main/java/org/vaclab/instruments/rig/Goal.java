package org.vaclab.instruments.rig;

import java.math.BigDecimal;
import java.math.MathContext;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.input.Spelling;
import org.vaclab.uncertainty.units.Dimension;
import org.vaclab.uncertainty.units.Quantity;
import org.vaclab.uncertainty.units.Unit;

/** The state that a role is to be in. Its {@code toString} is the text that {@link #parse} takes. */
public sealed interface Goal {
    Goal OPEN = State.OPEN;
    Goal CLOSED = State.CLOSED;
    Goal ON = State.ON;
    Goal OFF = State.OFF;
    Goal DEGAS = State.DEGAS;
    Goal NO_FLOW = new Flow(0);

    /** Reads {@code open}, {@code closed}, {@code on}, {@code off}, {@code degas}, or a quantity with its unit. */
    static Goal parse(String text) {
        for (State state : State.values()) {
            if (state.toString().equalsIgnoreCase(text.strip())) {
                return state;
            }
        }
        if (text.chars().anyMatch(Character::isDigit)) {
            Quantity quantity = Quantity.parse(text);
            double si = quantity.si();
            if (si >= 0 && quantity.dimension().equals(Dimension.THROUGHPUT)) {
                return new Flow(si);
            } else if (si > 0 && quantity.dimension().equals(Dimension.TEMPERATURE)) {
                return new Temperature(si);
            } else if (si > 0 && quantity.dimension().equals(Dimension.PRESSURE)) {
                return new Pressure(si);
            } else if (si >= 0 && si <= 1 && quantity.unit().isFraction()) {
                return new Position(si);
            }
        }
        throw new InputException(Spelling.quote(text) + " is not a state; write open, closed, on, off, degas,"
                + " a flow such as 5 sccm, a temperature such as 120 °C, or a position from 0 % to 100 %");
    }

    /** Whether this is closed, off or no flow. No interlock refuses such a goal. */
    boolean isShut();

    private static String text(double si, String symbol) {
        Unit unit = Unit.parse(symbol);
        double rounded = new BigDecimal(unit.fromSi(si), new MathContext(9)).doubleValue();
        return new Quantity(rounded, unit).toString();
    }

    /** Open or closed for a valve; on or off for a pump, heater or gauge. A gauge that degasses is also on. */
    enum State implements Goal {
        OPEN,
        CLOSED,
        ON,
        OFF,
        DEGAS;

        @Override
        public String toString() {
            return Spelling.kebab(this);
        }

        @Override
        public boolean isShut() {
            return this == CLOSED || this == OFF;
        }
    }

    /** A flow controller's set point, as the throughput that the gas has at 273.15 K. */
    record Flow(double pascalCubicMetresPerSecond) implements Goal {
        @Override
        public String toString() {
            return text(pascalCubicMetresPerSecond, "sccm");
        }

        @Override
        public boolean isShut() {
            return pascalCubicMetresPerSecond == 0;
        }
    }

    /** A heater that the rig switches so as to hold its thermometers at this temperature. */
    record Temperature(double kelvin) implements Goal {
        @Override
        public String toString() {
            return text(kelvin, "°C");
        }

        @Override
        public boolean isShut() {
            return false;
        }
    }

    /** How far a control valve is open, from 0 to 1. */
    record Position(double fraction) implements Goal {
        @Override
        public String toString() {
            return text(fraction, "%");
        }

        @Override
        public boolean isShut() {
            return fraction == 0;
        }
    }

    /** A hand-operated gas inlet that a person works until the chamber is at this pressure. */
    record Pressure(double pascals) implements Goal {
        @Override
        public String toString() {
            return text(pascals, "Pa");
        }

        @Override
        public boolean isShut() {
            return false;
        }
    }
}
