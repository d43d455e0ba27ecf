package org.camber.charts.internal.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** A small sign at a point. */
public record Mark(Glyph glyph, Color colour) {
    /** The shapes differ, so that no meaning rests on colour alone. */
    public enum Glyph {
        DOT,
        RING,
        /** A ring that hides what lies beneath. */
        HOLLOW,
        CROSS,
        DIAMOND,
        /** A dot with a ring around it. */
        TARGET,
        TRIANGLE,
        TICK,
        /** A short bar at the point, from which an arrow leads away. */
        ARROW_UP,
        ARROW_DOWN,
        ARROW_LEFT,
        ARROW_RIGHT,
        /** A cross in a square that hides what lies beneath. */
        CROSSED_BOX;

        /** Whether a run with this mark must stay visible among any number of others. */
        boolean standsOut() {
            return this == CROSS || this == CROSSED_BOX;
        }
    }

    public static Mark dot(Color colour) {
        return new Mark(Glyph.DOT, colour);
    }

    public static Mark ring(Color colour) {
        return new Mark(Glyph.RING, colour);
    }

    public void paint(ChartGraphics canvas, double x, double y) {
        paint(canvas, x, y, canvas.em(0.27));
    }

    /** Solid marks get a rim in the background's colour, which sets them off from whatever lies beneath. */
    public void paint(ChartGraphics canvas, double x, double y, double r) {
        Color rim = Palette.faded(canvas.palette().background(), colour.getAlpha() / 255.0);
        switch (glyph) {
            case DOT -> {
                if (r > canvas.em(0.2)) {
                    canvas.fill(circle(x, y, r + 0.9), rim);
                }
                canvas.fill(circle(x, y, r), colour);
            }
            case RING -> canvas.stroke(circle(x, y, r - 0.3), colour, Strokes.MARK);
            case HOLLOW -> {
                canvas.fill(circle(x, y, r), rim);
                canvas.stroke(circle(x, y, r), colour, Strokes.THIN);
            }
            case CROSS -> {
                canvas.stroke(new Line2D.Double(x - r, y - r, x + r, y + r), colour, Strokes.CURVE);
                canvas.stroke(new Line2D.Double(x - r, y + r, x + r, y - r), colour, Strokes.CURVE);
            }
            case DIAMOND -> {
                Shape diamond = polygon(x, y - 1.5 * r, x + 1.5 * r, y, x, y + 1.5 * r, x - 1.5 * r, y);
                canvas.stroke(diamond, rim, Strokes.CURVE);
                canvas.fill(diamond, colour);
            }
            case TARGET -> {
                canvas.fill(circle(x, y, r + 4.5), rim);
                canvas.stroke(circle(x, y, r + 2.8), colour, Strokes.MARK);
                canvas.fill(circle(x, y, r), colour);
            }
            case TRIANGLE ->
                canvas.fill(polygon(x, y - 1.3 * r, x + 1.3 * r, y + 1.3 * r, x - 1.3 * r, y + 1.3 * r), colour);
            case TICK -> canvas.stroke(new Line2D.Double(x, y - r, x, y + 1.3 * r), colour, Strokes.THIN);
            case ARROW_UP -> paintArrow(canvas, x, y, r, 0);
            case ARROW_RIGHT -> paintArrow(canvas, x, y, r, 1);
            case ARROW_DOWN -> paintArrow(canvas, x, y, r, 2);
            case ARROW_LEFT -> paintArrow(canvas, x, y, r, 3);
            case CROSSED_BOX -> {
                Shape box = new Rectangle2D.Double(x - 1.4 * r, y - 1.4 * r, 2.8 * r, 2.8 * r);
                canvas.fill(box, canvas.palette().background());
                canvas.stroke(box, colour, Strokes.THIN);
                new Mark(Glyph.CROSS, colour).paint(canvas, x, y, 0.7 * r);
            }
        }
    }

    /** Takes the quarter turns from pointing up, clockwise. */
    private void paintArrow(ChartGraphics canvas, double x, double y, double r, int quarters) {
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.quadrantRotate(quarters);
        place.scale(r, r);
        Shape arrow = place.createTransformedShape(polygon(
                -0.9, 0.2, 0.9, 0.2, 0.9, -0.2, 0.2, -0.2, 0.2, -1.5, 1, -1.5, 0, -3, -1, -1.5, -0.2, -1.5, -0.2, -0.2,
                -0.9, -0.2));
        canvas.stroke(arrow, Palette.faded(canvas.palette().background(), 0.8), Strokes.MARK);
        canvas.fill(arrow, colour);
    }

    /** How far the middle of the mark lies from its point, to the right and down, for a legend. */
    Point2D centre(double r) {
        return switch (glyph) {
            case ARROW_UP -> new Point2D.Double(0, -1.4 * r);
            case ARROW_DOWN -> new Point2D.Double(0, 1.4 * r);
            case ARROW_LEFT -> new Point2D.Double(-1.4 * r, 0);
            case ARROW_RIGHT -> new Point2D.Double(1.4 * r, 0);
            default -> new Point2D.Double();
        };
    }

    /** A closed shape through x, y, x, y and so on. */
    public static Path2D polygon(double... corners) {
        Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, corners.length / 2 + 1);
        path.moveTo(corners[0], corners[1]);
        for (int i = 2; i < corners.length; i += 2) {
            path.lineTo(corners[i], corners[i + 1]);
        }
        path.closePath();
        return path;
    }

    private static Shape circle(double x, double y, double r) {
        return new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r);
    }
}
