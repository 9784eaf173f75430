package org.vaclab.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class EmulateCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String... arguments) {
        return Vaclab.run(new PrintWriter(out), new PrintWriter(err), arguments);
    }

    @Test
    @Timeout(120)
    void anotherProcessReadsTheVentedChamber() throws Exception {
        Process emulate = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Vaclab.class.getName(),
                        "emulate",
                        "../examples/rigs/comparison.yaml")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            List<String> lines =
                    emulate.inputReader(StandardCharsets.UTF_8).lines().limit(6).toList();
            assertThat(lines.get(5)).contains("SIMULATED", "ready");
            String port = lines.get(1).replace("gauge-controller: tpg on ", "");

            assertThat(run("probe", "tpg", port, "--channel", "3", "--timeout", "20 s", "--json"))
                    .isZero();

            assertThat(new ObjectMapper()
                            .readTree(out.toString())
                            .get("pressure")
                            .asDouble())
                    .isBetween(8e4, 1.2e5);
        } finally {
            emulate.destroy();
            emulate.waitFor();
        }
    }

    @Test
    void aBusyPortIsNamed(@TempDir Path folder) throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            Path rig = Files.writeString(
                    folder.resolve("rig.yaml"),
                    Files.readString(Path.of("../examples/rigs/bench.yaml"))
                            .replace("14001", "" + taken.getLocalPort()));

            assertThat(run("emulate", rig.toString())).isEqualTo(1);

            assertThat(err.toString()).contains(taken.getLocalPort() + ": cannot listen");
        }
    }

    @Test
    void manualRolesAndUnknownFaultsAreBadInput() {
        assertThat(run("emulate", "../examples/rigs/comparison-hand-read.yaml")).isEqualTo(2);
        assertThat(run("emulate", "../examples/rigs/bench.yaml", "--fault", "leek"))
                .isEqualTo(2);
        assertThat(err.toString()).contains("(uuc-2)", "did you mean \"leak\"");
    }
}
