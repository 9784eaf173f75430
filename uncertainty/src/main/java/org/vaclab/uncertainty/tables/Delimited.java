package org.vaclab.uncertainty.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.vaclab.uncertainty.input.InputException;

/** Splits text into rows. The separator is the one that a {@code sep=} line names, or else the one that reveals a header. */
final class Delimited {
    private static final String SEPARATORS = "\t;,|，；،؛";
    private static final Pattern DECLARED =
            Pattern.compile("\\A\"?sep=(.)\"?[ ;,\\t]*(?=\\n)", Pattern.CASE_INSENSITIVE);
    private static final Pattern LINE_END = Pattern.compile("\\r\\r\\n|\\r\\n?|[\\u0085\\u2028]");
    private static final Pattern ALIGNMENT = Pattern.compile("(?<=\\S) {2,}+(?=\\S)");
    private static final int LONGEST_LINE = 1_000_000;

    private Delimited() {}

    static List<Row> rows(String raw, String source, ToIntFunction<List<String>> known) {
        String text = LINE_END.matcher(raw).replaceAll("\n");
        if (text.lines().anyMatch(line -> line.length() > LONGEST_LINE)) {
            throw new InputException(source + ": a line is longer than the limit of 1 000 000 characters");
        }
        Matcher declared = DECLARED.matcher(text);
        if (declared.find() && declared.group(1).charAt(0) != '"') {
            return split(text.substring(declared.end()), declared.group(1).charAt(0), source, false);
        }
        String start = text.substring(0, Math.min(text.length(), 200_000));
        char best = ',';
        int highest = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char separator = SEPARATORS.charAt(i);
            int score = score(start, separator, source, known);
            if (score > highest) {
                highest = score;
                best = separator;
            }
        }
        if (score(ALIGNMENT.matcher(start).replaceAll("\t"), '\t', source, known) > highest) {
            return split(ALIGNMENT.matcher(text).replaceAll("\t"), '\t', source, false);
        }
        return split(text, best, source, false);
    }

    private static int score(String text, char separator, String source, ToIntFunction<List<String>> known) {
        return Table.Heading.in(split(text, separator, source, true), known).score();
    }

    private static List<Row> split(String text, char separator, String source, boolean sample) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(sample)
                .get();
        List<Row> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                if (sample && rows.size() >= Table.HEADER_WITHIN) {
                    break;
                }
                List<String> cells =
                        new ArrayList<>(record.stream().map(Row::clean).toList());
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                Table.add(rows, new Row(line, cells, Set.of()), source);
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(source + " line " + line + ": a quotation mark opens here and is never closed", e);
        }
        return rows;
    }
}
