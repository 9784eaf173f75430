package org.vaclab.instruments.emulation;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vaclab.instruments.devices.Switch;
import org.vaclab.uncertainty.input.Node;

/** A Smartline gauge. All its elements show the same pressure. */
final class ThyracontEmulator extends Emulator {
    private static final Pattern REQUEST = Pattern.compile("(\\d{3})([02])(\\w\\w)\\d\\d(.*)(.)\r");

    private final int address;

    ThyracontEmulator(Node device) {
        address = whole(device, "address", 1);
    }

    @Override
    String answer(String request) {
        Matcher fields = REQUEST.matcher(request);
        if (!fields.matches()
                || Integer.parseInt(fields.group(1)) != address
                || fields.group(5).charAt(0) != checksum(request.substring(0, fields.start(5)))) {
            return "";
        }
        boolean write = fields.group(2).equals("2");
        String data = switch (fields.group(3)) {
            case "MV", "M1", "M2", "M3", "M4" ->
                shown(
                        reading(1),
                        si -> Digits.scientific(si / 100, 3).replace('E', 'e'),
                        "UR",
                        "OR",
                        "_SEDIS",
                        "ERROR1");
            case "CC" -> flip(power(1), write, fields.group(4));
            case "DG" -> flip(degas(1), write, fields.group(4));
            default -> "NO_DEF";
        };
        int access = List.of("_SEDIS", "ERROR1", "NO_DEF").contains(data) ? 7 : write ? 3 : 1;
        String body = fields.group(1) + access + fields.group(3) + Digits.padded(data.length(), 2) + data;
        return body + checksum(body) + "\r";
    }

    private static String flip(Optional<Switch> target, boolean write, String data) {
        if (write) {
            target.ifPresent(found -> found.set(data.equals("1")));
        }
        return target.map(found -> write ? "" : found.isOn() ? "1" : "0").orElse("NO_DEF");
    }

    private static char checksum(String body) {
        return (char) (body.chars().sum() % 64 + 64);
    }
}
