package org.camber.core.shared.roles;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Column;
import org.camber.core.table.Table;

/**
 * Repeats that were stacked from one row of a file. Stacking copies that row's other cells, so that a further response
 * would recur as only a setting does.
 */
public final class StackedRepeats {
    /** The name of the column that tells the repeats apart. */
    public static final String COLUMN = "repeat";

    private StackedRepeats() {}

    /** The first repeat of each run; or all rows, if a setting changes from one repeat to the next. */
    static Table firstOfEach(Table table, List<String> responses) {
        int place = Names.of(table.columns()).indexOf(COLUMN);
        if (place < 0) {
            return table;
        }
        List<Column> before = table.columns().subList(0, place);
        List<Column> settings = table.columns().stream()
                .skip(place + 1L)
                .filter(column -> !responses.contains(column.name())
                        && ValueRepeats.of(column).areSettings())
                .toList();
        IntStream.Builder firsts = IntStream.builder();
        Set<String> labels = new HashSet<>();
        for (int row = 0; row < table.rowCount(); row++) {
            String label = table.columns().get(place).text(row);
            if (row == 0 || labels.contains(label) || changes(before, row)) {
                labels.clear();
                firsts.add(row);
            } else if (changes(settings, row)) {
                return table;
            }
            labels.add(label);
        }
        return table.select(firsts.build().toArray());
    }

    private static boolean changes(List<Column> columns, int row) {
        return columns.stream().anyMatch(column -> !column.text(row).equals(column.text(row - 1)));
    }
}
