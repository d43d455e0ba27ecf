package org.camber.charts.internal.quality;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.Figure;
import org.camber.charts.internal.draw.IncompleteRuns;
import org.camber.charts.internal.draw.LegendEntry;
import org.camber.charts.internal.draw.LogarithmicRange;
import org.camber.charts.internal.draw.Panel;
import org.camber.charts.internal.draw.Trellis;
import org.camber.core.Interval;
import org.camber.core.design.Layout;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.FailedRun;
import org.camber.core.model.Runs;
import org.camber.core.table.Table;

/** Residuals against the prediction, each input and the run order. A pattern in any of them is what the model misses. */
public final class ResidualPlot extends Figure {
    private final FittedValues fitted;

    public ResidualPlot(FittedValues fitted) {
        this.fitted = fitted;
    }

    @Override
    public String title() {
        return "Residuals of " + fitted.response().name();
    }

    @Override
    public Table numbers() {
        return fitted.sheet().table();
    }

    @Override
    protected Layout layout(int mostInARow) {
        return Layout.flowing(fitted.runs().inputCount() + 2, mostInARow);
    }

    @Override
    protected void paint(ChartGraphics canvas) {
        Runs runs = fitted.runs();
        Domain domain = fitted.model().domain();
        List<AxisScale> scales = new ArrayList<>(List.of(
                fitted.scale("predicted", fitted.withFailures(fitted.span(fitted::predicted), fitted::predicted))));
        List<ToDoubleFunction<FailedRun>> failedPlaces = new ArrayList<>(List.of(fitted::predicted));
        List<IntToDoubleFunction> places = new ArrayList<>(List.of(fitted::predicted));
        IntStream.range(0, domain.size()).forEach(j -> {
            Interval shown = fitted.withFailures(runs.range(j), run -> run.input(j));
            scales.add(
                    domain.input(j) instanceof Factor.Categorical factor
                            ? AxisScale.ofLevels(factor.label(), factor.levels())
                            : AxisScale.padded(domain.input(j).label(), shown)
                                    .or(LogarithmicRange.ofInput(List.of(fitted.model()), domain.input(j), shown)
                                            .map(LogarithmicRange::padded)));
            failedPlaces.add(run -> run.input(j));
            places.add(run -> runs.input(run, j));
        });
        scales.add(AxisScale.padded("run order (line)", fitted.withFailures(fitted.span(runs::line), FailedRun::line))
                .as(AxisScale.Kind.WHOLE_NUMBERS));
        places.add(runs::line);
        failedPlaces.add(FailedRun::line);
        boolean outside = IntStream.range(0, runs.size()).anyMatch(run -> !domain.contains(runs.point(run)));
        Rectangle area = IncompleteRuns.explainFailures(
                        fitted.explain(heading(canvas), canvas.palette(), false), List.of(runs), canvas.palette())
                .keyIf(outside, LegendEntry.outside())
                .paint();
        List<Panel> panels = new Trellis(canvas, area).flow(scales, fitted.residualScale());
        for (int i = 0; i < panels.size(); i++) {
            Panel panel = panels.get(i);
            if (i >= 1 && i <= domain.size()) {
                Interval range = domain.input(i - 1).range();
                if (!range.hull(runs.range(i - 1)).equals(range)) {
                    panel.hatchOutside(range, Interval.ALL);
                }
            }
            panel.level(0, canvas.palette().grey(0.5));
            panel.runs(fitted.runMarks(places.get(i), fitted::residual, canvas.palette(), false));
            panel.runs(
                    fitted.failureMarks(failedPlaces.get(i), run -> IncompleteRuns.edge(panel.up()), canvas.palette()));
            panel.draw();
        }
    }
}
