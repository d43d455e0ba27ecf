package org.camber.io.internal.table.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.RawRow;

/**
 * Rows of values with the rows of words above them: a table, or something that only looks like one, such as a list of
 * settings.
 *
 * @param numeric the columns that hold at least as many numbers as words
 * @param valued the columns in which at least half of the rows have a number or a date; a header must name those
 * @param apart whether an empty line separates it from the block before
 */
public record RowBlock(List<RawRow> above, List<RawRow> rows, BitSet numeric, BitSet valued, boolean apart) {
    /** A tidy block of more rows is a table in its own right, however large the next one is. */
    private static final int MAX_PREAMBLE_LENGTH = 7;

    /** Cuts rows into blocks. Rows of words at the end belong to none. */
    public static List<RowBlock> split(List<RawRow> sample) {
        List<RowBlock> blocks = new ArrayList<>();
        int at = 0;
        while (at < sample.size()) {
            int start = at;
            while (at < sample.size() && !holdsValues(sample.get(at), at)) {
                at++;
            }
            int firstRow = at;
            List<RawRow> rows = new ArrayList<>();
            for (; at < sample.size() && !startsAnother(sample, at, rows); at++) {
                if (holdsValues(sample.get(at), at) || continuesRuns(sample.get(at), rows)) {
                    rows.add(sample.get(at));
                }
            }
            if (!rows.isEmpty()) {
                boolean apart = start > 0
                        && sample.get(firstRow).line() - sample.get(start - 1).line() > firstRow - start + 1;
                blocks.add(of(sample.subList(start, firstRow), rows, apart));
            }
        }
        return blocks;
    }

    static RowBlock of(List<RawRow> above, List<RawRow> rows, boolean apart) {
        BitSet numeric = new BitSet();
        BitSet valued = new BitSet();
        int width = width(rows);
        for (int column = 0; column < width; column++) {
            int numbers = 0;
            int values = 0;
            int words = 0;
            int results = 0;
            for (RawRow row : rows) {
                RawCell cell = row.cell(column);
                numbers += cell.kind() == RawCell.Kind.NUMBER ? 1 : 0;
                values += cell.isValue() ? 1 : 0;
                words += cell.isWord() ? 1 : 0;
                results += cell.isResult() ? 1 : 0;
            }
            if (numbers > 0) {
                numbers += results;
                values += results;
                words -= results;
            }
            numeric.set(column, numbers > 0 && numbers >= words + values - numbers);
            valued.set(column, values > 0 && 2 * values >= rows.size());
        }
        return new RowBlock(above, rows, numeric, valued.isEmpty() ? numeric : valued, apart);
    }

    public static int width(List<RawRow> rows) {
        int width = 0;
        for (RawRow row : rows) {
            width = Math.max(width, row.width());
        }
        return width;
    }

    /** The median of a figure over the rows. */
    public int typical(Function<RawRow, Integer> figure) {
        return rows.isEmpty() ? 0 : rows.stream().map(figure).sorted().toList().get(rows.size() / 2);
    }

    /** Whether the row has enough cells in the right places to be this block's header. */
    boolean isNamedBy(RawRow row) {
        int named = 0;
        for (int column = valued.nextSetBit(0); column >= 0; column = valued.nextSetBit(column + 1)) {
            named += row.cell(column).isBlank() ? 0 : 1;
        }
        int filled = typical(RawRow::filled);
        // A column of row numbers often has no name.
        boolean besideIndex = row.start() == valued.nextSetBit(0) + 1 && row.filled() >= filled - 1;
        boolean hasNames = row.count(cell -> cell.isWord() || cell.literal()) > 0;
        boolean covers = 2 * named >= valued.cardinality() && (row.filled() > 1 || filled == 1);
        boolean asWide = row.width() == typical(RawRow::width) || row.fields() == typical(RawRow::fields);
        return hasNames && (covers || besideIndex) && (asWide || !row.isComment());
    }

    boolean hasHeader() {
        return above.stream().anyMatch(this::isNamedBy);
    }

    /** Whether the row is a run with limits or failures, and no other words, where the block has numbers. */
    boolean holdsResults(RawRow row) {
        return numeric.stream().anyMatch(column -> row.cell(column).isResult())
                && wordsAmongNumbers(row) == 0
                && row.filled() >= Math.min(2, width(rows))
                && !row.first().text().endsWith(":");
    }

    /** How many words, other than limits and failures, the row has where the block has numbers. */
    int wordsAmongNumbers(RawRow row) {
        int wordsAmongNumbers = 0;
        for (int column = numeric.nextSetBit(0); column >= 0; column = numeric.nextSetBit(column + 1)) {
            wordsAmongNumbers += row.cell(column).isWord() && !row.cell(column).isResult() ? 1 : 0;
        }
        return wordsAmongNumbers;
    }

    /** Whether it is more likely a preamble to the later block than the table itself. */
    boolean isPreambleOf(RowBlock later) {
        boolean alike = later.valued.equals(valued);
        if (hasHeader() && ((alike && !later.apart) || rows.get(0).hasLiteral())) {
            return false;
        }
        boolean larger = later.size() > size();
        if (later.hasHeader() && !hasHeader()) {
            return larger || isList() || rows.size() == 1;
        }
        if (later.hasHeader() && rows.size() == 1) {
            return larger;
        }
        if (alike) {
            return false;
        }
        if (later.hasHeader() && isList() && typical(RawRow::filled) <= 2) {
            return 2 * later.size() >= size();
        }
        if (isRagged()) {
            return larger && !later.isRagged();
        }
        boolean wordy = isList() || typical(row -> row.count(RawCell::isWord)) > valued.cardinality();
        return wordy
                && rows.size() <= MAX_PREAMBLE_LENGTH
                && later.size() > 3 * size()
                && later.rows.size() > rows.size();
    }

    /** Whether each row starts with a label of its own, as in a list of settings or factors. */
    boolean isList() {
        return rows.stream()
                        .map(RawRow::first)
                        .filter(RawCell::isWord)
                        .distinct()
                        .count()
                == rows.size();
    }

    /** Whether many rows differ in length or have words among the numbers, as lines of prose do. */
    private boolean isRagged() {
        int fields = typical(RawRow::fields);
        return 3
                        * rows.stream()
                                .filter(row -> row.fields() != fields || wordsAmongNumbers(row) > 0)
                                .count()
                > rows.size();
    }

    /** The number of values. */
    public int size() {
        return rows.size() * valued.cardinality();
    }

    private static boolean startsAnother(List<RawRow> sample, int at, List<RawRow> rows) {
        RawRow row = sample.get(at);
        if (holdsValues(row, at) || continuesRuns(row, rows) || row.count(RawCell::isWord) == 0) {
            return false;
        }
        // A remark between two runs does not end the table.
        boolean remark = row.filled() == 1
                && at + 1 < sample.size()
                && !rows.isEmpty()
                && sample.get(at + 1).line() - sample.get(at - 1).line() == 2
                && sample.get(at + 1).first().isValue()
                && rows.get(rows.size() - 1).first().isValue();
        return !remark;
    }

    /** Text that the file marks as literal makes a run of any row but the first. */
    private static boolean holdsValues(RawRow row, int index) {
        if (index == 0 && row.hasLiteral() && row.count(cell -> cell.kind() == RawCell.Kind.NUMBER) == 0) {
            return false;
        }
        return row.isComment() ? row.isNumbered() : row.hasValue() || row.hasLiteral();
    }

    /** A run such as "steel, failed" has no number. Unlike a header, it has other words only where the run above has. */
    private static boolean continuesRuns(RawRow row, List<RawRow> rows) {
        if (rows.isEmpty() || row.hasValue() || row.filled() < 2 || row.isComment()) {
            return false;
        }
        RawRow run = rows.get(rows.size() - 1);
        return row.follows(run)
                && row.filled() <= run.filled()
                && row.count(RawCell::isResult) > 0
                && IntStream.range(0, row.width())
                        .allMatch(column -> !row.cell(column).isWord()
                                || row.cell(column).isResult()
                                || run.cell(column).isWord());
    }
}
