package org.camber.charts.internal.model;

import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import org.camber.charts.InputSettings;
import org.camber.charts.ProcessWindow;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.ChartHeader;
import org.camber.charts.internal.draw.Lazy;
import org.camber.charts.internal.draw.Panel;
import org.camber.charts.internal.draw.RunMarks;
import org.camber.charts.internal.draw.Trellis;
import org.camber.core.fit.Predictions;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Response;

/** Filled and labelled contours of a model over two inputs, with the runs on that slice. */
public final class ContourPlot extends TwoInputPlot {
    private static final int SAMPLES = 61;

    private final InputSettings settings;

    private final Lazy<Optional<ProcessWindowOverlay>> overlay;

    public ContourPlot(Model model, InputSettings settings, List<String> axes, ProcessWindow window) {
        super(model, along(model, settings, axes), SAMPLES);
        overlay = new Lazy<>(() -> window.suits(model)
                ? Optional.of(new ProcessWindowOverlay(window, model, slice(), settings))
                : Optional.empty());
        this.settings = settings;
    }

    @Override
    void paint(ChartGraphics canvas, Rectangle area) {
        Model model = model();
        Slice plane = slice();
        Response response = model.domain().response();
        ContourLevels bands = new ContourLevels(model, values().range(), canvas.logAxes());
        Panel panel =
                new Trellis(canvas, area, 0, bands.width(canvas)).single(plane.scale(0, model), plane.scale(1, model));
        Optional<RunMarks> runs = model.training()
                .runs()
                .map(all -> plane.runMarks(all, canvas, mark(canvas, true), mark(canvas, false)));
        panel.paintBackground(() -> {
            paintBands(panel, bands, runs);
            overlay.get().ifPresent(window -> window.paint(canvas, panel, panel.area()));
        });
        plane.hatch(panel);
        panel.tip((x, y) -> plane.tooltip(
                () -> PredictionSeries.at(model, plane.at(x, y), Predictions.Band.MEAN)
                        .tooltip(response, Predictions.Band.MEAN),
                x,
                y));
        Crosshair.plot(panel, plane, settings);
        runs.ifPresent(panel::runs);
        model.training().runs().ifPresent(all -> panel.runs(plane.failureMarks(all, panel)));
        panel.draw();
        bands.paint(canvas, panel.area());
    }

    @Override
    void explain(ChartHeader heading, ChartGraphics canvas) {
        overlay.get().ifPresent(window -> window.explain(heading, canvas));
    }

    private void paintBands(Panel panel, ContourLevels bands, Optional<RunMarks> runs) {
        ContourBands contours = new ContourBands(panel.canvas(), panel, bands, values());
        contours.fill();
        if (slice().input(0) instanceof Factor.Numeric && slice().input(1) instanceof Factor.Numeric) {
            Rectangle inner = panel.area();
            inner.grow(-1, -1);
            contours.label(inner, slice().isCut() ? panel.union(slice().region().polygons()) : panel.area(), runs);
        }
        Crosshair.paintStrips(panel);
    }
}
