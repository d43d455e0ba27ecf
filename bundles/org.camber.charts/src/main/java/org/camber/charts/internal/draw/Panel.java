package org.camber.charts.internal.draw;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.charts.InputSettings;
import org.camber.core.Interval;
import org.camber.core.shared.text.Numbers;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;

/**
 * One pair of axes, as a JFreeChart plot whose data area is exactly a given rectangle. Things are added in the table's
 * units, and drawn in this order: background, grid, series, and what lies over them.
 */
public final class Panel implements PixelMapping {
    /** Values are kept within so many axis lengths of the panel: Java2D would dash a line of any length. */
    private static final double FARTHEST = 50;

    private final ChartGraphics canvas;
    private final Rectangle area;
    private final AxisScale across;
    private final AxisScale up;
    private final XYPlot plot;
    private final List<Runnable> ground = new ArrayList<>();
    private final List<Runnable> over = new ArrayList<>();
    private int series;

    Panel(
            ChartGraphics canvas,
            Rectangle area,
            AxisScale across,
            AxisScale up,
            FixedTickAxis bottom,
            FixedTickAxis left) {
        this.canvas = canvas;
        this.area = area;
        this.across = across;
        this.up = up;
        plot = new XYPlot(null, bottom, left, null);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setFixedDomainAxisSpace(new AxisSpace());
        plot.setFixedRangeAxisSpace(new AxisSpace());
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setDomainGridlinesVisible(across.kind() != AxisScale.Kind.LEVELS);
        plot.setRangeGridlinesVisible(up.kind() != AxisScale.Kind.LEVELS);
        plot.setDomainGridlinePaint(canvas.palette().grey(0.08));
        plot.setRangeGridlinePaint(canvas.palette().grey(0.08));
        plot.setDomainGridlineStroke(Strokes.THIN);
        plot.setRangeGridlineStroke(Strokes.THIN);
        // The first renderer draws the grid, even in a panel without a series.
        add(new DefaultXYDataset(), new XYLineAndShapeRenderer());
    }

    public ChartGraphics canvas() {
        return canvas;
    }

    public Rectangle area() {
        return new Rectangle(area);
    }

    public AxisScale across() {
        return across;
    }

    public AxisScale up() {
        return up;
    }

    /** The pixel column of a value. */
    public double px(double x) {
        return area.x + area.width * across.share(near(across, x));
    }

    /** The pixel row of a value. */
    public double py(double y) {
        return area.y + area.height * (1 - up.share(near(up, y)));
    }

    @Override
    public Point2D pixel(double x, double y) {
        return new Point2D.Double(px(x), py(y));
    }

    /** The value at a pixel column, with no more digits than a pixel resolves. */
    public double x(double px) {
        return value(across, px - area.x, area.width);
    }

    /** The value at a pixel row, with no more digits than a pixel resolves. */
    public double y(double py) {
        return value(up, area.getMaxY() - py, area.height);
    }

    /** A line through points, with gaps at NaN. */
    public void line(double[] x, double[] y, Color colour, Stroke pen) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setSeriesPaint(0, colour);
        renderer.setSeriesStroke(0, pen);
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries(0, new double[][] {x, near(y)});
        add(data, renderer);
    }

    /** Fills between two curves, where both are defined. */
    public void band(double[] x, double[] low, double[] high, Color colour) {
        int[] defined = IntStream.range(0, x.length)
                .filter(i -> !Double.isNaN(low[i]) && !Double.isNaN(high[i]))
                .toArray();
        DeviationRenderer renderer = new DeviationRenderer(false, false);
        renderer.setAlpha(0.18f);
        renderer.setSeriesFillPaint(0, colour);
        double[] at = pick(x, defined);
        add(intervals(at, at, pick(low, defined), pick(high, defined)), renderer);
    }

    /** Vertical error bars. */
    public void whiskers(double[] x, double[] low, double[] high, Color colour) {
        XYErrorRenderer renderer = new XYErrorRenderer();
        renderer.setDrawXError(false);
        renderer.setDefaultShapesVisible(false);
        renderer.setCapLength(canvas.em(0.6));
        renderer.setErrorPaint(colour);
        renderer.setErrorStroke(Strokes.MARK);
        int[] defined =
                IntStream.range(0, x.length).filter(i -> low[i] < high[i]).toArray();
        add(intervals(pick(x, defined), pick(x, defined), pick(low, defined), pick(high, defined)), renderer);
    }

    /** Rectangles, each from left to right and from low to high. */
    public void bars(double[] left, double[] right, double[] low, double[] high, Color colour) {
        XYBarRenderer renderer = new XYBarRenderer();
        renderer.setUseYInterval(true);
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setSeriesPaint(0, colour);
        add(intervals(left, right, low, high), renderer);
    }

    /** A dashed line across the panel. */
    public void level(double y, Color colour) {
        plot.addRangeMarker(new ValueMarker(y, colour, Strokes.DASHED, colour, Strokes.DASHED, 1), Layer.BACKGROUND);
    }

    /** A line from the bottom to the top, over the series. */
    public void verticalLine(double x, Color colour, Stroke pen) {
        over(() -> canvas.stroke(new Line2D.Double(px(x), area.y, px(x), area.getMaxY()), colour, pen));
    }

    public void mark(double x, double y, Mark mark) {
        if (across.range().contains(x) && up.range().contains(y)) {
            over(() -> mark.paint(canvas, px(x), py(y)));
        }
    }

    /** Adds runs over the series. Those beyond the axes are left out. */
    public void runs(RunMarks runs) {
        over(() -> placed(runs).paint(canvas, area));
    }

    /** Adds runs beneath the series. */
    public void runsBeneath(RunMarks runs) {
        paintBackground(() -> placed(runs).paint(canvas, area));
    }

    private RunMarks placed(RunMarks runs) {
        IntToDoubleFunction x = i -> inside(across, runs.x().applyAsDouble(i));
        IntToDoubleFunction y = i -> inside(up, runs.y().applyAsDouble(i));
        return new RunMarks(
                runs.size(),
                i -> area.x + area.width * x.applyAsDouble(i),
                i -> area.y + area.height * (1 - y.applyAsDouble(i)),
                runs.line(),
                runs.mark(),
                runs.tip());
    }

    /** Hatches all that lies outside a box. */
    public void hatchOutside(Interval x, Interval y) {
        Path2D outside = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        Rectangle2D inside = box(x, y);
        if (inside.getWidth() < area.width - 0.5 || inside.getHeight() < area.height - 0.5) {
            outside.append(area, false);
            outside.append(inside, false);
            over(() -> LegendEntry.paintOutside(canvas, outside));
        }
    }

    /** The pixels of a box, cut to the panel. */
    public Rectangle2D box(Interval x, Interval y) {
        Rectangle2D box = new Rectangle2D.Double();
        box.setFrameFromDiagonal(
                px(across.range().clamp(x.low())), py(up.range().clamp(y.low())),
                px(across.range().clamp(x.high())), py(up.range().clamp(y.high())));
        return box;
    }

    /** Paints in pixels instead of the grid, cut to the panel. */
    public void paintBackground(Runnable painting) {
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        ground.add(painting);
    }

    /** Paints in pixels over the series. */
    public void over(Runnable painting) {
        over.add(painting);
    }

    /** Sets the panel's tooltip, as a function of the values under the pointer. */
    public void tip(HitRegions.At<String> tip) {
        canvas.hits().addTip(area, (px, py) -> tip.at(x(px), y(py)));
    }

    /** Sets what a drag in the panel changes, as a function of the values under the pointer. */
    public void handle(HitRegions.At<InputSettings> change) {
        canvas.hits().addHandle(area, (px, py) -> change.at(x(px), y(py)));
    }

    public void draw() {
        if (!ground.isEmpty()) {
            canvas.within(area, () -> ground.forEach(Runnable::run));
        }
        plot.draw(canvas.graphics(), area(), null, null, null);
        canvas.stroke(
                new Rectangle2D.Double(area.x - 0.5, area.y - 0.5, area.width + 1, area.height + 1),
                canvas.palette().grey(0.22),
                Strokes.THIN);
        over.forEach(Runnable::run);
    }

    private void add(XYDataset data, XYItemRenderer renderer) {
        plot.setDataset(series, data);
        plot.setRenderer(series++, renderer, false);
    }

    private XYDataset intervals(double[] left, double[] right, double[] low, double[] high) {
        DefaultIntervalXYDataset data = new DefaultIntervalXYDataset();
        data.addSeries(0, new double[][] {left, left, right, near(low), near(low), near(high)});
        return data;
    }

    private double[] near(double[] values) {
        return Arrays.stream(values).map(value -> near(up, value)).toArray();
    }

    private static double near(AxisScale scale, double value) {
        return Math.max(scale.at(-FARTHEST), Math.min(scale.at(1 + FARTHEST), value));
    }

    private static double inside(AxisScale scale, double value) {
        return scale.range().contains(value) ? scale.share(value) : Double.NaN;
    }

    private static double value(AxisScale scale, double offset, int length) {
        Interval range = scale.range();
        double value = scale.at(offset / length);
        if (scale.kind() == AxisScale.Kind.LEVELS) {
            return Math.max(0, Math.min(scale.levels().size() - 1, Math.round(value)));
        }
        return offset <= 0 || offset >= length
                ? value
                : range.clamp(Numbers.roundWithin(value, scale.at((offset + 1) / length) - value, 1));
    }

    private static double[] pick(double[] values, int[] indexes) {
        return Arrays.stream(indexes).mapToDouble(i -> values[i]).toArray();
    }
}
