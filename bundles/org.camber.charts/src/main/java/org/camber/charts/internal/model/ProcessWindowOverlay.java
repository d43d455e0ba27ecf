package org.camber.charts.internal.model;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.charts.InputSettings;
import org.camber.charts.ProcessWindow;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.ChartHeader;
import org.camber.charts.internal.draw.LegendEntry;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.Panel;
import org.camber.charts.internal.draw.Strokes;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;

/** Shows a process window on a contour chart: colour stays only where all limits are met, and the box is outlined. */
final class ProcessWindowOverlay {
    private static final double OPACITY = 0.72;
    private static final int SAMPLES = 61;

    private final ProcessWindow window;
    private final Slice slice;
    private final InputSettings settings;
    private final SliceValues margins;

    ProcessWindowOverlay(ProcessWindow window, Model model, Slice slice, InputSettings settings) {
        this.window = window;
        this.slice = slice;
        this.settings = settings;
        ToDoubleFunction<InputSettings> margin = window.leastMargin();
        margins = new SliceValues(
                slice,
                ProfileTrace.positions(model, slice, 0, SAMPLES),
                ProfileTrace.positions(model, slice, 1, SAMPLES),
                point -> margin.applyAsDouble(settings.with(slice.input(0), point[slice.index(0)])
                        .with(slice.input(1), point[slice.index(1)])));
    }

    void explain(ChartHeader heading, ChartGraphics canvas) {
        boolean any = margins.range().high() >= 0;
        heading.key(LegendEntry.area(any ? "all limits met" : "all limits met: nowhere here", Palette.ramp(0.6)))
                .keyIf(
                        cutsBox(),
                        LegendEntry.line(
                                window.proved() ? "proved window" : "window, not proved",
                                canvas.palette().foreground(),
                                Strokes.CURVE));
    }

    void paint(Panel panel) {
        ChartGraphics canvas = panel.canvas();
        Path2D met = Mesh.path(margins.mesh(0.5).outlines(0), panel);
        Path2D broken = new Path2D.Double(met);
        broken.append(panel.area(), false);
        canvas.fill(broken, Palette.faded(canvas.palette().background(), OPACITY));
        canvas.stroke(met, canvas.palette().foreground(), Strokes.THIN);
        if (cutsBox()) {
            Shape box = panel.box(side(0), side(1));
            canvas.stroke(box, canvas.palette().background(), Strokes.BOLD);
            canvas.stroke(box, canvas.palette().foreground(), Strokes.CURVE);
        }
    }

    /** Whether the slice passes through the box, in the inputs of this model and of the others. */
    private boolean cutsBox() {
        List<String> axes = List.of(slice.input(0).name(), slice.input(1).name());
        return IntStream.range(0, 2)
                        .allMatch(axis -> window.side(slice.input(axis)).isPresent())
                && window.box().stream()
                        .filter(side -> !axes.contains(side.input().name()))
                        .allMatch(side -> isSet(side.input()));
    }

    /** Whether the settings hold an input within the box, as each model takes them. */
    private boolean isSet(Factor input) {
        return window.limits().stream()
                .flatMap(limit -> limit.model().domain().inputs().stream())
                .filter(own -> own.name().equals(input.name()))
                .allMatch(own -> window.side(own)
                        .filter(side -> side.contains(settings.value(own)))
                        .isPresent());
    }

    private Interval side(int axis) {
        Interval side = window.side(slice.input(axis)).orElseThrow();
        return slice.input(axis) instanceof Factor.Categorical
                ? new Interval(side.low() - 0.5, side.high() + 0.5)
                : side;
    }
}
