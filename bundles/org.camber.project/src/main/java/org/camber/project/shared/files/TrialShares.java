package org.camber.project.shared.files;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.model.Experiment;
import org.camber.core.shared.syntax.RuleParser;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;

/** Turns successes into shares for the charts of a table: 18 of 20 is more than 30 of 100. */
public final class TrialShares {
    private TrialShares() {}

    /**
     * The table with each response that has trials divided by them. A run without a positive number of trials is blank.
     *
     * @param measured by the responses' exact names
     */
    public static Table in(Table table, Map<String, Experiment> measured) {
        return new Table(
                table.columns().stream()
                        .map(column -> Optional.ofNullable(measured.get(column.name()))
                                .flatMap(Experiment::trials)
                                .flatMap(trials -> trials(table, trials))
                                .map(trials ->
                                        column instanceof NumberColumn successes ? shares(successes, trials) : column)
                                .orElse(column))
                        .toList(),
                IntStream.range(0, table.rowCount()).map(table::line).toArray());
    }

    /** Each row's trials, from a column's name or from a number. */
    private static Optional<IntToDoubleFunction> trials(Table table, String stated) {
        if (table.find(stated).orElse(null) instanceof NumberColumn column) {
            return Optional.of(column::value);
        }
        OptionalDouble each = RuleParser.number(stated);
        return each.isPresent() ? Optional.of(row -> each.getAsDouble()) : Optional.empty();
    }

    private static Column shares(NumberColumn successes, IntToDoubleFunction trials) {
        double[] shares = new double[successes.size()];
        Map<Integer, String> words = new HashMap<>();
        for (int row = 0; row < shares.length; row++) {
            shares[row] = trials.applyAsDouble(row) > 0 ? successes.value(row) / trials.applyAsDouble(row) : Double.NaN;
            if (successes.isUnreadable(row)) {
                words.put(row, successes.text(row));
            }
        }
        return new NumberColumn(successes.name(), "share", shares, words);
    }
}
