package org.camber.charts.internal.model;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.ChartNumbers;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Response;
import org.camber.core.table.Table;

/** Values on a grid over a slice's two axes. Those outside its region only carry contours up to the edge. */
final class SliceValues {
    private final Slice slice;
    private final double[] x;
    private final double[] y;
    private final double[] values;

    /** The nodes in the region. */
    private final int[] inside;

    private final Interval range;
    private final boolean blank;

    SliceValues(Slice slice, double[] x, double[] y, ToDoubleFunction<double[]> function) {
        this.slice = slice;
        this.x = x.clone();
        this.y = y.clone();
        values = new double[x.length * y.length];
        Arrays.setAll(values, node -> {
            double value = function.applyAsDouble(point(node));
            return Double.isFinite(value) ? value : Double.NaN;
        });
        inside = IntStream.range(0, values.length)
                .filter(node -> slice.region().contains(x[node % x.length], y[node / x.length]))
                .toArray();
        // A thin region may pass between the nodes.
        DoubleStream edges = !slice.isCut()
                ? DoubleStream.empty()
                : slice.region().edgePoints().stream().map(slice::at).mapToDouble(function);
        double[] found = DoubleStream.concat(Arrays.stream(inside).mapToDouble(node -> values[node]), edges)
                .filter(Double::isFinite)
                .toArray();
        range = AxisScale.span(Arrays.stream(found));
        blank = found.length == 0;
    }

    /** A model's predictions, at so many values of each numeric axis. */
    static SliceValues of(Model model, Slice slice, int count) {
        return new SliceValues(
                slice,
                ProfileTrace.positions(model, slice, 0, count),
                ProfileTrace.positions(model, slice, 1, count),
                model::predict);
    }

    /** The range of the values that are defined, in the region. */
    Interval range() {
        return range;
    }

    boolean hasGaps() {
        return Arrays.stream(inside).anyMatch(node -> Double.isNaN(values[node]));
    }

    boolean isBlank() {
        return blank;
    }

    /** The predictions in the region, as a table. */
    Table table() {
        Response response = slice.domain().response();
        return new ChartNumbers<>(Arrays.stream(inside).boxed().toList())
                .inputs(slice.domain(), this::point)
                .number(response.name(), response.unit(), node -> values[node])
                .table();
    }

    private double[] point(int node) {
        return slice.at(x[node % x.length], y[node / x.length]);
    }

    /** The grid to draw, on which each level is a strip that reaches so far to either side. */
    Mesh mesh(double halfStrip) {
        int repeatX = slice.input(0) instanceof Factor.Categorical ? 2 : 1;
        int repeatY = slice.input(1) instanceof Factor.Categorical ? 2 : 1;
        double[][] z = new double[repeatX * x.length][repeatY * y.length];
        for (int i = 0; i < z.length; i++) {
            for (int j = 0; j < z[i].length; j++) {
                z[i][j] = values[j / repeatY * x.length + i / repeatX];
            }
        }
        return new Mesh(repeatX == 1 ? x : strips(x, halfStrip), repeatY == 1 ? y : strips(y, halfStrip), z);
    }

    private static double[] strips(double[] levels, double half) {
        return Arrays.stream(levels)
                .flatMap(level -> DoubleStream.of(level - half, level + half))
                .toArray();
    }
}
