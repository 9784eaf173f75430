package org.vaclab.uncertainty.gum;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;

/** How a standard uncertainty is expanded: by an agreed factor, or by Student's factor for a stated probability. */
public sealed interface Coverage {
    /** The usual k = 2. */
    Coverage DEFAULT = new Factor(2);

    /** The coverage factor for these effective degrees of freedom. */
    double k(double dof);

    record Factor(double k) implements Coverage {
        public Factor {
            if (!(k > 0) || Double.isInfinite(k)) {
                throw new IllegalArgumentException("the coverage factor must be above 0");
            }
        }

        @Override
        public double k(double dof) {
            return k;
        }
    }

    /** The degrees of freedom are cut down to a whole number, as in JCGM 100, G.6.4. */
    record Probability(double p) implements Coverage {
        public Probability {
            if (!(p > 0 && p < 1)) {
                throw new IllegalArgumentException("the coverage probability must lie between 0 and 1");
            }
        }

        @Override
        public double k(double dof) {
            if (isAsNormal(dof)) {
                return Math.sqrt(2) * Erf.erfInv(p);
            }
            double whole = dof < 1 ? dof : Math.floor(dof + 1e-9);
            return new TDistribution(null, whole).inverseCumulativeProbability((1 + p) / 2);
        }
    }

    /** The probability that ±k·u covers, for these effective degrees of freedom. */
    static double probability(double k, double dof) {
        return isAsNormal(dof)
                ? Erf.erf(k / Math.sqrt(2))
                : 2 * new TDistribution(null, dof).cumulativeProbability(k) - 1;
    }

    private static boolean isAsNormal(double dof) {
        return dof > 1e6;
    }
}
