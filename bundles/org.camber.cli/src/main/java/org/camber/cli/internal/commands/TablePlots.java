package org.camber.cli.internal.commands;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.camber.charts.Chart;
import org.camber.charts.DataCharts;
import org.camber.cli.internal.options.ExperimentOptions;
import org.camber.cli.internal.options.PlotKind;
import org.camber.core.InputException;
import org.camber.core.model.Experiment;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Table;
import org.camber.project.shared.files.ChartedResponses;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.files.MeasurementKeys;
import org.camber.project.shared.files.ProjectTable;

/** The charts of a table's own numbers, with its inputs and responses as the options and its roles name them. */
final class TablePlots {

    private TablePlots() {}

    static Chart of(PlotKind kind, ProjectTable read, ExperimentOptions experiment) {
        Table table = read.table();
        List<String> namedInputs = experiment.inputs(table);
        List<String> named = experiment.responses(table);
        Map<String, ColumnRole> roles = read.allRoles(named);
        Function<ColumnRole, Stream<String>> having =
                role -> Names.of(table.columns()).stream().filter(name -> roles.get(name) == role);
        List<String> ys = named.isEmpty()
                ? having.apply(ColumnRole.RESPONSE)
                        .filter(name -> !namedInputs.contains(name))
                        .toList()
                : named;
        Map<String, Experiment> measured = new HashMap<>(read.measured());
        measured.putAll(experiment.measured(ys, table));
        List<String> auxiliary = measured.values().stream()
                .flatMap(each -> MeasurementKeys.columns(each).stream())
                .toList();
        Table shown = ChartedResponses.of(table, measured);
        List<String> xs = namedInputs.isEmpty()
                ? having.apply(ColumnRole.INPUT)
                        .filter(name -> !ys.contains(name) && !auxiliary.contains(name))
                        .toList()
                : namedInputs;
        if (kind == PlotKind.INTERACTIONS && ys.size() != 1) {
            throw new InputException("Interactions are drawn for one response. Name it with --response.");
        }
        return kind == PlotKind.INTERACTIONS
                ? DataCharts.interactions(shown, xs, ys.get(0))
                : kind == PlotKind.SCATTER
                        ? DataCharts.scatterMatrix(shown, xs, ys)
                        : DataCharts.mainEffects(shown, xs, ys);
    }
}
