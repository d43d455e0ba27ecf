package org.camber.project.shared.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.io.shared.table.CellEntries;

/** Adds planned runs at the end of a sheet. */
public final class RunAppender {
    private RunAppender() {}

    /**
     * The sheet with the runs' cells under the columns of the same names, and blanks under the others. A column that
     * numbers the rows from 1 as their run order goes on counting.
     *
     * @throws InputException if the sheet lacks one of the columns
     */
    public static Sheet of(Sheet sheet, Table runs) {
        int first = sheet.rowCount();
        Sheet longer = sheet.insertRows(first, runs.rowCount());
        for (Column column : runs.columns()) {
            int index = sheet.fields().indexOf(Names.get(column.name(), sheet.fields(), "column"));
            longer = fill(longer, index, first, column);
        }
        for (int index = 0; index < sheet.fields().size(); index++) {
            SheetColumn field = sheet.field(index);
            if (field.name().equals("run_order")
                    && runs.find(field.name()).isEmpty()
                    && field.cells() instanceof NumberColumn numbers) {
                double last = IntStream.range(0, first)
                        .filter(row -> !numbers.isMissing(row))
                        .mapToDouble(numbers::value)
                        .max()
                        .orElse(0);
                longer = fill(
                        longer,
                        index,
                        first,
                        new NumberColumn(
                                "",
                                "",
                                IntStream.rangeClosed(1, runs.rowCount())
                                        .mapToDouble(run -> last + run)
                                        .toArray()));
            }
        }
        return longer;
    }

    /** Values are copied, not typed, so that no level is taken for a number or for a mark of a missing one. */
    private static Sheet fill(Sheet sheet, int index, int first, Column added) {
        SheetColumn field = sheet.field(index);
        Column old = field.cells();
        if (old instanceof NumberColumn) {
            Map<Integer, String> entries = new HashMap<>();
            IntStream.range(0, added.size()).forEach(run -> entries.put(first + run, added.text(run)));
            return sheet.with(
                    index, field.with(ColumnEdits.enter(old, entries, entry -> CellEntries.number(entry, '.'))));
        }
        List<String> texts = IntStream.range(0, old.size())
                .mapToObj(row -> row < first ? old.text(row) : added.text(row - first))
                .toList();
        return sheet.with(index, field.with(new TextColumn("", "", texts)));
    }
}
