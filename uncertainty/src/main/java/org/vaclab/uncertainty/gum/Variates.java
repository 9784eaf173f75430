package org.vaclab.uncertainty.gum;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** One stream of random numbers, drawn a block at a time. It depends only on the seed and the stream's number. */
final class Variates {
    private final UniformRandomProvider random;
    private final ZigguratSampler.NormalizedGaussian gaussian;

    Variates(long seed, int stream) {
        SplitMix64 seeds = new SplitMix64(new SplitMix64(seed).nextLong() + stream);
        random = new XoRoShiRo128PlusPlus(seeds.nextLong(), seeds.nextLong());
        gaussian = ZigguratSampler.NormalizedGaussian.of(random);
    }

    void normal(double[] block, double mean, double u) {
        for (int i = 0; i < block.length; i++) {
            block[i] = mean + u * gaussian.sample();
        }
    }

    /** Two variates from the halves of each draw. A block's length is even. */
    void rectangular(double[] block, double mean, double halfWidth) {
        double step = halfWidth * 0x1p-31;
        for (int i = 0; i < block.length; i += 2) {
            long bits = random.nextLong();
            block[i] = mean + step * ((int) bits + 0.5);
            block[i + 1] = mean + step * ((int) (bits >> 32) + 0.5);
        }
    }

    /** The sum of two rectangular variates, from the two halves of one draw. */
    void triangular(double[] block, double mean, double halfWidth) {
        for (int i = 0; i < block.length; i++) {
            long bits = random.nextLong();
            block[i] = mean + halfWidth * 0x1p-32 * ((bits >> 32) + (int) bits + 1);
        }
    }

    /** The cosine of twice the angle of a random point in a disc, which needs no trigonometric function. */
    void uShaped(double[] block, double mean, double halfWidth) {
        int i = 0;
        while (i < block.length) {
            long bits = random.nextLong();
            double x = ((int) bits + 0.5) * 0x1p-31;
            double y = ((bits >> 32) + 0.5) * 0x1p-31;
            double square = x * x + y * y;
            if (square <= 1) {
                block[i++] = mean + halfWidth * (x * x - y * y) / square;
            }
        }
    }

    /** √(ν/χ²), which turns a normal variate into Student's. */
    void studentScale(double[] block, double dof) {
        ContinuousSampler chiSquared = AhrensDieterMarsagliaTsangGammaSampler.of(random, dof / 2, 2);
        for (int i = 0; i < block.length; i++) {
            block[i] = Math.sqrt(dof / chiSquared.sample());
        }
    }
}
