package org.vaclab.server.procedures;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.input.TextFile;

/** Procedure files from a folder, which stand in for the shipped ones of the same key. */
public final class Overrides {
    private Overrides() {}

    public static Map<String, byte[]> read(Path folder) {
        Map<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> listed = Files.list(folder)) {
            listed.filter(file -> file.toString().matches(".*\\.(bpmn|dmn|form)"))
                    .forEach(file -> files.put(file.getFileName().toString(), TextFile.bytes(file)));
        } catch (IOException e) {
            throw new InputException(folder + ": is not a folder that can be read; give one with procedure files", e);
        }
        if (files.isEmpty()) {
            throw new InputException(folder + ": holds no .bpmn, .dmn or .form file; give a folder that does");
        }
        return files;
    }
}
