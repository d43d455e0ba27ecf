package org.camber.reference.internal.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.camber.core.Progress;
import org.camber.core.fit.Task;
import org.camber.core.model.Model;
import org.camber.core.shared.json.Json;
import org.camber.reference.ReferenceCases;
import org.camber.solver.shared.algebra.Kernel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The values are from scikit-learn 1.2.1's {@code GaussianProcessRegressor} with {@code normalize_y=True}. */
class GaussianProcessTest {
    /** The level at which a normal interval reaches one standard deviation either way. */
    private static final double ONE_DEVIATION = 0.6826894921370859;

    private static final Task TASK = ReferenceCases.FITTER
            .fit(ReferenceCases.SMALL, ReferenceCases.recipe(ReferenceCases.SMALL, "ridge degree=1"), Progress.NONE)
            .task();
    private static final StandardisedRuns SAMPLE = new StandardisedRuns(TASK.domain(), TASK.runs());

    /** {@code ConstantKernel(1.7) * kernel([3, 1.5]), alpha=0.02, optimizer=None}; means, then deviations. */
    @ParameterizedTest
    @CsvSource({
        "rbf, 3.680683755921 6.539001336141 4.119871384379, 0.2403606061693 0.3196174402187 1.620641419734",
        "matern32, 3.731881717577 6.307522058913 4.564136299941, 0.6724110306205 0.8195424043934 1.892807773879",
        "matern52, 3.743148726767 6.390412568376 4.447391750442, 0.4761921620753 0.6070022283032 1.844797606461"
    })
    void predictsAsScikitLearnAtFixedHyperparameters(String kernel, String means, String deviations) {
        PriorCovariance covariance =
                new PriorCovariance(TASK.domain(), Kernel.of(kernel), new double[] {3, 1.5}, 1.7, 0.02);
        GramMatrix gram =
                GramMatrix.of(covariance, SAMPLE.points, Progress.NONE).orElseThrow();
        ProcessPosterior posterior = ProcessPosterior.of(TASK.domain(), covariance, SAMPLE, gram);

        assertThat(ReferenceCases.predictions(posterior)).containsExactly(numbers(means), within(1e-10));
        for (int i = 0; i < ReferenceCases.POINTS.size(); i++) {
            double mean =
                    posterior.mean(ReferenceCases.POINTS.get(i), ONE_DEVIATION).width() / 2;
            double run = posterior
                            .newRun(ReferenceCases.POINTS.get(i), ONE_DEVIATION)
                            .width()
                    / 2;
            assertThat(mean).isCloseTo(numbers(deviations)[i], within(1e-10));
            assertThat(run * run - mean * mean).isCloseTo(0.02 * Math.pow(SAMPLE.deviation, 2), within(1e-10));
        }
    }

    /** {@code ConstantKernel() * kernel + WhiteKernel(), alpha=0, n_restarts_optimizer=20}; signal, lengths, noise. */
    @ParameterizedTest
    @CsvSource({
        "rbf, 4.419947765936 4.798936248982 5.548335890465 0.01510423567501",
        "matern32, 8.235884121034 11.72567169729 13.41751029145 0.01798998770723",
        "matern52, 7.728256780363 8.347282004234 9.68609933365 0.0155648915032"
    })
    void findsTheSameMaximumOfTheLikelihood(String kernel, String expected) {
        Model model = ReferenceCases.fit(ReferenceCases.SMALL, "gaussian-process kernel=" + kernel);
        JsonObject saved = model.surface().toJson();
        Json json = new Json(saved);
        double[] lengths = json.numbers("length_scales");
        double[] found = {json.number("signal_variance"), lengths[0], lengths[1], json.number("noise_variance")};

        for (int i = 0; i < found.length; i++) {
            assertThat(found[i] / numbers(expected)[i]).isCloseTo(1, within(0.02));
        }
    }

    @ParameterizedTest
    @EnumSource
    void hasTheGradientThatDifferencesShow(Kernel kernel) {
        for (OptionalDouble noise : new OptionalDouble[] {OptionalDouble.empty(), OptionalDouble.of(0.01)}) {
            ProcessLikelihood likelihood = new ProcessLikelihood(TASK.domain(), SAMPLE, kernel, noise, Progress.NONE);
            double[] x = likelihood.start(0.4, 0.05);
            double[] gradient = new double[x.length];
            likelihood.at(x, gradient);
            for (int i = 0; i < x.length; i++) {
                double[] above = x.clone();
                double[] below = x.clone();
                above[i] += 1e-5;
                below[i] -= 1e-5;
                double rise = likelihood.at(above, x.clone()) - likelihood.at(below, x.clone());
                assertThat(gradient[i]).isCloseTo(rise / 2e-5, within(1e-6));
            }
        }
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }
}
