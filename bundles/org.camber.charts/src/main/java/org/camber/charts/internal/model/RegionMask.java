package org.camber.charts.internal.model;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.stream.IntStream;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.Panel;
import org.camber.charts.internal.draw.Strokes;
import org.camber.core.Interval;
import org.camber.core.model.Factor;

/** Greys the part of a panel that lies outside a slice's region. */
final class RegionMask {

    private RegionMask() {}

    /** Takes the input of the panel's first axis, which several models may share. */
    static void paint(Panel panel, Slice slice, Factor shared) {
        ChartGraphics canvas = panel.canvas();
        Shape inside = slice.axisCount() > 1 ? panel.union(slice.region().polygons()) : columns(panel, slice, shared);
        Area outside = new Area(panel.area());
        outside.subtract(new Area(inside));
        canvas.fill(outside, canvas.palette().outsideRegion());
        if (slice.axisCount() > 1) {
            Rectangle inner = panel.area();
            inner.grow(-1, -1);
            canvas.within(inner, () -> outline(canvas, inside));
        }
    }

    static void outline(ChartGraphics canvas, Shape region) {
        canvas.stroke(region, canvas.palette().grey(0.8), Strokes.MARK);
    }

    /** Where the region reaches the end of the slice, it takes the panel's margin too. */
    private static Shape columns(Panel panel, Slice slice, Factor shared) {
        Path2D columns = new Path2D.Double();
        Interval span = slice.span(0);
        for (Interval values : slice.region().intervals()) {
            if (shared instanceof Factor.Categorical) {
                IntStream.rangeClosed((int) Math.ceil(values.low()), (int) values.high())
                        .mapToDouble(level -> SharedInputs.translate(level, slice.input(0), shared))
                        .forEach(place ->
                                columns.append(panel.box(new Interval(place - 0.5, place + 0.5), Interval.ALL), false));
            } else {
                double slack = 1e-9 * span.width();
                columns.append(
                        panel.box(
                                new Interval(
                                        values.low() <= span.low() + slack ? Double.NEGATIVE_INFINITY : values.low(),
                                        values.high() >= span.high() - slack
                                                ? Double.POSITIVE_INFINITY
                                                : values.high()),
                                Interval.ALL),
                        false);
            }
        }
        return columns;
    }
}
