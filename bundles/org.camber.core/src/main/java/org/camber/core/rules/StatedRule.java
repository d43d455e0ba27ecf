package org.camber.core.rules;

/**
 * A rule as the user wrote it.
 *
 * @param text her words, without a comment or surrounding spaces
 */
public record StatedRule(Rule rule, String text, Place place) {
    /** The rule in quotes, with its file and line where it has them. */
    @Override
    public String toString() {
        return "'" + text + "'" + (place.isInFile() ? " (" + place.file() + ", line " + place.line() + ")" : "");
    }
}
