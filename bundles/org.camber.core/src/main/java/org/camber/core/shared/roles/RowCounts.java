package org.camber.core.shared.roles;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.Table;

/**
 * Leaves out the columns that number the rows, in their order or in another, whatever they are called. A time, a lone input
 * and the levels of a Latin hypercube can look the same, and stay.
 */
final class RowCounts {
    /** Fewer values are consecutive by chance too often. */
    private static final int MIN_ROWS = 6;

    /** A value that recurs more often may be a level of a factor. */
    private static final int MAX_BLOCKS = 3;

    private final Candidates candidates;
    private final Table whole;
    private final List<Column> counts;

    /** Takes the table before any rows were left out, since those leave gaps in a count. */
    RowCounts(Candidates candidates, Table whole) {
        this.candidates = candidates;
        this.whole = whole;
        counts = candidates.all().stream()
                .filter(column -> numbersRows(whole.column(column.name())) || numbersBlocks(column))
                .toList();
    }

    /** Whether each row has a whole number of its own, with few gaps between them. */
    static boolean numbersRows(Column column) {
        if (!column.unit().isEmpty() || !ColumnValues.isWhole(column)) {
            return false;
        }
        DoubleSummaryStatistics values = ColumnValues.numbers(column).summaryStatistics();
        return values.getCount() >= MIN_ROWS
                && values.getMax() - values.getMin() < 1.25 * values.getCount()
                && ColumnValues.numbers(column).distinct().count() == values.getCount();
    }

    /** Whether the column counts anew in each block of a plan. A factor would be crossed with the plan's others. */
    private boolean numbersBlocks(Column column) {
        if (!ColumnValues.counts(column) || ColumnValues.levels(column).length < MIN_ROWS) {
            return false;
        }
        double[] frequencies = Arrays.stream(ColumnValues.levels(column))
                .map(level -> (double) ColumnValues.numbers(column)
                        .filter(value -> value == level)
                        .count())
                .toArray();
        List<Column> settings = candidates.besides(List.of(column)).stream()
                .filter(candidates::hasLevels)
                .toList();
        return MathArrays.isMonotonic(frequencies, MathArrays.OrderDirection.DECREASING, false)
                && frequencies[0] <= MAX_BLOCKS
                && settings.size() > 1
                && candidates.place(column) < candidates.place(settings.get(0))
                && ColumnValues.formPlan(settings)
                && !(ColumnValues.isBalanced(column)
                        && settings.stream()
                                .allMatch(setting -> ColumnRegression.areOrthogonal(List.of(setting, column))));
    }

    void leave() {
        List<Column> others = besides(counts);
        List<Column> settings = others.stream().filter(candidates::hasLevels).toList();
        boolean plan = ColumnValues.formPlan(settings);
        List<Column> shuffled = counts.stream()
                .filter(column -> !ColumnValues.increases(column))
                .toList();
        if (!shuffled.isEmpty()
                && !others.isEmpty()
                && (plan || (shuffled.size() == 1 && !standsAmong(shuffled.get(0), others)))) {
            judge(shuffled, plan);
        }
        Candidates.without(counts, shuffled).forEach(column -> judge(List.of(column), plan));
    }

    /** A run order stands before the inputs, or after the response. */
    private boolean standsAmong(Column column, List<Column> inputs) {
        return candidates.besides(List.of()).contains(column)
                && candidates.place(column) > candidates.place(inputs.get(0));
    }

    /** Judges some counts together. Beside a plan, it takes more for them to be inputs. */
    private void judge(List<Column> group, boolean plan) {
        List<Column> others = besides(group);
        if (others.isEmpty()
                || group.stream().anyMatch(candidates::isKnown)
                || (!plan && group.stream().anyMatch(column -> isLikeAnInput(column, others)))) {
            return;
        }
        Column response = candidates.response();
        ColumnRegression regression = candidates.regression(others);
        ColumnRegression.Gain gain = regression.gainFrom(group, response);
        // A search for the best settings improves from run to run, so a count beside several inputs must explain more.
        boolean lenient = (!plan && (others.size() == 1 || counts.size() > 1 || !ColumnValues.increases(group.get(0))))
                || group.stream().anyMatch(column -> ColumnNames.namesTime(column) || standsAmong(column, others));
        boolean ranks = DerivedColumns.haveSameOrder(group.get(0), response)
                && regression.explains(response).isSignificant()
                && plan;
        String names = Words.list(Names.of(group));
        if ((!ranks && (gain.isStrong() || (lenient && gain.isSignificant()))) || drivesAll(group, others)) {
            if (!ColumnNames.namesTime(group.get(0))) {
                candidates.assume("Camber took " + names + " as " + (group.size() == 1 ? "an input" : "inputs")
                        + ", since " + response.name()
                        + " changes accordingly, though the values may only number the runs.");
            }
            return;
        }
        group.forEach(column -> candidates.leave(column, "numbers the runs"));
        if (gain.isSignificant() && !ranks) {
            candidates.assume("Camber took " + names + " for a numbering of the runs, though " + response.name()
                    + " drifts with it.");
        } else if (!plan && !ColumnValues.increases(group.get(0))) {
            candidates.assume("Camber took " + names + " for the order of the runs.");
        }
    }

    /** The other inputs. If only counts stand before the response, the settings may follow it. */
    private List<Column> besides(List<Column> group) {
        List<Column> others = candidates.besides(group);
        return Candidates.without(others, counts).isEmpty()
                ? Candidates.without(candidates.all(), group).stream()
                        .filter(column -> others.contains(column) || candidates.hasLevels(column))
                        .toList()
                : others;
    }

    private boolean isLikeAnInput(Column column, List<Column> others) {
        return !ColumnValues.counts(whole.column(column.name()))
                || ColumnNames.namesTime(column)
                || (!column.name().matches("column\\d+")
                        && others.stream().anyMatch(other -> ColumnNames.areAlike(column, other)));
    }

    /** Whether the other columns are measured, and follow the count as the response does. */
    private boolean drivesAll(List<Column> group, List<Column> others) {
        ColumnRegression regression = candidates.regression(group);
        return others.stream().noneMatch(other -> candidates.hasLevels(other) || ColumnValues.areRound(other))
                && Stream.concat(others.stream(), Stream.of(candidates.response()))
                        .allMatch(column -> regression.explains(column).isStrong());
    }
}
