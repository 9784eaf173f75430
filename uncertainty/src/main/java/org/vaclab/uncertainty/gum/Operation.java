package org.vaclab.uncertainty.gum;

import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;

/** What a node of a model does, on one number, on its derivatives and on a block of trials. */
enum Operation {
    CONSTANT,
    INPUT,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    SQRT,
    LOG,
    EXP,
    SIN,
    COS;

    /** An operation of one operand ignores {@code b}. */
    double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> StrictMath.pow(a, b);
            case SQRT -> Math.sqrt(a);
            case LOG -> StrictMath.log(a);
            case EXP -> StrictMath.exp(a);
            case SIN -> StrictMath.sin(a);
            case COS -> StrictMath.cos(a);
            case CONSTANT, INPUT -> a;
        };
    }

    /** The derivative of the result {@code y} by {@code a}. */
    double byLeft(double a, double b, double y) {
        return switch (this) {
            case ADD, SUBTRACT -> 1;
            case MULTIPLY -> b;
            case DIVIDE -> 1 / b;
            case POWER -> b == 0 ? 0 : b * StrictMath.pow(a, b - 1);
            case SQRT -> 0.5 / y;
            case LOG -> 1 / a;
            case EXP -> y;
            case SIN -> StrictMath.cos(a);
            case COS -> -StrictMath.sin(a);
            case CONSTANT, INPUT -> 0;
        };
    }

    /** The derivative by {@code b}. The exponent of a power is always exact. */
    double byRight(double a, double b, double y) {
        return switch (this) {
            case ADD -> 1;
            case SUBTRACT -> -1;
            case MULTIPLY -> a;
            case DIVIDE -> -y / b;
            default -> 0;
        };
    }

    DerivativeStructure expand(DerivativeStructure a, DerivativeStructure b) {
        return switch (this) {
            case ADD -> a.add(b);
            case SUBTRACT -> a.subtract(b);
            case MULTIPLY -> a.multiply(b);
            case DIVIDE -> a.divide(b);
            case POWER -> b.getValue() == (int) b.getValue() ? a.pow((int) b.getValue()) : a.pow(b.getValue());
            case SQRT -> a.sqrt();
            case LOG -> a.log();
            case EXP -> a.exp();
            case SIN -> a.sin();
            case COS -> a.cos();
            case CONSTANT, INPUT -> a;
        };
    }

    /** Each loop has its own small method, so that the compiler turns it into vector instructions. */
    void applyToBlock(double[] a, double[] b, double[] y) {
        switch (this) {
            case ADD -> add(a, b, y);
            case SUBTRACT -> subtract(a, b, y);
            case MULTIPLY -> multiply(a, b, y);
            case DIVIDE -> divide(a, b, y);
            case SQRT -> sqrt(a, y);
            default -> {
                for (int i = 0; i < y.length; i++) {
                    y[i] = apply(a[i], b[i]);
                }
            }
        }
    }

    private static void add(double[] a, double[] b, double[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] = a[i] + b[i];
        }
    }

    private static void subtract(double[] a, double[] b, double[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] = a[i] - b[i];
        }
    }

    private static void multiply(double[] a, double[] b, double[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] = a[i] * b[i];
        }
    }

    private static void divide(double[] a, double[] b, double[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] = a[i] / b[i];
        }
    }

    private static void sqrt(double[] a, double[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] = Math.sqrt(a[i]);
        }
    }
}
