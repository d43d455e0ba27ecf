package org.camber.core.shared.syntax;

import org.camber.core.rules.Place;
import org.camber.core.rules.RuleError;

/** Ends the reading of one line. */
public final class SyntaxException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int start;
    private final int end;

    SyntaxException(int start, int end, String message) {
        super(message, null, false, false);
        this.start = start;
        this.end = end;
    }

    public RuleError error(String file, int number, String line) {
        return new RuleError(new Place(file, number, start + 1), line, end - start, getMessage());
    }

    int start() {
        return start;
    }
}
