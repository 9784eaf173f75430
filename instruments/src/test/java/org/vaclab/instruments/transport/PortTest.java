package org.vaclab.instruments.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaclab.instruments.devices.DeviceException.Kind;
import org.vaclab.uncertainty.input.InputException;

class PortTest {
    @ParameterizedTest
    @ValueSource(strings = {"COM3", "/dev/serial/by-path/pci-0:1.0-port0", "tcp://bench:4001", "tcp://[::1]:502"})
    void aPortReadsBackAsItWasWritten(String text) {
        assertThat(Port.parse(text)).hasToString(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "bench:4001", "tcp://bench", "tcp://bench:70000", "udp://bench:1", "tcp://bench:1/x"})
    void anythingElseIsExplained(String text) {
        assertThatThrownBy(() -> Port.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("write it like");
    }

    @ParameterizedTest
    @CsvSource({"9600, 9600 8N1", "300 7n2, 300 7N2", "57600 8N1 XON-XOFF, 57600 8N1 xon-xoff"})
    void settingsAreReadAsOnADataSheet(String text, String meaning) {
        assertThat(SerialSettings.parse(text)).hasToString(meaning);
    }

    @ParameterizedTest
    @CsvSource({"13, false, NO_PERMISSION", "16, false, BUSY", "2, false, NO_SUCH_PORT", "5, true, BUSY"})
    void theSystemsErrorIsExplained(int code, boolean windows, Kind kind) {
        assertThat(SerialTransport.notOpened("port", SerialSettings.parse("9600"), code, windows)
                        .kind())
                .isEqualTo(kind);
    }
}
