package org.vaclab.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.vaclab.server.cli.Vaclab;

/** A vaclab command in a process of its own. All that it prints is kept. */
public final class Program implements AutoCloseable {
    private final Process process;
    private final StringBuffer printed = new StringBuffer();

    private Program(Process process) {
        this.process = process;
        Thread reader = new Thread(() -> process.inputReader(StandardCharsets.UTF_8)
                .lines()
                .forEach(line -> printed.append(line).append('\n')));
        reader.setDaemon(true);
        reader.setUncaughtExceptionHandler((thread, closed) -> {});
        reader.start();
    }

    /** @param home stands in for the user's home folder */
    public static Program start(Path home, Object... arguments) {
        return start(home, List.of(), arguments);
    }

    static Program start(Path home, List<String> javaOptions, Object[] arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Duser.home=" + home,
                "-cp",
                System.getProperty("java.class.path")));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-XX:SharedArchiveFile"))
                .forEach(command::add);
        command.addAll(javaOptions);
        command.add(Vaclab.class.getName());
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        try {
            return new Program(
                    new ProcessBuilder(command).redirectErrorStream(true).start());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits until it has printed this text. */
    public Program await(String text) {
        Awaitility.await().atMost(Duration.ofMinutes(4)).until(() -> printed().contains(text) || !process.isAlive());
        assertThat(printed()).contains(text);
        return this;
    }

    public long pid() {
        return process.pid();
    }

    public String printed() {
        return printed.toString();
    }

    /** Waits for its end, and returns its exit status. */
    public int exitStatus() {
        return process.onExit().orTimeout(4, TimeUnit.MINUTES).join().exitValue();
    }

    /** SIGKILL. */
    public void kill() {
        process.toHandle().destroyForcibly();
        exitStatus();
    }

    /** SIGTERM, as from Ctrl-C or a service manager. */
    public void stop() {
        process.toHandle().destroy();
        exitStatus();
    }

    @Override
    public void close() {
        kill();
    }
}
