package org.vaclab.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;

/**
 * Ports for a program that is started later, or again. They lie below those that any system hands out by itself, in a
 * block that this JVM claims by listening on its first port, so nothing takes one meanwhile.
 */
public final class FreePorts {
    private static final int FIRST = 10_000;
    private static final int END = 14_000;
    private static final int BLOCK = 100;
    private static final List<ServerSocket> CLAIMS = new ArrayList<>();
    private static int next;

    private FreePorts() {}

    public static synchronized int next() {
        while (true) {
            if (next % BLOCK == 0) {
                claimABlock();
            }
            try (ServerSocket socket = listen(next++)) {
                return socket.getLocalPort();
            } catch (IOException taken) {
                assertThat(taken).isInstanceOf(BindException.class);
            }
        }
    }

    private static void claimABlock() {
        for (int first = FIRST; first < END; first += BLOCK) {
            try {
                CLAIMS.add(listen(first));
                next = first + 1;
                return;
            } catch (IOException taken) {
                assertThat(taken).isInstanceOf(BindException.class);
            }
        }
        throw new IllegalStateException("No block of ports is free");
    }

    private static ServerSocket listen(int port) throws IOException {
        return new ServerSocket(port, 0, InetAddress.getLoopbackAddress());
    }
}
