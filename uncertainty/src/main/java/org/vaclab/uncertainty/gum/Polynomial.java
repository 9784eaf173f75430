package org.vaclab.uncertainty.gum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A polynomial fitted by least squares (JCGM 100, H.3). Its coefficients are correlated inputs, so whatever is computed
 * from them carries their covariance. The x values are taken as exact; centre them where they lie far from zero.
 *
 * @param coefficients the constant first
 * @param sumOfSquares of the residuals, each divided by its point's uncertainty or weight
 */
public record Polynomial(List<Input> coefficients, double sumOfSquares) {

    /** Points of equal weight. The uncertainty comes from their scatter about the curve. */
    public static Polynomial fit(double[] x, double[] y, int degree) {
        double[] equal = new double[x.length];
        Arrays.fill(equal, 1);
        return fitWeighted(x, y, equal, degree);
    }

    /** Points whose uncertainties are known only in proportion to each other. Their scatter sets the scale. */
    public static Polynomial fitWeighted(double[] x, double[] y, double[] proportionalU, int degree) {
        return solve(x, y, proportionalU, degree, true);
    }

    /** Independent points whose standard uncertainties are known. Their scatter plays no part. */
    public static Polynomial fitKnown(double[] x, double[] y, double[] u, int degree) {
        return solve(x, y, u, degree, false);
    }

    public Uncertain at(double x) {
        return at(Uncertain.exact(x));
    }

    public Uncertain at(Uncertain x) {
        Uncertain sum = coefficients.get(coefficients.size() - 1);
        for (int i = coefficients.size() - 2; i >= 0; i--) {
            sum = sum.times(x).plus(coefficients.get(i));
        }
        return sum;
    }

    private static Polynomial solve(double[] x, double[] y, double[] u, int degree, boolean fromScatter) {
        int terms = degree + 1;
        int dof = x.length - terms;
        if (y.length != x.length || u.length != x.length || !Arrays.stream(u).allMatch(each -> each > 0)) {
            throw new IllegalArgumentException("each x needs one y and one uncertainty above 0");
        }
        if (degree < 0
                || dof < (fromScatter ? 1 : 0)
                || Arrays.stream(x).distinct().limit(terms).count() < terms) {
            throw new IllegalArgumentException(
                    "there are too few different points for a polynomial of degree " + degree);
        }
        double[][] design = new double[x.length][terms];
        RealVector observed = new ArrayRealVector(x.length);
        for (int i = 0; i < x.length; i++) {
            design[i][0] = 1 / u[i];
            for (int j = 1; j < terms; j++) {
                design[i][j] = design[i][j - 1] * x[i];
            }
            observed.setEntry(i, y[i] / u[i]);
        }
        RealMatrix matrix = new Array2DRowRealMatrix(design, false);
        QRDecomposition qr = new QRDecomposition(matrix);
        RealVector solution = qr.getSolver().solve(observed);
        RealVector residuals = observed.subtract(matrix.operate(solution));
        double squares = residuals.dotProduct(residuals);
        RealMatrix inverse = MatrixUtils.inverse(qr.getR().getSubMatrix(0, degree, 0, degree));
        RealMatrix covariance = inverse.multiply(inverse.transpose());
        List<Input> coefficients = new ArrayList<>();
        double[][] r = new double[terms][terms];
        for (int i = 0; i < terms; i++) {
            double spread = Math.sqrt(covariance.getEntry(i, i));
            coefficients.add(
                    fromScatter
                            ? Input.student("a" + i, solution.getEntry(i), spread * Math.sqrt(squares / dof), dof)
                            : Input.normal("a" + i, solution.getEntry(i), spread));
            for (int j = 0; j < terms; j++) {
                r[i][j] = covariance.getEntry(i, j) / spread / Math.sqrt(covariance.getEntry(j, j));
            }
        }
        return new Polynomial(Input.correlated(coefficients, r), squares);
    }
}
