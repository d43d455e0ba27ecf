package org.camber.charts.internal.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** An entry of a legend. */
public record LegendEntry(String label, Swatch swatch) {
    /** Paints a sample in a box. */
    public interface Swatch {
        void paint(ChartGraphics canvas, Rectangle2D box);
    }

    public static LegendEntry of(String label, Mark mark) {
        return new LegendEntry(label, (canvas, box) -> {
            Point2D centre = mark.centre(canvas.em(0.27));
            mark.paint(canvas, box.getCenterX() - centre.getX(), box.getCenterY() - centre.getY());
        });
    }

    public static LegendEntry line(String label, Color colour, Stroke pen) {
        return new LegendEntry(
                label,
                (canvas, box) -> canvas.stroke(
                        new Line2D.Double(box.getX(), box.getCenterY(), box.getMaxX(), box.getCenterY()), colour, pen));
    }

    public static LegendEntry area(String label, Color colour) {
        return new LegendEntry(label, (canvas, box) -> canvas.fill(box, colour));
    }

    /** The hatching of all that lies outside the domain. */
    public static LegendEntry outside() {
        return new LegendEntry("outside the domain", LegendEntry::paintOutside);
    }

    /** The grey of all that lies outside the region. */
    public static LegendEntry outsideRegion() {
        return new LegendEntry(
                "outside the region",
                (canvas, box) -> canvas.fill(box, canvas.palette().outsideRegion()));
    }

    public static void paintOutside(ChartGraphics canvas, Shape shape) {
        canvas.fill(shape, Palette.faded(canvas.palette().background(), 0.35));
        canvas.hatch(shape, Palette.faded(canvas.palette().warning(), 0.45));
    }

    public double width(ChartGraphics canvas) {
        return canvas.em(2) + canvas.width(label, canvas.small());
    }

    /** Paints the sample and the label from x on, within a width. */
    public void paint(ChartGraphics canvas, double x, double y, double room) {
        swatch.paint(canvas, new Rectangle2D.Double(x, y - canvas.em(0.4), canvas.em(1.6), canvas.em(0.8)));
        String shown = canvas.abridge(label, canvas.small(), room - canvas.em(2) + 0.5);
        canvas.text(
                shown, x + canvas.em(2), y, 0, canvas.small(), canvas.palette().muted());
    }
}
