package org.vaclab.uncertainty.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.input.Spelling;

/**
 * A header and the rows under it, without titles, comments, empty rows and repeats of the header.
 *
 * @param source the name by which messages call it
 */
public record Table(String source, Row header, List<Row> rows, List<String> warnings) {
    static final int MOST_ROWS = 1_000_000;
    static final int MOST_COLUMNS = 1000;
    static final int HEADER_WITHIN = 200;

    /** Where the header stands among the first rows, and how many of its cells are known. */
    record Heading(int position, int score) {
        /** The first of the rows with the most known cells, unless the row below it has as many: it is then a title. */
        static Heading in(List<Row> rows, ToIntFunction<List<String>> known) {
            Heading best = new Heading(0, 0);
            for (int i = 0; i < Math.min(rows.size(), HEADER_WITHIN); i++) {
                int score = known.applyAsInt(rows.get(i).cells());
                if (score > best.score || (score > 0 && score == best.score && i == best.position + 1)) {
                    best = new Heading(i, score);
                }
            }
            return best;
        }
    }

    static Table of(String source, List<Row> all, ToIntFunction<List<String>> known, List<String> warnings) {
        if (all.isEmpty()) {
            throw new InputException(source + ": the file is empty");
        }
        int position = Heading.in(all, known).position();
        Row header = all.get(position);
        List<Row> rows = new ArrayList<>();
        for (Row row : all.subList(position + 1, all.size())) {
            if (!row.cells().equals(header.cells()) && !isComment(row)) {
                rows.add(row);
            }
        }
        return new Table(source, header, rows, warnings);
    }

    /** A spreadsheet's error, such as #N/A, also starts with the sign, and so may a label such as #1. */
    private static boolean isComment(Row row) {
        String first = row.cell(0);
        return first.startsWith("#") && !Cell.isSpreadsheetError(first) && !first.matches("#\\d+");
    }

    static void add(List<Row> rows, Row row, String source) {
        if (row.cells().size() > MOST_COLUMNS) {
            throw new InputException(
                    source + " line " + row.line() + ": the row has more than the limit of 1000 columns");
        }
        if (rows.size() > MOST_ROWS) {
            throw new InputException(source + ": the table has more than the limit of 1 000 000 rows; split it");
        }
        if (!row.isBlank()) {
            rows.add(row);
        }
    }

    /** Words for a message, such as {@code readings.csv line 14, column "uuc"}. */
    public String place(Row row, int column) {
        String name = header.cell(column);
        return source + " line " + row.line() + ", column "
                + (name.isEmpty() ? String.valueOf(column + 1) : Spelling.quote(name));
    }
}
