package org.camber.io.internal.table.workbook;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camber.io.internal.table.cells.MergedRange;

/** Addresses such as {@code AB12}. Columns count from 0. */
final class CellAddress {
    /** How many columns a sheet has. */
    static final int COLUMNS = 16_384;

    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})");

    private CellAddress() {}

    static int column(String address) {
        int column = 0;
        for (int at = 0; at < address.length() && address.charAt(at) >= 'A' && column <= COLUMNS; at++) {
            column = 26 * column + (address.charAt(at) & 0x1F);
        }
        return Objects.checkIndex(column - 1, COLUMNS);
    }

    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** The cells of {@code A2:B5}; none for a single address. */
    static Optional<MergedRange> range(String text) {
        Matcher range = RANGE.matcher(text);
        return range.matches()
                ? Optional.of(new MergedRange(
                        Integer.parseInt(range.group(2)),
                        Integer.parseInt(range.group(4)),
                        column(range.group(1)),
                        column(range.group(3))))
                : Optional.empty();
    }
}
