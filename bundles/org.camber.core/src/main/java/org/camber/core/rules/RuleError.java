package org.camber.core.rules;

/**
 * A fault in a rule.
 *
 * @param line the text of the line
 * @param length how many characters are at fault, from the place's column on
 * @param message what is wrong, and what to write instead
 */
public record RuleError(Place place, String line, int length, String message) {
    private static final int CONTEXT = 100;

    /** The place and the message, and below them the line with the fault underlined. */
    @Override
    public String toString() {
        int start = place.column() - 1;
        int from = Math.min(line.length(), Math.max(0, start - CONTEXT));
        String shown = line.substring(from, Math.min(line.length(), start + CONTEXT));
        String where =
                place.isInFile() ? place.file() + ", line " + place.line() + ", column " + place.column() + ": " : "";
        return where + message + "\n    " + shown.replaceAll("\\p{Cntrl}", " ") + "\n    " + " ".repeat(start - from)
                + "^".repeat(Math.max(1, Math.min(length, CONTEXT)));
    }
}
