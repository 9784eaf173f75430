package org.vaclab.workers.steps.reporting;

import java.util.Map;
import org.vaclab.workers.runtime.Step;
import org.vaclab.workers.steps.context.Inputs;

/** The steps of this package. */
public final class ReportingSteps {
    private ReportingSteps() {}

    /** By topic. */
    public static Map<String, Step> all() {
        return Map.of(
                "tabulate-comparison", new TabulateComparison(),
                "evaluate", new Evaluate(),
                // Its inputs are on record once it is done, and the statement is written from them.
                "add-to-certificate", job -> new Inputs(job).text("text"),
                "write-statement", new WriteStatement());
    }
}
