package org.camber.ui.data.internal.grid;

import java.util.Arrays;
import java.util.BitSet;
import org.camber.core.shared.text.Words;
import org.camber.project.shared.sheet.RunExclusion;
import org.camber.project.shared.sheet.Sheet;

/** A sheet as the grid shows it: the rows that its filter leaves, and which of them are excluded. */
public final class VisibleRows {
    private final Sheet sheet;
    private final int[] rows;
    private final BitSet excluded;

    VisibleRows(Sheet sheet) {
        this.sheet = sheet;
        rows = sheet.visibleRows();
        excluded = RunExclusion.of(sheet);
    }

    public Sheet sheet() {
        return sheet;
    }

    int size() {
        return rows.length;
    }

    /** The sheet's row at a position. Past the last, it is the row that typing there would add. */
    int row(int position) {
        return position < rows.length ? rows[position] : sheet.rowCount();
    }

    /** The position of a row, or a negative number if it is hidden. */
    public int position(int row) {
        return Arrays.binarySearch(rows, row);
    }

    String text(int column, int position) {
        return position < rows.length && column < sheet.fields().size()
                ? sheet.field(column).cells().text(rows[position])
                : "";
    }

    boolean isExcluded(int position) {
        return excluded.get(row(position));
    }

    /** "25 runs", "3 of 25 runs, 1 excluded". */
    public String count() {
        return (rows.length < sheet.rowCount() ? rows.length + " of " : "")
                + Words.count(sheet.rowCount(), "run")
                + (excluded.isEmpty() ? "" : ", " + excluded.cardinality() + " excluded");
    }
}
