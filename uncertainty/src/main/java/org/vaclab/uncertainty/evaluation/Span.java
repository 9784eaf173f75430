package org.vaclab.uncertainty.evaluation;

import java.util.Optional;
import org.vaclab.uncertainty.input.Node;
import org.vaclab.uncertainty.units.Dimension;
import org.vaclab.uncertainty.units.Printing;
import org.vaclab.uncertainty.units.Unit;

/** A range in SI, ends included. An end that the set-up leaves out is infinite. */
record Span(double from, double to) {
    static final Span ALL = new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** So that the mean of three readings of 0.1 Pa still lies on a limit of 0.1 Pa. */
    private static final double ROUNDING = 1e-12;

    static Span ofPressure(Node node) {
        return of(node.find("from"), node.find("to"), Dimension.PRESSURE);
    }

    static Span of(Optional<Node> from, Optional<Node> to, Dimension dimension) {
        Span span = new Span(
                from.map(end -> end.si(dimension)).orElse(ALL.from),
                to.map(end -> end.si(dimension)).orElse(ALL.to));
        if (span.from > span.to) {
            throw to.orElseThrow().error("the range ends below its start; swap the two");
        }
        return span;
    }

    static boolean atMost(double value, double limit) {
        return value <= limit || value <= limit + ROUNDING * Math.abs(limit);
    }

    boolean contains(double value) {
        return atMost(from, value) && atMost(value, to);
    }

    /** Words for a range of pressure. */
    @Override
    public String toString() {
        String start = Double.isFinite(from) ? "from " + Printing.quantity(from, Unit.PASCAL) : "";
        String end = Double.isFinite(to) ? " up to " + Printing.quantity(to, Unit.PASCAL) : "";
        return (start + end).strip();
    }
}
