package org.vaclab.workers.steps.operating;

import java.time.Duration;
import java.util.List;
import org.vaclab.instruments.rig.Gauge;
import org.vaclab.instruments.rig.Goal;
import org.vaclab.instruments.rig.Role;
import org.vaclab.workers.runtime.Job;
import org.vaclab.workers.runtime.Step;
import org.vaclab.workers.steps.context.Inputs;

/** Puts gauges into service, and tells the diagram what they need next. */
final class SwitchOnGauges implements Step {
    @Override
    public void run(Job job) {
        Inputs inputs = new Inputs(job);
        List<Role> gauges = inputs.someRoles("roles").stream()
                .filter(role -> role.kind() == Role.Kind.GAUGE)
                .toList();
        for (Role role : gauges) {
            role.gauge()
                    .isolationValve()
                    .ifPresent(valve -> SetState.onceAllowed(job, job.rigFile().role(valve), Goal.OPEN));
            if (role.gauge().isSwitched()) {
                SetState.onceAllowed(job, role, Goal.ON);
            }
        }
        double diaphragm = inputs.has("diaphragmWarmUp") ? inputs.seconds("diaphragmWarmUp") : 0;
        double warmUp = gauges.stream()
                .map(Role::gauge)
                .mapToDouble(
                        gauge -> Math.max(gauge.warmUpSeconds(), gauge.type() == Gauge.Type.DIAPHRAGM ? diaphragm : 0))
                .max()
                .orElse(0);
        job.output("warmUp", Duration.ofSeconds((long) Math.ceil(warmUp)).toString());
        job.output("needDegas", gauges.stream().anyMatch(role -> role.gauge().isDegassed()));
    }
}
