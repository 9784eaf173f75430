package org.vaclab.instruments.transport;

import org.vaclab.instruments.devices.DeviceException;

/**
 * An open byte stream to a device. It knows nothing of frames, and is used by one thread at a time. When the connection
 * is lost, its methods throw a {@link DeviceException} of the kind {@code NO_SUCH_PORT}.
 */
public interface Transport extends AutoCloseable {

    void write(byte[] bytes);

    /**
     * Reads what has arrived, waiting for the first byte if there is none.
     *
     * @param timeoutMillis the longest wait; 0 does not wait
     * @return the number of bytes; 0 means that the time is up
     */
    int read(byte[] into, int timeoutMillis);

    @Override
    void close();
}
