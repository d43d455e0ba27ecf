package org.camber.core;

/**
 * A fault in what the user gave Camber. The message says what is wrong, where, and what to do, and is fit to be shown
 * as it is.
 */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
