package org.camber.core.shared.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.camber.core.rules.Place;
import org.camber.core.rules.RuleError;
import org.camber.core.rules.StatedRule;

/** Finds the word to underline in a rule that reads well, but does not suit its table. */
public final class ErrorLocator {
    private ErrorLocator() {}

    /** An error about a rule that points at the given name in it, or else at all of it. */
    public static RuleError on(StatedRule stated, String name, String message) {
        List<Token> tokens = new ArrayList<>(RuleLexer.tokens(stated.text()));
        // A name that stands twice is wrong the second time.
        Collections.reverse(tokens);
        for (Token token : tokens) {
            if (token.isName() && token.text().equals(name)) {
                return error(stated, token.start(), token.end() - token.start(), message);
            }
        }
        return error(stated, 0, stated.text().length(), message);
    }

    private static RuleError error(StatedRule stated, int offset, int length, String message) {
        Place place = stated.place();
        return new RuleError(
                new Place(place.file(), place.line(), place.column() + offset),
                " ".repeat(place.column() - 1) + stated.text(),
                length,
                message);
    }
}
