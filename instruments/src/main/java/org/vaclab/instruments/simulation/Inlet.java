package org.vaclab.instruments.simulation;

import java.util.List;
import java.util.Optional;
import org.vaclab.instruments.rig.RigFile;
import org.vaclab.instruments.rig.Role;
import org.vaclab.instruments.simulation.Cells.Cell;
import org.vaclab.uncertainty.input.Node;
import org.vaclab.uncertainty.units.Dimension;

/** Gas from a flow controller, or from a reservoir through a valve. A person can also work it to reach a pressure. */
final class Inlet implements Link {
    static final double STANDARD_KELVIN = 273.15;
    /** How fast a person's dosing makes up what the pressure lacks. */
    private static final double DOSING_SECONDS = 0.01;

    final Volume into;
    final Role role;
    private final Species gas;
    private final Drive drive;
    private final List<Drive> valves;
    private final Terms errors;
    private final double supply;
    private final double conductance;
    private final Cell held;

    Inlet(String name, Keys keys, World world) {
        keys.allow("role", "into", "gas", "valve", "lag", "closing-lag", "supply", "conductance");
        String worked = keys.node().find("role").map(Node::text).orElse(name);
        role = world.role(worked, keys.node(), Role.Kind.FLOW, Role.Kind.VALVE);
        drive = world.drive(worked, keys.node(), role.kind());
        if (role.kind() == Role.Kind.FLOW) {
            drive.settling(keys.amount("lag", Dimension.TIME, 0.3));
        } else {
            drive.lagging(keys);
        }
        into = keys.node().find("into").map(world::volume).orElse(world.chamber());
        gas = gas(keys, world.file);
        valves = keys.names("valve").stream()
                .map(valve -> world.drive(valve.text(), valve, Role.Kind.VALVE))
                .toList();
        errors =
                new Terms(Optional.ofNullable(role.setUp().get("budget")), Dimension.THROUGHPUT, world.dice.of(worked));
        supply = keys.positive("supply", Dimension.PRESSURE, world.room.pascals);
        conductance = keys.positive("conductance", Dimension.VOLUME_FLOW, into.cubicMetres / 5);
        held = world.cells.add(0);
    }

    static Species gas(Keys keys, RigFile file) {
        return keys.node()
                .find("gas")
                .map(node -> node.as(Species::named))
                .orElseGet(() -> Species.named(file.gas().name()));
    }

    /** Keeps the volume at this pressure, as a hand on the valve does; 0 lets go. */
    void hold(double pascals) {
        held.value = pascals;
    }

    boolean isFlowing() {
        return held.value > 0 || (drive.goal() > 0 && valves.stream().allMatch(valve -> valve.goal() > 0));
    }

    boolean isBlocked() {
        return valves.stream().anyMatch(valve -> valve.goal() == 0);
    }

    @Override
    public void addTo(Balance balance) {
        double level = drive.mean(balance.from(), balance.to());
        for (Drive valve : valves) {
            level *= valve.mean(balance.from(), balance.to());
        }
        if (held.value > 0) {
            balance.supply(into, gas, held.value, into.cubicMetres / DOSING_SECONDS);
        } else if (role.kind() == Role.Kind.VALVE) {
            balance.supply(into, gas, supply, level * conductance);
        } else if (level > 0) {
            balance.add(into, gas, delivered(level));
        }
    }

    /** What a flow controller delivers at this time, in Pa·m³/(K·s). */
    double deliveredAt(double seconds) {
        return isBlocked() ? 0 : delivered(drive.level(seconds));
    }

    /** The controller holds its own reading at the set point, so its error is in the gas that flows. */
    private double delivered(double level) {
        double error = errors.error(drive.goal(), Double.NaN, 0)
                / Math.max(drive.goal(), role.flowRange().from());
        return Math.max(0, level * (1 - error)) / STANDARD_KELVIN;
    }
}
