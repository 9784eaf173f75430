package org.vaclab.instruments.transport;

import java.io.EOFException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import org.vaclab.instruments.devices.DeviceException;
import org.vaclab.instruments.devices.DeviceException.Kind;

/** A raw TCP connection. */
final class TcpTransport implements Transport {
    private static final int CONNECT_MILLIS = 3000;

    private final Port.Tcp port;
    private final Socket socket = new Socket(Proxy.NO_PROXY);

    private TcpTransport(Port.Tcp port) {
        this.port = port;
    }

    static Transport open(Port.Tcp port) {
        TcpTransport transport = new TcpTransport(port);
        try {
            transport.socket.setTcpNoDelay(true);
            transport.socket.connect(new InetSocketAddress(port.host(), port.number()), CONNECT_MILLIS);
            return transport;
        } catch (IOException e) {
            transport.close();
            throw new DeviceException(Kind.NO_SUCH_PORT, port + ": " + whyNotConnected(e), e);
        }
    }

    private static String whyNotConnected(IOException failure) {
        if (failure instanceof UnknownHostException) {
            return "the host name is unknown; check its spelling, or give the device's IP address";
        }
        if (failure instanceof ConnectException) {
            return "nothing accepts a connection there; check the address and the port number, and that no other"
                    + " program is connected, since many devices take only one";
        }
        return "the host cannot be reached (" + failure.getMessage()
                + "); check its address, its power and the network cable";
    }

    @Override
    public void write(byte[] bytes) {
        try {
            socket.getOutputStream().write(bytes);
        } catch (IOException e) {
            throw lost(e);
        }
    }

    @Override
    public int read(byte[] into, int timeoutMillis) {
        try {
            if (timeoutMillis == 0 && socket.getInputStream().available() == 0) {
                return 0;
            }
            socket.setSoTimeout(Math.max(1, timeoutMillis));
            int count = socket.getInputStream().read(into);
            if (count < 0) {
                throw new EOFException("closed by the other end");
            }
            return count;
        } catch (SocketTimeoutException e) {
            return 0;
        } catch (IOException e) {
            throw lost(e);
        }
    }

    private DeviceException lost(IOException cause) {
        return new DeviceException(
                Kind.NO_SUCH_PORT,
                port + ": the connection was lost (" + cause.getMessage()
                        + "); check the device's power and network cable, and that no other program is connected",
                cause);
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            throw lost(e);
        }
    }
}
