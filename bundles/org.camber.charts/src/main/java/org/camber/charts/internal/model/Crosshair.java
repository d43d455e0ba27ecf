package org.camber.charts.internal.model;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import org.camber.charts.InputSettings;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.Panel;
import org.camber.charts.internal.draw.Strokes;

/** What maps over two inputs share: the cross at the settings, which can be dragged, and gaps between levels. */
final class Crosshair {
    private Crosshair() {}

    static void plot(Panel panel, Slice slice, InputSettings settings) {
        ChartGraphics canvas = panel.canvas();
        Rectangle area = panel.area();
        double x = panel.px(slice.setting(0));
        double y = panel.py(slice.setting(1));
        Path2D cross = new Path2D.Double();
        cross.append(new Line2D.Double(area.x, y, area.getMaxX(), y), false);
        cross.append(new Line2D.Double(x, area.y, x, area.getMaxY()), false);
        panel.over(() -> paint(canvas, cross));
        panel.handle((across, up) -> slice.moved(settings, across, up));
    }

    /** A dark line on a light one is visible on every colour of a map. */
    static void paint(ChartGraphics canvas, Shape lines) {
        canvas.stroke(lines, Palette.faded(Color.WHITE, 0.55), Strokes.THIN);
        canvas.stroke(lines, Palette.faded(Color.BLACK, 0.55), Strokes.DASHED);
    }

    /** Separates the strips of a categorical axis, since nothing lies between levels. */
    static void paintStrips(Panel panel) {
        ChartGraphics canvas = panel.canvas();
        Rectangle area = panel.area();
        Color gap = canvas.palette().background();
        for (int level = 1; level < panel.across().levels().size(); level++) {
            canvas.fillSharp(new Rectangle((int) panel.px(level - 0.5) - 1, area.y, 3, area.height), gap);
        }
        for (int level = 1; level < panel.up().levels().size(); level++) {
            canvas.fillSharp(new Rectangle(area.x, (int) panel.py(level - 0.5) - 1, area.width, 3), gap);
        }
    }
}
