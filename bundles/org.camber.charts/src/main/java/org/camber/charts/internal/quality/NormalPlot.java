package org.camber.charts.internal.quality;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.Figure;
import org.camber.charts.internal.draw.Lazy;
import org.camber.charts.internal.draw.LegendEntry;
import org.camber.charts.internal.draw.Panel;
import org.camber.charts.internal.draw.Strokes;
import org.camber.charts.internal.draw.Trellis;
import org.camber.core.Interval;
import org.camber.core.model.Censoring;
import org.camber.core.table.Table;

/**
 * The residuals against normal quantiles at Blom's positions, (rank - 3/8) / (n + 1/4). A censored run adds to each rank the
 * probability that its true residual is lower.
 */
public final class NormalPlot extends Figure {
    private final FittedValues fitted;
    private final Lazy<double[]> quantiles = new Lazy<>(this::rank);

    public NormalPlot(FittedValues fitted) {
        this.fitted = fitted;
    }

    @Override
    public String title() {
        return "Normal plot of the residuals of " + fitted.response().name();
    }

    @Override
    public Table numbers() {
        return fitted.sheet()
                .number("normal quantile", "", run -> quantiles.get()[run])
                .table();
    }

    private double[] rank() {
        int count = fitted.runs().size();
        List<Integer> order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(fitted::residual))
                .toList();
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        double[] found = new double[count];
        // With plain noise, a residual is in the response's unit.
        double deviation =
                fitted.isStandardised() ? 1 : fitted.model().training().rmse();
        double[] lower = order.stream()
                .mapToDouble(run ->
                        normal.cumulativeProbability(fitted.residual(run) / Math.max(Double.MIN_NORMAL, deviation)))
                .toArray();
        double[] ranks = IntStream.rangeClosed(1, count).asDoubleStream().toArray();
        for (int i = 0; i < count; i++) {
            Censoring side = fitted.runs().censoring(order.get(i));
            for (int k = i + 1; side == Censoring.ABOVE && k < count && lower[i] < 1; k++) {
                ranks[k] -= (1 - lower[k]) / (1 - lower[i]);
            }
            for (int k = 0; side == Censoring.BELOW && k < i && lower[i] > 0; k++) {
                ranks[k] += lower[k] / lower[i];
            }
        }
        for (int i = 0; i < count; i++) {
            found[order.get(i)] = normal.inverseCumulativeProbability((ranks[i] - 0.375) / (count + 0.25));
        }
        return found;
    }

    @Override
    protected void paint(ChartGraphics canvas) {
        double[] x = quantiles.get();
        Rectangle area = fitted.explain(heading(canvas), canvas.palette(), false)
                .key(LegendEntry.line("normal scatter", canvas.palette().grey(0.5), Strokes.DASHED))
                .paint();
        Panel panel = new Trellis(canvas, area)
                .single(AxisScale.padded("normal quantile", Interval.spanning(x)), fitted.residualScale());
        // Through the quartiles, so that the outliers which the plot is to show do not tilt the line.
        double[] sorted = IntStream.range(0, x.length)
                .mapToDouble(fitted::residual)
                .sorted()
                .toArray();
        double[] positions = Arrays.stream(x).sorted().toArray();
        int lower = x.length / 4;
        int upper = x.length - 1 - lower;
        double slope = (sorted[upper] - sorted[lower]) / (positions[upper] - positions[lower]);
        double[] ends = {panel.across().range().low(), panel.across().range().high()};
        panel.line(
                ends,
                Arrays.stream(ends)
                        .map(end -> sorted[lower] + slope * (end - positions[lower]))
                        .toArray(),
                canvas.palette().grey(0.5),
                Strokes.DASHED);
        panel.runs(fitted.runMarks(run -> x[run], fitted::residual, canvas.palette(), false));
        panel.draw();
    }
}
