package org.camber.io.internal.table.workbook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.camber.io.internal.table.cells.MergedRange;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.RawRow;

/** A sheet of a workbook from Excel 97 to 2003. It has at most 65,536 rows of 256 columns, and is held in memory. */
final class XlsSheet implements StoredSheet {
    private final String name;
    private final boolean visible;
    private final NavigableMap<Integer, List<RawCell>> rows = new TreeMap<>();
    private final List<MergedRange> merged = new ArrayList<>();
    private final BitSet hiddenRows = new BitSet();
    private final BitSet hiddenColumns = new BitSet();

    XlsSheet(String name, boolean visible) {
        this.name = name;
        this.visible = visible;
    }

    /** Returns by how many cells the row has grown. */
    int set(int line, int column, RawCell cell) {
        List<RawCell> cells = rows.computeIfAbsent(line, any -> new ArrayList<>());
        int added = Math.max(0, Objects.checkIndex(column, CellAddress.COLUMNS) + 1 - cells.size());
        cells.addAll(Collections.nCopies(added, RawCell.BLANK));
        cells.set(column, cell);
        return added;
    }

    void merge(MergedRange range) {
        merged.add(range);
    }

    void hideRow(int line) {
        hiddenRows.set(line);
    }

    void hideColumns(int first, int last) {
        hiddenColumns.set(first, last + 1);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean visible() {
        return visible;
    }

    @Override
    public List<MergedRange> mergedRanges() {
        return merged;
    }

    @Override
    public Caveats read(int firstLine, Predicate<RawRow> visitor) {
        Caveats caveats = new Caveats(new ArrayList<>(), hiddenColumns, new ArrayList<>());
        for (Map.Entry<Integer, List<RawCell>> stored : rows.tailMap(firstLine).entrySet()) {
            RawRow row = RawRow.of(stored.getKey(), stored.getValue());
            caveats.note(row, hiddenRows.get(row.line()));
            if (!visitor.test(row)) {
                break;
            }
        }
        return caveats;
    }
}
