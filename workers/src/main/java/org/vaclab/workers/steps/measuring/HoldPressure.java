package org.vaclab.workers.steps.measuring;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.vaclab.instruments.rig.Role;
import org.vaclab.uncertainty.units.Dimension;
import org.vaclab.workers.journal.Check;
import org.vaclab.workers.runtime.Job;
import org.vaclab.workers.runtime.Step;
import org.vaclab.workers.steps.context.Gauges;
import org.vaclab.workers.steps.context.Inputs;
import org.vaclab.workers.steps.context.Notebook;
import org.vaclab.workers.steps.context.Patience;
import org.vaclab.workers.steps.context.Pressure;
import org.vaclab.workers.steps.context.Words;

/** Watches one gauge through a window that slides on until the pressure in it is steady. */
final class HoldPressure implements Step {
    private static final int SAMPLES = 30;

    /** Samples are averaged in this many blocks, so that a gauge's noise is not taken for a change of pressure. */
    private static final int BLOCKS = 6;

    /** A relative change in a second that no gauge resolves. */
    private static final double NO_TREND = 1e-13;

    @Override
    public void run(Job job) {
        Inputs inputs = new Inputs(job);
        double duration = inputs.seconds("duration");
        List<Role> gauges = inputs.gauges("gauges");
        job.requiredWait(duration);
        if (!inputs.has("change") && gauges.stream().allMatch(Role::isManual)) {
            job.rig().waitFor(duration);
            job.output("passed", true);
            job.output("drift", Words.variable(0, Dimension.PRESSURE_RATE));
            return;
        }
        Pressure first = Pressure.require(job, gauges);
        Role gauge = first.gauge();
        int intervals = gauge.isManual() ? 1 : SAMPLES;
        Deque<Notebook.Sample> window = new ArrayDeque<>(List.of(first.sample()));
        Optional<Patience> patience = inputs.has("change") ? Optional.of(new Patience(job)) : Optional.empty();
        for (int i = 0; i < intervals; i++) {
            job.rig().waitFor(duration / intervals);
            window.add(new Notebook(job).read(gauge));
        }
        job.output("passed", patience.isEmpty() || holdOn(job, window, patience.get(), duration / intervals));
        job.output("drift", Words.variable(slope(window), Dimension.PRESSURE_RATE));
    }

    private static boolean holdOn(Job job, Deque<Notebook.Sample> window, Patience patience, double everySeconds) {
        Inputs inputs = new Inputs(job);
        Role gauge = window.getFirst().role();
        double pressure = window.getLast().si().orElse(gauge.gauge().fromPascals());
        double limit = Math.max(inputs.fraction("change"), resolution(job, pressure) / Math.abs(pressure));
        while (change(window).orElse(Double.POSITIVE_INFINITY) > limit && patience.pause(everySeconds)) {
            window.removeFirst();
            window.add(new Notebook(job).read(gauge));
        }
        OptionalDouble change = change(window);
        boolean steady = change.orElse(Double.POSITIVE_INFINITY) <= limit;
        String text = change.isEmpty()
                ? gauge + " showed no pressure throughout the hold."
                : "Near " + Words.pascals(window.getLast().si().orElse(pressure)) + " the pressure changed by "
                        + Words.percent(change.getAsDouble())
                        + " in " + Words.time(inputs.seconds("duration")) + "; " + Words.percent(limit)
                        + " is allowed.";
        new Notebook(job).keep("hold", List.of(window.getFirst(), window.getLast()));
        job.record(new Check(
                inputs.text("check"),
                limit,
                change.isPresent() ? change.getAsDouble() : null,
                "1",
                steady,
                false,
                text));
        if (!steady) {
            patience.yieldToTimer();
        }
        return steady;
    }

    /** The finest among the gauges that measure here; 0 if any of them has none stated. */
    private static double resolution(Job job, double pascals) {
        Inputs inputs = new Inputs(job);
        return inputs.roles("orResolutionOf").stream()
                .filter(role -> role.kind() == Role.Kind.GAUGE
                        && pascals <= role.gauge().fullScalePascals())
                .mapToDouble(role -> Gauges.resolutionPascals(
                                role,
                                inputs.order().item(role.name()).flatMap(item -> item.find("resolution")),
                                pascals)
                        .orElse(0))
                .min()
                .orElse(0);
    }

    /** The larger of the trend over the whole window and the spread of its blocks, relative to the mean. */
    private static OptionalDouble change(Deque<Notebook.Sample> window) {
        double[] values =
                window.stream().flatMapToDouble(sample -> sample.si().stream()).toArray();
        double mean = Arrays.stream(values).average().orElse(0);
        if (values.length < window.size() || mean <= 0) {
            return OptionalDouble.empty();
        }
        int blocks = Math.min(BLOCKS, values.length);
        DoubleSummaryStatistics means = IntStream.range(0, blocks)
                .mapToDouble(block -> Arrays.stream(
                                values, block * values.length / blocks, (block + 1) * values.length / blocks)
                        .average()
                        .orElseThrow())
                .summaryStatistics();
        double trend = Math.abs(slope(window))
                * (window.getLast().rigSeconds() - window.getFirst().rigSeconds());
        return OptionalDouble.of(Math.max(trend, means.getMax() - means.getMin()) / mean);
    }

    private static double slope(Collection<Notebook.Sample> samples) {
        SimpleRegression line = new SimpleRegression();
        samples.forEach(sample -> sample.si().ifPresent(pascals -> line.addData(sample.rigSeconds(), pascals)));
        // Readings with no trend leave a slope of rounding errors, which is no term for a budget.
        double pascals = Math.abs(samples.iterator().next().si().orElse(0));
        return Math.abs(line.getSlope()) > NO_TREND * pascals ? line.getSlope() : 0;
    }
}
