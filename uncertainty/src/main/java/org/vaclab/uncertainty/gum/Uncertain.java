package org.vaclab.uncertainty.gum;

import org.jspecify.annotations.Nullable;
import org.vaclab.uncertainty.units.Printing;

/**
 * A value that remembers how it was computed from its {@link Input}s. Write a model with these as you would with
 * numbers; its derivatives, its {@link Budget} and its {@link MonteCarlo} trials all follow from that one expression.
 * An input that enters twice is one input. Instances are immutable.
 */
public sealed class Uncertain permits Input {
    final Operation operation;
    final @Nullable Uncertain left;
    final @Nullable Uncertain right;
    private final double value;

    Uncertain(Operation operation, @Nullable Uncertain left, @Nullable Uncertain right, double value) {
        this.operation = operation;
        this.left = left;
        this.right = right;
        this.value = value;
    }

    public static Uncertain exact(double value) {
        return new Uncertain(Operation.CONSTANT, null, null, value);
    }

    public final double value() {
        return value;
    }

    /** The standard uncertainty, by the first-order law of propagation. */
    public double u() {
        return budget().u();
    }

    public final Budget budget() {
        return new Budget(this);
    }

    public final double covariance(Uncertain other) {
        return budget().covariance(other.budget());
    }

    /** The correlation coefficient; 0 if either value is exact. */
    public final double correlation(Uncertain other) {
        double scale = u() * other.u();
        return scale == 0 ? 0 : covariance(other) / scale;
    }

    public final Uncertain plus(Uncertain other) {
        if (isExactly(0)) {
            return other;
        }
        return other.isExactly(0) ? this : combine(Operation.ADD, other);
    }

    public final Uncertain plus(double other) {
        return plus(exact(other));
    }

    public final Uncertain minus(Uncertain other) {
        return other.isExactly(0) ? this : combine(Operation.SUBTRACT, other);
    }

    public final Uncertain minus(double other) {
        return minus(exact(other));
    }

    public final Uncertain times(Uncertain other) {
        if (isExactly(1)) {
            return other;
        }
        return other.isExactly(1) ? this : combine(Operation.MULTIPLY, other);
    }

    public final Uncertain times(double other) {
        return times(exact(other));
    }

    public final Uncertain over(Uncertain other) {
        return other.isExactly(1) ? this : combine(Operation.DIVIDE, other);
    }

    public final Uncertain over(double other) {
        return over(exact(other));
    }

    public final Uncertain reciprocal() {
        return exact(1).over(this);
    }

    public final Uncertain squared() {
        return times(this);
    }

    public final Uncertain pow(double exponent) {
        return combine(Operation.POWER, exact(exponent));
    }

    public final Uncertain sqrt() {
        return combine(Operation.SQRT, this);
    }

    /** The natural logarithm. */
    public final Uncertain log() {
        return combine(Operation.LOG, this);
    }

    public final Uncertain exp() {
        return combine(Operation.EXP, this);
    }

    public final Uncertain sin() {
        return combine(Operation.SIN, this);
    }

    public final Uncertain cos() {
        return combine(Operation.COS, this);
    }

    private Uncertain combine(Operation how, Uncertain other) {
        double result = how.apply(value, other.value);
        boolean constant = operation == Operation.CONSTANT && other.operation == Operation.CONSTANT;
        return constant ? exact(result) : new Uncertain(how, this, other, result);
    }

    private boolean isExactly(double number) {
        return operation == Operation.CONSTANT && value == number;
    }

    /** The value and its standard uncertainty, rounded: {@code 127.732 (u = 0.071)}. */
    @Override
    public String toString() {
        Printing.Rounded rounded = Printing.round(value, u());
        return rounded.value() + " (u = " + rounded.uncertainty() + ")";
    }
}
