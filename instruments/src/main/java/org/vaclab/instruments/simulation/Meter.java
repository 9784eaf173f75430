package org.vaclab.instruments.simulation;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.vaclab.instruments.devices.Reading;
import org.vaclab.instruments.rig.Role;
import org.vaclab.uncertainty.input.Node;
import org.vaclab.uncertainty.units.Dimension;

/** A simulated instrument that can be read. */
interface Meter {
    Reading shows();

    /** A thermometer, a flow controller's own meter, or any other sensor that is no pressure gauge. */
    static Meter plain(Role role, Keys keys, World world) {
        keys.allow("on", "value", "noise", "offset", "in-line-with");
        Dimension dimension = role.unit().dimension();
        DoubleSupplier truth = source(role, keys, world);
        Display display = new Display(role, keys);
        double offset = keys.signed("offset", dimension, 0);
        return () -> {
            double value = truth.getAsDouble();
            double error = role.kind() == Role.Kind.FLOW ? 0 : display.error(value, Double.NaN, world.now.value);
            return display.show(value + offset + error, world.now.value);
        };
    }

    private static DoubleSupplier source(Role role, Keys keys, World world) {
        Dimension dimension = role.unit().dimension();
        if (keys.has("value")) {
            double value = keys.positive("value", dimension);
            return () -> value;
        } else if (role.kind() == Role.Kind.FLOW) {
            return () -> world.inlets(role).stream().allMatch(Inlet::isBlocked)
                    ? 0
                    : world.drive(role).level(world.now.value);
        } else if (dimension.equals(Dimension.THROUGHPUT) && keys.has("in-line-with")) {
            List<Inlet> inlets = keys.names("in-line-with").stream()
                    .flatMap(name -> world.inlets(world.role(name.text(), name, Role.Kind.FLOW)).stream())
                    .toList();
            // A volumetric meter stands in the room, and sees the gas at the room's temperature.
            return () -> inlets.stream()
                            .mapToDouble(inlet -> inlet.deliveredAt(world.now.value))
                            .sum()
                    * (role.unit().isStandardFlow() ? Inlet.STANDARD_KELVIN : world.room.airKelvin(world.now.value));
        } else if (dimension.equals(Dimension.TEMPERATURE)) {
            if (keys.node()
                    .find("on")
                    .map(Node::text)
                    .orElse(role.name().startsWith("room") ? "room" : "")
                    .equals("room")) {
                return () -> world.room.airKelvin(world.now.value);
            }
            Volume volume = keys.node().find("on").map(world::volume).orElse(world.chamber());
            return () -> volume.wallKelvin(world.now.value);
        } else if (dimension.equals(Dimension.PRESSURE)) {
            return () -> world.room.pascals;
        } else if (role.unit().isFraction()) {
            return () -> world.room.humidity;
        }
        throw role.node()
                .error("the simulation cannot tell what this shows; give it a \"value\" under simulation.instruments");
    }
}
