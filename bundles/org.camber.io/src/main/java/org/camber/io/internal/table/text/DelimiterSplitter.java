package org.camber.io.internal.table.text;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.camber.core.InputException;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.RawRow;
import org.camber.io.internal.table.cells.TableSizeLimits;

/**
 * Splits at one character, with quotes as in RFC 4180.
 *
 * @param padded whether spaces stand between delimiters and quotes, which takes a slower parser
 */
record DelimiterSplitter(char delimiter, boolean padded) implements Splitter {
    /** A spreadsheet's width: it may write that many empty cells. */
    private static final int MAX_FIELDS = 16_384;

    static DelimiterSplitter of(char delimiter, String sample) {
        return new DelimiterSplitter(delimiter, delimiter != '\t' && sample.contains(delimiter + " \""));
    }

    // FastCSV means to drop its leniency, but a title such as "Series 2" repeated must not make a file unreadable.
    @SuppressWarnings("removal")
    @Override
    public void split(Reader text, int firstLine, Predicate<RawRow> visitor) throws IOException {
        Rows handler = new Rows(firstLine);
        CsvReader<RawRow> reader = CsvReader.builder()
                .fieldSeparator(delimiter)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowExtraCharsAfterClosingQuote(!padded)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(padded)
                .build(handler, text);
        try {
            for (RawRow row : reader) {
                if (!visitor.test(row)) {
                    return;
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            if (e.getCause() instanceof InputException limit) {
                throw limit;
            }
            if (e.getCause() instanceof OutOfMemoryError memory) {
                throw memory;
            }
            throw new OpenQuote(handler.line, e);
        }
    }

    /** Makes cells straight from the parser's buffer. */
    private static final class Rows extends CsvCallbackHandler<RawRow> {
        private final int firstLine;
        private List<RawCell> cells = List.of();
        private int line;
        private int breaks;

        Rows(int firstLine) {
            this.firstLine = firstLine;
        }

        @Override
        protected void beginRecord(long startingLine) {
            line = firstLine + (int) startingLine - 1;
            breaks = 0;
            cells = new ArrayList<>(cells.size());
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            if (cells.size() == MAX_FIELDS) {
                throw TableSizeLimits.tooWide();
            }
            for (int at = offset; quoted && at < offset + length; at++) {
                boolean pair = buffer[at] == '\n' && at > offset && buffer[at - 1] == '\r';
                breaks += (buffer[at] == '\n' || buffer[at] == '\r') && !pair ? 1 : 0;
            }
            cells.add(length == 0 ? RawCell.BLANK : RawCell.of(new String(buffer, offset, length)));
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return cells.size();
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            addField(buffer, offset, length, false);
        }

        @Override
        protected void setEmpty() {
            cells.clear();
        }

        @Override
        protected RawRow buildRecord() {
            return RawRow.of(line, cells, line + breaks);
        }
    }
}
