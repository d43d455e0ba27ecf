package org.camber.charts.internal.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;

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
        TICK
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
        }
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
