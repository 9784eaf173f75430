import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A server in a process of its own, and how long it took until it was ready. */
record Launch(Process process, URI address, double seconds) implements AutoCloseable {
    private static final Pattern NOT_BARE = Pattern.compile(
            "(vaclab|spring-security|spring-boot-starter-security|flyway|thymeleaf|springdoc|swagger|micrometer-(core|reg|jak)"
                    + "|spring-boot-actuator|camunda-spin|camunda-engine-plugin-spin).*");

    private static final Pattern PORT = Pattern.compile("(?:Tomcat started on port |ready at http://[^:]+:)(\\d+)");

    static Launch bare(Path folder) throws IOException {
        String classpath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.endsWith("classes")
                        || (entry.endsWith(".jar")
                                && !NOT_BARE.matcher(new File(entry).getName()).matches()))
                .collect(Collectors.joining(File.pathSeparator));
        return of(List.of(
                "java",
                "-cp",
                classpath,
                "BareCamunda",
                "--server.address=127.0.0.1",
                "--server.port=0",
                "--spring.datasource.url=jdbc:h2:file:" + folder.resolve("bare")));
    }

    /** Through the launcher, as a user starts it. */
    static Launch vaclab(Path folder) throws IOException {
        return of(List.of(System.getProperty("launcher"), "serve", "--port", "0", "--data", folder.toString()));
    }

    private static Launch of(List<String> command) throws IOException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        BufferedReader lines = process.inputReader();
        List<String> printed = new ArrayList<>();
        String port = "";
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            printed.add(line);
            Matcher found = PORT.matcher(line);
            port = found.find() ? found.group(1) : port;
            if (line.contains(" is ready")) {
                Thread drain = new Thread(() -> lines.lines().forEach(rest -> {}));
                drain.setDaemon(true);
                drain.start();
                return new Launch(process, URI.create("http://127.0.0.1:" + port), Figures.secondsSince(start));
            }
        }
        throw new IOException(command.get(0) + " did not start:\n" + String.join("\n", printed));
    }

    @Override
    public void close() {
        process.toHandle().destroy();
        process.onExit().join();
    }
}
