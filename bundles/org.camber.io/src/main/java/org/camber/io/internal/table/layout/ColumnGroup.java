package org.camber.io.internal.table.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.camber.core.shared.text.Names;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.RawRow;

/**
 * Columns that have the same name in a file, or stand under one label.
 *
 * @param columns the names that the table gives them
 * @param repeated whether each has the heading as its own name
 */
public record ColumnGroup(ColumnHeading heading, List<String> columns, boolean repeated) {
    /** The groups of a table that was found among the rows. */
    public static List<ColumnGroup> of(TableLayout layout, List<RawRow> sample, List<ColumnHeading> headings) {
        RawRow header = layout.header();
        RawRow names = sample.stream()
                .filter(row -> row.line() > header.line() && row.lastLine() == header.lastLine())
                .findFirst()
                .orElse(header);
        Map<RawCell, List<String>> byName = new LinkedHashMap<>();
        for (int column = 0; column < Math.min(names.width(), headings.size()); column++) {
            byName.computeIfAbsent(names.cell(column), name -> new ArrayList<>())
                    .add(headings.get(column).name());
        }
        List<ColumnGroup> groups = new ArrayList<>();
        byName.forEach((name, columns) -> {
            if (name.isWord() && columns.size() > 1) {
                groups.add(new ColumnGroup(ColumnHeading.of(name), columns, true));
            }
        });
        RawRow upper = sample.stream().filter(names::follows).findFirst().orElse(TableLayout.ABSENT);
        // What stands over the first column is a title.
        for (int start = header.start() + 1; start < header.width(); start++) {
            int end = start + 1;
            while (end < header.width() && upper.cell(end).isBlank()) {
                end++;
            }
            if (upper.cell(start).isWord() && !header.cell(start).isBlank()) {
                groups.add(new ColumnGroup(
                        ColumnHeading.of(upper.cell(start)), Names.of(headings.subList(start, end)), false));
            }
        }
        return groups;
    }
}
