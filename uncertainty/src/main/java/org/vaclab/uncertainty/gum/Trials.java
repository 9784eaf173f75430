package org.vaclab.uncertainty.gum;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.util.KthSelector;

/** The outcome of a {@link MonteCarlo} run (JCGM 101, 7.6 to 7.7 and 8). Not for use by several threads at once. */
public final class Trials {
    /** A coverage interval. */
    public record Interval(double low, double high) {}

    /**
     * The GUM interval set against the symmetric interval of the trials.
     *
     * @param distance the larger distance between their ends
     * @param holds whether that is within the tolerance, allowing twice the standard error of the trials' own ends
     */
    public record Validation(Interval gum, double distance, double tolerance, boolean holds) {}

    private final Uncertain model;
    private final double coverage;
    private final int count;
    private final double mean;
    private final double u;
    private final double[] lowTail;
    private final double[] highTail;
    private boolean sorted;

    Trials(Uncertain model, double coverage, List<Batch> batches, double centre) {
        this.model = model;
        this.coverage = coverage;
        count = batches.stream().mapToInt(batch -> batch.trials).sum();
        double shift = batches.stream().mapToDouble(batch -> batch.sum).sum() / count;
        double squares =
                batches.stream().mapToDouble(batch -> batch.sumOfSquares).sum();
        mean = centre + shift;
        u = Math.sqrt(Math.max(0, squares - count * shift * shift) / (count - 1));
        lowTail = join(batches, batch -> batch.lowTail);
        highTail = join(batches, batch -> batch.highTail);
    }

    public int count() {
        return count;
    }

    public double mean() {
        return mean;
    }

    public double u() {
        return u;
    }

    /** The interval that leaves out the same probability on each side. */
    public Interval symmetric() {
        int first = (outside() - 1) / 2;
        return new Interval(fromBelow(first), fromAbove(outside() - 1 - first));
    }

    public Interval shortest() {
        sort();
        Interval best = symmetric();
        for (int first = 0; first < outside(); first++) {
            double high = fromAbove(outside() - 1 - first);
            if (high - lowTail[first] < best.high - best.low) {
                best = new Interval(lowTail[first], high);
            }
        }
        return best;
    }

    /**
     * Tests the GUM interval to 5 % of u. That is the widest tolerance that two significant digits give and the
     * narrowest that one gives, so the verdict does not turn on the leading digit of u, or on its unit.
     */
    public Validation validate() {
        return validateTo(0.05 * model.u());
    }

    /** Tests the GUM interval to half a unit in the last of this many significant digits of u (8.2). */
    public Validation validate(int digits) {
        return validateTo(tolerance(model.u(), digits));
    }

    private Validation validateTo(double tolerance) {
        // Only degrees of freedom that shaped the trials may widen the interval that is compared with them.
        Budget budget = model.budget();
        double dof = budget.dof(input -> Kernel.isStudent(input) ? input.dof() : Double.POSITIVE_INFINITY);
        double expanded = new Coverage.Probability(coverage).k(dof) * budget.u();
        Interval gum = new Interval(model.value() - expanded, model.value() + expanded);
        Interval found = symmetric();
        int rank = (outside() - 1) / 2;
        int step = (int) Math.sqrt(rank);
        double low = Math.abs(gum.low - found.low);
        double high = Math.abs(gum.high - found.high);
        boolean holds = low <= tolerance + fromBelow(rank + step) - fromBelow(rank - step)
                && high <= tolerance + fromAbove(rank - step) - fromAbove(rank + step);
        return new Validation(gum, Math.max(low, high), tolerance, holds);
    }

    /** The numerical tolerance δ of 7.9.2. */
    static double tolerance(double u, int digits) {
        if (u == 0) {
            return 0;
        }
        BigDecimal rounded = new BigDecimal(u, new MathContext(digits));
        return 0.5 * StrictMath.pow(10, rounded.precision() - rounded.scale() - digits);
    }

    boolean hasEnoughOfTheTails() {
        return Math.min(lowTail.length, highTail.length) >= outside();
    }

    /** M − q: the number of places at which an interval may start. */
    private int outside() {
        return Math.max(1, count - (int) Math.round(coverage * count));
    }

    private double fromBelow(int rank) {
        return select(lowTail, rank);
    }

    private double fromAbove(int rank) {
        return select(highTail, highTail.length - 1 - rank);
    }

    private double select(double[] tail, int rank) {
        return sorted ? tail[rank] : new KthSelector().select(tail, null, rank);
    }

    private void sort() {
        if (!sorted) {
            Arrays.sort(lowTail);
            Arrays.sort(highTail);
            sorted = true;
        }
    }

    private static double[] join(List<Batch> batches, Function<Batch, double[]> tail) {
        double[] all = new double
                [batches.stream().mapToInt(batch -> tail.apply(batch).length).sum()];
        int filled = 0;
        for (Batch batch : batches) {
            double[] values = tail.apply(batch);
            System.arraycopy(values, 0, all, filled, values.length);
            filled += values.length;
        }
        return all;
    }
}
