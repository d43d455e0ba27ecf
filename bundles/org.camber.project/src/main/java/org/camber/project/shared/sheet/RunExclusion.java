package org.camber.project.shared.sheet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.shared.roles.Roles;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.project.shared.files.ColumnRole;

/** Leaves runs out of all fits without deleting them. The mark stands in a column, so it survives any sorting. */
public final class RunExclusion {
    private static final String NAME = "excluded";

    private RunExclusion() {}

    /** The excluded rows. */
    public static BitSet of(Sheet sheet) {
        BitSet excluded = new BitSet();
        List<Column> marks = Arrays.stream(columns(sheet))
                .mapToObj(index -> sheet.field(index).column())
                .toList();
        Arrays.stream(Roles.excluded(Table.of(marks))).forEach(excluded::set);
        return excluded;
    }

    /** The sheet with some rows excluded, or included again. */
    public static Sheet set(Sheet sheet, int[] rows, boolean excluded) {
        Sheet changed = excluded && columns(sheet).length == 0
                ? sheet.insertColumn(sheet.fields().size(), NAME, ColumnRole.UNUSED)
                : sheet;
        for (int index : columns(changed)) {
            Column cells = changed.field(index).cells();
            boolean counts = cells instanceof NumberColumn && cells.missingCount() < cells.size();
            boolean modde = changed.field(index).name().contains("/");
            String mark =
                    counts ? (excluded ? "1" : "0") : modde ? (excluded ? "Excl" : "Incl") : excluded ? "yes" : "";
            changed = new CellRange(changed, rows, new int[] {index}).type(mark);
        }
        return changed;
    }

    private static int[] columns(Sheet sheet) {
        return IntStream.range(0, sheet.fields().size())
                .filter(index ->
                        Roles.marksExcluded(new NumberColumn(sheet.field(index).name(), "")))
                .toArray();
    }
}
