package org.vaclab.uncertainty.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Columns of text, aligned for a terminal. A column in which every cell is empty is left out. */
final class TextTable<T> {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private final List<T> rows;
    private final List<List<String>> columns = new ArrayList<>();

    TextTable(List<T> rows) {
        this.rows = rows;
    }

    /** A user's text, with nothing in it that a terminal would act on. */
    static String plain(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    TextTable<T> words(String header, Function<T, String> cell) {
        return add(header, cell, false);
    }

    TextTable<T> numbers(String header, Function<T, String> cell) {
        return add(header, cell, true);
    }

    private TextTable<T> add(String header, Function<T, String> cell, boolean right) {
        List<String> cells = Stream.concat(Stream.of(header), rows.stream().map(cell))
                .map(TextTable::plain)
                .toList();
        if (cells.stream().skip(1).anyMatch(text -> !text.isEmpty())) {
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            columns.add(cells.stream()
                    .map(text ->
                            right ? " ".repeat(width - text.length()) + text : text + " ".repeat(width - text.length()))
                    .toList());
        }
        return this;
    }

    void appendTo(StringBuilder out) {
        for (int line = 0; !columns.isEmpty() && line <= rows.size(); line++) {
            StringBuilder text = new StringBuilder();
            for (List<String> column : columns) {
                text.append("  ").append(column.get(line));
            }
            out.append(text.toString().stripTrailing()).append('\n');
        }
    }
}
