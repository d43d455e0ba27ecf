package org.camber.io.internal.table.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Column;
import org.camber.core.table.Table;
import org.camber.io.ReadOptions;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.RawRow;
import org.camber.io.internal.table.cells.ReadingRemarks;
import org.camber.io.internal.table.cells.RowSource;
import org.camber.io.internal.table.cells.TableSizeLimits;
import org.camber.io.internal.table.layout.ColumnHeading;
import org.camber.io.internal.table.layout.TableLayout;

/** Distributes each run's cells to the columns, and checks that they line up with the header. */
final class RunCollector implements Consumer<RawRow> {
    private static final int ROWS_BETWEEN_CHECKS = 1024;

    private final RowSource.Form form;
    private final RawRow header;
    private final List<ColumnHeading> headings;
    private final List<ColumnCells.Plan> plans;
    private final List<RawCell> missingMarks;
    private final Progress progress;
    private final int usualFields;

    private final List<ColumnCells> columns = new ArrayList<>();
    private final List<Integer> shortLines = new ArrayList<>();
    private int[] lines = new int[16];
    private int count;

    /** Columns beyond the plans are expected to hold numbers. */
    RunCollector(
            RowSource.Form form,
            TableLayout layout,
            List<ColumnHeading> headings,
            List<ColumnCells.Plan> plans,
            ReadOptions options,
            Progress progress) {
        this.form = form;
        this.header = layout.header();
        this.headings = headings;
        this.plans = plans;
        this.missingMarks = options.missingMarks().stream().map(RawCell::of).toList();
        this.progress = progress;
        boolean open = !layout.hasHeader() || form == RowSource.Form.DELIMITED;
        this.usualFields = Math.max(header.fields(), open ? layout.block().typical(RawRow::fields) : 0);

        widen(header.width());
    }

    @Override
    public void accept(RawRow row) {
        if (form != RowSource.Form.SHEET) {
            checkWidth(row);
        }
        widen(row.width());
        TableSizeLimits.checkSize(count + 1, columns.size());
        if (count % ROWS_BETWEEN_CHECKS == 0) {
            progress.checkCancelled();
        }
        if (count == lines.length) {
            lines = Arrays.copyOf(lines, 2 * count);
        }
        lines[count++] = row.line();
        for (int column = 0; column < columns.size(); column++) {
            columns.get(column).add(row.cell(column), row.line());
        }
    }

    List<ColumnCells> columns() {
        return columns;
    }

    List<CellTally> tallies() {
        return columns.stream().map(ColumnCells::tally).toList();
    }

    /** The table, without the columns that have neither a name nor a cell. */
    Table finish(ReadingRemarks remarks) {
        if (!shortLines.isEmpty()) {
            remarks.warn("There are fewer cells than columns in " + remarks.lines(shortLines)
                    + ", so the last columns count as"
                    + " missing there. If other cells are missing, mark them with NA; or is the file cut off?");
        }
        int[] rows = Arrays.copyOf(lines, count);
        List<Column> kept = new ArrayList<>();
        for (int index = 0; index < columns.size(); index++) {
            ColumnCells column = columns.get(index);
            boolean named = !header.cell(index).isBlank();
            if (named || !column.tally().isEmpty()) {
                kept.add(column.finish(rows, remarks));
                if (!named && header.line() > 0) {
                    remarks.note("Column " + (index + 1) + " has no name, so it is called "
                            + ReadingRemarks.quote(column.name()) + ".");
                }
            }
        }
        TableSizeLimits.checkSize(count, kept.size());
        if (kept.isEmpty()) {
            throw new InputException(
                    "It holds no table, only comments or notes. Save the table with a header and its runs.");
        }
        if (count == 0) {
            remarks.warn("The table has a header, but no rows.");
        }
        return new Table(kept, rows);
    }

    /** A number too many shifts every cell after it, and nothing shows where. A remark at the end does no harm. */
    private void checkWidth(RawRow row) {
        if (row.fields() < Math.min(usualFields, header.line() > 0 ? header.width() : usualFields)
                && row.fields() < columns.size()) {
            shortLines.add(row.line());
        }
        if (row.width() > usualFields && row.cell(usualFields).isValue()) {
            throw new InputException(StructuredMessage.of(
                    "Line " + row.line() + " has " + row.width() + " cells, but "
                            + (header.line() > 0
                                    ? "the header in line " + header.line() + " has "
                                    : "the other lines have ")
                            + usualFields + ". "
                            + switch (form) {
                                case COMMAS ->
                                    "Put numbers and text that hold a comma in quotes, or save the table with semicolons.";
                                case SPACES -> "Put text that holds a space in quotes, or save the table with tabs.";
                                default ->
                                    "Remove the cell that is too many, or put text that holds the delimiter in quotes.";
                            },
                    Remedy.check(Setting.DELIMITER, Setting.HEADER_LINE).after("If the guess was wrong,")));
        }
    }

    private void widen(int width) {
        while (columns.size() < width) {
            int index = columns.size();
            TableSizeLimits.checkSize(count, index + 1);
            ColumnHeading heading = index < headings.size() ? headings.get(index) : unnamed(index);
            ColumnCells column = new ColumnCells(
                    heading, index < plans.size() ? plans.get(index) : ColumnCells.Plan.NUMBERS, missingMarks);
            for (int row = 0; row < count; row++) {
                column.add(RawCell.BLANK, lines[row]);
            }
            columns.add(column);
        }
    }

    private ColumnHeading unnamed(int index) {
        String name = "column" + (index + 1);
        while (Names.of(headings).contains(name)) {
            name += "_2";
        }
        return new ColumnHeading(name, "");
    }
}
