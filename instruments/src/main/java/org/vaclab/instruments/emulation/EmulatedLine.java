package org.vaclab.instruments.emulation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import org.vaclab.instruments.transport.Line;
import org.vaclab.instruments.transport.Port;
import org.vaclab.instruments.transport.SerialSettings;
import org.vaclab.instruments.transport.Transport;

/** The emulated devices on one line. Each hears every byte, and answers what is addressed to it. */
public final class EmulatedLine {
    private final List<Emulator> devices;

    public EmulatedLine(List<Emulator> devices) {
        this.devices = List.copyOf(devices);
    }

    /** A line for the drivers that runs on the caller's thread and never waits: a silent device times out at once. */
    public Line inMemory(String name) {
        return Line.over(name, this::transport);
    }

    /** The bare transport behind {@link #inMemory}. */
    public Transport transport() {
        return new MemoryTransport(this);
    }

    /** Answers on a serial port, or listens on a TCP address (port 0 picks a free one), on threads of its own. */
    public EmulatorServer serve(Port port, SerialSettings settings) {
        return EmulatorServer.start(this, port, settings);
    }

    synchronized byte[] receive(byte[] bytes, int count) {
        String heard = new String(bytes, 0, count, ISO_8859_1);
        StringBuilder replies = new StringBuilder();
        for (Emulator device : devices) {
            device.hear(heard, replies);
        }
        return replies.toString().getBytes(ISO_8859_1);
    }

    /** What the devices send unasked, in one period of their output. */
    synchronized byte[] idle() {
        StringBuilder output = new StringBuilder();
        for (Emulator device : devices) {
            device.idle(output);
        }
        return output.toString().getBytes(ISO_8859_1);
    }
}
