package org.camber.effects.terms;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.camber.core.model.Runs;

/**
 * The levels that an input was meant to have, where a table holds its settings as they really were: 150.3 for 150. They
 * show as a few tight clusters. The scatter within those separates no terms in practice. Immutable.
 */
final class NominalLevels {

    private static final int MIN_RUNS = 6;
    private static final int MAX_LEVELS = 7;

    /** Two levels are at least this share of the range apart. */
    private static final double MIN_GAP = 0.04;

    /** A cluster spans less than this share of the range. */
    private static final double MAX_WIDTH = 0.1;

    /** The gaps beside a cluster are so many times its width, and all others half as many. */
    private static final double SEPARATION = 4;

    /** A level is the roundest number within so many standard errors of its cluster's mean. */
    private static final double STANDARD_ERRORS = 3;

    /** In ascending order, as are the settings in each. */
    private final List<double[]> clusters;

    private final double[] levels;

    private NominalLevels(List<double[]> clusters) {
        this.clusters = clusters;
        double range = last(clusters.get(clusters.size() - 1)) - clusters.get(0)[0];
        double sd = Math.sqrt(clusters.stream()
                        .mapToDouble(cluster -> StatUtils.variance(cluster) * (cluster.length - 1))
                        .sum()
                / clusters.stream().mapToInt(cluster -> cluster.length - 1).sum());
        double[] slack = clusters.stream()
                .mapToDouble(cluster -> Math.min(STANDARD_ERRORS * sd / Math.sqrt(cluster.length), MIN_GAP * range / 2))
                .toArray();
        levels = IntStream.range(0, slack.length)
                .mapToDouble(k -> roundest(StatUtils.mean(clusters.get(k)), slack[k]))
                .toArray();
        // A composite's axial settings are often single runs, whose errors would put its centre off the middle.
        int top = levels.length - 1;
        double offset = (levels[0] + levels[top]) / 2 - levels[top / 2];
        if (levels.length == 5 && Math.abs(offset) <= slack[0] + slack[top]) {
            levels[0] = roundest(levels[0] - offset, 1e-9 * range);
            levels[top] = roundest(levels[top] - offset, 1e-9 * range);
        }
    }

    /** The levels around which some settings scatter; empty if they are exact levels, or none. */
    static Optional<NominalLevels> of(Runs runs, int input) {
        if (runs.size() < MIN_RUNS) {
            return Optional.empty();
        }
        double[] sorted = IntStream.range(0, runs.size())
                .mapToDouble(run -> runs.input(run, input) + 0.0)
                .sorted()
                .toArray();
        double range = last(sorted) - sorted[0];
        return IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(gap -> gap > MIN_GAP * range)
                .sorted()
                .mapToObj(gap -> split(sorted, gap))
                .filter(clusters -> areLevels(clusters, sorted.length) && areTight(clusters, range))
                .findFirst()
                .filter(clusters -> scatter(clusters) && !startsDoseSeries(clusters.get(0)))
                .map(NominalLevels::new);
    }

    private static List<double[]> split(double[] sorted, double gap) {
        List<double[]> clusters = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= sorted.length; i++) {
            if (i == sorted.length || sorted[i] - sorted[i - 1] >= gap) {
                clusters.add(Arrays.copyOfRange(sorted, start, i));
                start = i;
            }
        }
        return clusters;
    }

    /** Whether the clusters are few, and most have several runs. */
    private static boolean areLevels(List<double[]> clusters, int runs) {
        return clusters.size() <= Math.min(MAX_LEVELS, runs / 2)
                && 2 * clusters.stream().filter(cluster -> cluster.length > 1).count() > clusters.size();
    }

    private static boolean areTight(List<double[]> clusters, double range) {
        double widest =
                clusters.stream().mapToDouble(NominalLevels::width).max().orElseThrow();
        return widest < MAX_WIDTH * range
                && IntStream.range(1, clusters.size()).allMatch(k -> {
                    double[] below = clusters.get(k - 1);
                    double[] above = clusters.get(k);
                    return above[0] - last(below)
                            >= SEPARATION * Math.max(widest / 2, Math.max(width(below), width(above)));
                });
    }

    /**
     * Whether chance made the settings within clusters differ. Close levels that were planned are each repeated. So are
     * the coarse readings of many runs, but those take several values at several levels, and unequally often.
     */
    private static boolean scatter(List<double[]> clusters) {
        List<Collection<Long>> repeats = clusters.stream()
                .filter(cluster -> width(cluster) > 0)
                .map(cluster -> Arrays.stream(cluster)
                        .boxed()
                        .collect(Collectors.groupingBy(value -> value, Collectors.counting()))
                        .values())
                .toList();
        LongSummaryStatistics counts = repeats.stream()
                .flatMap(Collection::stream)
                .mapToLong(Long::longValue)
                .summaryStatistics();
        return counts.getMin() == 1
                || (repeats.size() > 1
                        && repeats.stream().anyMatch(values -> values.size() > 2)
                        && counts.getMax() >= 2 * counts.getMin());
    }

    /** Doses such as 0.001 and 0.01 are close only beside the largest. */
    private static boolean startsDoseSeries(double[] lowest) {
        return lowest[0] >= 0 && Arrays.stream(lowest).anyMatch(value -> value > 0 && 2 * value <= last(lowest));
    }

    /** The nearest multiple of the largest step in the series 10, 5, 1, 0.5 that has one within the slack. */
    private static double roundest(double value, double slack) {
        BigDecimal exact = BigDecimal.valueOf(value);
        for (int scale = -(int) Math.ceil(Math.log10(Math.abs(value) + slack)); scale < exact.scale(); scale++) {
            for (BigDecimal step : List.of(BigDecimal.valueOf(1, scale), BigDecimal.valueOf(5, scale + 1))) {
                double rounded = exact.divide(step, 0, RoundingMode.HALF_EVEN)
                        .multiply(step)
                        .doubleValue();
                if (Math.abs(rounded - value) <= slack) {
                    return rounded;
                }
            }
        }
        return value;
    }

    private static double width(double[] sorted) {
        return last(sorted) - sorted[0];
    }

    private static double last(double[] sorted) {
        return sorted[sorted.length - 1];
    }

    /** In ascending order. */
    List<Double> levels() {
        return Arrays.stream(levels).boxed().toList();
    }

    /** The level that one of the settings stands for. */
    double levelOf(double setting) {
        int k = 0;
        while (setting > last(clusters.get(k))) {
            k++;
        }
        return levels[k];
    }
}
