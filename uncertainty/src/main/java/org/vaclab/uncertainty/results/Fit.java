package org.vaclab.uncertainty.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import org.vaclab.uncertainty.input.Spelling;

/**
 * A fitted equation: from a gauge's reading to the true pressure, or from the pressure to a pump's speed.
 *
 * @param equation the equation with its coefficients, ready to print
 * @param coefficients of the polynomial, the constant first, exactly as printed
 * @param covariance of the coefficients, from the scatter about the curve
 * @param from the lowest argument for which the equation holds, in the SI unit {@code unit}
 * @param relativeU the relative expanded uncertainty of what the equation gives, anywhere in its range
 * @param largestResidual the largest relative distance of a point from the curve
 */
public record Fit(
        Form form,
        String equation,
        List<Double> coefficients,
        List<List<Double>> covariance,
        double from,
        double to,
        String unit,
        @JsonProperty("relativeU") double relativeU,
        double largestResidual) {

    /** The shape of the equation, with P the polynomial. */
    public enum Form {
        /** p = reading · P(lg reading). */
        FACTOR,
        /** lg p = P(lg reading). */
        POWER,
        /** lg p = P(reading), for a gauge whose output is logarithmic. */
        LOGARITHMIC,
        /** speed = P(lg p). */
        CURVE;

        @JsonValue
        @Override
        public String toString() {
            return Spelling.kebab(this);
        }

        /** What the equation gives for an argument, both in SI. */
        public double at(List<Double> coefficients, double argument) {
            double x = this == LOGARITHMIC ? argument : StrictMath.log10(argument);
            double sum = 0;
            for (int i = coefficients.size() - 1; i >= 0; i--) {
                sum = sum * x + coefficients.get(i);
            }
            return switch (this) {
                case FACTOR -> argument * sum;
                case POWER, LOGARITHMIC -> StrictMath.pow(10, sum);
                case CURVE -> sum;
            };
        }
    }

    /** The true pressure for a reading, or the speed for a pressure, in SI. */
    public double at(double argument) {
        return form.at(coefficients, argument);
    }
}
