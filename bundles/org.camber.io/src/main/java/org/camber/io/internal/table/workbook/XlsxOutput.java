package org.camber.io.internal.table.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.camber.core.InputException;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.ReadingRemarks;
import org.camber.io.internal.table.layout.ColumnHeading;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a table as a workbook of one sheet. Text is stored as text, so it is never computed. */
public final class XlsxOutput {
    /** The program that the workbook names as its author. */
    public static final String APPLICATION = "Camber";

    private static final int MAX_ROWS = 1_048_575;
    private static final int MAX_TEXT_LENGTH = 32_767;
    private static final int ROWS_IN_MEMORY = 4096;
    private static final Pattern ISO_DATE =
            Pattern.compile("(19[1-9]|2\\d\\d)\\d-\\d\\d-\\d\\d( (?!00:00:00)\\d\\d:\\d\\d:\\d\\d)?");

    private XlsxOutput() {}

    public static void write(Table table, OutputStream out) throws IOException {
        if (table.rowCount() > MAX_ROWS) {
            throw new InputException("A sheet holds 1,048,575 runs at most, and the table has more. Save it as .csv.");
        }
        List<Column> columns = table.columns();
        Workbook workbook = new Workbook(out, APPLICATION, null);
        Worksheet sheet = workbook.newWorksheet("Runs");
        sheet.freezePane(0, 1);
        for (int index = 0; index < columns.size(); index++) {
            String label = ColumnHeading.write(columns.get(index), List.of(""), RawCell::literal);
            sheet.value(0, index, SheetText.encode(label));
            sheet.style(0, index).bold().set();
            boolean dates = columns.get(index) instanceof TextColumn text && text.holdsDates();
            sheet.width(index, Math.min(60, Math.max(dates ? 20 : 12, label.length() + 3)));
        }
        for (int row = 0; row < table.rowCount(); row++) {
            boolean empty = true;
            for (int index = 0; index < columns.size(); index++) {
                empty &= !write(sheet, table, row, index);
            }
            if (empty) {
                // Without a cell the row would not be stored.
                sheet.value(row + 1, 0, "");
            }
            if (row % ROWS_IN_MEMORY == ROWS_IN_MEMORY - 1) {
                sheet.flush();
            }
        }
        workbook.finish();
    }

    /** Returns whether there was anything to write. */
    private static boolean write(Worksheet sheet, Table table, int row, int index) {
        Column column = table.columns().get(index);
        if (column instanceof NumberColumn numbers && !numbers.isMissing(row)) {
            sheet.value(row + 1, index, numbers.value(row));
            return true;
        }
        String text = column.text(row);
        if (text.length() > MAX_TEXT_LENGTH) {
            throw new InputException(
                    "The text in line " + table.line(row) + " of column " + ReadingRemarks.quote(column.name())
                            + " is longer than the 32,767 characters that a sheet's cell holds. Save the table as .csv.");
        }
        Optional<LocalDateTime> date =
                column instanceof TextColumn texts && texts.holdsDates() ? date(text) : Optional.empty();
        if (date.isPresent()) {
            sheet.value(row + 1, index, date.get());
            sheet.style(row + 1, index)
                    .format(text.contains(":") ? "yyyy-mm-dd hh:mm:ss" : "yyyy-mm-dd")
                    .set();
        } else if (!text.isEmpty()) {
            sheet.value(row + 1, index, SheetText.encode(text));
        }
        return !text.isEmpty();
    }

    /** Only a date in the order of ISO 8601 is sure to be the one meant, and to read back as it was written. */
    private static Optional<LocalDateTime> date(String text) {
        if (!ISO_DATE.matcher(text).matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(LocalDateTime.parse(text.contains(":") ? text.replace(' ', 'T') : text + "T00:00"));
        } catch (DateTimeParseException noSuchDay) {
            return Optional.empty();
        }
    }
}
