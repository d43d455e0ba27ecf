package org.camber.io.internal.table.workbook;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.camber.io.internal.table.cells.MergedRange;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.RawRow;

/** A sheet of a workbook of any format. */
interface StoredSheet {
    /**
     * What a user might not expect of the rows that were read.
     *
     * @param uncalculated the addresses of formulas that have no value
     */
    record Caveats(List<Integer> hiddenRows, BitSet hiddenColumns, List<String> uncalculated) {
        /** The cell of a formula that has no value. */
        static final RawCell UNCALCULATED = RawCell.text("", RawCell.Kind.MISSING, false);

        /** Adds what there is to say of a row. */
        void note(RawRow row, boolean hidden) {
            if (hidden && !row.isEmpty()) {
                hiddenRows.add(row.line());
            }
            for (int column = 0; column < row.width(); column++) {
                if (row.cell(column).equals(UNCALCULATED)) {
                    uncalculated.add(CellAddress.letters(column) + row.line());
                }
            }
        }
    }

    String name();

    boolean visible();

    List<MergedRange> mergedRanges();

    /** Hands over the rows from that line on, until the visitor returns false. Blank ones may be left out. */
    Caveats read(int firstLine, Predicate<RawRow> visitor) throws IOException;
}
