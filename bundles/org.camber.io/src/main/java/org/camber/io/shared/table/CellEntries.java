package org.camber.io.shared.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.camber.core.shared.cells.CellMeaning;
import org.camber.core.shared.cells.LimitText;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.io.internal.table.cells.RawCell;

/** Cells as they are typed, and as spreadsheets put them on the clipboard. They mean what they would in a file. */
public final class CellEntries {
    private CellEntries() {}

    /** The decimal mark of this machine's spreadsheets. */
    public static char localMark() {
        return DecimalFormatSymbols.getInstance(Locale.getDefault(Locale.Category.FORMAT))
                                .getDecimalSeparator()
                        == ','
                ? ','
                : '.';
    }

    /** The decimal mark with which more of the entries are numbers; in a tie, the usual one. */
    public static char mark(Stream<String> entries, char usual) {
        int lead = entries.map(entry ->
                        RawCell.of(LimitText.of(entry).map(LimitText::numeral).orElse(entry)))
                .mapToInt(cell -> Boolean.compare(Double.isNaN(cell.withComma()), Double.isNaN(cell.withPoint())))
                .sum();
        return lead == 0 ? usual : lead > 0 ? '.' : ',';
    }

    /** The entry's number, or NaN. The other decimal mark counts where this one gives none. */
    public static double number(String entry, char mark) {
        RawCell cell = RawCell.of(entry);
        return Double.isNaN(cell.value(mark)) ? cell.value(mark == ',' ? '.' : ',') : cell.value(mark);
    }

    /** The number that a user typed, or NaN. A point is always the decimal mark, as it is in all that Camber shows. */
    public static double typed(String entry) {
        return number(entry, entry.contains(",") ? localMark() : '.');
    }

    /** The entry as text, without spaces around it or a spreadsheet's apostrophe in front. */
    public static String text(String entry) {
        return RawCell.of(entry).text();
    }

    /** Whether the entry is blank, or a sign for a missing value. */
    public static boolean isMissing(String entry) {
        RawCell cell = RawCell.of(entry);
        return cell.isBlank() || cell.kind() == RawCell.Kind.MISSING;
    }

    /**
     * The rows of cells in text with tabs. Rows may differ in length. Spreadsheets put quotes around a cell that holds
     * a tab or several lines, but leave the quotes of other cells as they are. So a ditto mark, or an inch mark, must
     * not be taken for the start of a cell that swallows the rows up to the next one.
     */
    public static List<List<String>> split(String text) {
        List<List<String>> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        for (int at = 0; at < text.length() || !row.isEmpty(); ) {
            int end = endOfQuoted(text, at);
            if (end > at) {
                row.add(text.substring(at + 1, end - 1).replace("\"\"", "\""));
            } else {
                while (!endsCell(text, end)) {
                    end++;
                }
                row.add(text.substring(at, end));
            }
            if (!text.startsWith("\t", end)) {
                rows.add(row);
                row = new ArrayList<>();
            }
            at = end + (text.startsWith("\r\n", end) ? 2 : 1);
        }
        return rows;
    }

    /** Where the cell ends if it stands in quotes, and else its start. */
    private static int endOfQuoted(String text, int start) {
        if (!text.startsWith("\"", start) || endsCell(text, start + 1)) {
            return start;
        }
        int close = text.indexOf('"', start + 1);
        while (close > 0 && text.startsWith("\"", close + 1)) {
            close = text.indexOf('"', close + 2);
        }
        if (close <= start + 1 || !endsCell(text, close + 1)) {
            return start;
        }
        String cell = text.substring(start + 1, close);
        return cell.contains("\t") && cell.lines().count() > 1 ? start : close + 1;
    }

    private static boolean endsCell(String text, int at) {
        return at >= text.length() || "\t\r\n".indexOf(text.charAt(at)) >= 0;
    }

    /** Text with tabs, which a spreadsheet pastes as these cells and in which it finds no formula. */
    public static String join(Table table, boolean header, char mark) {
        StringWriter text = new StringWriter();
        try (CsvWriter rows = CsvWriter.builder()
                .fieldSeparator('\t')
                .lineDelimiter(LineDelimiter.PLATFORM)
                .build(text)) {
            if (header) {
                rows.writeRecord(table.columns().stream()
                        .map(column -> guarded(column.label()))
                        .toList());
            }
            for (int row = 0; row < table.rowCount(); row++) {
                List<String> cells = new ArrayList<>();
                for (Column column : table.columns()) {
                    boolean number = column instanceof NumberColumn
                            && (!column.isMissing(row) || CellMeaning.of(column, row) == CellMeaning.LIMIT);
                    cells.add(number ? column.text(row).replace('.', mark) : guarded(column.text(row)));
                }
                rows.writeRecord(cells);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static String guarded(String text) {
        return RawCell.looksLikeFormula(text) || text.startsWith(RawCell.GUARD) ? RawCell.GUARD + text : text;
    }
}
