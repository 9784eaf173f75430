package org.vaclab.uncertainty.conformity;

import org.vaclab.uncertainty.results.Verdict;
import org.vaclab.uncertainty.units.Printing;

/**
 * A decision rule of ILAC-G8:09/2019. A value on a limit takes the better verdict.
 *
 * @param guardBand the band's width in multiples of the expanded uncertainty; a negative one widens the acceptance
 */
public record DecisionRule(Kind kind, double guardBand) {
    public static final DecisionRule SIMPLE = new DecisionRule(Kind.SIMPLE, 0);

    public enum Kind {
        SIMPLE,
        BINARY,
        NON_BINARY
    }

    public DecisionRule {
        if (!Double.isFinite(guardBand) || (kind == Kind.SIMPLE && guardBand != 0)) {
            throw new IllegalArgumentException("simple acceptance has no guard band; use the rule binary");
        }
        if (kind == Kind.NON_BINARY && guardBand < 0) {
            throw new IllegalArgumentException("the non-binary rule needs a guard band of 0 or more");
        }
    }

    public Verdict judge(double value, double expandedU, Tolerance tolerance) {
        double margin = tolerance.margin(value);
        double band = guardBand * expandedU;
        if (margin >= band) {
            return Verdict.PASS;
        }
        if (kind != Kind.NON_BINARY || margin < -band) {
            return Verdict.FAIL;
        }
        return margin >= 0 ? Verdict.CONDITIONAL_PASS : Verdict.CONDITIONAL_FAIL;
    }

    /** The rule in the words of a certificate. */
    public String statement() {
        String band = "w = " + (guardBand == 1 ? "" : Printing.compact(guardBand, 3) + " ") + "U";
        String rule = switch (kind) {
            case SIMPLE -> "Simple acceptance (ILAC-G8): pass within the tolerance, otherwise fail.";
            case BINARY ->
                "Binary rule with guard band " + band + " (ILAC-G8): pass within the tolerance less w, otherwise fail.";
            case NON_BINARY ->
                "Non-binary rule with guard band " + band + " (ILAC-G8): pass within the tolerance less w,"
                        + " conditional pass up to the tolerance, conditional fail up to w beyond it, otherwise fail.";
        };
        return rule + " A value on a limit takes the better verdict.";
    }
}
