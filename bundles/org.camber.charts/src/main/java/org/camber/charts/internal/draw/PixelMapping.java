package org.camber.charts.internal.draw;

import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.DoubleStream;

/** Where the values of two axes lie in a drawing. */
public interface PixelMapping {

    Point2D pixel(double x, double y);

    /** Closed outlines as one shape, in which one within another is a hole. */
    default Path2D path(List<List<Point2D>> outlines) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (List<Point2D> outline : outlines) {
            path.append(
                    Mark.polygon(outline.stream()
                            .map(point -> pixel(point.getX(), point.getY()))
                            .flatMapToDouble(pixel -> DoubleStream.of(pixel.getX(), pixel.getY()))
                            .toArray()),
                    false);
        }
        return path;
    }

    /** All that some polygons cover, without the edges that they share. A single one may be as thin as a line. */
    default Shape union(List<List<Point2D>> polygons) {
        if (polygons.size() == 1) {
            return path(polygons);
        }
        Area union = new Area();
        polygons.forEach(polygon -> union.add(new Area(path(List.of(polygon)))));
        return union;
    }
}
