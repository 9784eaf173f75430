package org.vaclab.instruments.emulation;

import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vaclab.instruments.devices.Reading;
import org.vaclab.instruments.devices.Switch;
import org.vaclab.uncertainty.input.Node;
import org.vaclab.uncertainty.units.Dimension;

/** A TIC or an nXDS pump. Callbacks are kept under the number of the object that they belong to. */
final class EdwardsEmulator extends Emulator {
    private static final Pattern REQUEST =
            Pattern.compile("(?:#(\\d\\d):(\\d\\d))?(?:\\?V(\\d{3})|!C(\\d{3}) ([01]))\r");
    private static final int SCROLL = 802;
    private static final int STANDBY = 803;
    private static final int TURBO = 904;
    private static final int BACKING = 910;

    private final boolean scroll;
    private final int address;
    private double fullHertz = 1;

    EdwardsEmulator(Node device, boolean scroll) {
        this.scroll = scroll;
        this.address = whole(device, "address", 0);
    }

    @Override
    int channel(Node role) {
        if (scroll) {
            return role.find("standby").map(Node::flag).orElse(false) ? STANDBY : SCROLL;
        }
        role.find("full-speed").ifPresent(node -> fullHertz = node.si(Dimension.FREQUENCY));
        if (role.find("pump").isPresent()) {
            return says(role, "pump", "turbo") ? TURBO : BACKING;
        }
        int gauge = super.channel(role);
        return (gauge <= 3 ? 912 : 930) + gauge;
    }

    @Override
    String answer(String request) {
        Matcher fields = REQUEST.matcher(request);
        if (!fields.matches() || (fields.group(1) == null ? 0 : Integer.parseInt(fields.group(1))) != address) {
            return "";
        }
        String prefix = address == 0 ? "" : "#" + fields.group(2) + ":" + fields.group(1);
        if (fields.group(3) != null) {
            int object = Integer.parseInt(fields.group(3));
            return prefix
                    + value(object).map(data -> "=V" + object + " " + data).orElse("*V" + object + " 2") + "\r";
        }
        Optional<Switch> target = power(Integer.parseInt(fields.group(4)));
        target.ifPresent(found -> found.set(fields.group(5).equals("1")));
        return prefix + "*C" + fields.group(4) + (target.isPresent() ? " 0\r" : " 1\r");
    }

    private Optional<String> value(int object) {
        if (scroll) {
            return Optional.of(object).filter(number -> number == SCROLL).map(number -> scrollState());
        }
        return switch (object) {
            case TURBO, BACKING -> Optional.of(isOn(power(object)) ? "4;0;0" : "0;0;0");
            case TURBO + 1 ->
                Optional.of(
                        reading(TURBO) instanceof Reading.Value value
                                ? Math.round(value.si() / fullHertz * 1000) / 10.0 + ";0;0"
                                : "0.0;0;3");
            case 913, 914, 915, 934, 935, 936 -> Optional.of(gauge(object));
            default -> Optional.empty();
        };
    }

    private String gauge(int object) {
        String off = "9.9000e+09;59;5;0;0";
        if (power(object).isPresent() && !isOn(power(object))) {
            return off;
        }
        return shown(
                reading(object),
                si -> Digits.scientific(si, 4).replace('E', 'e') + ";59;11;0;0",
                "0.0000e+00;59;4;4;1",
                "9.9000e+09;59;4;3;1",
                off,
                "9.9000e+09;59;0;6;0");
    }

    private String scrollState() {
        int status = 0x400 | (isOn(power(SCROLL)) ? 0b1010 : 0) | (isOn(power(STANDBY)) ? 0b100 : 0);
        String word = HexFormat.of().withUpperCase().toHexDigits((short) status);
        return reading(SCROLL) instanceof Reading.Value value
                ? Math.round(value.si()) + ";" + word + ";0000;0000;0000"
                : "0;" + word + (hasSensor(SCROLL) ? ";0080;0000;0008" : ";0000;0000;0000");
    }
}
