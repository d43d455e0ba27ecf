package org.camber.project.shared.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Phrases;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.io.shared.table.CellEntries;
import org.camber.project.shared.files.ColumnRole;

/** Adds planned runs at the end of a sheet. */
public final class RunAppender {
    private RunAppender() {}

    /**
     * The sheet with the runs' cells under the columns of the same names, and blanks under the others. A column that
     * numbers the rows from 1 as their run order goes on counting. The runs' blocks and whole plots, numbered from 1, become further
     * ones. If the sheet has none yet, it gets a column for them: its runs were one block, and each a whole plot of its own.
     *
     * @throws InputException if the sheet lacks one of the columns
     */
    public static Sheet of(Sheet before, Table planned) {
        Sheet sheet = before;
        List<Column> columns = new ArrayList<>();
        for (Column column : planned.columns()) {
            ColumnRole role = ColumnRole.byName(column.name());
            boolean groups = role.isGroup()
                    && column instanceof NumberColumn
                    && !before.names(ColumnRole.INPUT).contains(column.name());
            sheet = groups ? withGroups(sheet, column.name(), role) : sheet;
            columns.add(
                    groups
                            ? further(groupField(sheet, column.name(), role).orElseThrow(), (NumberColumn) column)
                            : column);
        }
        return append(sheet, Table.of(columns));
    }

    private static Optional<SheetColumn> groupField(Sheet sheet, String name, ColumnRole role) {
        return sheet.fields().stream()
                .filter(field -> field.role() == role)
                .findFirst()
                .or(() -> sheet.fields().stream()
                        .filter(field -> field.name().equalsIgnoreCase(name))
                        .findFirst());
    }

    /** With a column for the groups before the first input, unless there is one. */
    private static Sheet withGroups(Sheet sheet, String name, ColumnRole role) {
        if (groupField(sheet, name, role).isPresent()) {
            return sheet;
        }
        int index = IntStream.range(0, sheet.fields().size())
                .filter(j -> sheet.field(j).role() == ColumnRole.INPUT)
                .findFirst()
                .orElse(0);
        Sheet wider = sheet.insertColumn(index, name, role);
        double[] labels = IntStream.rangeClosed(1, sheet.rowCount())
                .mapToDouble(row -> role == ColumnRole.BLOCK ? 1 : row)
                .toArray();
        return wider.with(index, wider.field(index).with(new NumberColumn("", "", labels)));
    }

    /** Labels beyond all that a column has. */
    private static Column further(SheetColumn field, NumberColumn groups) {
        List<String> labels = IntStream.range(0, field.cells().size())
                .mapToObj(field.cells()::text)
                .distinct()
                .toList();
        double last = Math.floor(labels.stream()
                .filter(label -> label.matches(Phrases.NUMBER))
                .mapToDouble(Phrases::number)
                .max()
                .orElse(labels.size()));
        return new NumberColumn(
                field.name(),
                "",
                IntStream.range(0, groups.size())
                        .mapToDouble(run -> last + groups.value(run))
                        .toArray());
    }

    private static Sheet append(Sheet sheet, Table runs) {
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
