package org.vaclab.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckRigCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String... arguments) {
        return Vaclab.run(new PrintWriter(out), new PrintWriter(err), arguments);
    }

    @Test
    void listsTheLimitsThatFollowFromDefaults() {
        assertThat(run("check-rig", "../examples/rigs/comparison-hand-read.yaml", "--read"))
                .isZero();

        assertThat(out.toString())
                .contains(
                        "(SIMULATED)",
                        "exposed up to 13.3 Pa; behind reference-low-valve",
                        "gauge by hand",
                        "now closed");
    }

    @Test
    void aDeviceThatIsNotThereIsANo(@TempDir Path folder) throws IOException {
        Path rig = Files.writeString(folder.resolve("rig.yaml"), """
                name: bench
                chamber: {volume: 10 L, shape: sphere, symmetric-ports: true}
                devices: {relays: {driver: modbus-relay, port: '%s'}}
                roles: {pump-valve: {kind: valve, device: relays}}
                """.formatted(folder.resolve("no-port")));

        assertThat(run("check-rig", rig.toString())).isZero();
        assertThat(run("check-rig", rig.toString(), "--read")).isEqualTo(1);
        assertThat(out.toString()).contains("no answer: pump-valve: ");
    }

    @Test
    void aMistakeIsBadInput(@TempDir Path folder) throws IOException {
        Path rig = Files.writeString(folder.resolve("rig.yaml"), "name: bench\nrols: {}\n");

        assertThat(run("check-rig", rig.toString())).isEqualTo(2);
        assertThat(err.toString()).contains("line 2", "did you mean \"roles\"");
    }
}
