package org.camber.core.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.region.SobolPoints;

/**
 * Splits the variance of a model's predictions over its domain among the inputs. It compares predictions at points A
 * with those where some inputs are taken from other points B, both from a Sobol sequence:
 *
 * <pre>
 * alone_j = mean f(B) (f(A with j from B) - f(A))       total_j = mean (f(A with j from B) - f(A))² / 2
 * pair_jk = mean (f(A) - f(A with j) - f(A with k) + f(A with both))² / 4
 * </pre>
 *
 * <p>In a region, A and B are spread over that. An input that the region ties to others cannot be taken from B. It is drawn anew
 * on the line through A along which it can move, which for a component is Cox's direction. Its total is then the mean variance
 * along such lines, and its share alone is that of the mean prediction at each of its values.
 */
final class SobolIndices {
    private static final int POINTS = 4096;
    private static final int MAX_PAIRED_INPUTS = 6;
    private static final int MAX_PAIRS = 5;
    private static final double MIN_SHARE = 0.005;

    /** The mean prediction is found for so many classes of a tied input's values. */
    private static final int CLASSES = 32;

    /** So often an input is drawn to get out of a forbidden combination. */
    private static final int MAX_DRAWS = 20;

    private final Model model;
    private final Progress progress;
    private final FeasibleRegion region;
    private final double[][] first;
    private final double[][] second;
    /** For each input, the first points with that input changed. */
    private final List<double[][]> moved;

    private final double[] atFirst;
    private final double[] atSecond;
    private final List<double[]> swapped;
    private final double mean;
    private final double variance;

    SobolIndices(Model model, Progress progress) {
        this.progress = progress;
        this.model = model;
        int size = model.domain().size();
        region = FeasibleRegion.of(model.domain());
        List<double[]> points =
                model.domain().region().cutsBox() ? region.sample(2 * POINTS, 1) : inBox(model.domain());
        // A region that is all but forbidden gives fewer points, and an edited model's perhaps none.
        List<double[]> spread = points.isEmpty() ? inBox(model.domain()) : points;
        first = IntStream.range(0, POINTS)
                .mapToObj(i -> spread.get(i % spread.size()))
                .toArray(double[][]::new);
        second = IntStream.range(0, POINTS)
                .mapToObj(i -> spread.get((i + spread.size() / 2) % spread.size()))
                .toArray(double[][]::new);
        moved = IntStream.range(0, size)
                .mapToObj(input -> isTied(input) ? redrawn(input) : withSecond(first, input))
                .toList();
        atFirst = predictions(first);
        atSecond = predictions(second);
        swapped = Parallel.map(size, input -> predictions(moved.get(input)));
        mean = mean(i -> (atFirst[i] + atSecond[i]) / 2);
        variance = Math.max(Double.MIN_NORMAL, mean(i -> (square(atFirst[i] - mean) + square(atSecond[i] - mean)) / 2));
    }

    /** The first points, and then the second. */
    private static List<double[]> inBox(Domain domain) {
        double[][] points = new double[2 * POINTS][domain.size()];
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(2 * domain.size());
        for (int i = 0; i < POINTS; i++) {
            double[] shares = sobol.nextVector();
            for (int j = 0; j < domain.size(); j++) {
                points[i][j] = value(domain.input(j), shares[2 * j]);
                points[POINTS + i][j] = value(domain.input(j), shares[2 * j + 1]);
            }
        }
        return List.of(points);
    }

    private boolean isTied(int input) {
        return region.linearLimits().stream().anyMatch(limit -> limit.weights().get(input) != 0)
                || region.forbidden().stream().anyMatch(combination -> combination.names(input));
    }

    private double[][] withSecond(double[][] points, int input) {
        double[][] changed = new double[POINTS][];
        for (int i = 0; i < POINTS; i++) {
            changed[i] = points[i].clone();
            changed[i][input] = second[i][input];
        }
        return changed;
    }

    private double[][] redrawn(int input) {
        Random random = SobolPoints.random(input);
        return Arrays.stream(first)
                .map(point -> Stream.generate(() -> drawn(point, input, random.nextDouble()))
                        .limit(MAX_DRAWS)
                        .filter(other -> region.brokenBy(other).isEmpty())
                        .findFirst()
                        .orElse(point))
                .toArray(double[][]::new);
    }

    /** Among evenly spread blends of q components with the others' proportions, one's amount x has the density (total - x)^(q - 2). */
    private double[] drawn(double[] point, int input, double share) {
        Factor factor = model.domain().input(input);
        if (!model.domain().isComponent(input)) {
            double[] other = point.clone();
            other[input] = factor instanceof Factor.Categorical
                    ? value(factor, share)
                    : region.reach(point, input).at(share);
            return other;
        }
        Components mixture = region.mixture().orElseThrow();
        Interval reach = region.reach(point, input);
        DoubleUnaryOperator above = amount -> Math.pow(Math.max(0, 1 - amount / mixture.total()), mixture.size() - 1);
        double drawn = Interval.spanning(above.applyAsDouble(reach.low()), above.applyAsDouble(reach.high()))
                .at(share);
        return mixture.withComponent(
                point, input, reach.clamp(mixture.total() * (1 - Math.pow(drawn, 1.0 / (mixture.size() - 1)))));
    }

    /** The variance of the mean prediction among classes of an input's values. */
    private double amongClasses(int input) {
        Factor factor = model.domain().input(input);
        Map<Double, DoubleSummaryStatistics> classes = new TreeMap<>();
        for (int i = 0; i < 2 * POINTS; i++) {
            double value = (i < POINTS ? first : second)[i % POINTS][input];
            double key = factor instanceof Factor.Categorical
                    ? value
                    : Math.floor(CLASSES
                            * (value - factor.range().low())
                            / factor.range().width());
            classes.computeIfAbsent(key, any -> new DoubleSummaryStatistics())
                    .accept((i < POINTS ? atFirst : atSecond)[i % POINTS]);
        }
        return classes.values().stream()
                        .mapToDouble(each -> each.getCount() * square(each.getAverage() - mean))
                        .sum()
                / (2 * POINTS);
    }

    List<Diagnostics.Share> ofInputs() {
        return IntStream.range(0, swapped.size())
                .mapToObj(j -> {
                    double alone = (isTied(j)
                                    ? amongClasses(j)
                                    : mean(i -> (atSecond[i] - mean) * (swapped.get(j)[i] - atFirst[i])))
                            / variance;
                    return new Diagnostics.Share(name(j), Math.max(0, Math.min(alone, total(j))), total(j));
                })
                .toList();
    }

    List<Diagnostics.Interaction> ofPairs() {
        List<Integer> strongest = IntStream.range(0, swapped.size())
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -total(j)))
                .limit(MAX_PAIRED_INPUTS)
                .sorted()
                .toList();
        List<Diagnostics.Interaction> pairs = new ArrayList<>();
        for (int j : strongest) {
            for (int k : strongest.subList(strongest.indexOf(j) + 1, strongest.size())) {
                if (isTied(j) && isTied(k)) {
                    continue;
                }
                double[] both = predictions(isTied(k) ? withSecond(moved.get(k), j) : withSecond(moved.get(j), k));
                double share = mean(i -> square(atFirst[i] - swapped.get(j)[i] - swapped.get(k)[i] + both[i])) / 4;
                pairs.add(new Diagnostics.Interaction(name(j), name(k), share / variance));
            }
        }
        return pairs.stream()
                .filter(pair -> pair.share() >= MIN_SHARE)
                .sorted(Comparator.comparingDouble(pair -> -pair.share()))
                .limit(MAX_PAIRS)
                .toList();
    }

    private double total(int input) {
        return Math.min(1, mean(i -> square(swapped.get(input)[i] - atFirst[i])) / 2 / variance);
    }

    /** In units of the response's range. */
    private double[] predictions(double[][] points) {
        Interval range = model.domain().response().range();
        return Arrays.stream(points)
                .mapToDouble(point -> {
                    progress.checkCancelled();
                    return (model.surface().predict(point) - range.low()) / range.width();
                })
                .toArray();
    }

    private static double value(Factor factor, double share) {
        return factor instanceof Factor.Categorical categorical
                ? Math.floor(share * categorical.levels().size())
                : factor.range().at(share);
    }

    private String name(int input) {
        return model.domain().input(input).name();
    }

    private static double mean(IntToDoubleFunction value) {
        return IntStream.range(0, POINTS).mapToDouble(value).sum() / POINTS;
    }

    private static double square(double value) {
        return value * value;
    }
}
