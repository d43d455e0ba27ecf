package org.camber.io.shared.files;

import org.camber.core.InputException;

/** A file that a later Camber wrote. Unlike a damaged one, it is worth keeping. */
public final class TooNewException extends InputException {
    private static final long serialVersionUID = 1L;

    public TooNewException(String message) {
        super(message);
    }
}
