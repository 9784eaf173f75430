package org.vaclab.uncertainty.evaluation;

import org.vaclab.uncertainty.results.Check;
import org.vaclab.uncertainty.units.Printing;
import org.vaclab.uncertainty.units.Quantity;
import org.vaclab.uncertainty.units.Unit;

/**
 * A limit of a method, with the standard's value in SI. The set-up may give another under its name.
 *
 * @param title the observed quantity in words
 * @param unit the unit in which messages print it
 * @param excludes whether a point that breaches it is outside the method, and is left off the curve
 */
record Limit(String name, String title, boolean upper, double value, Unit unit, boolean excludes) {
    static Limit atMost(String name, String title, String value) {
        Quantity limit = Quantity.parse(value);
        return new Limit(name, title, true, limit.si(), limit.unit(), true);
    }

    static Limit atLeast(String name, String title, String value) {
        Quantity limit = Quantity.parse(value);
        return new Limit(name, title, false, limit.si(), limit.unit(), true);
    }

    /** The same limit, where a breach calls for a warning but the point still counts. */
    Limit advisory() {
        return new Limit(name, title, upper, value, unit, false);
    }

    Limit withValue(double other) {
        return new Limit(name, title, upper, other, unit, excludes);
    }

    Check check(double observed) {
        boolean passed = upper ? Span.atMost(observed, value) : Span.atMost(value, observed);
        return new Check(
                name,
                title,
                upper ? "at most" : "at least",
                value,
                observed,
                unit.dimension().siSymbol(),
                passed);
    }

    String breach() {
        return title + " is " + (upper ? "above" : "below") + " the limit of " + Printing.quantity(value, unit) + " ("
                + name + ")";
    }
}
