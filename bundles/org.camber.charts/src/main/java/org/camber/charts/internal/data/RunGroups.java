package org.camber.charts.internal.data;

import java.awt.Color;
import java.awt.Stroke;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.camber.charts.internal.draw.Mark;
import org.camber.charts.internal.draw.Panel;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.Quantities;

/** The runs that count, sorted by an input: by its values where they are few, and else into ranges of about equal count. */
final class RunGroups {
    /** A column of names or remarks has a level in every row. Only so many are shown. */
    private static final int MAX_LEVELS = 50;

    private final Variable input;
    private final int[] group;
    private final List<SummaryStatistics> settings;

    /**
     * The mean of a response in a group.
     *
     * @param place the group's mean value of the input
     * @param deviation the standard deviation of its runs
     */
    record Mean(int group, double place, long runs, double value, double deviation) {
        /** Half the width of the mean's 95 % interval, by Student's t; NaN for a single run. */
        double margin() {
            return runs < 2
                    ? Double.NaN
                    : new TDistribution(null, runs - 1.0).inverseCumulativeProbability(0.975)
                            * deviation
                            / Math.sqrt((double) runs);
        }
    }

    /**
     * Groups the runs.
     *
     * @param mostValues up to so many distinct numbers each make a group
     * @param ranges into how many ranges more numbers are divided
     */
    RunGroups(ChartData data, Variable input, int mostValues, int ranges) {
        this.input = input;
        int[] rows = data.rows(input);
        double[] sorted = Arrays.stream(rows).mapToDouble(input::value).sorted().toArray();
        double[] distinct = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .mapToDouble(i -> sorted[i])
                .toArray();
        double[] starts = !input.isNumeric() || distinct.length <= mostValues
                ? Arrays.stream(distinct).limit(MAX_LEVELS).toArray()
                : starts(sorted, distinct, ranges);
        settings = Stream.generate(SummaryStatistics::new).limit(starts.length).toList();
        group = new int[data.table().rowCount()];
        Arrays.fill(group, -1);
        for (int row : rows) {
            int found = Arrays.binarySearch(starts, input.value(row));
            if (found >= 0 || input.isNumeric()) {
                group[row] = found >= 0 ? found : -found - 2;
                settings.get(group[row]).addValue(input.value(row));
            }
        }
    }

    /** Equal values stay together, so a column that is mostly one value gets fewer ranges, but at least two. */
    private static double[] starts(double[] sorted, double[] distinct, int ranges) {
        double[] starts = IntStream.range(0, ranges)
                .mapToDouble(k -> sorted[(int) ((long) k * sorted.length / ranges)])
                .distinct()
                .toArray();
        return starts.length > 1 ? starts : Arrays.copyOf(distinct, 2);
    }

    Variable input() {
        return input;
    }

    int count() {
        return settings.size();
    }

    /** The row's group, or -1. */
    int of(int row) {
        return group[row];
    }

    /** "900", "22MnB5" or "871 to 895". */
    String label(int index) {
        SummaryStatistics values = settings.get(index);
        return input.describe(values.getMin())
                + (values.getMin() == values.getMax() ? "" : " to " + input.describe(values.getMax()));
    }

    /** As {@link #label}, but the first and last of several ranges only by their inner end. */
    String briefLabel(int index) {
        SummaryStatistics values = settings.get(index);
        if (values.getMin() == values.getMax() || (index > 0 && index < count() - 1)) {
            return label(index);
        }
        return index == 0 ? "≤ " + input.describe(values.getMax()) : "≥ " + input.describe(values.getMin());
    }

    /** A response's mean in each group that has runs among the given rows. */
    List<Mean> means(Variable response, IntPredicate rows) {
        long[] counts = new long[count()];
        double[] means = new double[count()];
        double[] squares = new double[count()];
        // Welford's updates; SummaryStatistics would also take a logarithm for each of millions of cells.
        for (int row = 0; row < group.length; row++) {
            int index = group[row];
            if (index >= 0 && rows.test(row) && !Double.isNaN(response.value(row))) {
                double change = response.value(row) - means[index];
                means[index] += change / (double) ++counts[index];
                squares[index] += change * (response.value(row) - means[index]);
            }
        }
        return IntStream.range(0, count())
                .filter(index -> counts[index] > 0)
                .mapToObj(index -> new Mean(
                        index,
                        settings.get(index).getMean(),
                        counts[index],
                        means[index],
                        Math.sqrt(squares[index] / (counts[index] - 1.0))))
                .toList();
    }

    /** Adds means to a panel as marks joined by a line. */
    static void plot(Panel panel, List<Mean> means, Color colour, Stroke pen) {
        panel.line(
                means.stream().mapToDouble(Mean::place).toArray(),
                means.stream().mapToDouble(Mean::value).toArray(),
                colour,
                pen);
        means.forEach(mean -> panel.mark(mean.place(), mean.value(), Mark.dot(colour)));
    }

    /** "T_f = 900: mean MP1 = 412.5 HV, of 6 runs". */
    String tooltip(Mean mean, Variable response) {
        return input.column().name() + " = " + label(mean.group()) + "\nmean "
                + response.column().name() + " = " + response.describe(mean.value())
                + Quantities.unit(response.column())
                + ", of " + Words.count(mean.runs(), "run");
    }
}
