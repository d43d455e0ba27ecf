package org.camber.io.internal.table.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.RawRow;

/**
 * A header of two rows as merged cells leave it: some names span both rows and stand in the upper one, and others span
 * several columns, whose own names stand in the lower one.
 */
final class StackedHeader {
    /** Two cells above a header are more likely a setting and its value. */
    private static final int MIN_UPPER = 3;

    private StackedHeader() {}

    /** The one row of names that the two make, if each names columns that the other does not tell apart. */
    static Optional<RawRow> join(RawRow upper, RawRow lower, RowBlock block) {
        if (!lower.follows(upper) || !isNames(upper) || !isNames(lower) || !interlock(upper, lower, block)) {
            return Optional.empty();
        }
        List<RawCell> names = new ArrayList<>();
        RawCell group = RawCell.BLANK;
        for (int column = 0; column < Math.max(upper.width(), lower.width()); column++) {
            RawCell own = lower.cell(column);
            group = upper.cell(column).isBlank() ? group : upper.cell(column);
            names.add(own.isBlank() ? upper.cell(column) : within(group, own, lower));
        }
        return Optional.of(RawRow.of(upper.line(), names, lower.lastLine()));
    }

    /** The group's name is needed only where the column's own recurs; its unit always is. */
    private static RawCell within(RawCell group, RawCell own, RawRow lower) {
        ColumnHeading outer = ColumnHeading.of(group);
        ColumnHeading inner = ColumnHeading.of(own);
        String name = lower.count(own::equals) > 1 ? outer.name() + " " + inner.name() : inner.name();
        return RawCell.of(new ColumnHeading(name, inner.unit().isEmpty() ? outer.unit() : inner.unit()).label());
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

    private static boolean interlock(RawRow upper, RawRow lower, RowBlock block) {
        return upper.filled() >= MIN_UPPER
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
