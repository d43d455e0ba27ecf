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
import org.camber.solver.shared.algebra.Bfgs;
import org.camber.solver.shared.algebra.Kernel;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.junit.jupiter.api.Test;

class MarginalLikelihoodTest {
    private static final double[] INPUT = {0, 0, 0.2, 0.5, 0.5, 0.5, 0.7, 0.8, 0.9, 1};
    private static final double[] RESPONSE = {0.1, 0.3, 0.2, 1.1, 0.9, 1.2, 1.5, 1.9, 1.8, 2};
    private static final double[] LEANINGS = {0, 0.6, 0};

    private final Runs runs = Runs.of(new double[][] {INPUT}, RESPONSE, new int[INPUT.length]);
    private final Domain domain = new Domain(
            new Response("y", "", Interval.spanning(RESPONSE)),
            List.of(new Factor.Numeric("x", "", new Interval(0, 1))));
    private final CoordinateFrame frame = CoordinateFrame.covering(domain, runs);
    private final Basis basis = Basis.upTo(domain, 2, new int[] {2}, 0);

    /** Minus the log density of all ten runs under their full covariance, and the parameters' own prior. */
    private double fromTheDefinition(WeightPrior prior, Standardisation units, double[] parameters) {
        int n = INPUT.length;
        double noise = prior.noise(parameters);
        double shared = noise * prior.sharedNoise(parameters);
        double[] means = new double[n];
        double[][] covariance = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int t = 0; t < 3; t++) {
                double variance = Math.exp(WeightPrior.at(prior.logVariance(basis, t), parameters));
                means[i] += LEANINGS[t] * Math.sqrt(variance) * orthonormal(t, INPUT[i]);
                for (int k = 0; k < n; k++) {
                    covariance[i][k] += (1 - LEANINGS[t] * LEANINGS[t])
                            * variance
                            * (orthonormal(t, INPUT[i]) * orthonormal(t, INPUT[k]));
                }
            }
            for (int k = 0; k < n; k++) {
                double distance = 2 * (INPUT[i] - INPUT[k]);
                covariance[i][k] += (i == k ? noise : 0)
                        + (distance == 0 ? shared : 0)
                        + prior.kernel(parameters)
                                .map(process -> process.at(process.rate(0) * distance * distance))
                                .orElse(0.0);
            }
        }
        double[] standardised = Arrays.stream(RESPONSE)
                .map(y -> (frame.response().toUnit(y) - units.centre()) / units.spread())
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
        ModelForm form = ModelForm.of(frame, runs);
        assertGradient(form, seed, false);
        assertGradient(form, seed, true);
    }

    @Property(tries = 20, seed = "2")
    void soItIsWithAKernel(@ForAll long seed, @ForAll Kernel kernel) {
        assertGradient(ModelForm.of(frame, runs).with(kernel, true), seed, false);
    }

    private void assertGradient(ModelForm form, long seed, boolean reduced) {
        WeightPrior prior = new WeightPrior(form, runs);
        double[] parameters = new Random(seed).doubles(prior.size(), -1, 1).toArray();
        Linearisation linear = Linearisation.atRuns(form, runs, 1);
        PriorDesign design = new PriorDesign(prior, frame, basis, LEANINGS, linear.settings());
        RegressionData data = reduced
                ? RegressionData.reduced(design, linear, prior.sharedNoise(parameters), Progress.NONE)
                : RegressionData.of(design, linear);
        double[] gradient = new double[prior.size()];
        new MarginalLikelihood(design, data, Progress.NONE).at(parameters, gradient);

        for (int i = 0; i < parameters.length; i++) {
            double[] above = parameters.clone();
            double[] below = parameters.clone();
            above[i] += 1e-4;
            below[i] -= 1e-4;
            double slope =
                    (fromTheDefinition(prior, linear.units(), above) - fromTheDefinition(prior, linear.units(), below))
                            / 2e-4;
            if (!reduced || i != WeightPrior.SHARED_NOISE) {
                assertThat(gradient[i]).isCloseTo(slope, within(1e-4 * (1 + Math.abs(slope))));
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
