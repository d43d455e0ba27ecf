package org.camber.doe.internal.kinds;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.design.DesignRequest;
import org.camber.core.shared.region.SobolPoints;
import org.camber.core.shared.runs.Points;
import org.camber.doe.internal.plan.DesignRegion;
import org.camber.doe.internal.plan.FactorScale;

/**
 * Fills a region that is no box as a Latin hypercube fills a box: its runs lie far apart, and differ in every single factor. Among
 * uniform candidates it exchanges runs to lower {@code Σ 1 / Π_j (|d_j| + δ_j)²} over all pairs, where d_j is their distance in a
 * factor, and δ_j is 1 over that factor's number of values (Joseph, Gul and Ba 2015 and 2020).
 */
final class MaximumProjection {
    private static final int MIN_CANDIDATES = 3000;
    private static final int MAX_PASSES = 20;

    /** Distances computed in all passes, which bounds the time for large designs. */
    private static final double MAX_DISTANCES = 1e8;

    private final double[][] positions;
    private final boolean[] categorical;
    private final double[] offsets;

    /** For each candidate, its closeness to all runs but itself. */
    private final double[] crowding;

    private final boolean[] taken;

    private MaximumProjection(List<double[]> candidates, List<FactorScale> scales, int runs) {
        positions = new double[candidates.size()][scales.size()];
        categorical = new boolean[scales.size()];
        offsets = new double[scales.size()];
        for (int j = 0; j < scales.size(); j++) {
            int factor = j;
            double[] values = candidates.stream()
                    .mapToDouble(point -> scales.get(factor).position(point[factor]))
                    .toArray();
            double extent = Interval.spanning(values).width();
            for (int i = 0; i < values.length; i++) {
                positions[i][j] = extent > 0 ? values[i] / extent : 0;
            }
            categorical[j] = scales.get(j).settable().categorical();
            offsets[j] = 1.0 / Arrays.stream(values).distinct().limit(runs).count();
        }
        crowding = new double[candidates.size()];
        taken = new boolean[candidates.size()];
    }

    /** So many runs. Settings recur only where the steps and levels allow too few. */
    static List<double[]> fill(DesignRequest request, int runs, Progress progress) {
        DesignRegion region = new DesignRegion(request);
        Random random = SobolPoints.random(request.seed());
        List<double[]> candidates = Stream.concat(
                        region.sample(Math.max(MIN_CANDIDATES, 2 * runs), request.seed()).stream()
                                .flatMap(point -> {
                                    progress.checkCancelled();
                                    return region.settled(point, 4).stream();
                                }),
                        Stream.of(region.extreme(random)))
                .map(Points::list)
                .distinct()
                .map(Points::array)
                .toList();
        int distinct = Math.min(runs, candidates.size());
        int[] chosen =
                new MaximumProjection(candidates, FactorScale.of(request.factors()), runs).choose(distinct, progress);
        return IntStream.range(0, runs)
                .mapToObj(run -> candidates.get(chosen[run % distinct]))
                .sorted(Arrays::compare)
                .toList();
    }

    private int[] choose(int runs, Progress progress) {
        int[] chosen = new int[runs];
        double pass = 2.0 * runs * positions.length * offsets.length;
        boolean changed = true;
        for (int round = 0; changed && round < Math.min(MAX_PASSES, MAX_DISTANCES / pass); round++) {
            changed = false;
            for (int run = 0; run < runs; run++) {
                progress.checkCancelled();
                if (round > 0) {
                    mark(chosen[run], false);
                }
                int best = leastCrowded();
                changed |= round == 0 || best != chosen[run];
                chosen[run] = best;
                mark(best, true);
            }
        }
        return chosen;
    }

    private int leastCrowded() {
        int best = -1;
        for (int i = 0; i < crowding.length; i++) {
            best = !taken[i] && (best < 0 || crowding[i] < crowding[best]) ? i : best;
        }
        return best;
    }

    private void mark(int candidate, boolean run) {
        taken[candidate] = run;
        double[] own = positions[candidate];
        for (int i = 0; i < crowding.length; i++) {
            double product = 1;
            for (int j = 0; j < own.length; j++) {
                double distance = Math.abs(own[j] - positions[i][j]);
                product *= (categorical[j] ? Math.signum(distance) : distance) + offsets[j];
            }
            crowding[i] += i == candidate ? 0 : (run ? 1 : -1) / (product * product);
        }
    }
}
