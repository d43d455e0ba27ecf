package org.camber.charts.internal.quality;

import java.awt.Rectangle;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.Figure;
import org.camber.charts.internal.draw.IncompleteRuns;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.Panel;
import org.camber.charts.internal.draw.Strokes;
import org.camber.charts.internal.draw.Trellis;
import org.camber.core.Interval;
import org.camber.core.design.Layout;
import org.camber.core.model.Training;
import org.camber.core.shared.wording.Quantities;
import org.camber.core.table.Table;

/** Predicted against measured, side by side for the training runs and the cross-validation, on the same scale. */
public final class PredictedVersusMeasured extends Figure {
    private final FittedValues fitted;

    public PredictedVersusMeasured(FittedValues fitted) {
        this.fitted = fitted;
    }

    @Override
    public String title() {
        return "Predicted against measured " + fitted.response().name();
    }

    @Override
    public Table numbers() {
        return fitted.sheet()
                .number("cross-validated", fitted.response().unit(), fitted::heldOut)
                .table();
    }

    @Override
    protected Layout layout(int mostInARow) {
        return new Layout(fitted.validation().isPresent() ? 2 : 1, 1);
    }

    @Override
    protected void paint(ChartGraphics canvas) {
        Interval range = fitted.span(fitted.runs()::response).hull(fitted.span(fitted::predicted));
        Interval all = fitted.withFailures(
                fitted.validation().isPresent() ? range.hull(fitted.span(fitted::heldOut)) : range, fitted::predicted);
        Rectangle area = IncompleteRuns.explainFailures(
                        fitted.explain(heading(canvas), canvas.palette(), true),
                        List.of(fitted.runs()),
                        canvas.palette())
                .note(
                        fitted.validation().isPresent()
                                ? ""
                                : "Without a cross-validation, which alone tells the error on new runs.")
                .paint();
        AxisScale measured = fitted.scale("measured", range);
        List<Panel> panels = new Trellis(canvas, area)
                .grid(Collections.nCopies(layout(2).columns(), measured), List.of(fitted.scale("predicted", all)))
                .get(0);
        Training training = fitted.model().training();
        paintPanel(panels.get(0), fitted::predicted, "Training", training.rmse(), training.r2());
        fitted.validation()
                .ifPresent(found ->
                        paintPanel(panels.get(1), fitted::heldOut, "Cross-validated", found.rmse(), found.r2()));
    }

    private void paintPanel(Panel panel, IntToDoubleFunction predicted, String name, double rmse, double r2) {
        ChartGraphics canvas = panel.canvas();
        Palette palette = canvas.palette();
        // Only one of the axes may be logarithmic, and then the line is curved.
        double[] equal = IntStream.rangeClosed(0, 40)
                .mapToDouble(i -> panel.across().at(i / 40.0))
                .toArray();
        panel.line(equal, equal, palette.grey(0.5), Strokes.DASHED);
        panel.runs(fitted.runMarks(fitted.runs()::response, predicted, palette, true));
        panel.runs(fitted.failureMarks(run -> IncompleteRuns.edge(panel.across()), fitted::predicted, palette));
        panel.draw();
        Rectangle area = panel.area();
        List<String> lines =
                List.of(name, "RMSE " + Quantities.error(rmse, fitted.response()), "R² " + Quantities.r2(r2));
        for (int i = 0; i < lines.size(); i++) {
            canvas.text(
                    lines.get(i),
                    area.x + canvas.em(0.6),
                    area.y + canvas.em(1 + 1.25 * i),
                    0,
                    i == 0 ? canvas.font() : canvas.small(),
                    i == 0 ? palette.foreground() : palette.muted());
        }
    }
}
