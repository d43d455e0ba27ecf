package org.camber.charts.internal.model;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.camber.charts.InputSettings;
import org.camber.charts.ProcessWindow;
import org.camber.charts.Size;
import org.camber.charts.Theme;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.ChartHeader;
import org.camber.charts.internal.draw.IncompleteRuns;
import org.camber.charts.internal.draw.Lazy;
import org.camber.charts.internal.draw.LegendEntry;
import org.camber.charts.internal.draw.Mark;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.RunMarks;
import org.camber.charts.internal.draw.Strokes;
import org.camber.charts.internal.draw.Tooltips;
import org.camber.core.fit.Predictions;
import org.camber.core.model.Domain;
import org.camber.core.model.Model;
import org.camber.core.shared.text.Words;

/** Filled contours over three components of a mixture, with the region's outline and the runs. Further components are held. */
public final class TernaryPlot extends TwoInputPlot {

    private static final int SAMPLES = 71;

    private final InputSettings settings;
    private final Lazy<Optional<ProcessWindowOverlay>> overlay;

    /** Takes the names of the components at the left, at the right and at the top. The most influential fill what is missing. */
    public TernaryPlot(Model model, InputSettings settings, List<String> corners, ProcessWindow window) {
        super(model, slice(model, settings, List.copyOf(corners)), SAMPLES);
        this.settings = settings;
        overlay = new Lazy<>(() -> window.suits(model) && hasRoom()
                ? Optional.of(new ProcessWindowOverlay(window, model, slice(), settings))
                : Optional.empty());
    }

    private static Supplier<Slice> slice(Model model, InputSettings settings, List<String> names) {
        return () -> {
            Domain domain = model.domain();
            // Those that the user has not placed stand in the table's order.
            List<Integer> corners = DomainSample.ranked(model, names).stream()
                    .filter(domain::isComponent)
                    .limit(3)
                    .sorted(Comparator.comparingInt(
                            j -> names.contains(domain.input(j).name()) ? -1 : j))
                    .toList();
            return Slice.ternary(domain, settings.point(domain), corners.subList(1, 3), corners.get(0));
        };
    }

    /** At the left, at the right and at the top. */
    private List<Integer> corners() {
        return List.of(slice().varied().get(2), slice().index(0), slice().index(1));
    }

    @Override
    public String title() {
        return model().domain().response().name() + " over "
                + Words.list(corners().stream()
                        .map(j -> model().domain().input(j).name())
                        .toList());
    }

    @Override
    public Size preferredSize(Theme theme) {
        return size(theme, 60, 48);
    }

    private List<Double> lows() {
        return corners().stream().map(j -> slice().extent(j).low()).toList();
    }

    /** What the smallest amounts leave of the three components' sum. */
    private double width() {
        double[] point = slice().point();
        return corners().stream()
                .mapToDouble(j -> point[j] - slice().extent(j).low())
                .sum();
    }

    @Override
    boolean hasRoom() {
        return super.hasRoom()
                && width()
                        > 1e-9
                                * model().domain()
                                        .region()
                                        .mixture()
                                        .orElseThrow()
                                        .total();
    }

    @Override
    ChartHeader describe(ChartHeader heading) {
        boolean cut = hasRoom() && slice().region().area() < (1 - 1e-4) * width() * width() / 2;
        return slice().describe(heading, false).keyIf(cut, LegendEntry.outsideRegion());
    }

    @Override
    void explain(ChartHeader heading, ChartGraphics canvas) {
        overlay.get().ifPresent(window -> window.explain(heading, canvas));
    }

    @Override
    void paint(ChartGraphics canvas, Rectangle area) {
        Slice plane = slice();
        ContourLevels bands = new ContourLevels(model(), values().range(), canvas.logAxes());
        Rectangle room = new Rectangle(area.x, area.y, (int) (area.width - bands.width(canvas)), area.height);
        TernaryFrame frame = new TernaryFrame(
                canvas, room, corners().stream().map(model().domain()::input).toList(), lows(), width());
        Shape region = frame.union(plane.region().polygons());
        Optional<RunMarks> runs = model().training()
                .runs()
                .map(all -> plane.runMarks(all, canvas, mark(canvas, true), mark(canvas, false)));

        canvas.fill(frame.triangle(), canvas.palette().outsideRegion());
        canvas.stroke(frame.grid(), canvas.palette().background(), Strokes.THIN);
        canvas.stroke(frame.triangle(), canvas.palette().grey(0.3), Strokes.THIN);
        canvas.within(region, () -> paintContours(canvas, frame, region, bands, runs));
        RegionMask.outline(canvas, region);
        frame.paintScales();

        canvas.hits().addTip(frame.triangle(), (x, y) -> tooltip(frame.values(x, y)));
        canvas.hits().addHandle(frame.bounds(), (x, y) -> plane.moved(settings, frame.values(x, y)));
        runs.ifPresent(marks -> paintRuns(canvas, frame, marks));
        model().training()
                .runs()
                .ifPresent(all -> paintRuns(
                        canvas,
                        frame,
                        IncompleteRuns.failures(
                                model().domain(),
                                plane.failures(all, canvas),
                                run -> run.input(plane.index(0)),
                                run -> run.input(plane.index(1)),
                                run -> plane.holds(run::input),
                                canvas.palette())));
        paintSetting(canvas, frame);
        paintReadout(canvas, frame, area);
        bands.paint(canvas, frame.bounds());
    }

    private void paintContours(
            ChartGraphics canvas, TernaryFrame frame, Shape region, ContourLevels bands, Optional<RunMarks> runs) {
        ContourBands contours = new ContourBands(canvas, frame, bands, values());
        contours.fill();
        canvas.stroke(frame.grid(), Palette.faded(Color.WHITE, 0.16), Strokes.THIN);
        contours.label(frame.bounds(), region, runs);
        Rectangle around = new Rectangle(canvas.size().width(), canvas.size().height());
        overlay.get().ifPresent(window -> window.paint(canvas, frame, around));
        if (slice().isOutside()) {
            LegendEntry.paintOutside(canvas, region);
        }
    }

    /** A line from the settings to each component's scale. */
    private void paintSetting(ChartGraphics canvas, TernaryFrame frame) {
        double[] point = slice().point();
        Point2D here = frame.pixel(slice().setting(0), slice().setting(1));
        Path2D lines = new Path2D.Double();
        for (int corner = 0; corner < 3; corner++) {
            lines.append(
                    new Line2D.Double(
                            here,
                            frame.line(corner, point[corners().get(corner)]).getP1()),
                    false);
        }
        if (slice().isInRegion()) {
            Crosshair.paint(canvas, lines);
            new Mark(Mark.Glyph.DIAMOND, canvas.palette().accent()).paint(canvas, here.getX(), here.getY());
        }
    }

    /** The marked blend and its prediction, in the free corner above the left side, if that has room. */
    private void paintReadout(ChartGraphics canvas, TernaryFrame frame, Rectangle area) {
        Rectangle bounds = frame.bounds();
        // Beside a small triangle, the name of its left side reaches up as far.
        double end = bounds.x + (bounds.height < canvas.em(18) ? 0 : 0.33 * bounds.width);
        double x = Math.max(area.x + canvas.em(1.2), Math.min(bounds.x + canvas.em(1), end - canvas.em(13)));
        double room = end - x;
        if (!slice().isInRegion() || room < canvas.em(9)) {
            return;
        }
        Domain domain = model().domain();
        double[] point = slice().point();
        double y = bounds.y;
        new Mark(Mark.Glyph.DIAMOND, canvas.palette().accent()).paint(canvas, x - canvas.em(0.8), y);
        canvas.text(
                canvas.abridge(Tooltips.of(domain.response(), model().predict(point)), canvas.bold(), room),
                x,
                y,
                0,
                canvas.bold(),
                canvas.palette().accent());
        for (int j : corners()) {
            y += canvas.em(1.25);
            canvas.text(
                    canvas.abridge(Tooltips.of(domain.input(j), point[j]), canvas.small(), room),
                    x,
                    y,
                    0,
                    canvas.small(),
                    canvas.palette().muted());
        }
    }

    private String tooltip(double[] values) {
        return slice().tooltip(
                        () -> PredictionSeries.at(model(), slice().at(values), Predictions.Band.MEAN)
                                .tooltip(model().domain().response(), Predictions.Band.MEAN),
                        values);
    }

    /** A run with other amounts of the held components may lie beyond the triangle, and is then left out. */
    private static void paintRuns(ChartGraphics canvas, TernaryFrame frame, RunMarks runs) {
        Shape triangle = frame.triangle();
        IntFunction<Point2D> place = i -> {
            Point2D pixel = frame.pixel(runs.x().applyAsDouble(i), runs.y().applyAsDouble(i));
            return triangle.intersects(pixel.getX() - 1, pixel.getY() - 1, 2, 2)
                    ? pixel
                    : new Point2D.Double(Double.NaN, Double.NaN);
        };
        Rectangle area = frame.bounds();
        area.grow(0, 2);
        new RunMarks(
                        runs.size(),
                        i -> place.apply(i).getX(),
                        i -> place.apply(i).getY(),
                        runs.line(),
                        runs.mark(),
                        runs.tip())
                .paint(canvas, area);
    }
}
