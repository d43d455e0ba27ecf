package org.camber.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.fit.Fitter;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.shared.runs.TrainingQuality;
import org.camber.core.table.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Counts the warnings that need no cross-validation, on simulated tables. With {@code -Dcamber.tables=N}, it prints the
 * manual's rates.
 */
class QuickRatesTest {
    private static final int TABLES = Integer.getInteger("camber.tables", 3);

    /** The noise is given in standard deviations of the process. */
    @ParameterizedTest
    @CsvSource({"0.1, 0, 0.04", "0.3, 0, 0.15", "1000, 0.7, 1"})
    void noiseIsNamedAndGoodModelsRarely(double noise, double least, double most) {
        List<Boolean> warned = Stream.of(SimulatedExperiment.values())
                .flatMap(experiment -> Parallel.map(TABLES, seed -> isWarnedOf(experiment, seed, noise)).stream())
                .toList();
        double rate = Collections.frequency(warned, true) / (double) warned.size();
        if (System.getProperty("camber.tables") != null) {
            System.out.println("Noise " + noise + ": " + Math.round(100 * rate) + " % of " + warned.size());
        }
        assertThat(rate).isBetween(least, most);
    }

    private static boolean isWarnedOf(SimulatedExperiment experiment, int seed, double noise) {
        Random random = new Random(new SplittableRandom(100_000L * experiment.label.hashCode() + seed).nextLong());
        double[][] points = experiment.points(random);
        ToDoubleFunction<double[]> process = SimulatedExperiment.process(seed, points, random);
        Table table = SolverCases.table(points, point -> process.applyAsDouble(point) + noise * random.nextGaussian());
        Fitter.Result result = SolverCases.FITTER.fit(table, SolverCases.recipe(table, "auto"), Progress.NONE);
        return TrainingQuality.noiseWarning(result.model(), result.task().runs())
                .isPresent();
    }
}
