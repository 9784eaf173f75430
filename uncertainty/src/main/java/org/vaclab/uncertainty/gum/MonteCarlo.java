package org.vaclab.uncertainty.gum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Propagation of distributions (JCGM 101). The trials are cut into batches with a random stream each, and the batches
 * are joined in order, so a seed gives the same result to the last bit on any number of threads.
 *
 * @param coverage the probability of the intervals
 * @param threads the most threads to use, out of the common pool and the caller's
 */
public record MonteCarlo(long seed, double coverage, int threads) {
    public static final int FEWEST_TRIALS = 100;
    public static final int MOST_TRIALS = 100_000_000;
    /** Where {@link #runUntilStable} gives up. */
    public static final int MOST_ADAPTIVE_TRIALS = 20_000_000;

    private static final int BATCH = 1 << 14;
    private static final int PILOT = 1 << 11;
    private static final int FEWEST_SEQUENCES = 8;

    public MonteCarlo {
        if (!(coverage > 0 && coverage < 1) || threads < 1) {
            throw new IllegalArgumentException("the coverage must lie between 0 and 1, and one thread is needed");
        }
    }

    /** 95 % intervals, on every processor. */
    public static MonteCarlo seeded(long seed) {
        return new MonteCarlo(seed, 0.95, Runtime.getRuntime().availableProcessors());
    }

    public MonteCarlo withCoverage(double probability) {
        return new MonteCarlo(seed, probability, threads);
    }

    public MonteCarlo withThreads(int count) {
        return new MonteCarlo(seed, coverage, count);
    }

    /**
     * Runs a fixed number of trials.
     *
     * @throws ArithmeticException if a trial leaves the model's domain, as with the logarithm of a negative number
     */
    public Trials run(Uncertain model, int trials) {
        if (trials < FEWEST_TRIALS || trials > MOST_TRIALS) {
            throw new IllegalArgumentException("the trials must number from " + FEWEST_TRIALS + " to " + MOST_TRIALS);
        }
        Kernel kernel = new Kernel(model);
        Batch.Cut cut = cut(kernel, model);
        Trials outcome = new Trials(model, coverage, batches(kernel, 0, trials, cut), cut.centre());
        return outcome.hasEnoughOfTheTails()
                ? outcome
                : new Trials(
                        model, coverage, batches(kernel, 0, trials, Batch.Cut.keepingAll(cut.centre())), cut.centre());
    }

    /**
     * Runs until the mean, u and both ends of the interval are stable to this many significant digits of u (7.9.4), or
     * else until {@link #MOST_ADAPTIVE_TRIALS}, as happens when the result has no variance.
     */
    public Trials runUntilStable(Uncertain model, int digits) {
        Kernel kernel = new Kernel(model);
        Batch.Cut cut = cut(kernel, model);
        int size = BATCH * (int) Math.min(128, Math.ceil(100 / (1 - coverage) / BATCH));
        List<Batch> all = new ArrayList<>();
        List<SummaryStatistics> spread =
                Stream.generate(SummaryStatistics::new).limit(4).toList();
        while ((long) all.size() * BATCH < MOST_ADAPTIVE_TRIALS) {
            List<Batch> round = batches(kernel, all.size(), FEWEST_SEQUENCES * size, cut);
            for (int start = 0; start < round.size(); start += size / BATCH) {
                Trials sequence = new Trials(model, coverage, round.subList(start, start + size / BATCH), cut.centre());
                if (sequence.hasEnoughOfTheTails()) {
                    Trials.Interval interval = sequence.symmetric();
                    spread.get(0).addValue(sequence.mean());
                    spread.get(1).addValue(sequence.u());
                    spread.get(2).addValue(interval.low());
                    spread.get(3).addValue(interval.high());
                }
            }
            all.addAll(round);
            double tolerance = spread.get(1).getN() < 2
                    ? -1
                    : Trials.tolerance(spread.get(1).getQuadraticMean(), digits);
            if (spread.stream()
                    .allMatch(each -> 2 * each.getStandardDeviation() / Math.sqrt((double) each.getN()) <= tolerance)) {
                break;
            }
        }
        Trials outcome = new Trials(model, coverage, all, cut.centre());
        return outcome.hasEnoughOfTheTails() ? outcome : run(model, outcome.count());
    }

    /** A short pilot run tells where the tails begin, with a margin of five standard errors. */
    private Batch.Cut cut(Kernel kernel, Uncertain model) {
        double centre = Double.isFinite(model.value()) ? model.value() : 0;
        double[] pilot = new Batch(
                        kernel, kernel.newBlocks(), new Variates(seed, -1), PILOT, Batch.Cut.keepingAll(centre))
                .lowTail;
        Arrays.sort(pilot);
        int rank = (int) (PILOT * (1 - coverage) + 5 * Math.sqrt(PILOT * coverage * (1 - coverage))) + 10;
        return rank >= PILOT
                ? Batch.Cut.keepingAll(centre)
                : new Batch.Cut(pilot[PILOT / 2], pilot[rank] + 0.0, pilot[PILOT - 1 - rank]);
    }

    private List<Batch> batches(Kernel kernel, int firstStream, int trials, Batch.Cut cut) {
        Batch[] batches = new Batch[(trials + BATCH - 1) / BATCH];
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Math.min(threads, batches.length)).parallel().forEach(thread -> {
            double[][] blocks = kernel.newBlocks();
            for (int i = next.getAndIncrement(); i < batches.length; i = next.getAndIncrement()) {
                batches[i] = new Batch(
                        kernel, blocks, new Variates(seed, firstStream + i), Math.min(BATCH, trials - i * BATCH), cut);
            }
        });
        return List.of(batches);
    }
}
