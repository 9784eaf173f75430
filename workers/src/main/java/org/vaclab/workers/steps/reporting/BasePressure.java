package org.vaclab.workers.steps.reporting;

import org.vaclab.instruments.rig.RigFile;
import org.vaclab.instruments.rig.Role;
import org.vaclab.workers.steps.context.Round;

/**
 * A base pressure on record.
 *
 * @param bound whether its gauge was below its range, whose end then stands for the pressure
 */
record BasePressure(Round round, Role gauge, double pascals, boolean bound) {
    static BasePressure of(Round round, RigFile rig) {
        Role gauge = rig.role(round.observations().get(0).role());
        double shown = round.mean(gauge).orElse(0);
        double from = gauge.gauge().fromPascals();
        return new BasePressure(round, gauge, Math.max(shown, from), shown < from);
    }
}
