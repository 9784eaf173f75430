package org.vaclab.uncertainty.gum;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;

/** Inputs from repeated observations (JCGM 100, 4.2). */
public final class TypeA {
    private TypeA() {}

    /** The mean of two or more observations, with u = s/√n and n − 1 degrees of freedom. */
    public static Input mean(String name, double... observations) {
        double u = standardDeviation(observations) / Math.sqrt(observations.length);
        return Input.student(name, StatUtils.mean(observations), u, observations.length - 1);
    }

    /** The means of quantities that were observed together, one array each, correlated as observed (5.2.3). */
    public static List<Input> means(List<String> names, double[]... observations) {
        int n = observations.length;
        if (names.size() != n) {
            throw new IllegalArgumentException("give one name for each array of observations");
        }
        List<Input> means = new ArrayList<>();
        double[][] r = new double[n][n];
        for (int i = 0; i < n; i++) {
            means.add(mean(names.get(i), observations[i]));
            for (int j = 0; j < i; j++) {
                double scale = standardDeviation(observations[i]) * standardDeviation(observations[j]);
                r[i][j] = scale == 0 ? 0 : new Covariance().covariance(observations[i], observations[j]) / scale;
                r[j][i] = r[i][j];
            }
            r[i][i] = 1;
        }
        return Input.correlated(means, r);
    }

    /** The experimental standard deviation s of a single observation. */
    public static double standardDeviation(double... observations) {
        if (observations.length < 2) {
            throw new IllegalArgumentException("a standard deviation needs at least two observations");
        }
        return Math.sqrt(StatUtils.variance(observations));
    }
}
