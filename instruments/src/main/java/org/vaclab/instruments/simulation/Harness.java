package org.vaclab.instruments.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.vaclab.instruments.devices.Measured;
import org.vaclab.instruments.devices.Reading;
import org.vaclab.instruments.devices.SetPoint;
import org.vaclab.instruments.devices.Switch;
import org.vaclab.instruments.emulation.Emulator;
import org.vaclab.instruments.rig.DeviceEntry;
import org.vaclab.instruments.rig.Goal;
import org.vaclab.instruments.rig.Role;
import org.vaclab.uncertainty.input.Node;

/** Wires a simulated rig's parts to emulated devices, so that drivers reach them in the devices' own protocols. */
final class Harness {
    private final World world;
    private final Runnable catchUp;

    /** @param catchUp brings the physics up to the present, whenever a device hears a request */
    Harness(World world, Runnable catchUp) {
        this.world = world;
        this.catchUp = catchUp;
    }

    Emulator emulate(DeviceEntry device) {
        Emulator emulator = Emulator.of(device.driver().name(), device.options());
        List<Role> roles = world.file.roles().stream()
                .filter(role -> role.wiring()
                        .filter(wiring -> wiring.device().equals(device.name()))
                        .isPresent())
                .toList();
        roles.stream().filter(role -> role.kind().isRead()).forEach(role -> {
            Meter meter = world.meter(role.name());
            emulator.sensor(role.node(), () -> now(meter::shows));
        });
        world.file.roles().stream()
                .filter(role -> role.shut().isPresent() && role.switchDevice().equals(Optional.of(device.name())))
                .forEach(role -> wire(role, emulator));
        world.file
                .heartbeat()
                .filter(keys -> keys.get("device").text().equals(device.name()))
                .ifPresent(keys -> emulator.onOff(keys, Switch.Purpose.POWER, new Spare()));
        return emulator.silentWhen(() -> now(() -> {
            catchUp.run();
            return world.mishaps.silent().filter(roles::contains).isPresent();
        }));
    }

    private void wire(Role role, Emulator emulator) {
        Node node = role.switchNode();
        Drive drive = world.drive(role);
        if (role.kind() == Role.Kind.FLOW || role.throttles()) {
            emulator.setPoint(node, new Level(drive, role.throttles() ? Measured.POSITION : Measured.FLOW));
            if (role.throttles()) {
                emulator.sensor(node, () -> now(() -> new Reading.Value(drive.level(world.now.value), "")));
            }
            return;
        }
        emulator.onOff(node, Switch.Purpose.POWER, new Stage(drive, 1));
        if (role.takes(Goal.DEGAS)) {
            emulator.onOff(node, Switch.Purpose.DEGAS, new Stage(drive, World.DEGASSING));
        }
    }

    private <T> T now(Supplier<T> look) {
        synchronized (world) {
            return look.get();
        }
    }

    private void set(Drive drive, DoubleUnaryOperator change) {
        synchronized (world) {
            drive.set(change.applyAsDouble(drive.goal()));
        }
    }

    /** Power is the first stage of a drive, and degas the second, which needs the first. */
    private final class Stage implements Switch {
        private final Drive drive;
        private final double stage;

        Stage(Drive drive, double stage) {
            this.drive = drive;
            this.stage = stage;
        }

        @Override
        public void set(boolean on) {
            Harness.this.set(drive, level -> !on ? Math.min(level, stage - 1) : level == stage - 1 ? stage : level);
        }

        @Override
        public boolean isOn() {
            return now(drive::goal) >= stage;
        }
    }

    /** An output with nothing behind it: the watchdog relay is not simulated. */
    private static final class Spare implements Switch {
        private volatile boolean on;

        @Override
        public void set(boolean goal) {
            on = goal;
        }

        @Override
        public boolean isOn() {
            return on;
        }
    }

    private final class Level implements SetPoint {
        private final Drive drive;
        private final Measured controls;

        Level(Drive drive, Measured controls) {
            this.drive = drive;
            this.controls = controls;
        }

        @Override
        public Measured controls() {
            return controls;
        }

        @Override
        public void set(double si) {
            Harness.this.set(drive, level -> si);
        }

        @Override
        public double get() {
            return now(drive::goal);
        }
    }
}
