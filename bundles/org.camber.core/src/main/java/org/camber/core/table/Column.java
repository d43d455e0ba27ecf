package org.camber.core.table;

import java.util.stream.IntStream;

/** One column of a {@link Table}. Immutable. */
public sealed interface Column extends Named permits NumberColumn, TextColumn {
    /** The number of rows. */
    int size();

    /** Whether the row has no usable value. */
    boolean isMissing(int row);

    /**
     * The cell as text: a number in full precision with a decimal point, an unreadable cell as it was written, or the
     * empty string for a blank.
     */
    String text(int row);

    /** A column of the given rows, in the given order. */
    Column select(int[] rows);

    /** The same cells under another name and unit. */
    Column named(String name, String unit);

    /** The number of rows without a usable value. */
    default int missingCount() {
        return (int) IntStream.range(0, size()).filter(this::isMissing).count();
    }
}
