package org.vaclab.server.certificates;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vaclab.server.certificates.Plot.Mark;
import org.vaclab.uncertainty.results.Fit;
import org.vaclab.uncertainty.results.Point;
import org.vaclab.uncertainty.units.Unit;

/** The columns and plots that ISO 21360 asks of a pump's test report. */
final class PumpReport {
    private static final int CURVE_SEGMENTS = 60;
    private static final Reading BACKING_SPEED = new Reading("backing-speed", "q_VB", "m³/s");
    private static final Reading BACKING = new Reading("backing", "p_3", "Pa");
    private static final Reading BACKING_BASE = new Reading("backing-base", "p_b3", "Pa");
    private static final Reading INLET = new Reading("inlet", "p_1", "Pa");
    private static final Reading INLET_BASE = new Reading("inlet-base", "p_b1", "Pa");
    private static final List<Reading> COLUMNS = List.of(
            new Reading("throughput", "Q", "Pa·m³/s"),
            new Reading("upper", "p_d", "Pa"),
            INLET,
            BACKING,
            BACKING_SPEED);
    private static final List<Reading> BASES = List.of(
            new Reading("base", "p_b", "Pa"), new Reading("lower-base", "p_be", "Pa"), INLET_BASE, BACKING_BASE);

    /** One of a point's other inputs, by its key in the results. */
    record Reading(String key, String symbol, String unit) {
        double of(Point point) {
            return point.inputs().getOrDefault(key, Double.NaN);
        }

        double orZero(Point point) {
            return point.inputs().getOrDefault(key, 0.0);
        }
    }

    private PumpReport() {}

    /** The readings that a table shows beside the pressure which its results are assigned to. */
    static List<Reading> readings(Display display) {
        if (display.item().indicationUnit() != null) {
            return List.of();
        }
        return COLUMNS.stream()
                .filter(reading -> display.item().points().stream()
                        .anyMatch(point -> Math.abs(reading.of(point) / point.pressure() - 1) > 1e-9))
                .toList();
    }

    static void figures(Pages pages, Subject subject) {
        List<Display> parts = subject.parts().stream()
                .filter(part -> part.item().points().size() > 1)
                .toList();
        if (parts.isEmpty()) {
            return;
        }
        basePressures(pages, subject, parts);
        switch (parts.get(0).item().measurand().name()) {
            case "pumping-speed" -> speed(pages, subject, parts);
            case "compression-ratio" -> compression(pages, subject, parts);
            default -> Curves.figures(pages, subject);
        }
    }

    private static void basePressures(Pages pages, Subject subject, List<Display> parts) {
        for (Display part : parts) {
            Point first = part.item().points().get(0);
            List<String> bases = BASES.stream()
                    .filter(base -> base.of(first) > 0)
                    .map(base -> base.symbol() + "\u00a0=\u00a0" + part.pressure(base.of(first)))
                    .toList();
            if (!bases.isEmpty()) {
                pages.paragraph(Formula.inProse(
                        "Base pressure" + subject.qualifier(part) + ": " + String.join(", ", bases) + "."));
            }
        }
    }

    private static void speed(Pages pages, Subject subject, List<Display> parts) {
        Display axes = parts.get(0);
        Plot plot = new Plot(
                Display.axis(Formula.of("p"), axes.pressureUnit()),
                Display.axis(axes.valueSymbol(), axes.valueUnit()),
                false);
        plot.baseline(0);
        for (Display part : parts) {
            List<Mark> marks = Curves.marks(part.item(), axes);
            Fit fit = part.item().fit();
            plot.series(
                    "pump" + subject.qualifier(part), marks, fit == null ? Curves.joined(marks) : smooth(fit, axes));
        }
        for (Display part : parts) {
            List<Mark> backing = part.item().points().stream()
                    .filter(point -> BACKING_SPEED.of(point) > 0 && BACKING.of(point) > 0)
                    .map(point -> new Mark(
                            axes.pressureUnit().fromSi(BACKING.of(point)),
                            axes.valueUnit().fromSi(BACKING_SPEED.of(point)),
                            0,
                            point.outsideLimits()))
                    .toList();
            if (!backing.isEmpty()) {
                plot.series("backing pump" + subject.qualifier(part), backing, Curves.joined(backing));
            }
        }
        Point first = axes.item().points().get(0);
        List<Reading> bases = BASES.stream().filter(base -> base.of(first) > 0).toList();
        bases.forEach(base -> plot.boundary(axes.pressureUnit().fromSi(base.of(first)), base.symbol()));
        pages.figure(
                plot,
                "Pumping speed against the pressure at the pump's inlet.",
                Curves.legend(parts),
                bases.isEmpty() ? "" : " Dotted lines mark the base pressures.");
    }

    private static List<Mark> smooth(Fit fit, Display axes) {
        return IntStream.rangeClosed(0, CURVE_SEGMENTS)
                .mapToDouble(i -> fit.from() * Math.pow(fit.to() / fit.from(), (double) i / CURVE_SEGMENTS))
                .mapToObj(pressure -> Mark.at(
                        axes.pressureUnit().fromSi(pressure), axes.valueUnit().fromSi(fit.at(pressure))))
                .toList();
    }

    private static void compression(Pages pages, Subject subject, List<Display> parts) {
        Unit unit = parts.get(0).pressureUnit();
        Markup backing = Display.axis(Formula.of("(p_3 − p_b3)"), unit);
        Plot ratio = new Plot(backing, parts.get(0).valueSymbol(), true);
        Plot inlet = new Plot(backing, Display.axis(Formula.of("(p_1 − p_b1)"), unit), true);
        for (Display part : parts) {
            List<Mark> ratios = new ArrayList<>();
            List<Mark> rises = new ArrayList<>();
            for (Point point : part.item().points()) {
                double x = unit.fromSi(
                        point.inputs().getOrDefault(BACKING.key(), point.pressure()) - BACKING_BASE.orZero(point));
                double rise = unit.fromSi(INLET.of(point) - INLET_BASE.orZero(point));
                if (x > 0 && point.value() > 0) {
                    ratios.add(new Mark(x, point.value(), point.expandedU(), point.outsideLimits()));
                }
                if (x > 0 && rise > 0) {
                    rises.add(new Mark(x, rise, 0, point.outsideLimits()));
                }
            }
            ratio.series(subject.label(part), ratios, Curves.joined(ratios));
            inlet.series(subject.label(part), rises, Curves.joined(rises));
        }
        String gas = parts.size() == 1 ? subject.qualifier(parts.get(0)) : "";
        pages.figure(
                ratio, "Compression ratio against the rise of the backing pressure" + gas + ".", Curves.legend(parts));
        pages.figure(inlet, "Rise of the inlet pressure against that of the backing pressure" + gas + ".");
    }
}
