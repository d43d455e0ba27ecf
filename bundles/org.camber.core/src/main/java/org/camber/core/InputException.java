package org.camber.core;

import org.camber.core.shared.message.StructuredMessage;

/**
 * A fault in what the user gave Camber. The message says what is wrong, where, and what to do, and is fit to be shown
 * as it is.
 */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Null where the fault was given as text, or has been deserialised. */
    private final transient Message message;

    public InputException(String message) {
        super(message);
        this.message = null;
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
        this.message = null;
    }

    public InputException(Message message) {
        super(message.text());
        this.message = message;
    }

    public InputException(Message message, Throwable cause) {
        super(message.text(), cause);
        this.message = message;
    }

    /** What {@link #getMessage()} says, with its remedies. */
    public Message message() {
        return message == null ? StructuredMessage.of(String.valueOf(getMessage())) : message;
    }
}
