package org.vaclab.uncertainty.gum;

import java.util.List;

/** The joint distribution of correlated inputs: multivariate normal, or multivariate t (JCGM 102, 5.3.2). */
final class Ensemble {
    private static final double ROUNDING = 1e-9;

    private final double[][] coefficients;
    private final double[][] root;

    Ensemble(List<Input> inputs, double[][] given) {
        int n = inputs.size();
        for (Input input : inputs) {
            Input first = inputs.get(0);
            boolean alike = input.distribution() == first.distribution()
                    && (first.distribution() == Distribution.NORMAL
                            || (first.distribution() == Distribution.STUDENT && input.dof() == first.dof()));
            if (!alike || input.ensemble != null) {
                throw new IllegalArgumentException(input.name()
                        + ": correlated inputs must be all normal, or all Student with the same degrees of freedom,"
                        + " and not yet correlated with others");
            }
        }
        coefficients = new double[n][];
        for (int i = 0; i < n; i++) {
            if (given.length != n || given[i].length != n || !(Math.abs(given[i][i] - 1) <= ROUNDING)) {
                throw new IllegalArgumentException(
                        "the correlation matrix must be " + n + " by " + n + ", with 1 on its diagonal");
            }
            coefficients[i] = given[i].clone();
        }
        root = cholesky(coefficients);
    }

    double coefficient(int i, int j) {
        return coefficients[i][j];
    }

    /** The weights of independent standard variates that make up one member. */
    double[] weights(int member) {
        return root[member];
    }

    /** Unlike the library's, this decomposition accepts a singular matrix, as r = 1 gives. */
    private static double[][] cholesky(double[][] r) {
        double[][] lower = new double[r.length][r.length];
        for (int i = 0; i < r.length; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = r[i][j];
                for (int k = 0; k < j; k++) {
                    rest -= lower[i][k] * lower[j][k];
                }
                boolean possible = i == j ? rest > -ROUNDING : lower[j][j] > 0 || Math.abs(rest) < 1e-6;
                if (!possible || !(Math.abs(r[i][j] - r[j][i]) <= ROUNDING)) {
                    throw new IllegalArgumentException(
                            "no quantities can have these correlations: the matrix must be symmetric and positive semidefinite");
                }
                if (i == j) {
                    lower[i][i] = rest > 1e-14 ? Math.sqrt(rest) : 0;
                } else if (lower[j][j] > 0) {
                    lower[i][j] = rest / lower[j][j];
                }
            }
        }
        return lower;
    }
}
