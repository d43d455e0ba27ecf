package org.camber.io.internal.table.cells;

import java.util.ArrayList;
import java.util.List;
import org.camber.core.Message;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.text.Words;

/** Collects what the user is told about a reading. */
public final class ReadingRemarks {
    private static final int MAX_QUOTE_LENGTH = 40;
    private static final int MAX_WARNINGS = 20;

    private final String line;
    private final List<Message> notes;
    private final List<Message> warnings;

    /** Takes what the source calls a line, such as "row". */
    public ReadingRemarks(String line) {
        this(line, new ArrayList<>(), new ArrayList<>());
    }

    private ReadingRemarks(String line, List<Message> notes, List<Message> warnings) {
        this.line = line;
        this.notes = notes;
        this.warnings = warnings;
    }

    /** Adds to the same remarks, with another word for a line. */
    public ReadingRemarks naming(String otherLine) {
        return new ReadingRemarks(otherLine, notes, warnings);
    }

    public void note(String summary, Remedy... remedies) {
        notes.add(StructuredMessage.of(Words.capitalised(summary), remedies));
    }

    public void warn(String summary, Remedy... remedies) {
        warn(StructuredMessage.of(Words.capitalised(summary), remedies));
    }

    public void warn(Message warning) {
        warnings.add(warning);
    }

    public List<Message> notes() {
        return notes;
    }

    public List<Message> warnings() {
        if (warnings.size() <= MAX_WARNINGS + 1) {
            return warnings;
        }
        List<Message> shown = new ArrayList<>(warnings.subList(0, MAX_WARNINGS));
        shown.add(StructuredMessage.of(
                "There are " + (warnings.size() - MAX_WARNINGS) + " more warnings about this table."));
        return shown;
    }

    /** "line 4". */
    public String line(int number) {
        return line + " " + number;
    }

    /** "line 4", "lines 4 and 9". */
    public String lines(List<Integer> numbers) {
        return line + (numbers.size() == 1 ? " " : "s ") + Words.list(numbers);
    }

    /** "line 4", "lines 4 to 9". */
    public String span(int from, int to) {
        return from == to ? line(from) : line + "s " + from + " to " + to;
    }

    /** A cell's text in quotes, on one line and cut short. */
    public static String quote(String text) {
        StringBuilder shown = new StringBuilder("'");
        text.codePoints()
                .limit(MAX_QUOTE_LENGTH)
                .forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return shown + (text.codePointCount(0, text.length()) > MAX_QUOTE_LENGTH ? "...'" : "'");
    }
}
