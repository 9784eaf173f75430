package org.vaclab.instruments.rig;

import java.util.Optional;
import org.vaclab.instruments.devices.Device;
import org.vaclab.instruments.drivers.Driver;
import org.vaclab.instruments.transport.Line;
import org.vaclab.instruments.transport.Port;
import org.vaclab.instruments.transport.SerialSettings;
import org.vaclab.uncertainty.input.Node;

/**
 * One entry under {@code devices} in a rig file.
 *
 * @param port empty on a rig that is simulated in this process
 * @param options all its keys, for the driver and its emulator
 */
public record DeviceEntry(String name, Driver driver, Optional<Port> port, Node options) {
    private static final String[] OWN_KEYS = {"driver", "port", "emulator-port"};

    static DeviceEntry read(String name, Node node) {
        Driver driver = node.get("driver").as(Driver::named);
        node.allow(driver.deviceKeys(OWN_KEYS));
        node.find("emulator-port").ifPresent(text -> text.as(Port::parse));
        return new DeviceEntry(name, driver, node.find("port").map(text -> text.as(Port::parse)), node);
    }

    public SerialSettings serial() {
        return driver.serial(options);
    }

    Device on(Line line) {
        return driver.on(line, options, OWN_KEYS);
    }
}
