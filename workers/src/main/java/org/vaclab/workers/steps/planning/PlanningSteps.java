package org.vaclab.workers.steps.planning;

import java.util.Map;
import org.vaclab.workers.runtime.Step;
import org.vaclab.workers.steps.context.Inputs;

/** The steps of this package. */
public final class PlanningSteps {
    private PlanningSteps() {}

    /** By topic. */
    public static Map<String, Step> all() {
        return Map.of(
                "plan-targets", new PlanTargets(),
                "next-target", new NextTarget(),
                "begin-attempt", new BeginAttempt(),
                "next-item", new NextItem(),
                "use-method", job -> job.output("method", new Inputs(job).text("choice")),
                "find-roles",
                        job -> job.output(
                                "found", !new Inputs(job).roles("roles").isEmpty()));
    }
}
