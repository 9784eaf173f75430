package org.vaclab.instruments.emulation;

import java.util.Map;
import java.util.function.Function;
import org.vaclab.uncertainty.input.Node;

/** The drivers that have an emulated side. */
final class Emulators {
    static final Map<String, Function<Node, Emulator>> BY_DRIVER = Map.ofEntries(
            Map.entry("tpg", TpgEmulator::new),
            Map.entry("pfeiffer", device -> new PfeifferEmulator(device, false)),
            Map.entry("pfeiffer-turbo", device -> new PfeifferEmulator(device, true)),
            Map.entry("mks900", MksEmulator::new),
            Map.entry("mks937", MksEmulator::new),
            Map.entry("granville", GranvilleEmulator::new),
            Map.entry("edwards-tic", device -> new EdwardsEmulator(device, false)),
            Map.entry("edwards-nxds", device -> new EdwardsEmulator(device, true)),
            Map.entry("inficon-cdg", device -> new InficonCdgEmulator()),
            Map.entry("thyracont", ThyracontEmulator::new),
            Map.entry("mks670", Mks670Emulator::new),
            Map.entry("srg3", Srg3Emulator::new),
            Map.entry("scpi", device -> new ScpiEmulator()),
            Map.entry("alicat", AlicatEmulator::new),
            Map.entry("vat", VatEmulator::new),
            Map.entry("modbus-relay", ModbusRelayEmulator::new));

    private Emulators() {}
}
