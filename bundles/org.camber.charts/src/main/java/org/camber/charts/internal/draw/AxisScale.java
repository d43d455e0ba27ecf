package org.camber.charts.internal.draw;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camber.charts.LogAxes;
import org.camber.core.Interval;
import org.camber.core.shared.wording.Quantities;

/**
 * What an axis spans, and how it is labelled.
 *
 * @param levels the names of the values 0, 1, 2 and so on, for {@link Kind#LEVELS}
 * @param logarithmic what takes this axis' place where logarithmic axes are wanted
 */
public record AxisScale(
        String title, Interval range, Kind kind, List<String> levels, Optional<LogarithmicRange> logarithmic) {
    /** The room for marks at each end of an axis, as a share of its range. */
    public static final double PADDING = 0.05;

    private static final int[] STEPS = {1, 2, 5};

    /** What the values on an axis mean. */
    public enum Kind {
        NUMBERS,
        WHOLE_NUMBERS,
        /** Each value is the decimal logarithm of its label. */
        POWERS,
        /** Positive numbers, of which equal ratios are equally far apart. */
        LOGARITHMIC,
        LEVELS
    }

    /** A labelled value. */
    public record Tick(double value, String label) {}

    /** Numbers over exactly this range, unless it is too narrow to draw. */
    public static AxisScale tight(String title, Interval range) {
        double size = Math.max(Math.abs(range.low()), Math.abs(range.high()));
        double spare = range.width() > 1e-13 * size ? 0 : size == 0 ? 1 : size / 20;
        return new AxisScale(
                title,
                new Interval(range.low() - spare, range.high() + spare),
                Kind.NUMBERS,
                List.of(),
                Optional.empty());
    }

    /** Numbers, with room for marks at the range's ends. */
    public static AxisScale padded(String title, Interval range) {
        double spare = PADDING * range.width();
        return tight(title, new Interval(range.low() - spare, range.high() + spare));
    }

    public static AxisScale ofLevels(String title, List<String> levels) {
        return new AxisScale(
                title, new Interval(-0.5, Math.max(1, levels.size()) - 0.5), Kind.LEVELS, levels, Optional.empty());
    }

    /** The range of those values that are finite, or 0 if none is. */
    public static Interval span(DoubleStream values) {
        DoubleSummaryStatistics found = values.filter(Double::isFinite).summaryStatistics();
        return found.getCount() == 0 ? Interval.point(0) : new Interval(found.getMin(), found.getMax());
    }

    public AxisScale as(Kind other) {
        return new AxisScale(title, range, other, levels, logarithmic);
    }

    /** An axis that can also be drawn logarithmically, if it has such a range. */
    public AxisScale or(Optional<LogarithmicRange> other) {
        return new AxisScale(title, range, kind, levels, other);
    }

    /** With more room at the low end, as a share of the axis. */
    public AxisScale extendedDown(double share) {
        return new AxisScale(
                title,
                new Interval(at(-share), range.high()),
                kind,
                levels,
                logarithmic.map(other -> other.widened(share, 0)));
    }

    /** The axis as it is drawn under a choice of logarithmic axes. */
    public AxisScale drawn(LogAxes choice) {
        return logarithmic
                .filter(other -> other.choices().contains(choice))
                .map(other ->
                        new AxisScale(title + ", log scale", other.range(), Kind.LOGARITHMIC, levels, Optional.empty()))
                .orElse(this);
    }

    /** The value that lies so far along the axis. */
    public double at(double share) {
        return kind == Kind.LOGARITHMIC ? LogarithmicRange.at(range, share) : range.at(share);
    }

    /** How far along the axis a value lies, from 0 to 1. */
    public double share(double value) {
        return kind == Kind.LOGARITHMIC ? LogarithmicRange.share(range, value) : (value - range.low()) / range.width();
    }

    /** Round values, at most one more than asked for, and at least two where the axis has two. */
    public List<Tick> ticks(double most) {
        if (kind == Kind.LEVELS) {
            int every = (int) Math.ceil(levels.size() / Math.max(1, most));
            return IntStream.range(0, levels.size())
                    .filter(level -> level % every == 0)
                    .mapToObj(level -> new Tick(level, levels.get(level)))
                    .toList();
        }
        if (kind == Kind.LOGARITHMIC) {
            List<BigDecimal> round = LogarithmicRange.roundValues(range, most);
            return round.size() < 2 || range.high() < 3 * range.low()
                    ? as(Kind.NUMBERS)
                            .ticks(most * range.low() * Math.log(range.high() / range.low()) / range.width() + 1)
                    : round.stream()
                            .map(value -> new Tick(range.clamp(value.doubleValue()), label(value)))
                            .toList();
        }
        double least = Math.max(kind == Kind.NUMBERS ? Double.MIN_NORMAL : 1, range.width() / Math.max(1, most));
        int index = STEPS.length * (int) Math.floor(Math.log10(least));
        while (step(index).doubleValue() < least) {
            index++;
        }
        List<Tick> ticks = multiples(step(index));
        while (ticks.size() < 2 && (kind == Kind.NUMBERS || index > 0)) {
            ticks = multiples(step(--index));
        }
        return ticks;
    }

    /** As many ticks as have room side by side on a length. */
    public List<Tick> horizontalTicks(ChartGraphics canvas, double length) {
        if (kind == Kind.LEVELS) {
            return levelsAcross(canvas, length);
        }
        double label = widest(canvas, ticks(length / canvas.em(4)));
        return ticks(Math.min(10, length / Math.max(canvas.em(3.2), label + canvas.em(1.4))));
    }

    /** Levels in full if they fit; else without the words that all begin with, cut short, and only as many as still differ. */
    private List<Tick> levelsAcross(ChartGraphics canvas, double length) {
        double slot = length / Math.max(1, levels.size());
        boolean fit = widest(canvas, ticks(levels.size())) <= slot - canvas.em(0.4);
        int skipped = fit ? 0 : commonWords();
        for (int every = (int) Math.ceil(canvas.em(1.5) / slot); ; every *= 2) {
            double room = Math.min(length, every * slot) - canvas.em(0.4);
            int step = every;
            List<Tick> ticks = IntStream.range(0, levels.size())
                    .filter(level -> level % step == 0)
                    .mapToObj(level ->
                            new Tick(level, canvas.abridge(levels.get(level).substring(skipped), canvas.small(), room)))
                    .toList();
            if (ticks.stream().map(Tick::label).distinct().count() == ticks.size()) {
                return ticks;
            }
        }
    }

    /** The length of the words with which all levels begin, as "Supplier " in "Supplier 12". */
    private int commonWords() {
        String first = levels.size() < 2 ? "" : levels.get(0);
        return IntStream.range(1, first.length())
                .filter(end -> " _".indexOf(first.charAt(end - 1)) >= 0)
                .filter(end -> levels.stream()
                        .allMatch(level -> level.length() > end && level.regionMatches(0, first, 0, end)))
                .max()
                .orElse(0);
    }

    /** As many ticks as have room above each other on a length. */
    public List<Tick> verticalTicks(ChartGraphics canvas, double length) {
        // Without a title, the labels are all that names the rows.
        double room = title.isEmpty()
                ? canvas.size().width() * 0.4
                : Math.min(canvas.em(7), canvas.size().width() / 4.0);
        return kind == Kind.LEVELS
                ? ticks(length / canvas.em(1)).stream()
                        .map(tick -> new Tick(tick.value(), canvas.abridge(tick.label(), canvas.small(), room)))
                        .toList()
                : ticks(Math.min(9, length / canvas.em(1.9)));
    }

    /** The width of the widest label. */
    public static double widest(ChartGraphics canvas, List<Tick> ticks) {
        return ticks.stream()
                .mapToDouble(tick -> canvas.width(tick.label(), canvas.small()))
                .max()
                .orElse(0);
    }

    private static BigDecimal step(int index) {
        return BigDecimal.valueOf(STEPS[Math.floorMod(index, STEPS.length)], -Math.floorDiv(index, STEPS.length));
    }

    private List<Tick> multiples(BigDecimal step) {
        double size = Math.max(Math.abs(range.low()), Math.abs(range.high()));
        boolean plain = size < 1e7 && size > 1e-4;
        List<Tick> ticks = new ArrayList<>();
        long last = (long) Math.floor(range.high() / step.doubleValue() + 1e-9);
        for (long k = (long) Math.ceil(range.low() / step.doubleValue() - 1e-9); k <= last; k++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(k));
            String label = kind == Kind.POWERS
                    ? power(value.intValue())
                    : k == 0 ? "0" : plain ? value.toPlainString() : Quantities.scientific(value);
            ticks.add(new Tick(range.clamp(value.doubleValue()), label.replace('-', '−')));
        }
        return ticks;
    }

    private static String label(BigDecimal value) {
        boolean plain = value.doubleValue() < 1e6 && value.doubleValue() > 0.9e-4;
        return (plain ? value.toPlainString() : Quantities.scientific(value)).replace('-', '−');
    }

    private static String power(int exponent) {
        return Math.abs(exponent) <= 3
                ? BigDecimal.ONE.scaleByPowerOfTen(exponent).toPlainString()
                : "1e" + exponent;
    }
}
