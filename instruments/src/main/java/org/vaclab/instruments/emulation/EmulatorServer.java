package org.vaclab.instruments.emulation;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.vaclab.instruments.devices.DeviceException;
import org.vaclab.instruments.devices.DeviceException.Kind;
import org.vaclab.instruments.transport.Line;
import org.vaclab.instruments.transport.Port;
import org.vaclab.instruments.transport.SerialSettings;
import org.vaclab.instruments.transport.Transport;

/** Emulated devices being served on a port, until closed. */
public final class EmulatorServer implements AutoCloseable {
    /** Also the period of a streaming device's output. */
    private static final int IDLE_MILLIS = 100;

    private final EmulatedLine devices;
    private final Port port;
    private final Set<Closeable> open = ConcurrentHashMap.newKeySet();
    private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

    private EmulatorServer(EmulatedLine devices, Port port) {
        this.devices = devices;
        this.port = port;
    }

    static EmulatorServer start(EmulatedLine devices, Port port, SerialSettings settings) {
        if (port instanceof Port.Tcp tcp) {
            ServerSocket listener = listen(tcp);
            EmulatorServer server = new EmulatorServer(devices, new Port.Tcp(tcp.host(), listener.getLocalPort()));
            server.open.add(listener);
            server.spawn(() -> server.accept(listener));
            return server;
        }
        Line line = Line.to(port, settings);
        line.use(transport -> transport);
        EmulatorServer server = new EmulatorServer(devices, port);
        server.open.add(line::close);
        server.spawn(() -> server.answer(line));
        return server;
    }

    private static ServerSocket listen(Port.Tcp port) {
        try {
            return new ServerSocket(port.number(), 0, InetAddress.getByName(port.host()));
        } catch (IOException e) {
            throw new DeviceException(
                    Kind.BUSY,
                    port + ": cannot listen there (" + e.getMessage() + "); choose a free port on this computer",
                    e);
        }
    }

    /** Where it is served; for TCP, with the port number that was picked. */
    public Port port() {
        return port;
    }

    private void spawn(Runnable work) {
        Thread thread = new Thread(
                () -> {
                    try {
                        work.run();
                    } finally {
                        threads.remove(Thread.currentThread());
                    }
                },
                "emulate " + port);
        thread.setDaemon(true);
        threads.add(thread);
        thread.start();
    }

    private void accept(ServerSocket listener) {
        while (!closed) {
            try {
                Socket client = listener.accept();
                open.add(client);
                spawn(() -> answer(client));
            } catch (IOException e) {
                if (!closed) {
                    throw new UncheckedIOException(e);
                }
            }
        }
    }

    private void answer(Socket client) {
        byte[] buffer = new byte[256];
        try (client) {
            client.setTcpNoDelay(true);
            client.setSoTimeout(IDLE_MILLIS);
            for (int count = 0; count >= 0 && !closed; count = read(client, buffer)) {
                client.getOutputStream().write(respond(buffer, count));
            }
        } catch (IOException hungUp) {
            // The client is gone, which ends its service and nobody else's.
            return;
        } finally {
            open.remove(client);
        }
    }

    private static int read(Socket client, byte[] buffer) throws IOException {
        try {
            return client.getInputStream().read(buffer);
        } catch (SocketTimeoutException e) {
            return 0;
        }
    }

    private void answer(Line line) {
        byte[] buffer = new byte[256];
        while (!closed) {
            try {
                line.use(transport -> exchange(transport, buffer));
            } catch (DeviceException unplugged) {
                // The line opens again on its next use.
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(IDLE_MILLIS));
            }
        }
    }

    private int exchange(Transport transport, byte[] buffer) {
        // A little over the port's own slice, so that it blocks and does not poll.
        byte[] reply = respond(buffer, transport.read(buffer, IDLE_MILLIS + 1));
        if (reply.length > 0) {
            transport.write(reply);
        }
        return reply.length;
    }

    private byte[] respond(byte[] buffer, int count) {
        return count == 0 ? devices.idle() : devices.receive(buffer, count);
    }

    /** Returns when the port is free again. */
    @Override
    public void close() {
        closed = true;
        try {
            for (Closeable resource : open) {
                resource.close();
            }
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
