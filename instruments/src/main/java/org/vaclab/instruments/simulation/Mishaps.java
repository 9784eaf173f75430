package org.vaclab.instruments.simulation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaclab.instruments.rig.Role;
import org.vaclab.instruments.simulation.Cells.Cell;
import org.vaclab.uncertainty.units.Dimension;

/** The course of a {@link Fault}. It goes by what happens to the gas, since a rig knows nothing of a procedure. */
final class Mishaps implements Link {
    private static final double SILENT_AFTER_SECONDS = 300;
    private static final double DRIFT_PER_SECOND = 0.06 / 3600;
    private static final double LARGEST_DRIFT = 0.2;
    private static final double USUAL_RISE_PASCALS_PER_SECOND = 2e-3;

    private final @Nullable Fault fault;
    private final World world;
    private final Optional<Role> victim;
    private final double leak;
    private final double outgassing;
    private final Cell firstGas;
    private final Cell peak;
    private final Cell leaking;

    Mishaps(Optional<Fault> fault, Keys keys, World world) {
        keys.allow("leak", "outgassing", "gauge");
        this.fault = fault.orElse(null);
        this.world = world;
        leak = keys.positive("leak", Dimension.THROUGHPUT, 0.2);
        outgassing = keys.positive(
                "outgassing", Dimension.THROUGHPUT, USUAL_RISE_PASCALS_PER_SECOND * world.chamber().cubicMetres);
        victim = keys.node()
                .find("gauge")
                .map(node -> world.role(node.text(), node, Role.Kind.GAUGE))
                .or(() -> world.file.select("references").stream().findFirst())
                .or(() ->
                        world.file.roles().stream().filter(Role::showsPressure).findFirst());
        firstGas = world.cells.add(Double.POSITIVE_INFINITY);
        peak = world.cells.add(0);
        leaking = world.cells.add(0);
    }

    void follow(boolean gasFlows) {
        if (gasFlows) {
            firstGas.value = Math.min(firstGas.value, world.now.value);
        }
        if (fault == Fault.LEAK && firstGas.value <= world.now.value) {
            double pascals = world.chamber().pascals();
            peak.value = Math.max(peak.value, pascals);
            leaking.value = pascals < peak.value / 2 ? 1 : leaking.value;
        }
    }

    @Override
    public void addTo(Balance balance) {
        Volume chamber = world.chamber();
        chamber.leak(balance, leaking.value * leak);
        if (fault == Fault.OUTGASSING) {
            balance.add(chamber, Species.H2O, outgassing / balance.kelvin(chamber));
        }
    }

    double drift(Role gauge) {
        return fault == Fault.REFERENCE_DRIFT && victim.equals(Optional.of(gauge))
                ? Math.min(DRIFT_PER_SECOND * world.now.value, LARGEST_DRIFT)
                : 0;
    }

    /** The gauge that has fallen silent, with all else on its device. */
    Optional<Role> silent() {
        return fault == Fault.GAUGE_SILENT && world.now.value >= firstGas.value + SILENT_AFTER_SECONDS
                ? victim
                : Optional.empty();
    }
}
