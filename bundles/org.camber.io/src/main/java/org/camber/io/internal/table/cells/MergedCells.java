package org.camber.io.internal.table.cells;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.camber.core.shared.text.Words;
import org.camber.io.shared.table.Readings;

/**
 * Gives each run the value of the merged cells that cover it, in one pass over a sheet. Only runs are filled, so a
 * merged title, heading or note stays the single cell that it is.
 */
public final class MergedCells {
    private record Filling(MergedRange range, RawCell cell) {}

    private final List<MergedRange> ranges;
    private final Deque<Filling> ahead = new ArrayDeque<>();
    private final List<Filling> open = new ArrayList<>();
    private final BitSet filled = new BitSet();
    private final BitSet likeResults = new BitSet();
    private int next;

    public MergedCells(List<MergedRange> ranges) {
        this.ranges = ranges.stream()
                .sorted(Comparator.comparingInt(MergedRange::firstLine))
                .toList();
    }

    /**
     * Notes the merged cells that start in the row. Takes all rows in their order, be they runs or not.
     *
     * @return the row; as a word if it is one cell across several columns, since a year or a date there is a heading
     */
    public RawRow see(RawRow row) {
        RawRow seen = row;
        for (; next < ranges.size() && ranges.get(next).firstLine() <= row.line(); next++) {
            MergedRange range = ranges.get(next);
            RawCell cell = row.cell(range.firstColumn());
            if (range.firstLine() < row.line() || cell.isBlank()) {
                continue;
            }
            if (range.lastColumn() > range.firstColumn() && row.filled() == 1) {
                List<RawCell> cells = new ArrayList<>(row.cells());
                cells.set(range.firstColumn(), RawCell.text(cell.text(), RawCell.Kind.WORD, false));
                seen = new RawRow(row.line(), cells, 1, row.lastLine());
            } else {
                ahead.add(new Filling(range, cell));
            }
        }
        return seen;
    }

    /** A run that has been seen, with its merged cells filled in the columns before the given one. */
    public RawRow fill(RawRow run, int end) {
        while (!ahead.isEmpty() && ahead.peek().range.firstLine() <= run.line()) {
            open.add(ahead.remove());
        }
        if (open.isEmpty()) {
            return run;
        }
        open.removeIf(filling -> filling.range.lastLine() < run.line());
        List<RawCell> cells = new ArrayList<>(run.cells());
        BitSet covered = new BitSet();
        for (Filling filling : open) {
            for (int column = filling.range.firstColumn();
                    column <= filling.range.lastColumn() && column < end;
                    column++) {
                set(cells, column, filling.cell);
                covered.set(column);
            }
        }
        filled.or(covered);
        // Settings stand to the left of what is measured; the first column may count the runs.
        int[] own = IntStream.range(0, cells.size())
                .filter(column -> !covered.get(column) && cells.get(column).kind() == RawCell.Kind.NUMBER)
                .toArray();
        covered.stream()
                .filter(column -> cells.get(column).kind() == RawCell.Kind.NUMBER)
                .filter(column -> own.length > 0
                        && (own[own.length - 1] < column
                                || Arrays.stream(own).anyMatch(other -> other > 0 && other < column)))
                .forEach(likeResults::set);
        return RawRow.of(run.line(), cells, run.lastLine());
    }

    /** The header, with a name that is merged across otherwise unnamed columns over each of them. */
    public RawRow fillNames(RawRow header, IntPredicate holdsValues) {
        List<RawCell> cells = new ArrayList<>(header.cells());
        for (MergedRange range : ranges) {
            if (range.firstLine() >= header.line() && range.firstLine() <= header.lastLine()) {
                for (int column = range.firstColumn() + 1;
                        column <= range.lastColumn() && holdsValues.test(column);
                        column++) {
                    if (header.cell(column).isBlank()) {
                        set(cells, column, header.cell(range.firstColumn()));
                    }
                }
            }
        }
        return cells.equals(header.cells()) ? header : RawRow.of(header.line(), cells, header.lastLine());
    }

    private static void set(List<RawCell> cells, int column, RawCell cell) {
        while (cells.size() <= column) {
            cells.add(RawCell.BLANK);
        }
        cells.set(column, cell);
    }

    /** Says which columns were filled, and warns of responses and of others that may hold measurements. */
    public void report(IntFunction<String> names, IntPredicate isResponse, ReadingRemarks remarks) {
        filled.stream().filter(isResponse).forEach(likeResults::set);
        if (!filled.isEmpty()) {
            remarks.note(Readings.MERGED_NOTE + list(filled, names) + " counts for all the cells that it covers.");
        }
        if (!likeResults.isEmpty()) {
            remarks.warn(
                    "The merged numbers in " + list(likeResults, names) + " were repeated in each cell that they cover."
                            + " That is right for a setting. If they were measured once, the copies are no replicates: unmerge the cells.");
        }
    }

    private static String list(BitSet columns, IntFunction<String> names) {
        return Words.list(
                columns.stream().mapToObj(names).map(ReadingRemarks::quote).toList());
    }
}
