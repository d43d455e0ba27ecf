package org.camber.io.internal.table.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.io.ReadOptions;
import org.camber.io.internal.table.cells.RawCell;

/** Applies the user's types and marks of missing values to a column that has been read already. */
public final class ColumnConversion {
    private ColumnConversion() {}

    /** The column as numbers or as text, and blank wherever it has one of the marks. */
    public static Column of(Column column, boolean numeric, List<String> marks) {
        if (marks.isEmpty() && numeric == column instanceof NumberColumn) {
            return column;
        }
        double[] values = new double[column.size()];
        List<String> texts = new ArrayList<>();
        Map<Integer, String> unreadable = new HashMap<>();
        List<Double> markedNumbers =
                marks.stream().map(ColumnConversion::number).toList();
        for (int row = 0; row < values.length; row++) {
            String text = column.text(row);
            double value = number(text);
            boolean missing = text.isEmpty()
                    || marks.stream().anyMatch(text::equalsIgnoreCase)
                    || (!Double.isNaN(value) && markedNumbers.contains(value));
            texts.add(missing ? "" : text);
            values[row] = missing ? Double.NaN : value;
            if (!missing && Double.isNaN(value)) {
                unreadable.put(row, text);
            }
        }
        if (numeric) {
            return new NumberColumn(column.name(), column.unit(), values, unreadable);
        }
        return column instanceof TextColumn text && text.holdsDates()
                ? TextColumn.ofDates(column.name(), column.unit(), texts)
                : new TextColumn(column.name(), column.unit(), texts);
    }

    /**
     * The table with these types.
     *
     * @throws InputException if it has no column of one of the names
     */
    static Table of(Table table, Map<String, ReadOptions.ColumnType> types) {
        List<Column> columns = new ArrayList<>(table.columns());
        types.forEach((name, type) -> columns.set(
                table.columns().indexOf(table.column(name)),
                of(table.column(name), type == ReadOptions.ColumnType.NUMBER, List.of())));
        return types.isEmpty()
                ? table
                : new Table(
                        columns,
                        IntStream.range(0, table.rowCount()).map(table::line).toArray());
    }

    private static double number(String text) {
        return text.isBlank() ? Double.NaN : RawCell.of(text).withPoint();
    }
}
