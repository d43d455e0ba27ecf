package org.camber.project.shared.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.shared.cells.LimitText;
import org.camber.core.shared.cells.OutcomeWords;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.TextColumn;
import org.camber.io.shared.table.CellEntries;

/** Copies of a column with some cells changed. */
final class ColumnEdits {
    /** In a list of rows, a new and blank one. */
    static final int NEW_ROW = -1;

    private ColumnEdits() {}

    static Column blank(int size) {
        double[] values = new double[size];
        Arrays.fill(values, Double.NaN);
        return new NumberColumn("", "", values);
    }

    /** The given rows, of which some may be new. */
    static Column select(Column column, int[] rows) {
        if (Arrays.stream(rows).noneMatch(row -> row == NEW_ROW)) {
            return column.select(rows);
        }
        if (column.size() == 0) {
            return blank(rows.length);
        }
        Map<Integer, String> blanks = new HashMap<>();
        IntStream.range(0, rows.length).filter(i -> rows[i] == NEW_ROW).forEach(i -> blanks.put(i, ""));
        return put(
                column.select(Arrays.stream(rows).map(row -> Math.max(0, row)).toArray()), blanks, CellEntries::typed);
    }

    /** With entries by row. Where they replace all that the column holds, they also decide between numbers and text. */
    static Column enter(Column column, Map<Integer, String> entries, ToDoubleFunction<String> reader) {
        List<String> values = entries.values().stream()
                .filter(entry -> !CellEntries.isMissing(entry))
                .toList();
        if (values.isEmpty()
                || IntStream.range(0, column.size())
                        .anyMatch(row -> !column.isMissing(row) && !entries.containsKey(row))) {
            return put(column, entries, reader);
        }
        // A failed run may stand among numbers and among words.
        List<String> telling =
                values.stream().filter(entry -> !OutcomeWords.isFailure(entry)).toList();
        long numbers = telling.stream()
                .filter(entry -> !Double.isNaN(reader.applyAsDouble(entry))
                        || limit(entry, reader).isPresent())
                .count();
        return put(telling.isEmpty() ? column : as(column, 2 * numbers >= telling.size()), entries, reader);
    }

    /** As numbers or as text. Text that is no number stays, as an unreadable cell. */
    static Column as(Column column, boolean numbers) {
        if (column instanceof NumberColumn == numbers) {
            return column;
        }
        if (!numbers) {
            return new TextColumn("", "", texts(column));
        }
        Map<Integer, String> entries = new HashMap<>();
        IntStream.range(0, column.size()).forEach(row -> entries.put(row, column.text(row)));
        char mark = CellEntries.mark(entries.values().stream(), '.');
        return put(blank(column.size()), entries, entry -> CellEntries.number(entry, mark));
    }

    private static Column put(Column column, Map<Integer, String> entries, ToDoubleFunction<String> reader) {
        if (!(column instanceof NumberColumn numbers)) {
            List<String> texts = texts(column);
            entries.forEach((row, entry) -> texts.set(row, CellEntries.text(entry)));
            return new TextColumn("", "", texts);
        }
        double[] values = new double[column.size()];
        Map<Integer, String> unreadable = new HashMap<>();
        for (int row = 0; row < values.length; row++) {
            values[row] = numbers.value(row);
            if (numbers.isMissing(row) && numbers.isUnreadable(row)) {
                unreadable.put(row, numbers.text(row));
            }
        }
        entries.forEach((row, entry) -> {
            String text = CellEntries.text(entry);
            values[row] = reader.applyAsDouble(text);
            unreadable.remove(row);
            if (Double.isNaN(values[row]) && !CellEntries.isMissing(text)) {
                unreadable.put(row, limit(text, reader).orElse(text));
            }
        });
        return new NumberColumn("", "", values, unreadable);
    }

    private static List<String> texts(Column column) {
        return IntStream.range(0, column.size())
                .mapToObj(column::text)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** An entry such as {@code <0,5}, in the form that does not depend on a decimal mark. */
    private static Optional<String> limit(String entry, ToDoubleFunction<String> reader) {
        return LimitText.of(entry)
                .filter(limit -> !Double.isNaN(reader.applyAsDouble(limit.numeral())))
                .map(limit -> limit.with(reader.applyAsDouble(limit.numeral())));
    }
}
