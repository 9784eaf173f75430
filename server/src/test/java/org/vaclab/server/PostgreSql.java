package org.vaclab.server;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.springframework.util.FileSystemUtils;

/** A PostgreSQL server of a test's own, on a free local port. The test is skipped where there is none, except in CI. */
public final class PostgreSql implements AutoCloseable {
    public static final String USER = "vaclab";

    private final Path binaries;
    private final Path folder = Files.createTempDirectory("postgresql");
    private final int port = FreePorts.next();

    private PostgreSql(Path binaries) throws IOException {
        this.binaries = binaries;

        if (isRoot()) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
        }
        run("initdb", "--no-sync", "--auth=trust", "--encoding=UTF8", "--no-locale", "--username=" + USER);
        resume();
    }

    /** Ends the server's processes at once, as a crash would. */
    public void crash() throws IOException {
        run("pg_ctl", "stop", "--mode=immediate");
    }

    /** Makes a database whose owner is no superuser, and gives the lines of a {@code vaclab.properties} for it. */
    public String newDatabase(String name) throws java.sql.SQLException {
        try (java.sql.Connection connection = java.sql.DriverManager.getConnection(url(), USER, "");
                java.sql.Statement statement = connection.createStatement()) {
            statement.execute("CREATE USER " + name);
            statement.execute("CREATE DATABASE " + name + " OWNER " + name);
        }
        return "spring.datasource.url=" + url().replaceFirst("postgres$", name) + "\nspring.datasource.username=" + name
                + "\n";
    }

    public void resume() throws IOException {
        run(
                "pg_ctl",
                "start",
                "--wait",
                "--timeout=300",
                "--log=" + folder.resolve("log"),
                "-o",
                "-F -h 127.0.0.1 -k '' -p " + port);
    }

    public static PostgreSql start() throws IOException {
        Path versions = Path.of("/usr/lib/postgresql");
        if (System.getenv("CI") == null) {
            Assumptions.assumeTrue(Files.isDirectory(versions), "PostgreSQL is not installed");
        }
        try (Stream<Path> installed = Files.list(versions)) {
            return new PostgreSql(
                    installed.max(Comparator.naturalOrder()).orElseThrow().resolve("bin"));
        }
    }

    public String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
    }

    /** PostgreSQL refuses to run as root, so it then runs as the account that its package made. */
    private static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }

    private void run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(isRoot() ? List.of("runuser", "-u", "postgres", "--") : List.of());
        command.addAll(List.of(
                binaries.resolve(program).toString(),
                "-D",
                folder.resolve("data").toString()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command + " failed: " + output);
        }
    }

    @Override
    public void close() throws IOException {
        crash();
        FileSystemUtils.deleteRecursively(folder);
    }
}
