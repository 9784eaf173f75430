package org.vaclab.instruments.emulation;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.vaclab.instruments.devices.AnalogOutput;
import org.vaclab.instruments.devices.Reading;
import org.vaclab.instruments.devices.Reading.Status;
import org.vaclab.uncertainty.input.Node;
import org.vaclab.uncertainty.units.Dimension;

/**
 * A scanning multimeter that knows both dialects. Each channel has what its role says wired to it, and overloads when
 * asked for another function. Channel 0 is the front input.
 */
final class ScpiEmulator extends Emulator {
    private static final String OVERLOAD = "9.90000000E+37";

    private record Wiring(String function, Optional<AnalogOutput> analog) {}

    private final Map<Integer, Wiring> wiring = new HashMap<>();
    private int closed;
    private String function = "VOLT";

    @Override
    int channel(Node role) {
        int channel = whole(role, "channel", 0);
        String wired =
                switch (role.find("measure").map(Node::text).orElse("voltage").toLowerCase(Locale.ROOT)) {
                    case "voltage" -> "VOLT";
                    case "current" -> "CURR";
                    case "resistance" -> "FRES";
                    default -> "TEMP";
                };
        Dimension signal = wired.equals("CURR") ? Dimension.CURRENT : Dimension.VOLTAGE;
        wiring.put(channel, new Wiring(wired, role.find("analog").map(node -> new AnalogOutput(node, signal))));
        if (channel == 0) {
            function = wired;
        }
        return channel;
    }

    @Override
    int requestLength(StringBuilder bytes) {
        return Math.max(bytes.indexOf("\r"), bytes.indexOf("\n")) + 1;
    }

    @Override
    String answer(String request) {
        StringJoiner replies = new StringJoiner(";", "", "\r\n").setEmptyValue("");
        for (String part : request.strip().split(";")) {
            String command = part.startsWith(":") ? part.substring(1) : part;
            if (command.startsWith("MEAS:") && command.length() > 9) {
                function = command.substring(5, 9);
                closed = listed(command);
                replies.add(measure());
            } else if (command.startsWith("FUNC '") && command.length() > 10) {
                function = command.substring(6, 10);
            } else if (command.startsWith("ROUT:CLOS ")) {
                closed = listed(command);
            } else if (command.equals("READ?")) {
                replies.add(measure());
            } else if (command.equals("FUNC?")) {
                replies.add('"' + function + '"');
            } else if (command.equals("UNIT:TEMP?")) {
                replies.add("C");
            }
        }
        return replies.toString();
    }

    private static int listed(String command) {
        int channel = 0;
        int list = command.indexOf("(@");
        for (int i = list + 2; list >= 0 && i < command.length() && Character.isDigit(command.charAt(i)); i++) {
            channel = channel * 10 + command.charAt(i) - '0';
        }
        return channel;
    }

    private String measure() {
        Wiring wired = wiring.get(closed);
        if (wired == null || !wired.function.equals(function)) {
            return "+" + OVERLOAD;
        }
        Reading reading = reading(closed);
        double number;
        if (wired.analog.isPresent()) {
            number = wired.analog.get().signal(reading);
        } else if (reading instanceof Reading.Value value) {
            number = function.equals("TEMP") ? value.si() - 273.15 : value.si();
        } else {
            return (status(reading) == Status.UNDERRANGE ? "-" : "+") + OVERLOAD;
        }
        return Digits.signed(Digits.scientific(number, 8));
    }
}
