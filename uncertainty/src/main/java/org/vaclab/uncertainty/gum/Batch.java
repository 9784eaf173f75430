package org.vaclab.uncertainty.gum;

import java.util.Arrays;

/**
 * What is kept of one stream's trials: their moments about a centre, and the values in the two tails, which are all
 * that a coverage interval needs.
 */
final class Batch {
    final int trials;
    final double sum;
    final double sumOfSquares;
    final double[] lowTail;
    final double[] highTail;

    /** Which values to keep: those up to {@code below}, and those from {@code above}. */
    record Cut(double centre, double below, double above) {
        static Cut keepingAll(double centre) {
            return new Cut(centre, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
        }
    }

    Batch(Kernel kernel, double[][] blocks, Variates variates, int trials, Cut cut) {
        double[] low = new double[trials / 8 + Kernel.BLOCK];
        double[] high = new double[low.length];
        int lows = 0;
        int highs = 0;
        double first = 0;
        double second = 0;
        for (int done = 0; done < trials; done += Kernel.BLOCK) {
            double[] y = kernel.next(blocks, variates);
            int count = Math.min(Kernel.BLOCK, trials - done);
            if (Math.max(lows, highs) + count > low.length) {
                low = Arrays.copyOf(low, 2 * low.length);
                high = Arrays.copyOf(high, low.length);
            }
            for (int i = 0; i < count; i++) {
                double deviation = y[i] - cut.centre;
                first += deviation;
                second += deviation * deviation;
                // Always storing, and advancing by the sign of a difference, avoids a branch that cannot be predicted.
                low[lows] = y[i];
                high[highs] = y[i];
                lows += (int) (~Double.doubleToRawLongBits(cut.below - y[i]) >>> 63);
                highs += (int) (~Double.doubleToRawLongBits(y[i] - cut.above) >>> 63);
            }
        }
        if (!Double.isFinite(second)) {
            throw new ArithmeticException("the model has no finite value for some of the trials");
        }
        this.trials = trials;
        sum = first;
        sumOfSquares = second;
        lowTail = Arrays.copyOf(low, lows);
        highTail = Arrays.copyOf(high, highs);
    }
}
