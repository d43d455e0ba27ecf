package org.camber.io.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/**
 * Rows of values with the rows of words above them: a table, or something that only looks like one, such as a list of
 * settings.
 *
 * @param numeric the columns that hold at least as many numbers as words
 * @param valued the columns in which at least half of the rows have a number or a date; a header must name those
 * @param apart whether an empty line parts it from the block before
 */
record Block(List<Row> above, List<Row> rows, BitSet numeric, BitSet valued, boolean apart) {
    /** A tidy block of more rows is a table in its own right, however large the next one is. */
    private static final int LONGEST_PREAMBLE = 7;

    /** Cuts rows into blocks. Rows of words at the end belong to none. */
    static List<Block> split(List<Row> sample) {
        List<Block> blocks = new ArrayList<>();
        int at = 0;
        while (at < sample.size()) {
            int start = at;
            while (at < sample.size() && !holdsValues(sample.get(at), at)) {
                at++;
            }
            int firstRow = at;
            List<Row> rows = new ArrayList<>();
            for (; at < sample.size() && !startsAnother(sample, at, rows); at++) {
                if (holdsValues(sample.get(at), at)) {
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

    static Block of(List<Row> above, List<Row> rows, boolean apart) {
        BitSet numeric = new BitSet();
        BitSet valued = new BitSet();
        int width = width(rows);
        for (int column = 0; column < width; column++) {
            int numbers = 0;
            int values = 0;
            int words = 0;
            for (Row row : rows) {
                Cell cell = row.cell(column);
                numbers += cell.kind() == Cell.Kind.NUMBER ? 1 : 0;
                values += cell.isValue() ? 1 : 0;
                words += cell.isWord() ? 1 : 0;
            }
            numeric.set(column, numbers > 0 && numbers >= words + values - numbers);
            valued.set(column, values > 0 && 2 * values >= rows.size());
        }
        return new Block(above, rows, numeric, valued.isEmpty() ? numeric : valued, apart);
    }

    static int width(List<Row> rows) {
        int width = 0;
        for (Row row : rows) {
            width = Math.max(width, row.width());
        }
        return width;
    }

    /** The middle one of the rows' figures. */
    int typical(Function<Row, Integer> figure) {
        return rows.isEmpty() ? 0 : rows.stream().map(figure).sorted().toList().get(rows.size() / 2);
    }

    /** Whether the row has enough cells in the right places to be this block's header. */
    boolean isNamedBy(Row row) {
        int named = 0;
        for (int column = valued.nextSetBit(0); column >= 0; column = valued.nextSetBit(column + 1)) {
            named += row.cell(column).isBlank() ? 0 : 1;
        }
        int filled = typical(Row::filled);
        // A column of row numbers often has no name.
        boolean besideIndex = row.start() == valued.nextSetBit(0) + 1 && row.filled() >= filled - 1;
        boolean hasNames = row.count(cell -> cell.isWord() || cell.literal()) > 0;
        boolean covers = 2 * named >= valued.cardinality() && (row.filled() > 1 || filled == 1);
        boolean asWide = row.width() == typical(Row::width) || row.fields() == typical(Row::fields);
        return hasNames && (covers || besideIndex) && (asWide || !row.isComment());
    }

    boolean hasHeader() {
        return above.stream().anyMatch(this::isNamedBy);
    }

    /** How many words the row has where the block has numbers. */
    int strays(Row row) {
        int strays = 0;
        for (int column = numeric.nextSetBit(0); column >= 0; column = numeric.nextSetBit(column + 1)) {
            strays += row.cell(column).isWord() ? 1 : 0;
        }
        return strays;
    }

    /** Whether it is more likely a preamble to the later block than the table itself. */
    boolean yieldsTo(Block later) {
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
        if (later.hasHeader() && isList() && typical(Row::filled) <= 2) {
            return 2 * later.size() >= size();
        }
        if (isRagged()) {
            return larger && !later.isRagged();
        }
        boolean wordy = isList() || typical(row -> row.count(Cell::isWord)) > valued.cardinality();
        return wordy && rows.size() <= LONGEST_PREAMBLE && later.size() > 3 * size() && later.rows.size() > rows.size();
    }

    /** Whether each row starts with a label of its own, as in a list of settings or factors. */
    private boolean isList() {
        return rows.stream().map(Row::first).filter(Cell::isWord).distinct().count() == rows.size();
    }

    /** Whether many rows differ in length or have words among the numbers, as lines of prose do. */
    private boolean isRagged() {
        int fields = typical(Row::fields);
        return 3
                        * rows.stream()
                                .filter(row -> row.fields() != fields || strays(row) > 0)
                                .count()
                > rows.size();
    }

    /** The number of values. */
    int size() {
        return rows.size() * valued.cardinality();
    }

    private static boolean startsAnother(List<Row> sample, int at, List<Row> rows) {
        Row row = sample.get(at);
        if (holdsValues(row, at) || row.count(Cell::isWord) == 0) {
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
    private static boolean holdsValues(Row row, int index) {
        if (index == 0 && row.hasLiteral() && row.count(cell -> cell.kind() == Cell.Kind.NUMBER) == 0) {
            return false;
        }
        return row.isComment() ? row.isNumbered() : row.hasValue() || row.hasLiteral();
    }
}
