package org.camber.charts.internal.quality;

import java.awt.Rectangle;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.Figure;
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
    private final FittedValues outcomes;

    public PredictedVersusMeasured(FittedValues outcomes) {
        this.outcomes = outcomes;
    }

    @Override
    public String title() {
        return "Predicted against measured " + outcomes.response().name();
    }

    @Override
    public Table numbers() {
        return outcomes.sheet()
                .number("cross-validated", outcomes.response().unit(), outcomes::heldOut)
                .table();
    }

    @Override
    protected Layout layout(int mostInARow) {
        return new Layout(outcomes.validation().isPresent() ? 2 : 1, 1);
    }

    @Override
    protected void paint(ChartGraphics canvas) {
        Interval range = outcomes.span(outcomes.runs()::response).hull(outcomes.span(outcomes::predicted));
        Interval all = outcomes.validation().isPresent() ? range.hull(outcomes.span(outcomes::heldOut)) : range;
        Rectangle area = outcomes.explain(heading(canvas), canvas.palette())
                .note(
                        outcomes.validation().isPresent()
                                ? ""
                                : "Without a cross-validation, which alone tells the error on new runs.")
                .paint();
        AxisScale measured = AxisScale.padded(outcomes.label("measured"), range);
        List<Panel> panels = new Trellis(canvas, area)
                .grid(
                        Collections.nCopies(layout(2).columns(), measured),
                        List.of(AxisScale.padded(outcomes.label("predicted"), all)))
                .get(0);
        Training training = outcomes.model().training();
        paintPanel(panels.get(0), outcomes::predicted, "Training", training.rmse(), training.r2());
        outcomes.validation()
                .ifPresent(found ->
                        paintPanel(panels.get(1), outcomes::heldOut, "Cross-validated", found.rmse(), found.r2()));
    }

    private void paintPanel(Panel panel, IntToDoubleFunction predicted, String name, double rmse, double r2) {
        ChartGraphics canvas = panel.canvas();
        Palette palette = canvas.palette();
        double[] ends = {panel.across().range().low(), panel.across().range().high()};
        panel.line(ends, ends, palette.grey(0.5), Strokes.DASHED);
        panel.runs(outcomes.cloud(outcomes.runs()::response, predicted, palette));
        panel.draw();
        Rectangle area = panel.area();
        List<String> lines =
                List.of(name, "RMSE " + Quantities.error(rmse, outcomes.response()), "R² " + Quantities.r2(r2));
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
