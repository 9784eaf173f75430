package org.vaclab.instruments.transport;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import org.vaclab.uncertainty.input.InputException;

/** Where a device is plugged in. Its {@code toString} is the text that {@link #parse} takes. */
public sealed interface Port {

    /** Takes {@code /dev/ttyUSB0}, {@code COM3} or {@code tcp://host:port}, and opens nothing. */
    static Port parse(String text) {
        if (text.isBlank() || text.chars().anyMatch(Character::isISOControl)) {
            throw notAPort(text);
        }
        if (!text.contains("://")) {
            // Names under /dev/serial/by-path hold colons, but also slashes.
            if (text.contains(":") && !text.contains("/")) {
                throw notAPort(text);
            }
            return new Serial(text);
        }
        try {
            URI uri = new URI(text);
            if (uri.getHost() == null
                    || uri.getPort() > 65_535
                    || !text.equalsIgnoreCase("tcp://" + uri.getHost() + ":" + uri.getPort())) {
                throw notAPort(text);
            }
            return new Tcp(uri.getHost(), uri.getPort());
        } catch (URISyntaxException e) {
            throw notAPort(text);
        }
    }

    private static InputException notAPort(String text) {
        return new InputException(
                "\"" + text + "\" is not a port; write it like /dev/ttyUSB0, COM3 or tcp://host:4001");
    }

    /** The serial ports that the operating system knows. None is opened. */
    static List<Found> list() {
        return SerialTransport.list();
    }

    /** Opens the port for the caller alone. A TCP port ignores the settings: they belong to the far end. */
    Transport open(SerialSettings settings);

    /** A serial port that is present, with what its adapter says about itself; unknown fields are empty. */
    record Found(String port, String description, String manufacturer, String serialNumber) {}

    /** A serial port, by its name in the operating system. */
    record Serial(String name) implements Port {
        @Override
        public Transport open(SerialSettings settings) {
            return SerialTransport.open(name, settings);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** A device with an Ethernet port, or a serial device server in raw mode. */
    record Tcp(String host, int number) implements Port {
        @Override
        public Transport open(SerialSettings settings) {
            return TcpTransport.open(this);
        }

        @Override
        public String toString() {
            return "tcp://" + host + ":" + number;
        }
    }
}
