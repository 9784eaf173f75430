package org.vaclab.workers.steps.pumps;

import java.util.ArrayList;
import java.util.List;
import org.vaclab.instruments.rig.Role;
import org.vaclab.uncertainty.evaluation.Specifications;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.units.Dimension;
import org.vaclab.uncertainty.units.Printing;
import org.vaclab.uncertainty.vacuum.Gas;
import org.vaclab.workers.journal.Check;
import org.vaclab.workers.runtime.Job;
import org.vaclab.workers.steps.context.Gauges;
import org.vaclab.workers.steps.context.History;
import org.vaclab.workers.steps.context.Inputs;
import org.vaclab.workers.steps.context.Round;
import org.vaclab.workers.steps.context.Temperatures;
import org.vaclab.workers.steps.context.Words;

/** Decides from the last point's plain indications whether a method can go on. The evaluation judges the point itself. */
final class MethodEnds {
    private MethodEnds() {}

    static void orifice(Job job) {
        Inputs inputs = new Inputs(job);
        Round point = lastPoint(job);
        Place upperSide = Place.of(inputs, "upper");
        double upper = upperSide.shownIn(point).orElse(Double.NaN);
        double lower = Place.of(inputs, "inlet").shownIn(point).orElse(Double.NaN);
        List<Check> checks = new ArrayList<>();
        if (Double.isFinite(upper / lower)) {
            String at = "At " + Words.pascals(lower);
            String ratio = at + " the gauges showed a pressure ratio of " + Printing.compact(upper / lower, 3);
            int least = inputs.count("smallestRatio");
            int most = inputs.count("largestRatio");
            checks.add(new Check(
                    "end by a small pressure ratio",
                    least,
                    upper / lower,
                    "1",
                    upper / lower >= least,
                    true,
                    ratio + "; below " + least + " the method ends."));
            checks.add(new Check(
                    "end by a large pressure ratio",
                    most,
                    upper / lower,
                    "1",
                    upper / lower <= most,
                    true,
                    ratio + "; above " + most + " the method ends."));
            Gas gas = inputs.as("testGas", Gas::parse);
            double paths = gas.meanFreePathMetres(upper, Temperatures.ROOM_KELVIN)
                    / DomeChecks.constant(job.rigFile(), "diameter", Dimension.LENGTH)
                            .value();
            int fewest = inputs.count("freePath");
            checks.add(new Check(
                    "end by the mean free path",
                    fewest,
                    paths,
                    "1",
                    paths >= fewest,
                    true,
                    at + " the mean free path was " + Printing.compact(paths, 3)
                            + " times the orifice's diameter; below " + fewest + " the method ends."));
            List<Double> targets = History.plan(job.journal()).targetsPa();
            double highest =
                    Place.usableRange(upperSide.servedIn(point).orElseThrow()).to();
            double next = point.progress().point() < targets.size()
                    ? upper / lower * targets.get(point.progress().point())
                    : 0;
            if (next > highest) {
                checks.add(new Check(
                        "end by the upper gauge's range",
                        highest,
                        next,
                        "Pa",
                        false,
                        true,
                        "The next point would bring the upper gauge to " + Words.pascals(next)
                                + ", and it serves up to " + Words.pascals(highest) + "."));
            }
        }
        checks.forEach(job::record);
        job.output("goOn", checks.stream().allMatch(Check::passed));
    }

    static void compression(Job job) {
        Inputs inputs = new Inputs(job);
        Round point = lastPoint(job);
        Place inletSide = Place.of(inputs, "inlet");
        double backing = Place.of(inputs, "backing").shownIn(point).orElse(Double.NaN);
        Role gauge = inletSide.servedIn(point).orElseThrow();
        double factor = Gauges.gasFactor(gauge, inputs.as("testGas", Gas::parse))
                .map(stated -> Specifications.constant(stated, Dimension.ONE).value())
                .orElse(1.0);
        double ratio = backing
                / Math.max(point.mean(gauge).orElse(0) / factor, gauge.gauge().fromPascals());
        int least = inputs.count("leastRatio");
        boolean pumping = !(ratio < least);
        if (Double.isFinite(ratio)) {
            job.record(new Check(
                    "continuous pumping",
                    least,
                    ratio,
                    "1",
                    pumping,
                    false,
                    "In " + inputs.text("testGas") + " at a backing pressure of " + Words.pascals(backing)
                            + " the inlet pressure was " + Printing.compact(ratio, 3) + " times lower; under " + least
                            + " times, the pump counts as no longer pumping."));
        }
        job.output("goOn", pumping);
    }

    private static Round lastPoint(Job job) {
        return History.of(job.journal()).rounds(Round.POINT).stream()
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new InputException("no point has been read; read one before this step"));
    }
}
