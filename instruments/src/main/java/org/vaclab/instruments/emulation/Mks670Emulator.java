package org.vaclab.instruments.emulation;

import org.vaclab.instruments.devices.Reading;
import org.vaclab.uncertainty.input.Node;
import org.vaclab.uncertainty.units.Unit;

/** An MKS 670. How the real one marks the lack of a value is not known, so this one is then silent. */
final class Mks670Emulator extends Emulator {
    private final Unit unit;

    Mks670Emulator(Node device) {
        unit = unit(device, "Torr");
    }

    @Override
    String answer(String request) {
        return request.strip().equals("@020?") && reading(1) instanceof Reading.Value value
                ? "@020 " + Digits.scientific(unit.fromSi(value.si()), 5) + "\r"
                : "";
    }
}
