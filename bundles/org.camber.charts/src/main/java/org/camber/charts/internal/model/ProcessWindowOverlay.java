package org.camber.charts.internal.model;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.charts.InputSettings;
import org.camber.charts.ProcessWindow;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.ChartHeader;
import org.camber.charts.internal.draw.LegendEntry;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.PixelMapping;
import org.camber.charts.internal.draw.Strokes;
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
        this.settings = settings.within(List.of(slice.domain()));
        List<Integer> varied = slice.varied();
        ToDoubleFunction<InputSettings> margin = window.leastMargin();
        margins = new SliceValues(
                slice,
                ProfileTrace.positions(model, slice, 0, SAMPLES),
                ProfileTrace.positions(model, slice, 1, SAMPLES),
                point -> {
                    InputSettings moved = this.settings;
                    for (int j : varied) {
                        moved = moved.with(slice.domain().input(j), point[j]);
                    }
                    return margin.applyAsDouble(moved);
                });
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

    /** Paints within a frame. */
    void paint(ChartGraphics canvas, PixelMapping mapping, Shape frame) {
        Path2D met = mapping.path(margins.mesh(0.5).outlines(0));
        Path2D broken = new Path2D.Double(met);
        broken.append(frame, false);
        canvas.fill(broken, Palette.faded(canvas.palette().background(), OPACITY));
        canvas.stroke(met, canvas.palette().foreground(), Strokes.THIN);
        if (cutsBox()) {
            Shape box = mapping.union(box());
            canvas.stroke(box, canvas.palette().background(), Strokes.BOLD);
            canvas.stroke(box, canvas.palette().foreground(), Strokes.CURVE);
        }
    }

    /** Whether the slice passes through the box, in the inputs of this model and of the others. */
    private boolean cutsBox() {
        List<String> axes =
                slice.varied().stream().map(j -> slice.domain().input(j).name()).toList();
        return IntStream.range(0, 2)
                        .allMatch(axis -> window.side(slice.input(axis)).isPresent())
                && window.box().stream()
                        .filter(side -> !axes.contains(side.input().name()))
                        .allMatch(side -> isSet(side.input()))
                && !box().isEmpty();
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

    /** In a mixture, the blends of the box. */
    private List<List<Point2D>> box() {
        return slice.region().polygonsWithin(window.sides(slice.domain()));
    }
}
