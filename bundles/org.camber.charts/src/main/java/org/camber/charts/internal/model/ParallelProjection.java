package org.camber.charts.internal.model;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.DoubleBinaryOperator;
import org.camber.charts.Camera;

/**
 * A parallel projection of the box from (-1, -1, 0) to (1, 1, 1) into an area. Its scale does not depend on the azimuth,
 * so the box does not pulse as it turns.
 */
final class ParallelProjection {
    /** The box's height, where its floor is 2 by 2. */
    private static final double HEIGHT = 1.35;

    /** A wide view may stretch the picture sideways by so much. */
    private static final double STRETCH = 1.9;

    private final double cos;
    private final double sin;
    private final double rise;
    private final double upright;
    private final double across;
    private final double down;
    private final double centreX;
    private final double centreY;

    ParallelProjection(Camera camera, Rectangle2D area) {
        cos = Math.cos(Math.toRadians(camera.azimuth()));
        sin = Math.sin(Math.toRadians(camera.azimuth()));
        rise = Math.sin(Math.toRadians(camera.elevation()));
        upright = HEIGHT * Math.cos(Math.toRadians(camera.elevation()));
        double diagonal = 2 * Math.sqrt(2);
        double tallest = Math.max(1, area.getHeight() / (diagonal * rise + upright));
        across = Math.max(1, Math.min(area.getWidth() / diagonal, STRETCH * tallest));
        down = Math.min(tallest, 1.15 * across);
        centreX = area.getCenterX();
        centreY = area.getCenterY();
    }

    Point2D at(double x, double y, double z) {
        return new Point2D.Double(
                centreX + across * (x * cos - y * sin), centreY - down * (depth(x, y) * rise + (z - 0.5) * upright));
    }

    /** How far back a place on the floor lies. Of two parts of a surface, only the nearer can hide the other. */
    double depth(double x, double y) {
        return x * sin + y * cos;
    }

    /** The side, -1 or 1, of an axis of the floor that lies farther back. */
    int back(int axis) {
        return (axis == 0 ? sin : cos) >= 0 ? 1 : -1;
    }

    /** Whether the heights, NaN where there are none, rise into the line from a point to the eye. */
    boolean isHidden(double x, double y, double z, DoubleBinaryOperator heights) {
        for (double way = 0.06; Math.abs(x - way * sin) <= 1 && Math.abs(y - way * cos) <= 1; way += 0.04) {
            if ((heights.applyAsDouble(x - way * sin, y - way * cos) - z - 0.01) * upright > way * rise) {
                return true;
            }
        }
        return false;
    }

    /** How brightly a facet with these slopes is lit, from 0 to 1, by a lamp above the viewer's left shoulder. */
    double brightness(double slopeX, double slopeY) {
        double left = HEIGHT * (slopeX * cos - slopeY * sin);
        double front = HEIGHT * depth(slopeX, slopeY);
        return Math.max(0, (0.4 * left + 0.35 * front + 0.85) / Math.sqrt(left * left + front * front + 1));
    }
}
