package org.vaclab.uncertainty.tables;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaclab.uncertainty.input.Guessed;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.input.TextFile;

/** Finds the table in a file. The content tells the format; the file's name does not. */
public final class TableFile {
    private static final int ZIP = 0x504B0304;
    private static final int COMPOUND_DOCUMENT = 0xD0CF11E0;

    private TableFile() {}

    /**
     * @param known a row's score for the headers in it that the caller knows; it finds the header and the separator
     * @param sheet the worksheet, where several hold such a table
     * @param encoding the encoding of text that is not Unicode, in place of a guess
     */
    public static Table read(
            byte[] bytes,
            String source,
            ToIntFunction<List<String>> known,
            @Nullable String sheet,
            @Nullable Charset encoding) {
        int signature = bytes.length < 4 ? 0 : ByteBuffer.wrap(bytes).getInt();
        if (signature == ZIP) {
            return Workbook.read(bytes, source, known, sheet);
        }
        if (signature == COMPOUND_DOCUMENT) {
            throw new InputException(
                    source + ": this is an old .xls workbook, or one with a password; save it as .xlsx or CSV");
        }
        Charset guess = TextFile.guessedCodePage(bytes).orElse(null);
        String text = guess != null && encoding != null ? new String(bytes, encoding) : TextFile.decode(bytes, source);
        List<Row> rows = Delimited.rows(text, source, known);
        Table table = Table.of(source, rows, known);

        boolean inDoubt = guess != null
                && encoding == null
                && Stream.concat(Stream.of(table.header()), table.rows().stream())
                        .flatMap(row -> row.cells().stream())
                        .anyMatch(Guessed::mayBeGarbled);
        return inDoubt
                ? table.withWarning(source + " is not Unicode and was read as " + guess
                        + "; if a name looks wrong, set \"encoding\" in the set-up")
                : table;
    }
}
