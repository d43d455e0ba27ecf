package org.camber.cli.internal.commands;

import java.util.HashMap;
import java.util.Map;
import org.camber.charts.Chart;
import org.camber.charts.DesignCharts;
import org.camber.cli.internal.options.ExperimentOptions;
import org.camber.cli.internal.options.PowerOptions;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.design.DesignRequest;
import org.camber.core.model.Experiment;
import org.camber.core.table.Table;
import org.camber.doe.Designer;
import org.camber.doe.EffectSize;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.files.ProjectTable;
import org.camber.project.shared.sheet.TablePlan;

/** The chart of the power of a table's runs, which need no results yet. */
final class PowerPlot {
    private static final double USUAL_DEVIATIONS = 2;

    private PowerPlot() {}

    static Chart of(
            ProjectTable read, ExperimentOptions experiment, PowerOptions asked, Designer designer, Progress progress) {
        EffectSize effect = asked.effectSize().orElseGet(() -> EffectSize.ofDeviations(USUAL_DEVIATIONS));
        if (experiment.picksOrWeighsRuns()) {
            throw new InputException(
                    "The power is that of all runs of a plan, each measured once. Of the options for a table, it takes --inputs, --block, --whole-plot and --terms.");
        }
        Table table = read.table();
        Map<String, ColumnRole> roles = new HashMap<>();
        experiment.inputs(table).forEach(name -> roles.put(name, ColumnRole.INPUT));
        Map.of(
                        ColumnRole.BLOCK,
                        experiment.groups().block(),
                        ColumnRole.WHOLE_PLOT,
                        experiment.groups().wholePlot())
                .forEach((role, stated) -> stated.ifPresent(name -> roles.put(
                        name.equals(Experiment.NONE) ? "" : table.column(name).name(), role)));
        TablePlan plan = TablePlan.of(read, experiment.responses(table)).withRoles(roles);
        DesignRequest request = plan.request();
        return DesignCharts.power(
                plan.power(designer, experiment.terms().map(request::withTerms).orElse(request), effect, progress));
    }
}
