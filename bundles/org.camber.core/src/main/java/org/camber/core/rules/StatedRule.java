package org.camber.core.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A rule as the user wrote it.
 *
 * @param text her words, without a comment or surrounding spaces
 */
public record StatedRule(Rule rule, String text, Place place) {
    /** An error about this rule that points at the given name in it, or else at all of it. */
    public RuleError error(String name, String message) {
        List<Token> tokens = new ArrayList<>(Lexer.tokens(text));
        // A name that stands twice is wrong the second time.
        Collections.reverse(tokens);
        for (Token token : tokens) {
            if (token.isName() && token.text().equals(name)) {
                return error(token.start(), token.end() - token.start(), message);
            }
        }
        return error(0, text.length(), message);
    }

    private RuleError error(int offset, int length, String message) {
        return new RuleError(
                new Place(place.file(), place.line(), place.column() + offset),
                " ".repeat(place.column() - 1) + text,
                length,
                message);
    }

    /** The rule in quotes, with its file and line where it has them. */
    @Override
    public String toString() {
        return "'" + text + "'" + (place.isInFile() ? " (" + place.file() + ", line " + place.line() + ")" : "");
    }
}
