package org.camber.project.shared.files;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.model.Experiment;
import org.camber.core.shared.preparation.EventColumn;
import org.camber.core.shared.syntax.RuleParser;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;

/** Prepares responses for the charts of a table: 18 of 20 is more than 30 of 100, and a test that was stopped gave no life. */
public final class ChartedResponses {
    private ChartedResponses() {}

    /**
     * The table with successes divided by their trials, and with the values of stopped runs written as limits. A run without its
     * trials or event is blank.
     *
     * @param measured by the responses' exact names
     */
    public static Table of(Table table, Map<String, Experiment> measured) {
        return new Table(
                table.columns().stream()
                        .map(column -> column instanceof NumberColumn numbers && measured.containsKey(column.name())
                                ? charted(table, numbers, measured.get(column.name()))
                                : column)
                        .toList(),
                IntStream.range(0, table.rowCount()).map(table::line).toArray());
    }

    private static Column charted(Table table, NumberColumn response, Experiment stated) {
        return stated.trials()
                .flatMap(trials -> trials(table, trials))
                .map(trials -> shares(response, trials))
                .or(() -> stated.event().flatMap(table::find).map(event -> limits(table, response, event)))
                .orElse(response);
    }

    private static Column limits(Table table, NumberColumn lives, Column event) {
        EventColumn events = new EventColumn(table, event.name());
        Map<Integer, String> words = new HashMap<>();
        double[] values = new double[lives.size()];
        for (int row = 0; row < values.length; row++) {
            int run = row;
            Optional<Boolean> stopped = Attempt.of(() -> events.isStopped(run)).value();
            values[row] = stopped.isPresent() ? lives.value(row) : Double.NaN;
            if (lives.isUnreadable(row)) {
                words.put(row, lives.text(row));
            } else if (!lives.isMissing(row) && stopped.orElse(false)) {
                words.put(row, ">" + lives.text(row));
            }
        }
        return new NumberColumn(lives.name(), lives.unit(), values, words);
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
