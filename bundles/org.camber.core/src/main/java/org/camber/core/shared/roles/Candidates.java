package org.camber.core.shared.roles;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Column;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;

/** The columns that may still be inputs, and what has been decided about the others. */
final class Candidates {
    static final String RESPONSE = "another response";

    private final Table table;
    private final List<Column> responses;
    private final List<Column> known;
    private final Map<Column, ValueRepeats> repeats = new HashMap<>();
    private final Map<Column, String> unused = new HashMap<>();
    private final List<String> assumptions = new ArrayList<>();

    /**
     * Starts with all columns but the responses.
     *
     * @param known the columns that are inputs in any case
     */
    Candidates(Table table, List<String> responses, List<String> known) {
        this.table = table;
        this.responses = responses.stream().map(table::column).toList();
        this.known = known.stream().flatMap(name -> table.find(name).stream()).toList();
    }

    Table table() {
        return table;
    }

    List<Column> responses() {
        return responses;
    }

    /** The response that is to be fitted. */
    Column response() {
        return responses.get(0);
    }

    /** The columns that are inputs so far. */
    List<Column> all() {
        return table.columns().stream()
                .filter(column -> !responses.contains(column) && !unused.containsKey(column))
                .toList();
    }

    /** The candidates that the user has not made inputs. */
    List<Column> open() {
        return all().stream().filter(column -> !known.contains(column)).toList();
    }

    /** The candidates before the first response. */
    List<Column> leading() {
        int first = responses.stream().mapToInt(this::place).min().orElseThrow();
        return table.columns().subList(0, first).stream()
                .filter(column -> !unused.containsKey(column))
                .toList();
    }

    /** The candidates on the inputs' side of the responses, but for some. */
    List<Column> besides(List<Column> some) {
        List<Column> leading = leading();
        return without(leading.isEmpty() ? all() : leading, some);
    }

    static List<Column> without(List<Column> columns, Collection<Column> some) {
        return columns.stream().filter(column -> !some.contains(column)).toList();
    }

    int place(Column column) {
        return table.columns().indexOf(column);
    }

    ValueRepeats repeats(Column column) {
        return repeats.computeIfAbsent(column, ValueRepeats::of);
    }

    /** Whether a column has a few levels that recur. A rating or a count of defects has too, but a factor's are equally common. */
    boolean hasLevels(Column column) {
        return (column instanceof TextColumn || repeats(column).areSettings())
                && (isKnown(column) || !ColumnNames.namesResult(column) || ColumnValues.isBalanced(column));
    }

    boolean isKnown(Column column) {
        return known.contains(column);
    }

    ColumnRegression regression(List<Column> columns) {
        return ColumnRegression.on(columns, table.rowCount());
    }

    /** Leaves out each open column for which there is a reason, judging it among those that are left by then. */
    void leaveEach(Function<Column, Optional<String>> reason) {
        open().forEach(column -> reason.apply(column).ifPresent(found -> leave(column, found)));
    }

    void leave(Column column, String reason) {
        unused.put(column, reason);
    }

    /** Records a decision that the table does not force. */
    void assume(String decision) {
        assumptions.add(decision + " If that is wrong, choose the inputs yourself.");
    }

    Roles roles() {
        return new Roles(
                Names.of(all()),
                table.columns().stream()
                        .filter(unused::containsKey)
                        .map(column -> new Roles.Unused(column.name(), unused.get(column)))
                        .toList(),
                assumptions);
    }
}
