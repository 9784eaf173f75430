package org.vaclab.uncertainty.evaluation;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.vaclab.uncertainty.input.Node;
import org.vaclab.uncertainty.units.Dimension;
import org.vaclab.uncertainty.units.Unit;

/** An instrument's figures at one reading, from the keys that a set-up file has for it. All values are in SI. */
public final class Specifications {
    private Specifications() {}

    /** The step of a display, given as a quantity or as a number of digits in the unit shown. */
    public static double resolution(Node resolution, double reading, Unit shown) {
        return Resolution.of(resolution).stepAt(reading, shown);
    }

    /** Refuses now what an evaluation would refuse in an instrument's resolution, certificate and budget. */
    public static void checkInstrument(Map<String, Node> instrument, Unit shown) {
        Optional.ofNullable(instrument.get("resolution")).ifPresent(node -> resolution(node, 1, shown));
        Optional.ofNullable(instrument.get("certificate")).ifPresent(rows -> {
            Dimension at = rows.list().stream()
                    .findFirst()
                    .map(row -> row.get("at").quantity().dimension())
                    .orElse(Dimension.ONE);
            new ErrorCurve(rows, at.equals(Dimension.PRESSURE) ? at : shown.dimension());
        });
        Term.list(Optional.ofNullable(instrument.get("budget")))
                .forEach(term -> term.size().at(1, shown.dimension()));
    }

    /** The same for {@code conditions}. */
    public static void checkConditions(Node conditions) {
        new Conditions(Optional.of(conditions), true);
    }

    /** The largest error that a tolerance allows at a pressure; empty if it names none there. */
    public static OptionalDouble tolerance(Node tolerance, double pascals) {
        return Bands.of(tolerance).at(pascals, pascals, Dimension.PRESSURE);
    }

    /** The combined standard uncertainty of {@code budget}, and of {@code certificate} where it covers the reading. */
    public static double standardUncertainty(Map<String, Node> instrument, double reading, Unit shown) {
        Dimension dimension = shown.dimension();
        double variance = Term.list(Optional.ofNullable(instrument.get("budget"))).stream()
                .filter(term -> !dimension.equals(Dimension.PRESSURE) || term.holds(reading, reading, dimension))
                .mapToDouble(term -> StrictMath.pow(term.size().at(reading, dimension) / term.divisor(), 2))
                .sum();
        Node certificate = instrument.get("certificate");
        try {
            double certified = certificate == null
                    ? 0
                    : new ErrorCurve(certificate, dimension).at(reading, "it").u() * reading;
            return Math.sqrt(variance + certified * certified);
        } catch (NoResult outside) {
            throw Objects.requireNonNull(certificate).error(outside.reason());
        }
    }
}
