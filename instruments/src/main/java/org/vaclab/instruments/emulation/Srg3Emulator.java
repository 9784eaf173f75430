package org.vaclab.instruments.emulation;

import org.vaclab.instruments.devices.Reading;
import org.vaclab.uncertainty.input.Node;
import org.vaclab.uncertainty.units.Unit;

/** An SRG-3, set to Pa unless a unit is given. It has one way to say that there is no result: it refuses. */
final class Srg3Emulator extends Emulator {
    private final Unit unit;
    private final boolean prompt;

    Srg3Emulator(Node device) {
        unit = unit(device, "Pa");
        prompt = device.find("prompt").map(Node::flag).orElse(true);
    }

    @Override
    String answer(String request) {
        return switch (request.strip()) {
            case "ulb" -> accepted(unit.symbol());
            case "idy" -> accepted("SRG-3");
            case "rtl" -> accepted("");
            case "val" ->
                reading(1) instanceof Reading.Value value
                        ? accepted((value.si() < 0 ? "" : " ") + Digits.scientific(unit.fromSi(value.si()), 4) + " ")
                        : "\r\n?";
            default -> "\r\n?";
        };
    }

    private String accepted(String text) {
        return text + (prompt ? "\r\n>" : "\r\n");
    }
}
