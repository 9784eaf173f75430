package org.vaclab.instruments.devices;

import java.util.Locale;

/** What a sensor said: a value or a status, never a stand-in number. */
public sealed interface Reading {

    /** The device's reply as printable text, for the record. A unit that the reply lacks follows in brackets. */
    String raw();

    /** A measurement, in the SI unit of the sensor's {@link Sensor#measures()}. It may be negative, as near a zero. */
    record Value(double si, String raw) implements Reading {
        public Value {
            if (!Double.isFinite(si)) {
                throw new IllegalArgumentException("A reading must be finite: " + si + " from " + raw);
            }
        }
    }

    /** The device answered, and said why it has no measurement. */
    record NoValue(Status status, String raw) implements Reading {}

    /** Why there is no measurement. */
    enum Status {
        UNDERRANGE,
        OVERRANGE,
        OFF,
        FAULT;

        /** The word used in files, JSON and messages. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
