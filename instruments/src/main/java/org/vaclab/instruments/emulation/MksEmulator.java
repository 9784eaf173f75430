package org.vaclab.instruments.emulation;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vaclab.instruments.devices.Switch;
import org.vaclab.uncertainty.input.Node;
import org.vaclab.uncertainty.units.Unit;

/** A 900-series transducer or a 937B controller, set to Torr. */
final class MksEmulator extends Emulator {
    private static final Pattern REQUEST = Pattern.compile("@(\\d{3})([A-Z]+)(\\d?)(\\?|!ON|!OFF);FF$");
    private static final Unit TORR = Unit.parse("Torr");

    private final String address;

    MksEmulator(Node device) {
        int given = whole(device, "address", 253);
        address = Digits.padded(given == 254 ? 253 : given, 3);
    }

    @Override
    int requestLength(StringBuilder bytes) {
        int end = bytes.indexOf(";FF");
        return end < 0 ? 0 : end + 3;
    }

    @Override
    String answer(String request) {
        Matcher fields = REQUEST.matcher(request);
        if (!fields.find() || !List.of(address, "254").contains(fields.group(1))) {
            return "";
        }
        int channel = fields.group(3).isEmpty() ? 1 : Integer.parseInt(fields.group(3));
        String reply = switch (fields.group(2)) {
            case "U" -> "ACKTORR";
            case "T" -> "ACKO";
            case "PR" -> "ACK" + pressure(channel);
            case "CP" -> flip(power(channel), fields.group(4));
            case "DG" -> flip(degas(channel), fields.group(4));
            default -> "NAK160";
        };
        return "@" + address + reply + ";FF";
    }

    private static String flip(Optional<Switch> target, String order) {
        if (order.startsWith("!")) {
            target.ifPresent(found -> found.set(order.equals("!ON")));
        }
        return target.map(found -> found.isOn() ? "ACKON" : "ACKOFF").orElse("NAK152");
    }

    private String pressure(int channel) {
        return shown(reading(channel), si -> Digits.scientific(TORR.fromSi(si), 3), "LO<E-11", "ATM", "OFF", "MISCONN");
    }
}
