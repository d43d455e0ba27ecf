package org.camber.charts.internal.production;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.doe.SimulatedParts;

/** One response's parts in bins. No bin straddles a limit, so each lies wholly inside or outside. */
record HistogramBins(SimulatedParts parts, List<Bin> bins, Interval span) {
    private static final int BINS = 32;

    /** So small a share at each end is not drawn, so that a long tail leaves room for the rest. */
    private static final double TAIL = 0.001;

    /** A limit that lies farther from the parts than so many times their range is off the axis. */
    private static final double FARTHEST_LIMIT = 3;

    /** Parts that take no more values than this get a bar at each. */
    private static final int MAX_DISCRETE = 40;

    /** The share of all parts that lie between two values. */
    record Bin(double low, double high, double share, boolean inside) {}

    static HistogramBins of(SimulatedParts parts) {
        double[] sorted =
                Arrays.stream(parts.values()).filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0) {
            return new HistogramBins(
                    parts, List.of(), parts.prediction().response().range());
        }
        int tail = (int) (TAIL * sorted.length);
        Interval bulk = new Interval(sorted[tail], sorted[sorted.length - 1 - tail]);
        double reach = bulk.isPoint() ? parts.prediction().response().range().width() / BINS : bulk.width();
        Interval span = bulk;
        for (double limit : ends(parts.limits())) {
            span = Math.abs(limit - bulk.clamp(limit)) <= FARTHEST_LIMIT * reach
                    ? span.hull(Interval.point(limit))
                    : span;
        }
        double[] values = Arrays.stream(sorted).filter(bulk::contains).toArray();
        double[] distinct = Arrays.stream(values).distinct().toArray();
        List<Bin> bins = distinct.length <= MAX_DISCRETE
                ? bars(values, sorted.length, distinct, parts.limits(), Math.max(span.width(), reach))
                : bins(values, sorted.length, parts.limits(), Math.max(bulk.width() / BINS, span.width() / (3 * BINS)));
        return new HistogramBins(
                parts,
                bins,
                span.hull(new Interval(
                        bins.get(0).low(), bins.get(bins.size() - 1).high())));
    }

    /** The limits that are finite. */
    static double[] ends(Interval limits) {
        return DoubleStream.of(limits.low(), limits.high())
                .filter(Double::isFinite)
                .toArray();
    }

    private static List<Bin> bars(double[] values, double total, double[] distinct, Interval limits, double span) {
        double gap = IntStream.range(1, distinct.length)
                .mapToDouble(i -> distinct[i] - distinct[i - 1])
                .min()
                .orElse(span);
        double half = Math.max(span / (8 * BINS), Math.min(0.4 * gap, span / 16));
        return Arrays.stream(distinct)
                .mapToObj(value -> new Bin(
                        value - half,
                        value + half,
                        Arrays.stream(values).filter(other -> other == value).count() / total,
                        limits.contains(value)))
                .toList();
    }

    private static List<Bin> bins(double[] values, double total, Interval limits, double wanted) {
        boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
        // Between whole numbers, limits and edges lie at the halves.
        Interval edges =
                whole ? Interval.spanning(Math.ceil(limits.low()) - 0.5, Math.floor(limits.high()) + 0.5) : limits;
        double[] ends = ends(edges);
        double fitted = ends.length == 2 && edges.width() > wanted / 3
                ? edges.width() / Math.max(1, Math.rint(edges.width() / wanted))
                : wanted;
        double width = whole ? Math.max(1, Math.rint(fitted)) : fitted;
        double least = values[0];
        double origin = Arrays.stream(ends)
                .filter(end -> Math.abs(end - least) < 4 * BINS * width)
                .findFirst()
                .orElse(whole ? least - 0.5 : least);
        TreeSet<Double> cuts = new TreeSet<>();
        double first = Math.floor((least - origin) / width);
        double last = Math.floor((values[values.length - 1] - origin) / width) + 1;
        for (int step = 0; step <= last - first; step++) {
            cuts.add(origin + (first + step) * width);
        }
        for (double end : ends) {
            if (end > cuts.first() && end < cuts.last()) {
                cuts.removeIf(cut -> Math.abs(cut - end) < 1e-6 * width);
                cuts.add(end);
            }
        }
        List<Double> all = List.copyOf(cuts);
        int[] counts = new int[all.size() - 1];
        int bin = 0;
        for (double value : values) {
            // A part right on the upper limit keeps it.
            while (bin < counts.length - 1
                    && (value > all.get(bin + 1) || (value == all.get(bin + 1) && value != limits.high()))) {
                bin++;
            }
            counts[bin]++;
        }
        return IntStream.range(0, counts.length)
                .mapToObj(k -> new Bin(
                        all.get(k),
                        all.get(k + 1),
                        counts[k] / total,
                        edges.contains((all.get(k) + all.get(k + 1)) / 2)))
                .toList();
    }
}
