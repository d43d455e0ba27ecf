package org.camber.charts.internal.model;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.charts.Camera;
import org.camber.charts.InputSettings;
import org.camber.charts.LogAxes;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.ChartHeader;
import org.camber.charts.internal.draw.IncompleteRuns;
import org.camber.charts.internal.draw.LogarithmicRange;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.PixelMapping;
import org.camber.charts.internal.draw.ResponseAxis;
import org.camber.charts.internal.draw.RunMarks;
import org.camber.charts.internal.draw.Strokes;
import org.camber.charts.internal.draw.Tooltips;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.model.FailedRun;
import org.camber.core.model.Model;
import org.camber.core.model.Response;
import org.camber.core.model.Runs;
import org.camber.core.shared.text.Numbers;

/** A model over two inputs as a lit surface, painted from back to front. The levels of an input are ribbons. */
public final class SurfacePlot extends TwoInputPlot {
    private static final int SAMPLES = 37;
    private static final int CELLS_PER_WIRE = 3;
    private static final double HALF_RIBBON = 0.34;

    private final Camera camera;

    private record Cell(int i, int j, double depth) {}

    public SurfacePlot(Model model, InputSettings settings, List<String> axes, Camera camera) {
        super(model, along(model, settings, axes), SAMPLES);
        this.camera = camera;
    }

    /** Nothing is drawn outside the region, so it needs no key. */
    @Override
    ChartHeader describe(ChartHeader heading) {
        return slice().describe(heading, true);
    }

    @Override
    void paint(ChartGraphics canvas, Rectangle area) {
        Slice plane = slice();
        Optional<Runs> runs = model().training()
                .runs()
                .map(all -> all.select(Arrays.stream(plane.shown(all, canvas))
                        .filter(run -> plane.span(0).contains(all.input(run, plane.index(0)))
                                && plane.span(1).contains(all.input(run, plane.index(1))))
                        .toArray()));
        Response response = model().domain().response();
        Interval heights = runs.filter(shown -> shown.size() > 0)
                .map(shown -> AxisScale.span(IntStream.range(0, shown.size()).mapToDouble(shown::response))
                        .hull(values().range()))
                .orElse(values().range());
        // A flat slice must look flat.
        heights = heights.hull(
                Interval.point(heights.low() + 0.01 * response.range().width()));
        // A surface is not cut off at the floor, so all of it must lie on the axis.
        AxisScale vertical = ResponseAxis.of(model(), ResponseAxis.label(model()), heights)
                .drawn(heights.low() > 0 ? canvas.logAxes() : LogAxes.NONE);
        SurfaceAxes axes = new SurfaceAxes(
                canvas,
                area,
                List.of(
                        plane.scale(0, model()).drawn(canvas.logAxes()),
                        plane.scale(1, model()).drawn(canvas.logAxes()),
                        vertical),
                camera);
        axes.paint();
        Mesh mesh = values().mesh(HALF_RIBBON);
        AxisScale colours = AxisScale.tight("", heights)
                .or(LogarithmicRange.ofResponse(model(), heights))
                .drawn(canvas.logAxes());
        for (Cell cell : cells(mesh, axes)) {
            paintCell(canvas, axes, mesh, cell, colours);
        }
        runs.ifPresent(shown -> paintRuns(canvas, axes, shown, area));
        runs.ifPresent(shown -> paintFailures(canvas, axes, shown, area));
    }

    /** A failed run has no height of its own, so it lies on the surface. */
    private void paintFailures(ChartGraphics canvas, SurfaceAxes axes, Runs runs, Rectangle area) {
        Slice plane = slice();
        Mesh mesh = values().mesh(HALF_RIBBON);
        Map<FailedRun, Point2D> places = new LinkedHashMap<>();
        for (FailedRun run : plane.failures(runs, canvas)) {
            double x = run.input(plane.index(0));
            double y = run.input(plane.index(1));
            double z = isInRegion(x, y) ? model().predict(plane.at(x, y)) : Double.NaN;
            if (plane.span(0).contains(x)
                    && plane.span(1).contains(y)
                    && Double.isFinite(z)
                    && !isHidden(axes, mesh, x, y, z)) {
                places.put(run, axes.at(x, y, z));
            }
        }
        IncompleteRuns.failures(
                        model().domain(),
                        List.copyOf(places.keySet()),
                        run -> places.get(run).getX(),
                        run -> places.get(run).getY(),
                        run -> plane.holds(run::input),
                        canvas.palette())
                .paint(canvas, area);
    }

    private boolean isHidden(SurfaceAxes axes, Mesh mesh, double x, double y, double z) {
        return axes.view()
                .isHidden(
                        axes.unit(0, x),
                        axes.unit(1, y),
                        axes.unit(2, z),
                        (u, v) -> axes.unit(2, height(mesh, axes.value(0, u), axes.value(1, v))));
    }

    /** The cells that have a height at each corner, the farthest first. */
    private List<Cell> cells(Mesh mesh, SurfaceAxes axes) {
        List<Cell> cells = new ArrayList<>();
        double[][] z = mesh.z();
        for (int i = 0; i + 1 < mesh.x().length; i += isRibbons(0) ? 2 : 1) {
            for (int j = 0; j + 1 < mesh.y().length; j += isRibbons(1) ? 2 : 1) {
                if (!Double.isNaN(z[i][j] + z[i + 1][j] + z[i][j + 1] + z[i + 1][j + 1])) {
                    cells.add(new Cell(i, j, axes.view().depth(axes.unit(0, mesh.x()[i]), axes.unit(1, mesh.y()[j]))));
                }
            }
        }
        cells.sort(Comparator.comparingDouble(cell -> -cell.depth()));
        return cells;
    }

    private boolean isRibbons(int axis) {
        return slice().input(axis) instanceof Factor.Categorical;
    }

    private void paintCell(ChartGraphics canvas, SurfaceAxes axes, Mesh mesh, Cell cell, AxisScale colours) {
        int i = cell.i();
        int j = cell.j();
        double[] x = mesh.x();
        double[] y = mesh.y();
        double[][] z = mesh.z();
        Point2D[] corners = {
            axes.at(x[i], y[j], z[i][j]),
            axes.at(x[i + 1], y[j], z[i + 1][j]),
            axes.at(x[i + 1], y[j + 1], z[i + 1][j + 1]),
            axes.at(x[i], y[j + 1], z[i][j + 1])
        };
        double light = axes.view()
                .brightness(
                        (axes.unit(2, (z[i + 1][j] + z[i + 1][j + 1]) / 2) - axes.unit(2, (z[i][j] + z[i][j + 1]) / 2))
                                / (axes.unit(0, x[i + 1]) - axes.unit(0, x[i])),
                        (axes.unit(2, (z[i][j + 1] + z[i + 1][j + 1]) / 2) - axes.unit(2, (z[i][j] + z[i + 1][j]) / 2))
                                / (axes.unit(1, y[j + 1]) - axes.unit(1, y[j])));
        double midX = isRibbons(0) ? Math.rint(x[i]) + 0.0 : (x[i] + x[i + 1]) / 2;
        double midY = isRibbons(1) ? Math.rint(y[j]) + 0.0 : (y[j] + y[j + 1]) / 2;
        Color lit = Palette.mix(
                Color.BLACK,
                Palette.ramp(colours.share((z[i][j] + z[i + 1][j + 1]) / 2)),
                0.7 + 0.3 * Math.min(1, light));
        Shape facet = SurfaceAxes.facet(corners[0], corners[1], corners[2], corners[3]);
        if (slice().isCut() && !isInRegion(mesh, cell)) {
            PixelMapping onCell = (across, along) -> axes.at(across, along, height(mesh, cell, across, along));
            Shape part = onCell.path(
                    slice().region().polygonsOver(new Interval(x[i], x[i + 1]), new Interval(y[j], y[j + 1])));
            canvas.fillSharp(part, lit);
            return;
        }
        // Smoothed edges would let the background shine through between facets.
        canvas.fillSharp(facet, lit);
        if (!model().domain().contains(slice().at(midX, midY))) {
            canvas.fillSharp(facet, Palette.faded(canvas.palette().background(), 0.6));
            canvas.stroke(
                    new Line2D.Double(corners[0], corners[2]),
                    Palette.faded(canvas.palette().warning(), 0.6),
                    Strokes.THIN);
        }
        boolean[] wires = {isWire(1, j), isWire(0, i + 1), isWire(1, j + 1), isWire(0, i)};
        for (int side = 0; side < 4; side++) {
            if (wires[side]) {
                canvas.stroke(
                        new Line2D.Double(corners[side], corners[(side + 1) % 4]),
                        Palette.mix(lit, Color.BLACK, 0.25),
                        Strokes.THIN);
            }
        }
        canvas.hits().addTip(facet, (px, py) -> tooltip(midX, midY));
    }

    /** Whether all corners of a cell are. */
    private boolean isInRegion(Mesh mesh, Cell cell) {
        return IntStream.range(0, 4)
                .allMatch(corner -> isInRegion(mesh.x()[cell.i() + corner % 2], mesh.y()[cell.j() + corner / 2]));
    }

    private boolean isInRegion(double x, double y) {
        return slice().region().contains(isRibbons(0) ? Math.rint(x) + 0.0 : x, isRibbons(1) ? Math.rint(y) + 0.0 : y);
    }

    private boolean isWire(int axis, int line) {
        return isRibbons(axis) || line % CELLS_PER_WIRE == 0;
    }

    private String tooltip(double x, double y) {
        Slice plane = slice();
        double across = Numbers.roundWithin(x, plane.span(0).width(), 3);
        double along = Numbers.roundWithin(y, plane.span(1).width(), 3);
        return plane.tooltip(
                () -> Tooltips.of(model().domain().response(), model().predict(plane.at(across, along))),
                across,
                along);
    }

    /** Each run is tied to the surface by a stem. One just below the surface is shown; one behind a hill is not. */
    private void paintRuns(ChartGraphics canvas, SurfaceAxes axes, Runs runs, Rectangle area) {
        Slice plane = slice();
        List<Integer> seen = new ArrayList<>();
        List<Point2D> places = new ArrayList<>();
        Mesh mesh = values().mesh(HALF_RIBBON);
        for (int run = 0; run < runs.size(); run++) {
            double x = runs.input(run, plane.index(0));
            double y = runs.input(run, plane.index(1));
            double foot = isInRegion(x, y) ? model().predict(plane.at(x, y)) : Double.NaN;
            if (Double.isFinite(foot) && !isHidden(axes, mesh, x, y, Math.max(foot, runs.response(run)))) {
                Point2D place = axes.at(x, y, runs.response(run));
                canvas.stroke(
                        new Line2D.Double(place, axes.at(x, y, foot)),
                        canvas.palette().grey(0.85),
                        runs.response(run) < foot ? Strokes.DOTTED : Strokes.THIN);
                seen.add(run);
                places.add(place);
            }
        }
        new RunMarks(
                        seen.size(),
                        i -> places.get(i).getX(),
                        i -> places.get(i).getY(),
                        i -> runs.line(seen.get(i)),
                        i -> IncompleteRuns.mark(
                                runs.censoring(seen.get(i)),
                                mark(canvas, plane.holds(j -> runs.input(seen.get(i), j))),
                                false),
                        i -> Tooltips.run(model().domain(), runs, seen.get(i)))
                .paint(canvas, area);
    }

    /** The height of the mesh at a place, interpolated in its cell; NaN between ribbons, and outside the region. */
    private double height(Mesh mesh, double x, double y) {
        return isInRegion(x, y) ? height(mesh, new Cell(below(mesh.x(), x), below(mesh.y(), y), 0), x, y) : Double.NaN;
    }

    private double height(Mesh mesh, Cell cell, double x, double y) {
        int i = cell.i();
        int j = cell.j();
        double u = (x - mesh.x()[i]) / (mesh.x()[i + 1] - mesh.x()[i]);
        double v = (y - mesh.y()[j]) / (mesh.y()[j + 1] - mesh.y()[j]);
        double[][] z = mesh.z();
        return (isRibbons(0) && i % 2 == 1) || (isRibbons(1) && j % 2 == 1)
                ? Double.NaN
                : (1 - u) * ((1 - v) * z[i][j] + v * z[i][j + 1]) + u * ((1 - v) * z[i + 1][j] + v * z[i + 1][j + 1]);
    }

    private static int below(double[] lines, double value) {
        int found = Arrays.binarySearch(lines, value);
        return Math.max(0, Math.min(lines.length - 2, found >= 0 ? found : -found - 2));
    }
}
