package org.vaclab.workers.steps.primary;

import java.util.Map;
import org.vaclab.workers.runtime.Step;

/** The steps of this package. */
public final class PrimarySteps {
    private PrimarySteps() {}

    /** By topic. */
    public static Map<String, Step> all() {
        return Map.of(
                "plan-expansions",
                new PlanExpansions(),
                "plan-expansion",
                new PlanExpansion(),
                "next-stage",
                new NextStage(),
                "sum-gauge-volumes",
                new SumGaugeVolumes(),
                "tabulate-expansion",
                new TabulateExpansion(),
                "plan-flows",
                new PlanFlows(),
                "plan-flow",
                new PlanFlow(),
                "check-fall",
                new CheckFall(),
                "check-emission",
                new CheckEmission(),
                "tabulate-orifice-flow",
                new TabulateOrificeFlow());
    }
}
