package org.camber.core.shared.preparation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.rules.Condition;
import org.camber.core.shared.binding.RuleBinder;
import org.camber.core.shared.cells.CellMeaning;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.roles.Roles;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;

/** Narrows a table down to the rows that a fit uses, and says which it leaves out. */
final class RowSelection {
    private final Table whole;
    private final Remarks remarks;
    private Table table;

    RowSelection(Table whole, Remarks remarks) {
        this.whole = whole;
        this.remarks = remarks;
        table = whole;
    }

    /** The rows that are left so far. */
    Table table() {
        return table;
    }

    void dropExcluded() {
        BitSet excluded = new BitSet();
        Arrays.stream(Roles.excluded(table)).forEach(excluded::set);
        List<Integer> lines = keep(row -> !excluded.get(row));
        if (!lines.isEmpty()) {
            remarks.note("Left out " + Words.lines(lines) + ", which the table marks as excluded.");
        }
    }

    void keepOnly(Condition condition) {
        Column column = table.column(condition.name());
        Condition meant = column instanceof TextColumn
                ? RuleBinder.withLevelsOf(whole.column(column.name()), condition)
                : condition;
        keep(row -> column instanceof NumberColumn numbers
                ? meant.accepts(numbers.value(row))
                : meant.accepts(column.text(row)));
        if (table.rowCount() == 0) {
            List<String> held = IntStream.range(0, column.size())
                    .filter(row -> !column.isMissing(row))
                    .mapToObj(column::text)
                    .distinct()
                    .toList();
            throw new InputException("No row has " + condition + ". In the rows at hand, " + column.name() + " is "
                    + (held.isEmpty() ? "blank" : Words.list(held, "or")) + ".");
        }
        if (meant instanceof Condition.OneOf oneOf && column instanceof TextColumn) {
            oneOf.levels().stream()
                    .filter(level -> IntStream.range(0, column.size())
                            .mapToObj(column::text)
                            .noneMatch(level::equals))
                    .forEach(level ->
                            remarks.warn("No row has " + new Condition.OneOf(column.name(), List.of(level)) + "."));
        }
    }

    /**
     * Keeps the rows that are runs, and returns those that failed.
     *
     * @param measured the columns that tell how the response was measured; any text in them is left for their own check
     */
    FailedRows dropIncomplete(String response, List<String> inputs, List<String> measured) {
        FailedRows failed = new FailedRows(table, response);
        drop(response, CellMeaning.FAILURE);
        String unstated = firstCell(response, CellMeaning.UNSTATED_LIMIT);
        List<Integer> unknown = drop(response, CellMeaning.UNSTATED_LIMIT);
        if (!unknown.isEmpty()) {
            remarks.warn(
                    "Left out " + Words.lines(unknown) + ", where " + response + " is '" + unstated
                            + "' or the like. Without those runs the model is biased. Write the limit as a number, as in <0.5.");
        }
        for (String name : inputs) {
            dropLimitsOfInput(name);
        }
        for (String name : Stream.of(List.of(response), inputs, measured)
                .flatMap(List::stream)
                .toList()) {
            Column column = table.column(name);
            List<Integer> lines = keep(row -> !column.isMissing(row)
                    || (name.equals(response) && CellMeaning.of(column, row) == CellMeaning.LIMIT)
                    || (measured.contains(name) && !column.text(row).isEmpty()));
            if (table.rowCount() < 2 && name.equals(response) && failed.count() > 0) {
                throw failed.tooMany(table.rowCount());
            }
            if (table.rowCount() < 2) {
                throw new InputException("A fit needs at least two rows, and "
                        + (table.rowCount() == 0 ? "there is none" : "there is only one row")
                        + (lines.isEmpty() ? "" : " after leaving out those where " + name + " is blank")
                        + (unknown.isEmpty() ? "." : ". Write '" + unstated + "' with its number, as in <0.5."));
            }
            if (!lines.isEmpty()) {
                remarks.warn("Left out " + Words.count(lines.size(), "row") + " with no value for " + name + ": "
                        + Words.lines(lines) + ".");
            }
        }
        return failed;
    }

    private void dropLimitsOfInput(String name) {
        Column column = table.column(name);
        String example = column instanceof NumberColumn ? firstCell(name, CellMeaning.LIMIT) : "";
        if (example.isEmpty()) {
            return;
        }
        List<Integer> lines = drop(name, CellMeaning.LIMIT);
        String problem = "The input " + name + " is only a limit, such as " + example + ", in " + Words.lines(lines)
                + ". An input needs the value that was set.";
        if (lines.size() > table.rowCount()) {
            throw new InputException(StructuredMessage.of(
                    problem, Remedy.set(Setting.COLUMN_TYPE).after("If these are its levels,")));
        }
        remarks.warn(problem + " Those runs are left out.");
    }

    /** The first of a column's cells with this meaning, or the empty string. */
    private String firstCell(String name, CellMeaning meaning) {
        Column column = table.column(name);
        return Arrays.stream(meaning.rowsIn(column))
                .mapToObj(column::text)
                .findFirst()
                .orElse("");
    }

    private List<Integer> drop(String name, CellMeaning meaning) {
        Column column = table.column(name);
        return keep(row -> CellMeaning.of(column, row) != meaning);
    }

    /** Keeps the rows that pass, and returns the lines of the others. */
    private List<Integer> keep(IntPredicate test) {
        List<Integer> dropped = IntStream.range(0, table.rowCount())
                .filter(test.negate())
                .mapToObj(table::line)
                .toList();
        if (!dropped.isEmpty()) {
            table = table.select(
                    IntStream.range(0, table.rowCount()).filter(test).toArray());
        }
        return dropped;
    }
}
