package org.camber.io.internal.table.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.Table;
import org.camber.io.internal.table.cells.ReadingRemarks;

/** Warns of a setting that is written only where it changes, since its blank cells count as missing. */
public final class UnfilledSettings {
    /** Further to the right, only groups of equal size tell such a column from one of remarks. */
    private static final int LEADING_COLUMNS = 2;

    private UnfilledSettings() {}

    public static void report(Table table, ReadingRemarks remarks) {
        List<Column> columns = table.columns();
        // Settings stand to the left of what is measured in most runs.
        int lastFull = IntStream.range(0, columns.size())
                .filter(index -> 2 * columns.get(index).missingCount() < table.rowCount())
                .max()
                .orElse(0);
        List<String> names = IntStream.range(0, lastFull)
                .filter(index -> startsGroups(columns.get(index), index < LEADING_COLUMNS))
                .mapToObj(index -> ReadingRemarks.quote(columns.get(index).name()))
                .toList();
        if (!names.isEmpty()) {
            remarks.warn("The blank cells in " + Words.list(names)
                    + " count as missing. If they mean \"as above\", fill them"
                    + " in, or merge each with the cell above.");
        }
    }

    private static boolean startsGroups(Column column, boolean leading) {
        int groups = column.size() - column.missingCount();
        if (groups < 2 || 2 * groups > column.size() || column.isMissing(0)) {
            return false;
        }
        int size = column.size() / groups;
        boolean even = column.size() % groups == 0
                && IntStream.range(0, groups).noneMatch(group -> column.isMissing(group * size));
        return even
                || (leading
                        && IntStream.range(1, column.size())
                                .allMatch(row -> column.isMissing(row) || column.isMissing(row - 1)));
    }
}
