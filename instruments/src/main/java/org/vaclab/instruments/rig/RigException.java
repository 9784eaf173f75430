package org.vaclab.instruments.rig;

/** The rig could not do what was asked. The message is for an operator: it names the role, the cause and the way out. */
public class RigException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RigException(String message) {
        super(message);
    }

    public RigException(String message, Throwable cause) {
        super(message, cause);
    }
}
