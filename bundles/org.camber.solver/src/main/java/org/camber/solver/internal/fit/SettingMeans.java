package org.camber.solver.internal.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.camber.core.model.Censoring;
import org.camber.core.model.Runs;

/**
 * The weighted means of replicates, on some scale. Runs in different blocks or whole plots are no replicates, and a censored run
 * stands alone.
 */
public final class SettingMeans {
    private final Runs runs;
    private final int[] firstRun;
    private final int[] counts;
    private final double[] weights;
    private final double[] means;
    private final double[] scatters;
    private final double usualWeight;

    private SettingMeans(Runs runs, int[] settings, DoubleUnaryOperator scale) {
        this.runs = runs;
        usualWeight = Math.exp(IntStream.range(0, runs.isWeighted() ? runs.size() : 0)
                .mapToDouble(run -> Math.log(runs.weight(run)))
                .average()
                .orElse(0));
        int size = Arrays.stream(settings).max().orElse(-1) + 1;
        firstRun = new int[size];
        counts = new int[size];
        weights = new double[size];
        means = new double[size];
        scatters = new double[size];
        for (int run = 0; run < settings.length; run++) {
            int setting = settings[run];
            double value = scale.applyAsDouble(runs.response(run));
            double before = value - means[setting];
            firstRun[setting] = counts[setting]++ == 0 ? run : firstRun[setting];
            weights[setting] += runs.weight(run);
            means[setting] += before * (runs.weight(run) / weights[setting]);
            scatters[setting] += runs.weight(run) * before * (value - means[setting]);
        }
    }

    static SettingMeans merged(Runs runs, DoubleUnaryOperator scale) {
        return new SettingMeans(runs, numbers(runs), scale);
    }

    /** For each run, the number that it shares with its replicates. */
    public static int[] numbers(Runs runs) {
        int[] numbers = runs.settingNumbers();
        runs.blocks().ifPresent(groups -> divide(numbers, groups::group));
        runs.wholePlots().ifPresent(groups -> divide(numbers, groups::group));
        if (runs.isCensored()) {
            divide(numbers, run -> runs.censoring(run) == Censoring.NONE ? -1 : run);
        }
        return numbers;
    }

    /** Each run as a setting of its own. */
    static SettingMeans unmerged(Runs runs, DoubleUnaryOperator scale) {
        return new SettingMeans(runs, IntStream.range(0, runs.size()).toArray(), scale);
    }

    private static void divide(int[] numbers, IntUnaryOperator group) {
        Map<List<Integer>, Integer> seen = new HashMap<>();
        Arrays.setAll(
                numbers, run -> seen.computeIfAbsent(List.of(numbers[run], group.applyAsInt(run)), key -> seen.size()));
    }

    public Runs runs() {
        return runs;
    }

    public int size() {
        return means.length;
    }

    /** The first of a setting's runs. */
    public int run(int setting) {
        return firstRun[setting];
    }

    public double[] point(int setting) {
        return runs.point(firstRun[setting]);
    }

    public int count(int setting) {
        return counts[setting];
    }

    /** The sum of the weights of a setting's runs. */
    public double weight(int setting) {
        return weights[setting];
    }

    public double mean(int setting) {
        return means[setting];
    }

    /** The weighted sum of squares among a setting's replicates. */
    public double scatter(int setting) {
        return scatters[setting];
    }

    public Censoring censoring(int setting) {
        return runs.censoring(firstRun[setting]);
    }

    /** The degrees of freedom among replicates. */
    public int replicates() {
        return runs.size() - size();
    }

    /** The geometric mean of the runs' weights. */
    public double usualWeight() {
        return usualWeight;
    }
}
