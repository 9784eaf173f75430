package org.vaclab.uncertainty.evaluation;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.vaclab.uncertainty.input.TextFile;

/**
 * A table of readings as it was saved: CSV, TSV or xlsx. The {@link Setup} decides what its columns mean, so faults in
 * the content come to light in {@link Evaluation#evaluate}.
 */
public final class Readings {
    final byte[] bytes;
    final String name;

    private Readings(byte[] bytes, String name) {
        this.bytes = bytes;
        this.name = name;
    }

    public static Readings read(Path file) {
        return new Readings(TextFile.bytes(file), file.toString());
    }

    /** @param name what messages call the table */
    public static Readings parse(String text, String name) {
        return new Readings(text.getBytes(StandardCharsets.UTF_8), name);
    }

    /** The content of a file, as from an upload. */
    static Readings of(byte[] content, String name) {
        return new Readings(content.clone(), name);
    }
}
