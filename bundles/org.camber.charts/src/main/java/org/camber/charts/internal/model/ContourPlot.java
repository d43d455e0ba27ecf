package org.camber.charts.internal.model;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.charts.InputSettings;
import org.camber.charts.ProcessWindow;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.ChartHeader;
import org.camber.charts.internal.draw.Lazy;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.Panel;
import org.camber.charts.internal.draw.ResponseAxis;
import org.camber.charts.internal.draw.RunMarks;
import org.camber.charts.internal.draw.Strokes;
import org.camber.charts.internal.draw.Trellis;
import org.camber.core.fit.Predictions;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Response;

/** Filled and labelled contours of a model over two inputs, with the runs on that slice. */
public final class ContourPlot extends TwoInputPlot {
    private static final int SAMPLES = 61;

    /** Labels keep clear of so many runs. More would leave them no room. */
    private static final int MAX_AVOIDED = 50;

    private final InputSettings settings;

    private final Lazy<Optional<ProcessWindowOverlay>> overlay;

    public ContourPlot(Model model, InputSettings settings, List<String> axes, ProcessWindow window) {
        super(model, settings, axes, SAMPLES);
        overlay = new Lazy<>(() -> window.suits(model)
                ? Optional.of(new ProcessWindowOverlay(window, model, slice(), settings))
                : Optional.empty());
        this.settings = settings;
    }

    @Override
    void paint(ChartGraphics canvas, Rectangle area) {
        Model model = model();
        Slice plane = slice();
        Response response = model.domain().response();
        ContourLevels bands = new ContourLevels(ResponseAxis.label(model), response, values().range());
        Panel panel = new Trellis(canvas, area, 0, bands.width(canvas)).single(plane.scale(0), plane.scale(1));
        Optional<RunMarks> runs = model.training()
                .runs()
                .map(all -> plane.runMarks(all, canvas, mark(canvas, true), mark(canvas, false)));
        List<Point2D> marks = runs.stream()
                .flatMap(runMarks -> IntStream.range(0, Math.min(MAX_AVOIDED, runMarks.size()))
                        .<Point2D>mapToObj(i -> new Point2D.Double(
                                panel.px(runMarks.x().applyAsDouble(i)),
                                panel.py(runMarks.y().applyAsDouble(i)))))
                .toList();
        panel.paintBackground(() -> {
            paintBands(panel, bands, marks);
            overlay.get().ifPresent(window -> window.paint(panel));
        });
        plane.hatch(panel);
        panel.tip((x, y) -> plane.tooltip(
                PredictionSeries.at(model, plane.at(x, y), Predictions.Band.MEAN)
                        .tooltip(response, Predictions.Band.MEAN),
                x,
                y));
        Crosshair.plot(panel, plane, settings);
        runs.ifPresent(panel::runs);
        model.training().runs().ifPresent(all -> panel.runs(plane.failureMarks(all, panel)));
        panel.draw();
        bands.paint(canvas, panel.area());
    }

    @Override
    void explain(ChartHeader heading, ChartGraphics canvas) {
        overlay.get().ifPresent(window -> window.explain(heading, canvas));
    }

    /** Paints each level's region over that of the level below, which leaves no seams. */
    private void paintBands(Panel panel, ContourLevels bands, List<Point2D> marks) {
        ChartGraphics canvas = panel.canvas();
        Mesh mesh = values().mesh(0.5);
        canvas.fillSharp(Mesh.path(mesh.outlines(-Double.MAX_VALUE), panel), bands.colour(0));
        List<List<List<Point2D>>> outlines = bands.levels().stream()
                .map(level -> mesh.outlines(level.value()))
                .toList();
        for (int i = 0; i < outlines.size(); i++) {
            canvas.fill(Mesh.path(outlines.get(i), panel), bands.colour(i + 1));
        }
        List<Point2D> taken = new ArrayList<>(marks);
        boolean strips =
                slice().input(0) instanceof Factor.Categorical || slice().input(1) instanceof Factor.Categorical;
        for (int i = 0; i < outlines.size() && !strips; i++) {
            Path2D visible = new Path2D.Double(Path2D.WIND_EVEN_ODD);
            Rectangle inner = panel.area();
            inner.grow(-1, -1);
            visible.append(inner, false);
            for (List<Point2D> outline : outlines.get(i)) {
                paintLabel(panel, outline, bands.levels().get(i).label(), bands.colour(i + 1), taken)
                        .ifPresent(gap -> visible.append(gap, false));
            }
            Shape line = Mesh.path(outlines.get(i), panel);
            Color colour = Palette.faded(Palette.foregroundOn(bands.colour(i + 1)), 0.3);
            canvas.within(visible, () -> canvas.stroke(line, colour, Strokes.THIN));
        }
        Crosshair.paintStrips(panel);
    }

    /** Writes a level along its line, clear of the frame, the runs and other labels, and returns the gap that the line must leave. */
    private static Optional<Shape> paintLabel(
            Panel panel, List<Point2D> outline, String label, Color ground, List<Point2D> taken) {
        ChartGraphics canvas = panel.canvas();
        double width = canvas.width(label, canvas.small());
        Rectangle inner = panel.area();
        inner.grow(-(int) (width / 2 + 6), -(int) (width / 2 + 6));
        List<Point2D> line = outline.stream()
                .<Point2D>map(point -> new Point2D.Double(panel.px(point.getX()), panel.py(point.getY())))
                .toList();
        List<Integer> free = IntStream.range(1, line.size() - 1)
                .filter(i -> inner.contains(line.get(i))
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
