package org.vaclab.instruments.devices;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An exchange with a device failed. The message is for an operator: it names the port, the cause and what to check. */
public final class DeviceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What went wrong. */
    public enum Kind {
        /** The port does not exist, nothing listens there, or it went away while in use. */
        NO_SUCH_PORT,
        BUSY,
        NO_PERMISSION,
        /** Nothing came back in time. */
        SILENT,
        /** What came back is not a valid answer to the request. */
        GARBLED,
        /** The device understood and did not do it, or is set up so that it cannot be used. Trying again won't help. */
        REFUSED;

        /** The word used in JSON and records, such as {@code no-such-port}. */
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final Kind kind;

    public DeviceException(Kind kind, String message) {
        this(kind, message, null);
    }

    public DeviceException(Kind kind, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
