package org.camber.io.internal.table.cells;

import org.camber.core.InputException;

/** The largest table that is read. */
public final class TableSizeLimits {
    static final int ROWS = 2_000_000;
    static final int COLUMNS = 1_000;
    static final long CELLS = 50_000_000;
    public static final long BYTES = 1L << 30;

    private TableSizeLimits() {}

    public static void checkBytes(long bytes) {
        if (bytes > BYTES) {
            throw beyond("It holds more than 1 GB");
        }
    }

    public static void checkSize(int rows, int columns) {
        if (columns > COLUMNS) {
            throw tooWide();
        }
        if (rows > ROWS) {
            throw beyond("It has more than 2 million rows");
        }
        checkCells((long) rows * columns);
    }

    public static void checkCells(long cells) {
        if (cells > CELLS) {
            throw beyond("It has more than 50 million cells");
        }
    }

    public static InputException tooWide() {
        return beyond("It has more than 1,000 columns");
    }

    private static InputException beyond(String what) {
        return new InputException(
                what + ", which is Camber's limit. Save the part that you need as a file of its own.");
    }
}
