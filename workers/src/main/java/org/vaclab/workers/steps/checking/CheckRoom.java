package org.vaclab.workers.steps.checking;

import java.util.DoubleSummaryStatistics;
import org.vaclab.uncertainty.units.Dimension;
import org.vaclab.workers.journal.Check;
import org.vaclab.workers.runtime.Job;
import org.vaclab.workers.runtime.Step;
import org.vaclab.workers.steps.context.History;
import org.vaclab.workers.steps.context.Inputs;
import org.vaclab.workers.steps.context.Progress;
import org.vaclab.workers.steps.context.Temperatures;
import org.vaclab.workers.steps.context.Verdicts;
import org.vaclab.workers.steps.context.Words;

/** The room's temperature through the present attempt, as a pump test limits it. */
final class CheckRoom implements Step {
    @Override
    public void run(Job job) {
        Inputs inputs = new Inputs(job);
        History attempt =
                History.of(job.journal()).attempt(Progress.of(job.journal()).attempt());
        DoubleSummaryStatistics seen = new Temperatures(attempt, inputs.someRoles("roles")).all();
        double swing = inputs.kelvinDifference("swing");
        Verdicts verdicts = new Verdicts();
        if (seen.getCount() == 0) {
            verdicts.add(new Check(
                    "steady room temperature", swing, null, "K", false, false, "No room temperature was recorded."));
        } else {
            String was = "The room was at " + Words.celsius(seen.getMin()) + " to " + Words.celsius(seen.getMax());
            double half = (seen.getMax() - seen.getMin()) / 2;
            verdicts.atMost(
                    "steady room temperature",
                    half,
                    swing,
                    "K",
                    was + ", or within ±" + Words.kelvins(half) + "; ±" + Words.kelvins(swing) + " is allowed.");
            if (inputs.has("lowest")) {
                double lowest = inputs.si("lowest", Dimension.TEMPERATURE);
                verdicts.add(new Check(
                        "lowest room temperature",
                        lowest,
                        seen.getMin(),
                        "K",
                        Verdicts.atMost(lowest, seen.getMin()),
                        false,
                        was + "; it must be at " + Words.celsius(lowest) + " or above."));
            }
            if (inputs.has("highest")) {
                double highest = inputs.si("highest", Dimension.TEMPERATURE);
                verdicts.atMost(
                        "highest room temperature",
                        seen.getMax(),
                        highest,
                        "K",
                        was + "; it must be at " + Words.celsius(highest) + " or below.");
            }
        }
        verdicts.record(job);
    }
}
