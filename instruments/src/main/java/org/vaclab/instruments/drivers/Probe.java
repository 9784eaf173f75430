package org.vaclab.instruments.drivers;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.vaclab.instruments.devices.Device;
import org.vaclab.instruments.devices.Measured;
import org.vaclab.instruments.devices.Reading;
import org.vaclab.instruments.devices.Sensor;
import org.vaclab.instruments.devices.Switch;
import org.vaclab.instruments.transport.Line;
import org.vaclab.instruments.transport.Port;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.input.Node;

/** One look at one instrument, with requests that change nothing. */
public final class Probe {
    /** What the instrument said. */
    public sealed interface Answer {}

    /** A sensor's reading. */
    public record Measurement(Measured measured, Reading reading) implements Answer {}

    /** The state of a device that has nothing but switches. */
    public record State(boolean on) implements Answer {}

    private static final String SOURCE = "the probe's settings";

    private Probe() {}

    /**
     * Opens the port, asks once and closes it again.
     *
     * @param settings the keys of the device and of the role, as in a rig file, with {@link Node#plain} values
     * @throws InputException if the settings are wrong, before the port is touched
     * @throws DeviceException if there is no trustworthy answer
     */
    public static Answer ask(Driver driver, Port port, Map<String, Object> settings) {
        try {
            Map<String, Object> all = harmless(driver, settings);
            node(all, all.keySet()).allow(driver.deviceKeys(driver.roleKeys().toArray(String[]::new)));
            Node device = node(all, driver.deviceKeys());
            Node role = node(all, driver.roleKeys());
            try (Line line = Line.to(port, driver.serial(device))) {
                Device instrument = driver.on(line, device);
                if (driver.name().equals("modbus-relay")) {
                    return new State(
                            instrument.onOff(role, Switch.Purpose.POWER).isOn());
                }
                Sensor sensor = instrument.sensor(role);
                return new Measurement(sensor.measures(), sensor.read());
            }
        } catch (InputException e) {
            // The settings come from no file, so their line numbers mean nothing.
            throw new InputException(
                    String.valueOf(e.getMessage()).replaceFirst("^" + SOURCE + "( line \\d+)?", driver.name()), e);
        }
    }

    private static Map<String, Object> harmless(Driver driver, Map<String, Object> settings) {
        Map<String, Object> all = new LinkedHashMap<>(settings);
        if (!driver.roleKeys().contains("channel")) {
            all.remove("channel", "1");
        }
        if (driver.roleKeys().contains("configure") && !all.containsKey("configure")) {
            if (all.containsKey("channel")) {
                throw new InputException("selecting a channel changes the meter's set-up, which a probe does not do"
                        + " unasked; leave the channel out to read the meter as it stands, or add"
                        + " --set configure=true");
            }
            all.put("configure", "false");
        }
        return all;
    }

    private static Node node(Map<String, Object> settings, Collection<String> keys) {
        Map<String, Object> chosen = new LinkedHashMap<>(settings);
        chosen.keySet().retainAll(keys);
        return Node.parse(chosen.isEmpty() ? "{}" : Node.toYaml(chosen), SOURCE);
    }
}
