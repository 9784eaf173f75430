package org.vaclab.instruments.emulation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.vaclab.instruments.devices.Switch;
import org.vaclab.uncertainty.input.Node;
import org.vaclab.uncertainty.units.Unit;

/** An InstruTech ion gauge module with two convection channels. Its one marker stands for every lack of a value. */
final class GranvilleEmulator extends Emulator {
    private static final List<String> CHANNELS = List.of("RD", "RDCG1", "RDCG2", "RDS");
    private static final String OFF = "9.90E+09";

    private final String address;
    private final Unit unit;

    GranvilleEmulator(Node device) {
        String given = device.find("address").map(Node::text).orElse("01").toUpperCase(Locale.ROOT);
        address = given.length() == 1 ? "0" + given : given;
        unit = unit(device, "Torr");
    }

    @Override
    String answer(String request) {
        String text = request.strip();
        if (text.startsWith("DS IG")) {
            return pressure(text.endsWith("2") ? 2 : 1, OFF) + "\r\n";
        }
        if (!text.startsWith("#" + address)) {
            return "";
        }
        String command = text.substring(3);
        int channel = CHANNELS.indexOf(command) + 1;
        if (channel > 0) {
            return reply('*', pressure(channel, channel == 1 ? OFF : "1.01E+03"));
        }
        Optional<Switch> target = command.startsWith("IG") ? power(1) : degas(1);
        if (!command.matches("(IG|DG)[01S]") || target.isEmpty()) {
            return reply('?', "SYNTX ER");
        }
        if (command.endsWith("S")) {
            String part = command.substring(0, 2);
            return reply('*', isOn(target) ? "1 " + part + " ON " : "0 " + part + " OFF");
        }
        target.get().set(command.endsWith("1"));
        return reply('*', "PROGM OK");
    }

    private String pressure(int channel, String none) {
        return shown(reading(channel), si -> Digits.scientific(unit.fromSi(si), 2), none, none, none, none);
    }

    private String reply(char mark, String data) {
        return mark + address + " " + data + "\r";
    }
}
