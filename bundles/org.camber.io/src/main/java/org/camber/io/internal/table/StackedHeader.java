package org.camber.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A header of two rows as merged cells leave it: some names span both rows and stand in the upper one, and others span
 * several columns, whose own names stand in the lower one.
 */
final class StackedHeader {
    /** Two cells above a header are more likely a setting and its value. */
    private static final int FEWEST_UPPER = 3;

    private StackedHeader() {}

    /** The one row of names that the two make, if each names columns that the other does not tell apart. */
    static Optional<Row> join(Row upper, Row lower, Block block) {
        if (!lower.follows(upper) || !isNames(upper) || !isNames(lower) || !interlock(upper, lower, block)) {
            return Optional.empty();
        }
        List<Cell> names = new ArrayList<>();
        Cell group = Cell.BLANK;
        for (int column = 0; column < Math.max(upper.width(), lower.width()); column++) {
            Cell own = lower.cell(column);
            group = upper.cell(column).isBlank() ? group : upper.cell(column);
            names.add(own.isBlank() ? upper.cell(column) : within(group, own, lower));
        }
        return Optional.of(Row.of(upper.line(), names, lower.lastLine()));
    }

    /** The group's name is needed only where the column's own recurs; its unit always is. */
    private static Cell within(Cell group, Cell own, Row lower) {
        Heading outer = Heading.of(group);
        Heading inner = Heading.of(own);
        String name = lower.count(own::equals) > 1 ? outer.name() + " " + inner.name() : inner.name();
        return Cell.of(new Heading(name, inner.unit().isEmpty() ? outer.unit() : inner.unit()).label());
    }

    /** A spreadsheet leaves the rest of a merged cell blank, and pandas repeats its name. */
    private static boolean continuesGroup(Row upper, int column) {
        return upper.cell(column).isBlank() || (column > 0 && upper.cell(column).equals(upper.cell(column - 1)));
    }

    private static boolean isNames(Row row) {
        return !row.isComment()
                && !row.hasLiteral()
                && row.count(cell -> cell.isWord() && !cell.text().endsWith(":")) == row.filled();
    }

    private static boolean interlock(Row upper, Row lower, Block block) {
        return upper.filled() >= FEWEST_UPPER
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
