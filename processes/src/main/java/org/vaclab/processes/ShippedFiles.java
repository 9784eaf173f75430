package org.vaclab.processes;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The files that this release ships, found on the class path. Adding a file needs no entry in any list. */
public final class ShippedFiles {
    private static final String ROOT = "org/vaclab/processes/";

    private ShippedFiles() {}

    /** Every diagram, decision table and form, by file name. A file's name is its key and its extension. */
    public static Map<String, byte[]> all() {
        Map<String, byte[]> files = under("shipped/");
        files.keySet().removeIf(name -> !name.matches(".+\\.(bpmn|dmn|form)"));
        return files;
    }

    /** The sources of the step catalogue, by file name. */
    public static Map<String, byte[]> catalogue() {
        Map<String, byte[]> files = under("steps/");
        files.keySet().removeIf(name -> !name.endsWith(".yaml"));
        return files;
    }

    private static Map<String, byte[]> under(String folder) {
        Map<String, byte[]> files = new TreeMap<>();
        try {
            for (URL url : Collections.list(ShippedFiles.class.getClassLoader().getResources(ROOT + folder))) {
                if (url.openConnection() instanceof JarURLConnection jar) {
                    readJar(jar, ROOT + folder, files);
                } else {
                    readDirectory(Path.of(url.toURI()), files);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
        return files;
    }

    private static void readJar(JarURLConnection connection, String folder, Map<String, byte[]> files)
            throws IOException {
        // A cached jar is shared with the class loader, and must not be closed.
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                if (name.startsWith(folder) && !entry.isDirectory()) {
                    files.putIfAbsent(
                            name.substring(name.lastIndexOf('/') + 1),
                            jar.getInputStream(entry).readAllBytes());
                }
            }
        }
    }

    private static void readDirectory(Path directory, Map<String, byte[]> files) throws IOException {
        try (Stream<Path> paths = Files.walk(directory)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                files.putIfAbsent(path.getFileName().toString(), Files.readAllBytes(path));
            }
        }
    }
}
