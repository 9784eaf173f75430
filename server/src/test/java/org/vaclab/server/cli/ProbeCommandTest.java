package org.vaclab.server.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaclab.instruments.transport.Port;

/** Probes a fake that knows nothing but a table of requests and replies. */
class ProbeCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int vaclab(String... arguments) {
        return Vaclab.run(new PrintWriter(out), new PrintWriter(err), arguments);
    }

    private int probe(String greeting, Map<String, String> replies, String driver, String... options)
            throws IOException {
        try (ServerSocket listener = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"))) {
            Thread device = new Thread(() -> answer(listener, greeting, replies));
            device.setDaemon(true);
            device.start();
            return vaclab(Stream.concat(
                            Stream.of("probe", driver, "tcp://127.0.0.1:" + listener.getLocalPort()),
                            Stream.of(options))
                    .toArray(String[]::new));
        }
    }

    private static void answer(ServerSocket listener, String greeting, Map<String, String> replies) {
        try (Socket client = listener.accept()) {
            client.getOutputStream().write(greeting.getBytes(ISO_8859_1));
            StringBuilder request = new StringBuilder();
            for (int next = client.getInputStream().read();
                    next >= 0;
                    next = client.getInputStream().read()) {
                String reply = replies.get(request.append((char) next).toString());
                if (reply != null) {
                    client.getOutputStream().write(reply.getBytes(ISO_8859_1));
                    request.setLength(0);
                }
            }
        } catch (IOException hungUp) {
            return;
        }
    }

    @Test
    void aPressureIsPrintedInPascal() throws IOException {
        Map<String, String> gauge = Map.of("@003U?;FF", "@003ACKMBAR;FF", "@003PR2?;FF", "@003ACK7.50E-05;FF");
        assertThat(probe(
                        "@003ACK1.0E+03;FF",
                        gauge,
                        "mks937",
                        "--address",
                        "003",
                        "--channel",
                        "2",
                        "--timeout=20 s",
                        "--json"))
                .isZero();
        assertThat(out.toString().strip()).isEqualTo("{\"status\":\"ok\",\"pressure\":0.0075}");
    }

    @Test
    void aStatusIsAnAnswerWithNoPressure() throws IOException {
        assertThat(probe(
                        "",
                        Map.of("0010MV00D\r", "0011MV02URn\r"),
                        "thyracont",
                        "--channel=1",
                        "--timeout=20 s",
                        "--json"))
                .isZero();
        assertThat(out.toString().strip()).isEqualTo("{\"status\":\"underrange\"}");
    }

    @Test
    void anInstrumentCanBeDescribedOnTheCommandLine() throws IOException {
        assertThat(probe(
                        "",
                        Map.of("P\r", "0;1.5\r"),
                        "custom",
                        "--set=reply-unit=mbar",
                        "--timeout=20 s",
                        "--set=request=P",
                        "--set=reply={status};{value}",
                        "--set=statuses={0: ok}"))
                .isZero();
        assertThat(out.toString()).startsWith("150 Pa").contains("0;1.5 [mbar]");
    }

    @Test
    void silenceIsExplained() throws IOException {
        assertThat(probe("", Map.of(), "granville", "--timeout=20 ms", "--json"))
                .isEqualTo(1);
        assertThat(out.toString()).startsWith("{\"status\":\"silent\",\"message\":");
        assertThat(err.toString()).contains("no reply to \"#01RD\\r\"", "cable");
    }

    @Test
    void garbageIsShownHarmlessly() throws IOException {
        assertThat(probe("", Map.of("#01RD\r", "*01 \u001B[2J\r"), "granville", "--timeout=20 s", "--set=retries=0"))
                .isEqualTo(1);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains("\\x1B[2J", "serial settings");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tgp                   | 2 | did you mean "tpg"
            tpg --channel 9       | 2 | tpg, channel: 9 is out of range
            tpg --set dialekt=vgc | 2 | did you mean "dialect"
            mks670                | 2 | does not tell its unit
            scpi --channel 101    | 2 | --set configure=true
            tpg                   | 1 | no such port
            """)
    void mistakesAreNamed(String arguments, int status, String message, @TempDir Path folder) {
        List<String> line = new ArrayList<>(List.of(("probe " + arguments).split(" ", -1)));
        line.add(2, folder.resolve("absent").toString());
        assertThat(vaclab(line.toArray(String[]::new))).isEqualTo(status);
        assertThat(err.toString()).contains(message).doesNotContain("Exception");
    }

    @Test
    void portsAreListedWithWhatTheirAdaptersSay() {
        assertThat(PortsCommand.table(List.of(
                                new Port.Found("COM3", "USB Serial", "FTDI", "A1"),
                                new Port.Found("COM10", "", "", "")))
                        .lines())
                .containsExactly("COM3   USB Serial, FTDI, A1", "COM10");
        assertThat(PortsCommand.table(List.of())).startsWith("No serial port");
        assertThat(vaclab("ports", "--json")).isZero();
        assertThat(out.toString()).startsWith("[");
    }
}
