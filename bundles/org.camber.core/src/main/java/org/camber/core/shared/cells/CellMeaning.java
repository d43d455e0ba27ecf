package org.camber.core.shared.cells;

import java.util.stream.IntStream;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;

/** What a cell in a column of numbers says about its run. */
public enum CellMeaning {
    NUMBER,
    /** A limit with its number, such as {@code <1.0}. */
    LIMIT,
    /** A limit whose number is not given, such as {@code <LOD}. */
    UNSTATED_LIMIT,
    /** A word such as {@code failed}. */
    FAILURE,
    /** Any other text. */
    UNREADABLE,
    BLANK;

    public static CellMeaning of(Column column, int row) {
        return column instanceof NumberColumn && !column.isMissing(row) ? NUMBER : ofText(column.text(row));
    }

    /** The meaning of a text that is no number. */
    public static CellMeaning ofText(String text) {
        if (text.isEmpty()) {
            return BLANK;
        }
        return LimitText.of(text)
                .map(limit -> Double.isNaN(limit.value()) ? UNSTATED_LIMIT : LIMIT)
                .orElseGet(() -> OutcomeWords.isFailure(text) ? FAILURE : UNREADABLE);
    }

    /** The rows in which a column's cells have this meaning. */
    public int[] rowsIn(Column column) {
        return IntStream.range(0, column.size())
                .filter(row -> of(column, row) == this)
                .toArray();
    }

    /** Whether a response's cell shows that its run has been made. */
    public boolean isResult() {
        return this != BLANK && this != UNREADABLE;
    }

    /** Whether the cell holds text of which no fit can make use. */
    public boolean isLost() {
        return this == UNSTATED_LIMIT || this == UNREADABLE;
    }
}
