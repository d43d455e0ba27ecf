package org.camber.core.shared.roles;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.table.Column;
import org.camber.core.table.Table;

/**
 * The columns of a table that a fit takes as inputs, and why it leaves the others.
 *
 * @param inputs the inputs' names, in the table's order
 * @param unused the columns that are neither input nor response, in the table's order
 */
public record Roles(List<String> inputs, List<Unused> unused) {
    private static final Set<String> UNMARKED =
            Set.of("0", "no", "incl", "n", "false", "nein", "falsch", "non", "faux", "-");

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
     * Chooses the inputs for the given responses. Bookkeeping, dates, free text, constants and further responses are
     * left; text with a few repeated levels is a categorical input.
     *
     * @param known names that the user's rules treat as inputs; those columns always are
     * @throws InputException asking for the inputs, if there is none or if further responses cannot be told from them
     */
    public static Roles guess(Table table, List<String> responses, List<String> known) {
        return new RoleGuess(table, responses, known).roles();
    }

    /**
     * Proposes roles for a user to confirm, and never asks. The columns that the result does not list are responses.
     *
     * @param responses names that are known to be responses; with none, the last columns of numbers are tried
     */
    public static Roles propose(Table table, List<String> responses) {
        return RoleGuess.propose(table, responses);
    }

    /** Whether a column's name says that it numbers blocks. */
    public static boolean namesBlocks(String column) {
        return BookkeepingColumns.namesBlocks(column);
    }

    /** Whether a column's name says that it numbers whole plots. */
    public static boolean namesWholePlots(String column) {
        return BookkeepingColumns.namesWholePlots(column);
    }

    /** Whether this is a column that marks excluded runs. */
    public static boolean marksExcluded(Column column) {
        return BookkeepingColumns.marksExcluded(column);
    }

    /**
     * The indexes of the rows that a column named "excluded" or "exclude" marks: with anything but a blank, 0, "no" or
     * "false".
     */
    public static int[] excluded(Table table) {
        List<Column> marks = table.columns().stream()
                .filter(BookkeepingColumns::marksExcluded)
                .toList();
        if (marks.isEmpty()) {
            return new int[0];
        }
        return IntStream.range(0, table.rowCount())
                .filter(row -> marks.stream().anyMatch(column -> isMark(column.text(row))))
                .toArray();
    }

    private static boolean isMark(String text) {
        return !text.isBlank() && !UNMARKED.contains(text.strip().toLowerCase(Locale.ROOT));
    }
}
