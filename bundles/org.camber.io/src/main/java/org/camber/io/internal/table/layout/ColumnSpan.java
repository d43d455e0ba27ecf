package org.camber.io.internal.table.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.camber.io.ReadOptions;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.RawRow;
import org.camber.io.internal.table.cells.ReadingRemarks;

/**
 * The columns that a table takes up. What stands beyond an empty column belongs to it, unless its shape shows it to be
 * notes, an analysis or another table.
 *
 * @param end the first column that does not belong to it
 */
public record ColumnSpan(int start, int end) {
    private static final ColumnSpan ALL = new ColumnSpan(0, Integer.MAX_VALUE);
    private static final int MAX_GAPS = 20;
    private static final int MAX_LEVELS = 3;
    /** A few rows under one part of a table are more likely its summary. */
    private static final int MAX_SUMMARY_ROWS = 3;

    /** Finds the columns of the table in the first rows of a source, and warns of what is left out. */
    public static ColumnSpan find(List<RawRow> sample, ReadOptions options, ReadingRemarks remarks) {
        if (options.firstReleaseLayout()) {
            return withoutSparseNotes(TableLayout.locate(sample, options, new ReadingRemarks("")), remarks);
        }
        ColumnSpan span = locate(sample, options, remarks);
        span.warnOfJoinedTable(sample, options, remarks);
        return span;
    }

    private static ColumnSpan locate(List<RawRow> sample, ReadOptions options, ReadingRemarks remarks) {
        ColumnSpan first = from(0, sample, options);
        if (first.equals(ALL)) {
            return ALL;
        }
        // A list of factors or levels may stand to the left of the runs.
        ColumnSpan second = from(first.end, sample, options);
        RowBlock left = first.layout(sample, options).orElseThrow().block();
        boolean legend = (left.isList() || left.rows().size() <= MAX_LEVELS)
                && second.layout(sample, options)
                        .filter(TableLayout::hasHeader)
                        .map(TableLayout::block)
                        .filter(right -> right.rows().size() > 2 * left.rows().size()
                                && right.valued().cardinality() > 1
                                && !holdsStatistics(right.rows()))
                        .isPresent();
        ColumnSpan span = legend ? second : first;
        if (legend) {
            warn("left", span.start, remarks);
        }
        if (span.end < ALL.end) {
            warn("right", span.end, remarks);
        }
        return span;
    }

    /** The row without the cells of other columns. The rest keep their places. */
    public RawRow crop(RawRow row) {
        RawRow cropped = row.before(end);
        if (cropped.start() >= start) {
            return cropped;
        }
        List<RawCell> cells = new ArrayList<>(cropped.cells());
        Collections.fill(cells.subList(0, Math.min(start, cells.size())), RawCell.BLANK);
        return RawRow.of(row.line(), cells, row.lastLine());
    }

    /** The rows that have cells in these columns, cropped. */
    public List<RawRow> crop(List<RawRow> rows) {
        return rows.stream().map(this::crop).filter(row -> !row.isEmpty()).toList();
    }

    /** Warns if the parts on both sides of an empty column could each be a table by themselves. */
    private void warnOfJoinedTable(List<RawRow> sample, ReadOptions options, ReadingRemarks remarks) {
        IntStream.of(gaps(start, crop(sample)))
                .filter(gap -> new ColumnSpan(start, gap)
                        .layout(sample, options)
                        .flatMap(left -> new ColumnSpan(gap, end)
                                .layout(sample, options)
                                .filter(right -> mayBeApart(left, right, gap)))
                        .isPresent())
                .findFirst()
                .ifPresent(gap -> remarks.warn("What stands to the right of the empty column " + (gap + 1)
                        + " was read as further columns of the same runs. If it is another table, move it to another"
                        + " sheet or file. If not, delete that column."));
    }

    /** Whether the left part ends in what may be a response, and the right one has several columns of other names. */
    private static boolean mayBeApart(TableLayout left, TableLayout right, int gap) {
        List<RawRow> runs = left.block().rows();
        int last = left.block().numeric().length() - 1;
        return left.hasHeader()
                && right.header().start() > gap
                && right.block().valued().nextSetBit(0) > gap
                && left.block().valued().cardinality() > 1
                && right.block().valued().cardinality() > 1
                && 2 * runs.stream().map(run -> run.cell(last)).distinct().count() > runs.size()
                // Blocks of the same columns belong together.
                && right.header()
                                .count(name -> !name.isBlank() && left.header().count(own -> endsAlike(own, name)) == 0)
                        > 0;
    }

    private static boolean endsAlike(RawCell first, RawCell second) {
        return first.text().endsWith(second.text().substring(second.text().lastIndexOf(' ') + 1));
    }

    /** The first release left out only what stands beside fewer than half of the runs. */
    private static ColumnSpan withoutSparseNotes(TableLayout table, ReadingRemarks remarks) {
        List<RawRow> runs = table.block().rows();
        int first = runs.stream().mapToInt(RawRow::start).min().orElse(0);
        OptionalInt gap = IntStream.range(first + 1, RowBlock.width(runs) - 1)
                .filter(column -> table.header().cell(column).isBlank()
                        && filled(runs, column) == 0
                        && 2 * runs.stream().filter(run -> run.width() > column).count() < runs.size())
                .findFirst();
        gap.ifPresent(column -> warn("right", column, remarks));
        return new ColumnSpan(0, gap.orElse(ALL.end));
    }

    private static void warn(String side, int gap, ReadingRemarks remarks) {
        remarks.warn("What stands beside the table, to the " + side + " of the empty column " + (gap + 1)
                + ", was left out as notes or another table. If it belongs to the runs, delete that column.");
    }

    /** The columns that are mostly empty, after one that is less so. */
    private static int[] gaps(int start, List<RawRow> sample) {
        int width = RowBlock.width(sample);
        return IntStream.range(start + 1, width - 1)
                .filter(column -> 2 * filled(sample, column) < sample.size()
                        && filled(sample, column - 1) > filled(sample, column))
                .limit(MAX_GAPS)
                .toArray();
    }

    private static ColumnSpan from(int start, List<RawRow> sample, ReadOptions options) {
        for (int gap : gaps(start, sample)) {
            ColumnSpan span = new ColumnSpan(start, gap);
            if (span.layout(sample, options)
                    .filter(table -> endsAt(gap, table, sample))
                    .isPresent()) {
                return span;
            }
        }
        return new ColumnSpan(start, ALL.end);
    }

    /** The table of numbers that these columns hold by themselves, if any. */
    private Optional<TableLayout> layout(List<RawRow> sample, ReadOptions options) {
        List<RawRow> rows = crop(sample);
        int header = options.headerLine().orElse(0);
        return rows.isEmpty() || (header > 0 && rows.get(0).line() != header)
                ? Optional.empty()
                : Optional.of(TableLayout.locate(rows, options, new ReadingRemarks("")))
                        .filter(table -> table.block().rows().size() > 1
                                && !table.block().numeric().isEmpty());
    }

    private static boolean endsAt(int gap, TableLayout table, List<RawRow> sample) {
        List<RawRow> runs = table.block().rows();
        int top = table.hasHeader() ? table.header().line() : runs.get(0).line();
        int bottom = runs.get(runs.size() - 1).line();
        List<RawRow> level = sample.stream()
                .filter(row -> row.line() >= top && row.line() <= bottom)
                .toList();
        IntPredicate empty = column -> filled(level, column) == 0;
        int width = RowBlock.width(level);
        int from =
                IntStream.range(gap, width).filter(empty.negate()).findFirst().orElse(gap);
        int to = IntStream.range(from, width).filter(empty).findFirst().orElse(width);
        return from > gap
                && !continues(
                        table,
                        new ColumnSpan(gap, to)
                                .crop(sample).stream()
                                        .filter(row -> row.line() >= top)
                                        .toList());
    }

    /** Whether the rows, which stand beside a table from its header down, are further columns of it. */
    private static boolean continues(TableLayout table, List<RawRow> beside) {
        List<RawRow> runs = table.block().rows();
        int first = runs.get(0).line();
        int last = runs.get(runs.size() - 1).line();
        List<RawRow> heading = beside.stream()
                .filter(row -> row.line() <= table.header().lastLine())
                .toList();
        List<RawCell> names = heading.isEmpty()
                ? List.of()
                : heading.get(heading.size() - 1).cells().stream()
                        .filter(cell -> !cell.isBlank())
                        .toList();
        List<RawRow> rows = beside.stream()
                .filter(row -> row.line() >= first && row.line() <= last)
                .toList();
        if (rows.isEmpty()) {
            // Responses that are yet to be measured.
            return !names.isEmpty()
                    && names.stream()
                            .noneMatch(name -> name.isValue() || name.text().endsWith(":"));
        }
        long repeated = names.stream()
                .filter(name -> table.header().count(own -> (" " + own.text()).endsWith(" " + name.text())) > 0)
                .count();
        if (repeated > 1 && repeated == names.size()) {
            // A further block of the same columns, which may have any length.
            return true;
        }
        RowBlock block = RowBlock.of(List.of(), rows, false);
        boolean ownHeader = rows.stream()
                .anyMatch(row -> !row.hasValue()
                        && block.wordsAmongNumbers(row) > 1
                        && row.cells().stream()
                                        .filter(RawCell::isWord)
                                        .distinct()
                                        .count()
                                == row.filled());
        boolean unnamed = table.hasHeader()
                && block.valued().stream()
                        .anyMatch(column -> heading.stream()
                                .allMatch(row -> row.cell(column).isBlank()));
        boolean summary = repeated > 0 || names.stream().anyMatch(name -> RawRow.labelsSummary(name.text()));
        boolean shorter = rows.get(rows.size() - 1).line() < last;
        // Settings that are merged, or written only where they change, leave gaps between their rows.
        boolean longer = last - first < runs.size()
                && beside.stream()
                                .filter(row -> row.line() > last
                                        && row.line() <= last + MAX_SUMMARY_ROWS + 1
                                        && !RawRow.labelsSummary(row.first().text()))
                                .count()
                        > MAX_SUMMARY_ROWS;
        return 2 * rows.size() >= runs.size()
                && !ownHeader
                && !holdsStatistics(rows)
                && !longer
                && !(summary && shorter)
                && !(unnamed && rows.size() < runs.size());
    }

    /** Whether rows start with several labels such as "Mean" and "Variance", none of which recurs as a level would. */
    private static boolean holdsStatistics(List<RawRow> rows) {
        List<String> labels = rows.stream()
                .map(row -> row.first().text())
                .filter(RawRow::labelsSummary)
                .toList();
        return labels.size() > 1 && Set.copyOf(labels).size() == labels.size();
    }

    private static long filled(List<RawRow> rows, int column) {
        return rows.stream().filter(row -> !row.cell(column).isBlank()).count();
    }
}
