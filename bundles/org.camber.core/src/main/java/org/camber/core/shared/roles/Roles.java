package org.camber.core.shared.roles;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.shared.message.SuspectedKind;
import org.camber.core.table.Column;
import org.camber.core.table.Table;

/**
 * The columns of a table that a fit takes as inputs, and why it leaves the others.
 *
 * @param inputs the inputs' names, in the table's order
 * @param unused the columns that are neither input nor response, in the table's order
 * @param assumptions a sentence for each choice that the table does not force
 */
public record Roles(List<String> inputs, List<Unused> unused, List<String> assumptions) {
    private static final Set<String> UNMARKED =
            Set.of("0", "no", "incl", "n", "false", "nein", "falsch", "non", "faux", "-");

    public Roles {
        inputs = List.copyOf(inputs);
        unused = List.copyOf(unused);
        assumptions = List.copyOf(assumptions);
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
     * @param table the rows that the user wants
     * @param whole the table before any rows were left out
     * @param responses the first is the one that is fitted
     * @param known names that the user's rules treat as inputs; those columns always are
     * @param kind a column that may tell how the response was measured, where the user has not said
     * @throws InputException asking for the inputs, if there is none or if further responses cannot be told from them
     */
    public static Roles guess(
            Table table, Table whole, List<String> responses, List<String> known, Optional<SuspectedKind> kind) {
        return new RoleGuess(table, whole, responses, known, kind).roles();
    }

    /** The same for all rows of a table of plain measurements. */
    public static Roles guess(Table table, List<String> responses, List<String> known) {
        return guess(table, table, responses, known, Optional.empty());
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
