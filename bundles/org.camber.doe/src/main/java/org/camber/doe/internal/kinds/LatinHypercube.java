package org.camber.doe.internal.kinds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.design.DesignCapability;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.region.SobolPoints;
import org.camber.doe.internal.plan.LogarithmicFactors;
import org.camber.doe.internal.plan.ModelTerms;

/**
 * Gives each factor n evenly spaced values from end to end, and pairs them so that the runs lie far apart: simulated
 * annealing swaps two values of a column to lower {@code Σ d^-16} over all pairs of runs (Morris and Mitchell 1995). A region that is no box is filled by {@link MaximumProjection}.
 */
public final class LatinHypercube extends BuiltInDesignKind {
    /** Distances computed in all, which bounds the time for large designs. */
    private static final double MAX_DISTANCES = 2e7;

    private static final int MAX_STARTS = 100;

    public LatinHypercube() {
        super(
                "latin-hypercube",
                "Latin hypercube",
                "Gives each factor a new value in every run, and keeps the runs far apart.");
    }

    /** A design that fills space is made for no polynomial, so it is judged by the largest usual one that it can fit. */
    static Layout.Order model(DesignRequest request, int runs) {
        return ModelTerms.count(request, Layout.Order.QUADRATIC) <= runs ? Layout.Order.QUADRATIC : Layout.Order.LINEAR;
    }

    /** What both of the kinds that fill space can heed. */
    static Set<DesignCapability> anyRegion() {
        return Set.of(
                DesignCapability.LIMITS,
                DesignCapability.MIXTURES,
                DesignCapability.FORBIDDEN_COMBINATIONS,
                DesignCapability.LOGARITHMIC_RANGES);
    }

    @Override
    public Set<DesignCapability> capabilities() {
        return anyRegion();
    }

    @Override
    public Layout generate(DesignRequest request, Progress progress) {
        int runs = request.runs().orElse(10 * request.factors().size());
        if (runs < 2) {
            throw new InputException("A Latin hypercube needs at least 2 runs.");
        }
        return request.region().cutsBox()
                ? Layout.of(
                        "space-filling design within the region",
                        MaximumProjection.fill(request, runs, progress),
                        model(request, runs))
                : LogarithmicFactors.layout(request, linear -> inBox(linear, runs, progress));
    }

    private static Layout inBox(DesignRequest request, int runs, Progress progress) {
        List<SettableValues> settables = SettableValues.of(request.factors());
        double affordable = MAX_DISTANCES / runs / Math.sqrt(settables.size());
        int swaps = (int) Math.min(affordable, 10.0 * runs * runs * settables.size());
        int starts = (int) Math.min(MAX_STARTS, affordable / swaps);
        List<double[][]> found = Parallel.map(starts, start -> {
            Random random = SobolPoints.random(request.seed() * MAX_STARTS + start);
            return anneal(shuffled(settables, runs, random), swaps, random, starts == 1 ? progress : progress.silent());
        });
        double[][] best = Collections.min(found, Comparator.comparingDouble(LatinHypercube::closenessPenalty));
        // With so many digits, rounding moves no value out of its own n-th of the range.
        int digits = Math.max(3, 1 + (int) Math.ceil(2 * Math.log10(runs)));
        List<double[]> points = Arrays.stream(best)
                .map(unit -> SettableValues.rounded(settables, unit, digits))
                .toList();
        return Layout.of("maximin Latin hypercube", points, model(request, runs));
    }

    private static double[][] shuffled(List<SettableValues> settables, int runs, Random random) {
        double[][] units = new double[runs][settables.size()];
        for (int j = 0; j < settables.size(); j++) {
            List<Integer> ranks = IntStream.range(0, runs).boxed().collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(ranks, random);
            SettableValues settable = settables.get(j);
            for (int i = 0; i < runs; i++) {
                // A factor with few levels takes each equally often. One with many values reaches both ends.
                units[i][j] = settable.count() < runs
                        ? settable.fraction(settable.at((ranks.get(i) + 0.5) / runs))
                        : ranks.get(i) / (runs - 1.0);
            }
        }
        return units;
    }

    private static double[][] anneal(double[][] units, int swaps, Random random, Progress progress) {
        int runs = units.length;
        int factors = units[0].length;
        double sum = 0;
        double peak = 0;
        for (int swap = 0; swap < swaps; swap++) {
            if (swap % 256 == 0) {
                progress.checkCancelled();
                progress.report("Spreading the runs", swap / (double) swaps);
            }
            if (sum <= 1e-6 * peak) {
                // A running sum that has fallen this far would soon consist of rounding errors.
                sum = closenessPenalty(units);
                peak = sum;
            }
            int a = random.nextInt(runs);
            int b = (a + 1 + random.nextInt(runs - 1)) % runs;
            int column = random.nextInt(factors);
            double before = closenessPenalty(units, a) + closenessPenalty(units, b);
            exchange(units, a, b, column);
            double change = closenessPenalty(units, a) + closenessPenalty(units, b) - before;
            double temperature = 20 / Math.pow(runs, 1.5) * Math.pow(0.02, swap / (double) swaps);
            if (change < sum * (Math.pow(random.nextDouble(), -temperature) - 1)) {
                sum += change;
                peak = Math.max(peak, sum);
            } else {
                exchange(units, a, b, column);
            }
        }
        return units;
    }

    private static void exchange(double[][] units, int a, int b, int column) {
        double value = units[a][column];
        units[a][column] = units[b][column];
        units[b][column] = value;
    }

    private static double closenessPenalty(double[][] units) {
        return IntStream.range(0, units.length)
                        .mapToDouble(run -> closenessPenalty(units, run))
                        .sum()
                / 2;
    }

    private static double closenessPenalty(double[][] units, int run) {
        double sum = 0;
        double[] point = units[run];
        for (int other = 0; other < units.length; other++) {
            // Discrete factors can make two runs coincide.
            double square = 0.01 / units.length / units.length;
            for (int j = 0; j < point.length; j++) {
                square += (point[j] - units[other][j]) * (point[j] - units[other][j]);
            }
            square *= square;
            square *= square;
            sum += other == run ? 0 : 1 / (square * square);
        }
        return sum;
    }
}
