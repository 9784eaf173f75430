package org.vaclab.uncertainty.gum;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An input quantity of a model. The factories here are Type B evaluations; see {@link TypeA} for observations. */
public final class Input extends Uncertain {
    private final String name;
    private final double u;
    private final Distribution distribution;
    private final double dof;
    final @Nullable Ensemble ensemble;
    final int member;

    private Input(
            String name,
            double value,
            double u,
            Distribution distribution,
            double dof,
            @Nullable Ensemble ensemble,
            int member) {
        super(Operation.INPUT, null, null, value);
        if (!Double.isFinite(value) || !Double.isFinite(u) || u < 0 || !(dof > 0)) {
            throw new IllegalArgumentException(
                    name + ": the value and u must be finite, u not negative, and the degrees of freedom above 0");
        }
        this.name = name;
        this.u = u;
        this.distribution = distribution;
        this.dof = dof;
        this.ensemble = ensemble;
        this.member = member;
    }

    /** An input of any distribution, from its standard uncertainty. */
    public static Input of(String name, double value, double u, Distribution distribution, double dof) {
        return new Input(name, value, u, distribution, dof, null, 0);
    }

    public static Input normal(String name, double value, double u) {
        return of(name, value, u, Distribution.NORMAL, Double.POSITIVE_INFINITY);
    }

    public static Input rectangular(String name, double value, double halfWidth) {
        return bounded(name, value, halfWidth, Distribution.RECTANGULAR);
    }

    public static Input triangular(String name, double value, double halfWidth) {
        return bounded(name, value, halfWidth, Distribution.TRIANGULAR);
    }

    public static Input uShaped(String name, double value, double halfWidth) {
        return bounded(name, value, halfWidth, Distribution.U_SHAPED);
    }

    public static Input student(String name, double value, double u, double dof) {
        return of(name, value, u, Distribution.STUDENT, dof);
    }

    private static Input bounded(String name, double value, double halfWidth, Distribution distribution) {
        return of(name, value, halfWidth / distribution.divisor(), distribution, Double.POSITIVE_INFINITY);
    }

    /**
     * New inputs like these, with the given correlation coefficients. They must be all normal, or all Student with the
     * same degrees of freedom, since only then do the coefficients define a joint distribution.
     *
     * @throws IllegalArgumentException if they are not, or if no quantities could have these coefficients
     */
    public static List<Input> correlated(List<Input> inputs, double[][] coefficients) {
        Ensemble ensemble = new Ensemble(inputs, coefficients);
        List<Input> members = new ArrayList<>();
        for (Input input : inputs) {
            members.add(new Input(
                    input.name, input.value(), input.u, input.distribution, input.dof, ensemble, members.size()));
        }
        return List.copyOf(members);
    }

    /** A new, independent input like this one, whose uncertainty is known with these degrees of freedom. */
    public Input withDof(double degreesOfFreedom) {
        if (ensemble != null) {
            throw new IllegalStateException(name + ": set the degrees of freedom before the correlations");
        }
        return of(name, value(), u, distribution, degreesOfFreedom);
    }

    public String name() {
        return name;
    }

    @Override
    public double u() {
        return u;
    }

    public Distribution distribution() {
        return distribution;
    }

    public double dof() {
        return dof;
    }

    /** The input itself, or the ensemble with which it varies. Different sources are independent. */
    Object source() {
        return ensemble == null ? this : ensemble;
    }
}
