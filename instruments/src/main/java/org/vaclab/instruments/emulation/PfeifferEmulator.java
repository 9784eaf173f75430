package org.vaclab.instruments.emulation;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vaclab.instruments.devices.Reading;
import org.vaclab.instruments.devices.Reading.Status;
import org.vaclab.instruments.devices.Switch;
import org.vaclab.uncertainty.input.Node;

/** A DigiLine gauge or a turbo drive. The gauge has no word for "off", and shows underrange instead. */
final class PfeifferEmulator extends Emulator {
    private static final Pattern REQUEST = Pattern.compile("(\\d{3})([01]0)(\\d{3})\\d\\d(.*)(\\d{3})\r");

    private final boolean turbo;
    private final int address;
    private boolean motor = true;

    PfeifferEmulator(Node device, boolean turbo) {
        this.turbo = turbo;
        this.address = whole(device, "address", 1);
    }

    @Override
    String answer(String request) {
        Matcher fields = REQUEST.matcher(request);
        if (!fields.matches()
                || Integer.parseInt(fields.group(1)) != address
                || !fields.group(5).equals(checksum(request.substring(0, fields.start(5))))) {
            return "";
        }
        int parameter = Integer.parseInt(fields.group(3));
        String data = fields.group(2).equals("00") ? read(parameter) : write(parameter, fields.group(4));
        String body = fields.group(1) + "10" + fields.group(3) + Digits.padded(data.length(), 2) + data;
        return body + checksum(body) + "\r";
    }

    private String read(int parameter) {
        if (parameter == 303) {
            return hasSensor(1) && reading(1) instanceof Reading.NoValue none && none.status() == Status.FAULT
                    ? "Err001"
                    : "000000";
        }
        if (parameter == (turbo ? 309 : 740)) {
            return turbo ? speed() : pressure();
        }
        if (turbo && parameter == 23) {
            return flag(motor);
        }
        return switchAt(parameter).map(target -> flag(target.isOn())).orElse("NO_DEF");
    }

    private String write(int parameter, String data) {
        if (!data.equals(flag(true)) && !data.equals(flag(false))) {
            return "_RANGE";
        }
        if (turbo && parameter == 23) {
            motor = data.equals(flag(true));
            return data;
        }
        switchAt(parameter).ifPresent(target -> target.set(data.equals(flag(true))));
        return switchAt(parameter).isPresent() ? data : "NO_DEF";
    }

    private Optional<Switch> switchAt(int parameter) {
        return parameter == (turbo ? 10 : 41) ? power(1) : !turbo && parameter == 40 ? degas(1) : Optional.empty();
    }

    private String flag(boolean on) {
        return (on ? "1" : "0").repeat(turbo ? 6 : 1);
    }

    private String speed() {
        return Digits.padded(reading(1) instanceof Reading.Value value ? Math.round(value.si()) : 0, 6);
    }

    private String pressure() {
        Reading reading = reading(1);
        if (reading instanceof Reading.Value value) {
            String text = Digits.scientific(value.si() / 100, 3);
            return value.si() < 1e-18
                    ? "000000"
                    : text.charAt(0)
                            + text.substring(2, 5)
                            + Digits.padded(Integer.parseInt(text.substring(6)) + 20L, 2);
        }
        return status(reading) == Status.OVERRANGE ? "999999" : "000000";
    }

    private static String checksum(String body) {
        return Digits.padded(body.chars().sum() % 256, 3);
    }
}
