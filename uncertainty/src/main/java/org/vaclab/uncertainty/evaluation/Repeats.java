package org.vaclab.uncertainty.evaluation;

import java.util.List;
import java.util.stream.Stream;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.input.Spelling;
import org.vaclab.uncertainty.tables.Row;
import org.vaclab.uncertainty.tables.Table;

/**
 * Rows with the same point are averaged. This finds the signs that they were not meant to be, as when a gauge's
 * readings before and after its adjustment stand in one column.
 *
 * @param saved the table with its rows that hold no reading
 * @param table the rows that the points refer to
 */
record Repeats(Table saved, Table table, List<Observations.Group> points, Remarks remarks) {
    private static final int MOST_TITLES = 20;
    private static final String WAY_OUT = "; for an adjustment, use the columns \"uuc as found\" and \"uuc as left\"";

    void check(List<Header> headers, List<Integer> numeric) {
        List<String> names = headers.stream().map(Header::name).toList();
        checkLabels(names.indexOf("point"));
        List<Integer> gauges = numeric.stream()
                .filter(i -> headers.get(i).kind() == Header.Kind.UUC)
                .toList();
        if (names.contains("phase")) {
            gauges.forEach(gauge -> checkPhases(names.indexOf("phase"), gauge));
        }
        saved.rows().stream()
                .filter(row -> numeric.stream().allMatch(i -> row.cell(i).isEmpty()))
                .filter(row -> String.join("", row.cells()).chars().anyMatch(Character::isLetter))
                .filter(row ->
                        row.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1)
                .limit(MOST_TITLES)
                .forEach(title -> gauges.forEach(gauge -> checkTitle(title, gauge)));
    }

    private void checkLabels(int column) {
        boolean plainLabels = points.stream().anyMatch(point -> !point.label().startsWith("#"));
        for (Observations.Group point : points) {
            Row row = table.rows().get(point.rows().get(0));
            table.refuseSummary(row, column);
            if (plainLabels && column == 0 && point.label().startsWith("#")) {
                throw new InputException(table.place(row, column) + ": " + Spelling.quote(point.label())
                        + " may be a label or a row that is switched off; remove the # or put a space after it");
            }
        }
    }

    private void checkPhases(int phase, int gauge) {
        for (Observations.Group point : points) {
            if (read(point, gauge)
                            .map(row -> Header.key(row.cell(phase)))
                            .distinct()
                            .count()
                    > 1) {
                remarks.warnAtPoint("rows of different phases are averaged as repeats" + WAY_OUT, point.label());
            }
        }
    }

    private void checkTitle(Row title, int gauge) {
        String text = String.join("", title.cells());
        boolean divides = points.stream()
                .anyMatch(point -> read(point, gauge)
                                .map(row -> row.line() < title.line())
                                .distinct()
                                .count()
                        > 1);
        if (divides && !text.matches("(?i)(series|run)\\W*\\d+\\W*")) {
            remarks.warn(table.source() + " line " + title.line() + ", " + Spelling.quote(text)
                    + ", stands between rows that are averaged as repeats" + WAY_OUT);
        }
    }

    private Stream<Row> read(Observations.Group point, int gauge) {
        return point.rows().stream()
                .map(table.rows()::get)
                .filter(row -> !row.cell(gauge).isEmpty());
    }
}
