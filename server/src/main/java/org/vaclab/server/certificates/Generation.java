package org.vaclab.server.certificates;

import static org.vaclab.server.certificates.Markup.tag;

import java.util.List;
import org.vaclab.uncertainty.results.Point;
import org.vaclab.uncertainty.units.Printing;
import org.vaclab.uncertainty.units.Unit;

/** The table of how a primary method generated each point: what went into its equation, besides its constants. */
final class Generation {
    private static final int DIGITS = 5;

    /** One of a point's inputs, by its key in the results. */
    private record Column(String key, String symbol, String meaning, String unit, int digits) {
        double of(Point point) {
            return point.inputs().getOrDefault(key, Double.NaN);
        }
    }

    private static final Column RESIDUAL = new Column("p_res", "p_res", "the residual pressure", "Pa", 2);

    private static final List<Column> EXPANSION = List.of(
            new Column("stages", "n", "the number of stages", "", 0),
            new Column("fill", "p_fill", "the fill pressure", "Pa", DIGITS),
            new Column("after", "p_after", "the pressure after the expansion", "Pa", DIGITS),
            new Column("start-temperature", "T_start", "the temperature of the start volume", "K", DIGITS),
            new Column("end-temperature", "T_end", "that of the chamber", "K", DIGITS),
            new Column("gauge-volume", "V_g", "the volume of the gauges that were open to the chamber", "L", 2),
            RESIDUAL);

    private static final List<Column> ORIFICE = List.of(
            new Column("meter-pressure", "p_m", "the pressure in the flowmeter", "Pa", DIGITS),
            new Column("Q", "Q", "the throughput", "Pa·m³/s", 4),
            new Column("temperature", "T", "the chamber's temperature", "K", DIGITS),
            new Column("C", "C", "the orifice's conductance", "L/s", DIGITS),
            new Column("ratio", "R_p", "the pressure below the orifice over that above it", "", 3),
            RESIDUAL);

    private Generation() {}

    static void add(Pages pages, Display display, String qualifier) {
        List<Point> points = display.item().points();
        List<Column> columns = (has(points, "fill") ? EXPANSION : has(points, "C") ? ORIFICE : List.<Column>of())
                .stream().filter(column -> has(points, column.key)).toList();
        if (columns.isEmpty()) {
            return;
        }
        Grid<Point> grid = new Grid<>(points).text("Point", Point::point);
        for (Column column : columns) {
            Unit unit = display.unitFor(column.unit);
            boolean powers = points.stream()
                    .mapToDouble(column::of)
                    .map(unit::fromSi)
                    .map(Math::abs)
                    .anyMatch(size -> size > 0 && size < 1e-3);
            grid.numbers(
                    Formula.of(column.symbol),
                    Display.symbol(unit),
                    point -> number(unit.fromSi(column.of(point)), column.digits, powers));
        }
        Markup legend = tag("span", "Means over the series" + qualifier + ": ");
        for (int i = 0; i < columns.size(); i++) {
            legend.add(
                    Formula.of(columns.get(i).symbol),
                    (i == 0 ? " is " : " ") + columns.get(i).meaning + (i + 1 < columns.size() ? ", " : "."));
        }
        pages.subsection(has(points, "after") ? "The expansions" : "Generation of the pressure" + qualifier);
        pages.table(grid, legend);
    }

    private static boolean has(List<Point> points, String key) {
        return points.stream().anyMatch(point -> point.inputs().containsKey(key));
    }

    private static String number(double value, int digits, boolean powers) {
        if (Double.isNaN(value)) {
            return "—";
        }
        return digits == 0
                ? Printing.fixed(value, 0)
                : powers ? Printing.scientific(value, digits) : Printing.significant(value, digits);
    }
}
