package org.camber.io.internal.table.text;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.camber.core.InputException;
import org.camber.io.internal.table.cells.RawRow;

/** Cuts text into rows of cells. */
interface Splitter {
    /** Hands over each row, until the visitor returns false. The text starts at the given line. */
    void split(Reader text, int firstLine, Predicate<RawRow> visitor) throws IOException;

    /** The rows that are not empty, as far as the text can be split. */
    default List<RawRow> sample(String text, int firstLine) {
        List<RawRow> rows = new ArrayList<>();
        try {
            split(new StringReader(text), firstLine, row -> row.isEmpty() || rows.add(row));
        } catch (OpenQuote cutOff) {
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return rows;
    }

    /** A quoted cell does not end. In a sample that may only mean that the sample ends first. */
    final class OpenQuote extends InputException {
        private static final long serialVersionUID = 1L;

        OpenQuote(int line, Throwable cause) {
            super(
                    "A cell in line " + line
                            + " opens a quote (\") that is never closed, or is millions of characters long."
                            + " Close or remove the quote.",
                    cause);
        }
    }
}
