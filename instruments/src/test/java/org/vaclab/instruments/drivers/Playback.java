package org.vaclab.instruments.drivers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.vaclab.instruments.transport.Transport;

/** Gives a script's replies in turn, a byte at a time, and notes what was sent and what the driver left unread. */
final class Playback implements Transport {
    /** A driver waits for a reply far longer than this, and for stale output no longer. */
    private static final int LONGEST_DRAIN_MILLIS = 1000;

    private final Iterator<String> replies;
    private final List<String> requests = new ArrayList<>();
    private final StringBuilder waiting = new StringBuilder();
    private final StringBuilder drained = new StringBuilder();

    Playback(List<String> replies) {
        this.replies = replies.iterator();
    }

    @Override
    public void write(byte[] bytes) {
        requests.add(new String(bytes, ISO_8859_1));
        waiting.append(replies.hasNext() ? replies.next() : "");
    }

    @Override
    public int read(byte[] into, int timeoutMillis) {
        if (waiting.isEmpty()) {
            return 0;
        }
        if (timeoutMillis < LONGEST_DRAIN_MILLIS) {
            drained.append(waiting.charAt(0));
        }
        into[0] = (byte) waiting.charAt(0);
        waiting.deleteCharAt(0);
        return 1;
    }

    @Override
    public void close() {
        waiting.setLength(0);
    }

    List<String> requests() {
        return requests;
    }

    String leftOver() {
        return drained.toString() + waiting;
    }
}
