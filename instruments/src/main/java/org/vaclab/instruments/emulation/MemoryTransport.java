package org.vaclab.instruments.emulation;

import java.util.Arrays;
import org.vaclab.instruments.transport.Transport;

/** Joins a driver to emulated devices by method calls: the reply is ready when the write returns. */
final class MemoryTransport implements Transport {
    private final EmulatedLine line;
    private byte[] waiting = new byte[0];
    private int position;

    MemoryTransport(EmulatedLine line) {
        this.line = line;
    }

    @Override
    public void write(byte[] bytes) {
        queue(line.receive(bytes, bytes.length));
    }

    private void queue(byte[] bytes) {
        int unread = waiting.length - position;
        waiting = Arrays.copyOfRange(waiting, position, waiting.length + bytes.length);
        System.arraycopy(bytes, 0, waiting, unread, bytes.length);
        position = 0;
    }

    @Override
    public int read(byte[] into, int timeoutMillis) {
        if (position == waiting.length && timeoutMillis > 0) {
            queue(line.idle());
        }
        int count = Math.min(into.length, waiting.length - position);
        System.arraycopy(waiting, position, into, 0, count);
        position += count;
        return count;
    }

    @Override
    public void close() {
        position = waiting.length;
    }
}
