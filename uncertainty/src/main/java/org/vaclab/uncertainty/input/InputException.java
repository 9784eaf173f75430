package org.vaclab.uncertainty.input;

/** Bad input. The message is for the person who gave it: it names the place, the cause and the way out. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
