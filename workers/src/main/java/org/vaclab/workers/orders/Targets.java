package org.vaclab.workers.orders;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.vaclab.uncertainty.input.Node;
import org.vaclab.uncertainty.units.Dimension;

/** Reads an order's target pressures: a list as agreed, or a range to be spaced evenly in log p. */
final class Targets {
    private static final int MOST = 200;
    private static final MathContext PRINTABLE = new MathContext(3);

    private Targets() {}

    static List<Double> agreedPa(Node list) {
        List<Double> targets = new ArrayList<>();
        for (Node node : list.list()) {
            double target = pressurePa(node);
            if (targets.contains(target)) {
                throw node.error("this target is listed twice; for repeats, set \"series\"");
            }
            targets.add(target);
        }
        if (targets.isEmpty() || targets.size() > MOST) {
            throw list.error("give 1 to " + MOST + " targets");
        }
        return targets.stream().sorted().toList();
    }

    /** Both ends, and as few targets between them as give at least this many in each decade. */
    static List<Double> spacedPa(Node range, int perDecadeUnlessGiven) {
        range.allow("from", "to", "per-decade");
        double from = pressurePa(range.get("from"));
        double to = pressurePa(range.get("to"));
        if (to <= from) {
            throw range.get("to").error("the highest target must lie above the lowest");
        }
        int perDecade = range.find("per-decade").map(Node::integer).orElse(perDecadeUnlessGiven);
        double steps = Math.max(1, Math.ceil(perDecade * Math.log10(to / from) - 1e-9));
        if (perDecade < 1 || steps >= MOST) {
            throw range.error("choose \"per-decade\" from 1 up, so that there are at most " + MOST + " targets");
        }
        List<Double> targets = new ArrayList<>(List.of(from));
        for (int i = 1; i < steps; i++) {
            double target = BigDecimal.valueOf(from * Math.pow(to / from, i / steps))
                    .round(PRINTABLE)
                    .doubleValue();
            if (target > targets.get(targets.size() - 1) && target < to) {
                targets.add(target);
            }
        }
        targets.add(to);
        return List.copyOf(targets);
    }

    static double pressurePa(Node node) {
        double pressure = node.si(Dimension.PRESSURE);
        if (!(pressure > 0)) {
            throw node.error("a target must be above zero");
        }
        return pressure;
    }
}
