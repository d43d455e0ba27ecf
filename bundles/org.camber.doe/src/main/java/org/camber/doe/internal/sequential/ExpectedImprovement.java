package org.camber.doe.internal.sequential;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.shared.region.SobolPoints;
import org.camber.doe.internal.goals.DesirabilityFunction;
import org.camber.doe.internal.goals.OverallDesirability;
import org.camber.doe.internal.space.SearchSpace;

/**
 * The expected improvement of the goals' score over that of the best run so far (Jones,
 * Schonlau and Welch 1998), from fixed quasi-random draws of the models' errors. A chosen run is then assumed to turn
 * out as predicted. Where nothing is left to improve, the uncertainty at good settings decides.
 */
final class ExpectedImprovement {
    private static final int DRAWS = 64;
    private static final double NEARLY_BEST = 0.05;
    private static final double EXPLORATION = 1e-3;

    private final SearchSpace space;
    private final OverallDesirability overall;
    private final List<double[]> normals;
    private double best = Double.NEGATIVE_INFINITY;

    ExpectedImprovement(SearchSpace space, OverallDesirability overall) {
        this.space = space;
        this.overall = overall;
        normals = SobolPoints.sobol(DRAWS, space.models().size(), 1);
        normals.forEach(draw -> Arrays.setAll(draw, m -> SobolPoints.normal(draw[m])));
    }

    /** Counts a run as made. One that the goals for the inputs forbid cannot be the best so far. */
    void condition(double[] point) {
        if (IntStream.range(0, point.length)
                        .allMatch(j -> space.settableValues().get(j).range().contains(point[j]))
                && space.allows(point)) {
            best = Math.max(best, overall.score(space.predict(point)));
        }
    }

    double score(double[] values) {
        return overall.score(values);
    }

    /** For these predictions with these standard errors. */
    double expectedImprovement(double[] values, double[] deviations) {
        double uncertainty = 0;
        for (DesirabilityFunction function : overall.all()) {
            uncertainty += deviations[function.model()]
                    / space.response(function.model()).range().width();
        }
        double[] drawn = values.clone();
        double sum = 0;
        for (double[] normal : normals) {
            for (int m = 0; m < deviations.length; m++) {
                drawn[m] = values[m] + normal[m] * deviations[m];
            }
            double score = overall.score(drawn);
            sum += Double.isInfinite(best)
                    ? score
                    : Math.max(0, score - best)
                            + EXPLORATION * uncertainty * NEARLY_BEST / (NEARLY_BEST + Math.max(0, best - score));
        }
        return sum / DRAWS;
    }
}
