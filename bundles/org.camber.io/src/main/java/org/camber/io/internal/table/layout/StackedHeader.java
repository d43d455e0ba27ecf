package org.camber.io.internal.table.layout;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.RawRow;

/**
 * A header of two rows, in which the upper has labels that span several columns. Their own names stand in the lower
 * one, or only their numbers. Other names may span both rows, and then stand in the upper one.
 */
final class StackedHeader {
    /** Two cells above a header are more likely a setting and its value. */
    private static final int MIN_UPPER = 3;

    private static final double MAX_SIZE_RATIO = 5;

    private StackedHeader() {}

    /** The rows, with the numbers of such a header turned into words, so that they are not taken for a run. */
    static List<RawRow> withNumbersAsLabels(List<RawRow> sample) {
        List<RawRow> rows = new ArrayList<>(sample);
        for (int at = 1; at < rows.size() - 1; at++) {
            RawRow upper = rows.get(at - 1);
            RawRow lower = rows.get(at);
            if (lower.follows(upper) && isNames(upper) && countsColumns(upper, lower)) {
                rows.set(at, asWords(lower));
            } else if (lower.follows(upper) && isNames(lower) && labelsBlocks(upper, lower)) {
                rows.set(at - 1, asWords(upper));
            }
        }
        return rows;
    }

    /**
     * The one row of names that the two make, if each names columns that the other does not tell apart.
     *
     * @param former whether to join only what the first release did
     */
    static Optional<RawRow> join(RawRow upper, RawRow lower, RowBlock block, boolean former) {
        if (!lower.follows(upper) || !isNames(upper) || !isNames(lower)) {
            return Optional.empty();
        }
        boolean blocks = !former && labelsBlocks(upper, lower) && !tagsColumns(lower, block);
        if (!blocks && !countsColumns(upper, lower) && !interlock(upper, lower, block, former)) {
            return Optional.empty();
        }
        List<RawCell> labels =
                upper.cells().stream().filter(cell -> !cell.isBlank()).toList();
        List<RawCell> names = new ArrayList<>();
        RawCell group = RawCell.BLANK;
        for (int column = 0; column < Math.max(upper.width(), lower.width()); column++) {
            RawCell own = lower.cell(column);
            group = upper.cell(column).isBlank() ? group : upper.cell(column);
            // A block's label may stand over any of its columns.
            boolean ofBlock = blocks && lower.count(own::equals) == labels.size();
            names.add(
                    own.isBlank()
                            ? upper.cell(column)
                            : within(
                                    ofBlock ? labels.get(lower.before(column).count(own::equals)) : group, own, lower));
        }
        return Optional.of(RawRow.of(upper.line(), names, lower.lastLine()));
    }

    /** The group's name is needed only where the column's own recurs or is a number; its unit always is. */
    private static RawCell within(RawCell group, RawCell own, RawRow lower) {
        ColumnHeading outer = ColumnHeading.of(group);
        ColumnHeading inner = ColumnHeading.of(own);
        String name =
                lower.count(own::equals) > 1 || number(own) > 0 ? outer.name() + " " + inner.name() : inner.name();
        return RawCell.of(new ColumnHeading(name, inner.unit().isEmpty() ? outer.unit() : inner.unit()).label());
    }

    /** Whether the lower row has names that recur once for each of the upper one's labels. */
    private static boolean labelsBlocks(RawRow upper, RawRow lower) {
        List<RawCell> labels =
                upper.cells().stream().filter(cell -> !cell.isBlank()).toList();
        if (labels.size() < 2 || Set.copyOf(labels).size() < labels.size() || upper.isComment() || upper.hasLiteral()) {
            return false;
        }
        // Under a full row of names, a word that recurs is more likely a unit.
        return upper.filled() < lower.filled()
                && lower.count(cell -> cell.isWord()
                                && !Units.isUnitCell(cell.text())
                                && lower.count(cell::equals) == labels.size())
                        > 0
                && upper.width() - upper.start() > labels.size() - (upper.start() > 0 ? 1 : 0);
    }

    /** Whether only one word recurs, over columns too unlike to hold one quantity, as "DATA" may stand under each name. */
    private static boolean tagsColumns(RawRow lower, RowBlock block) {
        int[] columns = IntStream.range(0, lower.width())
                .filter(column -> lower.cell(column).isWord() && lower.count(lower.cell(column)::equals) > 1)
                .toArray();
        DoubleSummaryStatistics sizes = IntStream.of(columns)
                .mapToDouble(column -> block.rows().stream()
                        .map(row -> row.cell(column))
                        .filter(cell -> cell.kind() == RawCell.Kind.NUMBER)
                        .mapToDouble(
                                cell -> Math.abs(Double.isNaN(cell.withPoint()) ? cell.withComma() : cell.withPoint()))
                        .max()
                        .orElse(0))
                .summaryStatistics();
        return IntStream.of(columns).mapToObj(lower::cell).distinct().count() == 1
                && sizes.getMax() >= MAX_SIZE_RATIO * sizes.getMin();
    }

    /** Whether all the lower row's numbers count columns from 1, under a label over the first. */
    private static boolean countsColumns(RawRow upper, RawRow lower) {
        boolean any = false;
        for (int column = 0; column < lower.width(); column++) {
            int number = number(lower.cell(column));
            boolean starts = number == 1 && upper.cell(column).isWord() && number(lower.cell(column + 1)) == 2;
            boolean goesOn = number > 1
                    && column > 0
                    && number(lower.cell(column - 1)) == number - 1
                    && continuesGroup(upper, column);
            if (!starts && !goesOn && (number > 0 || lower.cell(column).isValue())) {
                return false;
            }
            any |= starts;
        }
        return any;
    }

    /** A small whole number, or else 0. */
    private static int number(RawCell cell) {
        String text = cell.text();
        return text.length() < 3 && text.matches("[1-9]\\d?") ? Integer.parseInt(text) : 0;
    }

    private static RawRow asWords(RawRow row) {
        List<RawCell> cells = row.cells().stream()
                .map(cell -> cell.isValue() ? RawCell.text(cell.text(), RawCell.Kind.WORD, false) : cell)
                .toList();
        return new RawRow(row.line(), cells, row.fields(), row.lastLine());
    }

    /** A spreadsheet leaves the rest of a merged cell blank, and pandas repeats its name. */
    private static boolean continuesGroup(RawRow upper, int column) {
        return upper.cell(column).isBlank() || (column > 0 && upper.cell(column).equals(upper.cell(column - 1)));
    }

    private static boolean isNames(RawRow row) {
        return !row.isComment()
                && !row.hasLiteral()
                && row.count(cell -> cell.isWord() && !cell.text().endsWith(":")) == row.filled();
    }

    private static boolean interlock(RawRow upper, RawRow lower, RowBlock block, boolean former) {
        boolean numbered = IntStream.range(0, lower.width())
                .allMatch(column -> lower.cell(column).isBlank()
                        || lower.cell(column).text().matches(".*\\d"));
        return upper.filled() >= (numbered && !former ? 2 : MIN_UPPER)
                && 2 * lower.count(cell -> Units.isUnitCell(cell.text())) <= lower.filled()
                && IntStream.range(0, upper.width())
                        .anyMatch(column -> upper.cell(column).isWord()
                                && lower.cell(column).isBlank())
                && block.numeric().stream()
                        .anyMatch(column -> continuesGroup(upper, column)
                                && lower.cell(column).isWord())
                && block.valued().stream()
                        .allMatch(column -> upper.cell(column).isWord()
                                || lower.cell(column).isWord());
    }
}
