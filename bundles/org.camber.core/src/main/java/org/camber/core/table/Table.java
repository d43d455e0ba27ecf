package org.camber.core.table;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.shared.text.Names;

/** Runs in rows, under columns with distinct names. Immutable. */
public final class Table {
    private final List<Column> columns;
    private final int[] lines;

    /**
     * A table that was read from a file.
     *
     * @param lines for each row, the line of the file or the row of the sheet by which messages name it
     */
    public Table(List<? extends Column> columns, int[] lines) {
        this.columns = List.copyOf(columns);
        this.lines = lines.clone();
        Set<String> names = new HashSet<>();
        for (Column column : columns) {
            if (column.size() != lines.length) {
                throw new IllegalArgumentException("Column '" + column.name() + "' has another length.");
            }
            if (!names.add(column.name())) {
                throw new IllegalArgumentException("Two columns are named '" + column.name() + "'.");
            }
        }
    }

    /** A table whose rows are numbered as in a file with one header line: from 2. */
    public static Table of(List<? extends Column> columns) {
        int rows = columns.isEmpty() ? 0 : columns.get(0).size();
        return new Table(columns, IntStream.range(2, rows + 2).toArray());
    }

    public List<Column> columns() {
        return columns;
    }

    public int rowCount() {
        return lines.length;
    }

    /** The line by which messages name the row. */
    public int line(int row) {
        return lines[row];
    }

    /**
     * The column that a user means by the name, without regard to letter case, surrounding spaces or the unit.
     *
     * @throws InputException if the name is ambiguous
     */
    public Optional<Column> find(String name) {
        return Names.find(name, columns);
    }

    /**
     * As {@link #find}, for a column that must exist.
     *
     * @throws InputException if there is none, with the nearest name
     */
    public Column column(String name) {
        return Names.get(name, columns, "column");
    }

    /** A table of the given rows, which keep their line numbers. */
    public Table select(int[] rows) {
        return new Table(
                columns.stream().map(column -> column.select(rows)).toList(),
                Arrays.stream(rows).map(row -> lines[row]).toArray());
    }
}
