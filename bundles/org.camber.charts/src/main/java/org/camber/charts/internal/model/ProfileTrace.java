package org.camber.charts.internal.model;

import java.awt.Color;
import java.awt.Stroke;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.ChartNumbers;
import org.camber.charts.internal.draw.LegendEntry;
import org.camber.charts.internal.draw.LogarithmicRange;
import org.camber.charts.internal.draw.Mark;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.Panel;
import org.camber.charts.internal.draw.RunMarks;
import org.camber.charts.internal.draw.Strokes;
import org.camber.core.Interval;
import org.camber.core.fit.Predictions;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.table.Table;

/** A model's predictions along one input, with the others held, and how a panel shows them. */
final class ProfileTrace {
    /** Over a greater ratio, even samples would leave gaps at the low end of a logarithmic axis. */
    private static final double MIN_DECADES_RATIO = 50;

    private final Model model;
    private final Slice slice;
    private final Predictions.Band band;
    private final double[] x;
    private final PredictionSeries predictions;

    /** A trace along the slice's one axis. */
    ProfileTrace(Model model, Slice slice, int count, Predictions.Band band) {
        this.model = model;
        this.slice = slice;
        this.band = band;
        x = slice.isCut() ? inRegion(model, slice, count) : positions(model, slice, 0, count);
        predictions =
                PredictionSeries.of(model, Arrays.stream(x).mapToObj(slice::at).toList(), band);
    }

    /** The positions in the region alone, up to its edges. */
    private static double[] inRegion(Model model, Slice slice, int count) {
        SliceRegion region = slice.region();
        DoubleStream values = slice.input(0) instanceof Factor.Categorical
                ? Arrays.stream(positions(slice.input(0), slice.span(0), count))
                : region.intervals().stream()
                        .flatMapToDouble(part -> Arrays.stream(positions(model, slice.input(0), part, count)))
                        .map(value -> region.nearest(value)[0]);
        return values.filter(region::contains).distinct().toArray();
    }

    /** Each level, or so many evenly spaced numbers. */
    static double[] positions(Factor input, Interval span, int count) {
        return input instanceof Factor.Categorical factor
                ? IntStream.range(0, factor.levels().size()).asDoubleStream().toArray()
                : IntStream.range(0, count)
                        .mapToDouble(i -> span.at(i / (count - 1.0)))
                        .toArray();
    }

    /** Where to sample an axis. A model in the logarithm of an input bends sharply at an end, so samples crowd there. */
    static double[] positions(Model model, Slice slice, int axis, int count) {
        return positions(model, slice.input(axis), slice.span(axis), count);
    }

    private static double[] positions(Model model, Factor input, Interval span, int count) {
        boolean logarithm = model.surface().logarithms().contains(input.name());
        boolean decades = span.low() > 0 && span.high() >= (logarithm ? 10 : MIN_DECADES_RATIO) * span.low();
        if (!logarithm && !decades) {
            return positions(input, span, count);
        }
        return IntStream.range(0, count)
                .mapToDouble(i -> logarithm ? (1 - Math.cos(Math.PI * i / (count - 1))) / 2 : i / (count - 1.0))
                .map(share -> decades ? onBothScales(span, share) : span.at(share))
                .toArray();
    }

    /** The value whose shares of a linear and a logarithmic axis have this mean, so that samples serve either. */
    private static double onBothScales(Interval span, double share) {
        if (share <= 0 || share >= 1) {
            return span.at(share);
        }
        double low = span.low();
        double high = span.high();
        for (int step = 0; step < 40; step++) {
            double middle = Math.sqrt(low) * Math.sqrt(high);
            if (LogarithmicRange.share(span, middle) + (middle - span.low()) / span.width() < 2 * share) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    static Mark runHere(Palette palette) {
        return Mark.dot(palette.foreground());
    }

    static Mark runNearby(Palette palette) {
        return Mark.ring(palette.grey(0.45));
    }

    static LegendEntry bandKey(Palette palette, Predictions.Band band) {
        return LegendEntry.area(PredictionSeries.name(band), Palette.faded(palette.accent(), 0.22));
    }

    Model model() {
        return model;
    }

    Slice slice() {
        return slice;
    }

    PredictionSeries predictions() {
        return predictions;
    }

    int size() {
        return x.length;
    }

    double x(int index) {
        return x[index];
    }

    /** The prediction and its interval at one value of the input, for a tip. */
    String tooltip(double value) {
        return PredictionSeries.at(model, slice.at(value), band)
                .tooltip(model.domain().response(), band);
    }

    /**
     * Adds the curve to a panel. Levels get marks, since nothing lies between them.
     *
     * @param place where on the panel's axis each of the input's values lies
     */
    void plot(Panel panel, int series, boolean withBand, DoubleUnaryOperator place) {
        Color colour = panel.canvas().palette().series(series);
        double[] at = Arrays.stream(x).map(place).toArray();
        if (slice.input(0) instanceof Factor.Categorical) {
            panel.line(at, predictions.values(), Palette.faded(colour, 0.45), Strokes.DASHED);
            if (withBand) {
                panel.whiskers(at, predictions.low(), predictions.high(), Palette.faded(colour, 0.7));
            }
            for (int i = 0; i < at.length; i++) {
                panel.mark(at[i], predictions.values()[i], new Mark(Mark.Glyph.DIAMOND, colour));
            }
        } else {
            if (withBand) {
                panel.band(at, predictions.low(), predictions.high(), colour);
            }
            panel.line(at, predictions.values(), colour, Strokes.series(series));
        }
    }

    /** Adds the bare curve to a panel. */
    void plotLine(Panel panel, Color colour, Stroke pen) {
        panel.line(x, predictions.values(), colour, pen);
    }

    /** The runs at and near the trace, if the model carries its runs. */
    Optional<RunMarks> runs(ChartGraphics canvas) {
        return model.training()
                .runs()
                .map(runs -> slice.runMarks(runs, canvas, runHere(canvas.palette()), runNearby(canvas.palette())));
    }

    /** Adds the failed runs at and near the trace to a panel, whose axis may be shared with other models. */
    void plotFailures(Panel panel, Factor shared) {
        model.training()
                .runs()
                .ifPresent(runs ->
                        panel.runs(SharedInputs.translate(slice.failureMarks(runs, panel), slice.input(0), shared)));
    }

    /** One point of a trace, as a row of a table. */
    record Sample(ProfileTrace trace, int index) {
        /** Adds the predictions and their intervals to the chart's numbers. */
        static Table finish(ChartNumbers<Sample> sheet, String unit) {
            return sheet.number(
                            "predicted",
                            unit,
                            sample -> sample.trace.predictions.values()[sample.index])
                    .number("low", unit, sample -> sample.trace.predictions.low()[sample.index])
                    .number("high", unit, sample -> sample.trace.predictions.high()[sample.index])
                    .table();
        }

        /** The value of the input with this name and kind, or NaN if the model has none. */
        double value(Factor input) {
            Domain domain = trace.model.domain();
            int j = SharedInputs.indexIn(domain, input);
            return j < 0
                    ? Double.NaN
                    : SharedInputs.translate(trace.slice.at(trace.x[index])[j], domain.input(j), input);
        }
    }

    Stream<Sample> samples() {
        return IntStream.range(0, size()).mapToObj(index -> new Sample(this, index));
    }
}
