package org.camber.solver.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Response;
import org.camber.core.model.Runs;
import org.camber.solver.internal.fit.GroupIndicators;
import org.camber.solver.shared.algebra.Bfgs;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.junit.jupiter.api.Test;

class MarginalLikelihoodTest {
    private static final double[] INPUT = {0, 0, 0.2, 0.5, 0.5, 0.5, 0.7, 0.8, 0.9, 1};
    private static final double[] RESPONSE = {0.1, 0.3, 0.2, 1.1, 0.9, 1.2, 1.5, 1.9, 1.8, 2};

    private final Runs runs = Runs.of(new double[][] {INPUT}, RESPONSE, new int[INPUT.length]);
    private final Domain domain = new Domain(
            new Response("y", "", Interval.spanning(RESPONSE)),
            List.of(new Factor.Numeric("x", "", new Interval(0, 1))));
    private final CoordinateFrame frame = CoordinateFrame.covering(domain, runs);
    private final Basis basis = Basis.upTo(domain, 2, new int[] {2}, 0);
    private final WeightPrior prior = new WeightPrior(1, false);
    private final SettingMeans settings = new SettingMeans(runs, frame.response());
    private final double[] leanings = {0, 0.6, 0};

    private MarginalLikelihood evidence(RegressionData data) {
        return new MarginalLikelihood(
                prior,
                basis,
                new GroupIndicators(Runs.of(new double[0][], new double[0], new int[0])),
                leanings,
                data,
                Progress.NONE);
    }

    /** Minus the log density of all ten runs under their full covariance, and the parameters' own prior. */
    private double fromTheDefinition(double[] parameters) {
        int n = INPUT.length;
        double noise = Math.exp(prior.value(parameters, WeightPrior.NOISE));
        double shared = noise * Math.exp(prior.value(parameters, WeightPrior.SHARED_NOISE));
        double[] means = new double[n];
        double[][] covariance = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int t = 0; t < 3; t++) {
                double variance = Math.exp(WeightPrior.at(prior.logVariance(basis, t), parameters));
                means[i] += leanings[t] * Math.sqrt(variance) * orthonormal(t, INPUT[i]);
                for (int k = 0; k < n; k++) {
                    covariance[i][k] += (1 - leanings[t] * leanings[t])
                            * variance
                            * (orthonormal(t, INPUT[i]) * orthonormal(t, INPUT[k]));
                }
            }
            for (int k = 0; k < n; k++) {
                covariance[i][k] += (i == k ? noise : 0) + (INPUT[i] == INPUT[k] ? shared : 0);
            }
        }
        double[] standardised = Arrays.stream(RESPONSE)
                .map(y -> (frame.response().toUnit(y) - settings.centre()) / settings.spread())
                .toArray();
        return Vectors.dot(parameters, parameters) / 2
                - Math.log(new MultivariateNormalDistribution(means, covariance).density(standardised));
    }

    private static double orthonormal(int degree, double x) {
        double u = 2 * x - 1;
        return new double[] {1, Math.sqrt(3) * u, Math.sqrt(5) * (1.5 * u * u - 0.5)}[degree];
    }

    @Property(tries = 20, seed = "1")
    void theGradientIsThatOfTheNormalDensityOfAllRuns(@ForAll long seed) {
        double[] parameters = new Random(seed).doubles(prior.size(), -1, 1).toArray();
        double[] gradient = new double[prior.size()];
        double[] reducedGradient = new double[prior.size()];
        double shared = Math.exp(prior.value(parameters, WeightPrior.SHARED_NOISE));
        evidence(RegressionData.of(frame, basis, settings)).at(parameters, gradient);
        evidence(RegressionData.reduced(frame, basis, settings, shared, Progress.NONE))
                .at(parameters, reducedGradient);

        for (int i = 0; i < parameters.length; i++) {
            double[] above = parameters.clone();
            double[] below = parameters.clone();
            above[i] += 1e-4;
            below[i] -= 1e-4;
            double slope = (fromTheDefinition(above) - fromTheDefinition(below)) / 2e-4;
            assertThat(gradient[i]).isCloseTo(slope, within(1e-4 * (1 + Math.abs(slope))));
            if (i != WeightPrior.SHARED_NOISE) {
                assertThat(reducedGradient[i]).isCloseTo(slope, within(1e-4 * (1 + Math.abs(slope))));
            }
        }
    }

    @Test
    void bfgsFindsTheMinimumOfRosenbrocksFunction() {
        double[] x = {-1.2, 1};
        Bfgs.minimise(
                (at, gradient) -> {
                    double valley = at[1] - at[0] * at[0];
                    gradient[0] = -400 * at[0] * valley - 2 * (1 - at[0]);
                    gradient[1] = 200 * valley;
                    return 100 * valley * valley + (1 - at[0]) * (1 - at[0]);
                },
                x,
                1e-14);
        assertThat(x).containsExactly(new double[] {1, 1}, within(1e-5));
    }
}
