package org.camber.io.shared.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.camber.core.shared.cells.CellMeaning;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.RawRow;
import org.camber.io.internal.table.layout.ColumnHeading;

/** Writes a table as CSV that reads back the same, and in which no spreadsheet finds a formula. */
public final class CsvOutput {
    /** Quotes what a spreadsheet or a reader that expects one of these delimiters would cut in two. */
    private record Quoting(String delimiters) implements QuoteStrategy {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            for (int at = 0; at < delimiters.length(); at++) {
                if (value.indexOf(delimiters.charAt(at)) >= 0) {
                    return true;
                }
            }
            return false;
        }
    }

    private CsvOutput() {}

    /** Writes a file's bytes. Excel takes UTF-8 for Windows-1252 without a byte-order mark, which ASCII can do without. */
    public static void save(Table table, OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        if (!table.columns().stream().allMatch(CsvOutput::isAscii)) {
            text.write('\ufeff');
        }
        try {
            write(table, text);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    public static void write(Table table, Writer out) throws IOException {
        List<Column> columns = table.columns();
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(
                        new Quoting(columns.size() == 1 && columns.get(0) instanceof TextColumn ? ";\t| " : ";\t|"))
                .build(out);
        csv.writeRecord(columns.stream()
                .map(column -> ColumnHeading.write(column, List.of("", RawCell.GUARD), RawCell::of))
                .toList());
        boolean numeric = IntStream.range(0, table.rowCount()).anyMatch(row -> hasNumber(columns, row));
        String[] cells = new String[columns.size()];
        for (int row = 0; row < table.rowCount(); row++) {
            // A row without numbers could pass for a heading or a note, and an empty one would be passed over.
            boolean unproved = numeric && !hasNumber(columns, row) && !hasResult(columns, row);
            boolean empty = true;
            boolean labelling = true;
            for (int index = 0; index < cells.length; index++) {
                Column column = columns.get(index);
                String text = column.text(row);
                boolean plain = text.isEmpty()
                        || (column instanceof NumberColumn
                                && (!column.isMissing(row) || (numeric && !unproved && isResult(text))));
                boolean guarded = !plain
                        && ((empty && (unproved || column instanceof NumberColumn))
                                || needsGuard(text, empty)
                                || (labelling && labelsSummary(text, column)));
                cells[index] = guarded ? RawCell.GUARD + text : text;
                labelling &= !plain || text.isEmpty();
                empty &= text.isEmpty();
            }
            if (empty) {
                Arrays.fill(cells, "NA");
            }
            csv.writeRecord(cells);
        }
        csv.flush();
    }

    private static boolean hasNumber(List<Column> columns, int row) {
        for (Column column : columns) {
            if (column instanceof NumberColumn && !column.isMissing(row)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a limit or a failure stands beside a level, under a full row. The reader knows that for a run. */
    private static boolean hasResult(List<Column> columns, int row) {
        return columns.size() > 1
                && columns.stream()
                        .noneMatch(column -> column.text(row).isEmpty()
                                || column.text(Math.max(0, row - 1)).isEmpty())
                && columns.stream().allMatch(column -> column instanceof TextColumn || isResult(column.text(row)));
    }

    /** Whether a limit or a failure reads back as it stands. */
    private static boolean isResult(String text) {
        return CellMeaning.ofText(text).isResult() && !needsGuard(text, true);
    }

    private static boolean needsGuard(String text, boolean first) {
        RawCell read = RawCell.of(text);
        return RawCell.looksLikeFormula(text)
                || !(read.isWord() || read.kind() == RawCell.Kind.DATE)
                || !read.text().equals(text)
                || (first
                        && (text.startsWith("#") || RawRow.of(1, List.of(read)).isEmpty()));
    }

    private static boolean labelsSummary(String text, Column column) {
        return RawRow.labelsSummary(text) && (column instanceof NumberColumn || !RawRow.couldBeLevel(text));
    }

    private static boolean isAscii(Column column) {
        Predicate<String> ascii = text -> text.chars().allMatch(c -> c < 0x80);
        return ascii.test(column.label())
                && IntStream.range(0, column.size())
                        .filter(row -> column instanceof TextColumn || column.isMissing(row))
                        .mapToObj(column::text)
                        .allMatch(ascii);
    }
}
