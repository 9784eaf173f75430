package org.vaclab.workers.steps.operating;

import java.util.OptionalDouble;
import org.vaclab.instruments.rig.Goal;
import org.vaclab.uncertainty.units.Dimension;
import org.vaclab.workers.runtime.Job;
import org.vaclab.workers.runtime.Step;
import org.vaclab.workers.steps.context.Inputs;

/** Starts a bake. The rig regulates the temperature from here on, between steps too. */
final class StartHeating implements Step {
    @Override
    public void run(Job job) {
        Inputs inputs = new Inputs(job);
        double kelvin = inputs.si("temperature", Dimension.TEMPERATURE);
        OptionalDouble limit = job.rigFile().bakeLimitKelvin();
        if (inputs.has("margin") && limit.isPresent()) {
            kelvin = Math.min(kelvin, limit.getAsDouble() - inputs.kelvinDifference("margin"));
        }
        Goal goal = new Goal.Temperature(kelvin);
        inputs.someRoles("roles").forEach(heater -> job.rig().set(heater, goal));
        job.output("bakeTemperature", goal.toString());
    }
}
