package org.vaclab.instruments.emulation;

import java.util.Map;
import java.util.function.Function;
import org.vaclab.uncertainty.input.Node;

/** The drivers that have an emulated side. */
final class Emulators {
    static final Map<String, Function<Node, Emulator>> BY_DRIVER = Map.ofEntries(
            Map.entry("tpg", TpgEmulator::new),
            Map.entry("srg3", Srg3Emulator::new),
            Map.entry("scpi", device -> new ScpiEmulator()),
            Map.entry("alicat", AlicatEmulator::new),
            Map.entry("vat", VatEmulator::new),
            Map.entry("modbus-relay", ModbusRelayEmulator::new));

    private Emulators() {}
}
