package org.vaclab.uncertainty.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.input.Spelling;

/** Reads the table in an xlsx workbook. A formula gives the value that was saved with it; none is evaluated. */
final class Workbook {
    private static final long LARGEST_UNPACKED = 256L << 20;
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^\\]]*\\]|(?i:general)");
    private static final Pattern DATE = Pattern.compile("[dmyh]", Pattern.CASE_INSENSITIVE);
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(?:\\.\\d{1,40})?(?:[eE][-+]?\\d{1,2})?");

    private Workbook() {}

    static Table read(byte[] bytes, String source, ToIntFunction<List<String>> known, @Nullable String wanted) {
        Map<String, List<Row>> sheets = sheets(bytes, source, wanted);
        int highest = sheets.values().stream()
                .mapToInt(rows -> Table.Heading.in(rows, known).score())
                .max()
                .orElse(0);
        List<String> rivals = sheets.entrySet().stream()
                .filter(sheet -> {
                    int score = Table.Heading.in(sheet.getValue(), known).score();
                    return score < highest && 2 * score > highest;
                })
                .map(sheet -> Spelling.quote(sheet.getKey()))
                .toList();
        sheets.values()
                .removeIf(
                        rows -> rows.isEmpty() || Table.Heading.in(rows, known).score() < highest);
        if (sheets.size() > 1 && highest > 0) {
            throw new InputException(source + ": the sheets " + String.join(", ", sheets.keySet())
                    + " all hold readings; name one with \"sheet\" in the set-up");
        }
        Table table = Table.of(source, sheets.values().stream().findFirst().orElse(List.of()), known);
        return rivals.isEmpty()
                ? table
                : table.withWarning(source + ": the readings in " + String.join(", ", rivals)
                        + " are passed over; name the sheet that counts with \"sheet\" in the set-up");
    }

    private static Map<String, List<Row>> sheets(byte[] bytes, String source, @Nullable String wanted) {
        Map<String, List<Row>> sheets = new LinkedHashMap<>();
        List<String> names = new ArrayList<>();
        try {
            refuseIfTooLarge(bytes, source);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                for (Sheet sheet : book.getSheets().toList()) {
                    names.add(sheet.getName());
                    if (wanted == null || wanted.equalsIgnoreCase(sheet.getName())) {
                        sheets.put(sheet.getName(), rows(sheet, source));
                    }
                }
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The reader reports a damaged part with whichever unchecked exception its parser met.
            throw new InputException(
                    source + ": this is not an xlsx workbook, or it is damaged; save it again as .xlsx or CSV", e);
        }
        if (wanted != null && sheets.isEmpty()) {
            throw new InputException(
                    source + ": there is no sheet " + Spelling.quote(wanted) + "; " + Spelling.suggest(wanted, names));
        }
        return sheets;
    }

    /** Counts what the parts really unpack to, since the sizes that an archive declares may be false. */
    private static void refuseIfTooLarge(byte[] bytes, String source) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                        total += read;
                        if (total > LARGEST_UNPACKED) {
                            throw new InputException(
                                    source + ": the workbook unpacks to more than the limit of 256 MB");
                        }
                    }
                }
            }
        }
    }

    private static List<Row> rows(Sheet sheet, String source) throws IOException {
        List<Row> rows = new ArrayList<>();
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            stream.forEach(row -> Table.add(rows, row(row), source));
        }
        return rows;
    }

    private static Row row(org.dhatim.fastexcel.reader.Row row) {
        List<String> cells = new ArrayList<>();
        Set<Integer> stored = new HashSet<>();
        for (int i = 0; i < row.getCellCount(); i++) {
            var cell = row.getCell(i);
            String raw = cell == null ? "" : Objects.requireNonNullElse(cell.getRawValue(), "");
            if (cell == null) {
                cells.add("");
            } else if (raw.isEmpty() && cell.getType() == CellType.FORMULA && cell.getValue() == null) {
                cells.add("=" + cell.getFormula());
            } else if (cell.getValue() instanceof BigDecimal
                    && NUMBER.matcher(raw).matches()) {
                stored.add(i);
                cells.add(number(new BigDecimal(raw), Objects.requireNonNullElse(cell.getDataFormatString(), "")));
            } else if (cell.getValue() instanceof Boolean flag) {
                cells.add(flag.toString());
            } else {
                cells.add(Row.clean(cell.getValue() instanceof String text ? text : raw));
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new Row(row.getRowNum(), cells, Set.copyOf(stored));
    }

    private static String number(BigDecimal stored, String format) {
        // A spreadsheet shows 15 digits but saves 17, so 0.57 is saved as 0.56999999999999995.
        BigDecimal value = stored.round(new MathContext(15)).stripTrailingZeros();
        String codes = LITERAL.matcher(format).replaceAll("");
        if (DATE.matcher(codes).find()) {
            // Typing 1.5 where the decimal mark is a comma makes the first of May, which must not be read as 46143.
            return "a date, stored as " + value.toPlainString();
        }
        return codes.contains("%") ? value.movePointRight(2).toPlainString() + " %" : value.toPlainString();
    }
}
