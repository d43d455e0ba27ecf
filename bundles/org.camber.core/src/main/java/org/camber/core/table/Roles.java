package org.camber.core.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The columns of a table that a fit takes as inputs, and why it leaves the others.
 *
 * @param inputs the inputs' names, in the table's order
 * @param unused the columns that are neither input nor response
 */
public record Roles(List<String> inputs, List<Unused> unused) {
    public Roles {
        inputs = List.copyOf(inputs);
        unused = List.copyOf(unused);
    }

    /**
     * A column that is no input.
     *
     * @param reason a few words, such as "constant" or "run order"
     */
    public record Unused(String name, String reason) {}

    /**
     * Chooses the inputs for the given responses.
     *
     * @param known names that the user's rules treat as inputs
     */
    public static Roles guess(Table table, List<String> responses, List<String> known) {
        List<Column> outputs = responses.stream().map(table::column).toList();
        List<String> inputs = new ArrayList<>();
        List<Unused> unused = new ArrayList<>();
        for (Column column : table.columns()) {
            if (outputs.contains(column)) {
                continue;
            }
            if (column instanceof NumberColumn || known.contains(column.name())) {
                inputs.add(column.name());
            } else {
                unused.add(new Unused(column.name(), "text"));
            }
        }
        return new Roles(inputs, unused);
    }

    /** The indexes of the rows that a column named "excluded" marks. */
    public static int[] excluded(Table table) {
        return table.find("excluded").stream()
                .flatMapToInt(marks -> IntStream.range(0, marks.size()).filter(row -> !marks.isMissing(row)))
                .toArray();
    }
}
