package org.vaclab.uncertainty.evaluation;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.vaclab.uncertainty.input.Node;
import org.vaclab.uncertainty.units.Dimension;
import org.vaclab.uncertainty.units.Printing;
import org.vaclab.uncertainty.units.Unit;

/** An instrument's certificate: its relative error and the uncertainty of that, linear in the logarithm of the reading. */
final class ErrorCurve {
    record Entry(double error, double u) {}

    private final NavigableMap<Double, Entry> entries = new TreeMap<>();
    private final Unit unit;

    ErrorCurve(Node node, Dimension dimension) {
        if (node.list().isEmpty()) {
            throw node.error("a certificate needs at least one row");
        }
        for (Node row : node.list()) {
            row.allow("at", "relative-error", "U", "k", "u");
            double at = Term.positive(row.get("at"), dimension);
            double error = row.get("relative-error").si(Dimension.ONE);
            if (error <= -1) {
                throw row.get("relative-error").error("a relative error must lie above −100 %; is the % sign missing?");
            }
            Term term = Term.of(row);
            double size = Dimension.ONE.equals(term.size().dimension())
                    ? term.size().at(1, Dimension.ONE)
                    : term.size().at(at, dimension) / at;
            if (entries.put(at, new Entry(error, size / term.divisor())) != null) {
                throw row.error("another row has the same \"at\"; keep one");
            }
        }
        unit = node.list().get(0).get("at").quantity().unit();
    }

    Entry at(double reading, String owner) {
        if (!new Span(entries.firstKey(), entries.lastKey()).contains(reading)) {
            throw new NoResult(owner + " reads outside its certificate, which covers "
                    + Printing.quantity(entries.firstKey(), unit) + " to "
                    + Printing.quantity(entries.lastKey(), unit));
        }
        Map.Entry<Double, Entry> below = Objects.requireNonNullElse(entries.floorEntry(reading), entries.firstEntry());
        Map.Entry<Double, Entry> above = Objects.requireNonNullElse(entries.ceilingEntry(reading), entries.lastEntry());
        Entry low = below.getValue();
        Entry high = above.getValue();
        if (below.getKey().equals(above.getKey())) {
            return low;
        }
        double t = StrictMath.log(reading / below.getKey()) / StrictMath.log(above.getKey() / below.getKey());
        return new Entry(low.error + t * (high.error - low.error), low.u + t * (high.u - low.u));
    }
}
