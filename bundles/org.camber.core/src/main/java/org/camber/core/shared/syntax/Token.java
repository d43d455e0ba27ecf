package org.camber.core.shared.syntax;

import java.util.Arrays;
import java.util.Locale;

/**
 * A piece of a line, from offset {@code start} up to {@code end}.
 *
 * @param text without quotes; numbers and symbols in their plain ASCII form
 */
record Token(Kind kind, String text, int start, int end) {
    enum Kind {
        WORD,
        QUOTED,
        NUMBER,
        SYMBOL,
        END
    }

    boolean isName() {
        return kind == Kind.WORD || kind == Kind.QUOTED;
    }

    /** Whether this is one of the given keywords or symbols. */
    boolean is(String... choices) {
        return (kind == Kind.WORD || kind == Kind.SYMBOL)
                && Arrays.asList(choices).contains(text.toLowerCase(Locale.ROOT));
    }

    SyntaxException fault(String message) {
        return new SyntaxException(start, end, message);
    }
}
