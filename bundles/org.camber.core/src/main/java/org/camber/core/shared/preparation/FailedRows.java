package org.camber.core.shared.preparation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.model.FailedRun;
import org.camber.core.shared.cells.CellMeaning;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;

/** The rows of a table in which a word such as "failed" stands for the response. */
final class FailedRows {
    private final String response;
    private Table rows;

    FailedRows(Table table, String response) {
        this.response = response;
        rows = table.select(CellMeaning.FAILURE.rowsIn(table.column(response)));
    }

    int count() {
        return rows.rowCount();
    }

    /** The refusal of a table in which too few other runs are left. */
    InputException tooMany(int others) {
        return new InputException((others == 0 ? "Every run" : "Every run but one") + " failed: " + response + " is '"
                + rows.column(response).text(0) + "' or the like in " + Words.lines(lines(row -> true))
                + ". A fit needs at least two runs with a value. Try milder settings.");
    }

    /**
     * Keeps the rows that can be placed among the runs, and tells of all.
     *
     * @param runs the rows that have a value
     */
    void placeAmong(Table runs, List<String> inputs, Remarks remarks) {
        if (count() == 0) {
            return;
        }
        remarks.note(Words.count(count(), "run") + " failed and gave no value for " + response + ": "
                + Words.lines(lines(row -> true)) + ", where it is '"
                + rows.column(response).text(0) + (count() == 1 ? "'" : "' or the like")
                + ". Only the others are fitted.");
        for (String name : inputs) {
            Column own = rows.column(name);
            List<Integer> blank = drop(own::isMissing);
            if (!blank.isEmpty()) {
                remarks.warn("The failure in " + Words.lines(blank) + " has no value for " + name
                        + ", so it cannot be avoided.");
            }
            Column others = runs.column(name);
            Set<String> tried =
                    IntStream.range(0, others.size()).mapToObj(others::text).collect(Collectors.toSet());
            // The model has a range for a number that varies, but nothing to say about a level that gave no value.
            if (others instanceof TextColumn || tried.size() == 1) {
                Column left = rows.column(name);
                List<String> levels = IntStream.range(0, count())
                        .mapToObj(left::text)
                        .filter(level -> !tried.contains(level))
                        .distinct()
                        .toList();
                if (!levels.isEmpty()) {
                    drop(row -> levels.contains(left.text(row)));
                    remarks.warn("Every run failed in which " + name + " is " + Words.list(levels, "or")
                            + ", so the model does not cover that.");
                }
            }
        }
    }

    /** The rows that are kept. */
    Table rows() {
        return rows;
    }

    /** The failures, from one array of settings for each input. Their order in the table does not matter. */
    List<FailedRun> at(double[][] inputs) {
        return IntStream.range(0, count())
                .mapToObj(row -> FailedRun.of(
                        Arrays.stream(inputs).mapToDouble(input -> input[row]).toArray(), rows.line(row)))
                .sorted(Comparator.comparing(FailedRun::point, Arrays::compare))
                .toList();
    }

    private List<Integer> drop(IntPredicate test) {
        List<Integer> dropped = lines(test);
        rows = rows.select(IntStream.range(0, count()).filter(test.negate()).toArray());
        return dropped;
    }

    private List<Integer> lines(IntPredicate test) {
        return IntStream.range(0, count()).filter(test).mapToObj(rows::line).toList();
    }
}
