package org.camber.charts.internal.model;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.PixelMapping;
import org.camber.charts.internal.draw.RunMarks;
import org.camber.charts.internal.draw.Strokes;

/** Paints the filled and labelled contours of a slice, wherever its axes lie in a drawing. */
final class ContourBands {

    /** Labels keep clear of so many runs. More would leave them no room. */
    private static final int MAX_AVOIDED = 50;

    private final ChartGraphics canvas;
    private final PixelMapping mapping;
    private final ContourLevels bands;
    private final List<List<List<Point2D>>> outlines;
    private final Mesh mesh;

    ContourBands(ChartGraphics canvas, PixelMapping mapping, ContourLevels bands, SliceValues values) {
        this.canvas = canvas;
        this.mapping = mapping;
        this.bands = bands;
        mesh = values.mesh(0.5);
        outlines = bands.levels().stream()
                .map(level -> mesh.outlines(level.value()))
                .toList();
    }

    /** Paints each level's region over that of the level below, which leaves no seams. */
    void fill() {
        canvas.fillSharp(mapping.path(mesh.outlines(-Double.MAX_VALUE)), bands.colour(0));
        for (int i = 0; i < outlines.size(); i++) {
            canvas.fill(mapping.path(outlines.get(i)), bands.colour(i + 1));
        }
    }

    /**
     * Draws the levels' lines within a frame, and writes their values.
     *
     * @param region where a label may stand
     */
    void label(Shape frame, Shape region, Optional<RunMarks> runs) {
        List<Point2D> taken = runs.stream()
                .flatMap(marks -> IntStream.range(0, Math.min(MAX_AVOIDED, marks.size()))
                        .mapToObj(i -> mapping.pixel(
                                marks.x().applyAsDouble(i), marks.y().applyAsDouble(i))))
                .collect(Collectors.toCollection(ArrayList::new));
        for (int i = 0; i < outlines.size(); i++) {
            Path2D visible = new Path2D.Double(Path2D.WIND_EVEN_ODD);
            visible.append(frame, false);
            for (List<Point2D> outline : outlines.get(i)) {
                paintLabel(region, outline, bands.levels().get(i).label(), bands.colour(i + 1), taken)
                        .ifPresent(gap -> visible.append(gap, false));
            }
            Shape line = mapping.path(outlines.get(i));
            Color colour = Palette.faded(Palette.foregroundOn(bands.colour(i + 1)), 0.3);
            canvas.within(visible, () -> canvas.stroke(line, colour, Strokes.THIN));
        }
    }

    /** Writes a level along its line, clear of the region's edge, the runs and other labels, and returns the gap that the line must leave. */
    private Optional<Shape> paintLabel(
            Shape region, List<Point2D> outline, String label, Color ground, List<Point2D> taken) {
        double width = canvas.width(label, canvas.small());
        double reach = width / 2 + 6;
        List<Point2D> line = outline.stream()
                .map(point -> mapping.pixel(point.getX(), point.getY()))
                .toList();
        List<Integer> free = IntStream.range(1, line.size() - 1)
                .filter(i -> region.contains(
                                line.get(i).getX() - reach, line.get(i).getY() - reach, 2 * reach, 2 * reach)
                        && taken.stream().allMatch(other -> other.distance(line.get(i)) > width + canvas.em(0.3)))
                .boxed()
                .toList();
        if (free.size() < 16) {
            return Optional.empty();
        }
        int middle = free.get(free.size() / 3);
        Point2D at = line.get(middle);
        Point2D before = line.get(middle - 1);
        Point2D after = line.get(middle + 1);
        double angle = Math.atan((after.getY() - before.getY()) / (after.getX() - before.getX() + 1e-9));
        AffineTransform place = AffineTransform.getRotateInstance(angle, at.getX(), at.getY());
        double height = canvas.em(1);
        canvas.turnedText(label, at.getX(), at.getY(), angle, canvas.small(), Palette.foregroundOn(ground));
        taken.add(at);
        return Optional.of(place.createTransformedShape(
                new Rectangle2D.Double(at.getX() - width / 2 - 3, at.getY() - height / 2, width + 6, height)));
    }
}
