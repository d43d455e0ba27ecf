package org.camber.charts;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.charts.internal.data.ChartData;
import org.camber.charts.internal.data.InteractionPlot;
import org.camber.charts.internal.data.MainEffectsPlot;
import org.camber.charts.internal.data.ScatterMatrix;
import org.camber.charts.internal.draw.MessageChart;
import org.camber.core.InputException;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;

/**
 * Charts of a table, before any model exists. A text column is categorical. A run with a blank is left out only of the
 * panels that need that cell, and one that the table marks as excluded counts in no mean or correlation.
 */
public final class DataCharts {
    private DataCharts() {}

    /** Each column against each other, with its histogram and their correlations. */
    public static Chart scatterMatrix(Table table, List<String> inputs, List<String> responses) {
        List<String> names =
                Stream.concat(inputs.stream(), responses.stream()).distinct().toList();
        return fault(table, names, List.of())
                .orElseGet(() -> names.isEmpty()
                        ? new MessageChart("Choose the columns to show.")
                        : new ScatterMatrix(new ChartData(table), names));
    }

    /** The mean of each response at each level of each input, with its 95 % interval. */
    public static Chart mainEffects(Table table, List<String> inputs, List<String> responses) {
        return fault(table, inputs, responses)
                .orElseGet(() -> inputs.isEmpty() || responses.isEmpty()
                        ? new MessageChart("Main effects need at least one input and one response.")
                        : new MainEffectsPlot(new ChartData(table), inputs, responses));
    }

    /** For each pair of inputs, the mean response along one at each level of the other. */
    public static Chart interactions(Table table, List<String> inputs, String response) {
        return fault(table, inputs, List.of(response))
                .orElseGet(() -> inputs.size() < 2
                        ? new MessageChart("Interactions need at least two inputs.")
                        : new InteractionPlot(new ChartData(table), inputs, response));
    }

    /**
     * A view's columns may lag behind an edit of the table, so these faults are shown as a message in place of the
     * chart.
     */
    private static Optional<Chart> fault(Table table, List<String> columns, List<String> responses) {
        if (table.rowCount() == 0) {
            return Optional.of(new MessageChart("The table has no runs yet."));
        }
        try {
            columns.forEach(table::column);
            return responses.stream()
                    .map(table::column)
                    .filter(column -> !(column instanceof NumberColumn)
                            || IntStream.range(0, column.size()).allMatch(column::isMissing))
                    .<Chart>map(column ->
                            new MessageChart(column.name() + " holds no numbers yet, so it has no means to show."))
                    .findFirst();
        } catch (InputException e) {
            return Optional.of(new MessageChart(e.getMessage()));
        }
    }
}
