package org.camber.solver.internal.auto;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.model.Grouping;
import org.camber.core.model.Runs;
import org.camber.solver.internal.fit.GroupIndicators;
import org.camber.solver.internal.fit.NoiseModel;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.LinkFunction;

/**
 * Runs with their replicates merged, and the response on a scale, standardised to mean 0 and variance 1. Runs in different
 * blocks or whole plots are no replicates.
 */
final class SettingMeans {
    private final Runs runs;
    private final LinkFunction scale;
    private final int[] firstRun;
    private final int[] counts;
    private final double[] means;
    private final double centre;
    private final double spread;
    private final double scatter;
    private final double logJacobian;

    SettingMeans(Runs runs, LinkFunction scale) {
        this.runs = runs;
        this.scale = scale;
        int[] settings = replicateNumbers(runs);
        int size = Arrays.stream(settings).max().orElseThrow() + 1;
        firstRun = new int[size];
        counts = new int[size];
        means = new double[size];
        double squares = 0;
        for (int run = 0; run < settings.length; run++) {
            int setting = settings[run];
            double unit = scale.toUnit(runs.response(run));
            double before = unit - means[setting];
            firstRun[setting] = counts[setting] == 0 ? run : firstRun[setting];
            means[setting] += before / ++counts[setting];
            squares += before * (unit - means[setting]);
        }
        centre = Arrays.stream(means).average().orElseThrow();
        double variance = Arrays.stream(means)
                                .map(mean -> (mean - centre) * (mean - centre))
                                .sum()
                        / size
                + squares / runs.size();
        // The runs of a fold may all agree.
        spread = Math.max(1e-6, Math.sqrt(variance));
        scatter = squares / (spread * spread);
        Arrays.setAll(means, setting -> (means[setting] - centre) / spread);
        logJacobian = -IntStream.range(0, runs.size())
                .mapToDouble(run -> Math.log(spread * scale.jacobian(runs.response(run))))
                .sum();
    }

    private static int[] replicateNumbers(Runs runs) {
        int[] numbers = runs.settingNumbers();
        for (Grouping groups : Stream.concat(runs.blocks().stream(), runs.wholePlots().stream())
                .toList()) {
            Map<List<Integer>, Integer> seen = new HashMap<>();
            Arrays.setAll(
                    numbers, run -> seen.computeIfAbsent(List.of(numbers[run], groups.group(run)), key -> seen.size()));
        }
        return numbers;
    }

    int size() {
        return means.length;
    }

    GroupIndicators groups() {
        return new GroupIndicators(runs);
    }

    /** The first of a setting's runs. */
    int run(int setting) {
        return firstRun[setting];
    }

    double[] point(int setting) {
        return runs.point(firstRun[setting]);
    }

    int count(int setting) {
        return counts[setting];
    }

    /**
     * The factor that gives a setting's mean the noise of a single run.
     *
     * @param shared the variance that replicates share, over that of a single run
     */
    double weight(int setting, double shared) {
        return 1 / Math.sqrt(shared + 1.0 / counts[setting]);
    }

    double mean(int setting) {
        return means[setting];
    }

    /**
     * The means in unit coordinates, each with its weight.
     *
     * @param shared the variance that replicates share, over that of a single run
     */
    NoiseModel.Observations observations(CoordinateFrame frame, double shared) {
        return new NoiseModel.Observations() {
            @Override
            public int size() {
                return means.length;
            }

            @Override
            public double[] point(int setting) {
                return frame.toUnit(SettingMeans.this.point(setting));
            }

            @Override
            public double value(int setting) {
                return centre + spread * means[setting];
            }

            @Override
            public int run(int setting) {
                return firstRun[setting];
            }

            @Override
            public double weight(int setting) {
                return SettingMeans.this.weight(setting, shared);
            }
        };
    }

    /** The sum of squares among replicates. */
    double scatter() {
        return scatter;
    }

    int replicates() {
        return runs.size() - size();
    }

    /** The unit coordinate of the standardised value 0. */
    double centre() {
        return centre;
    }

    /** One standard deviation in unit coordinates. */
    double spread() {
        return spread;
    }

    /** The response for a standardised value. */
    double response(double standardised) {
        return scale.fromUnit(centre + spread * standardised);
    }

    /** Makes likelihoods on different scales comparable: the log of the standardised values' density per unit. */
    double logJacobian() {
        return logJacobian;
    }
}
