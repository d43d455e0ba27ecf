package org.camber.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.fit.Diagnostics;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;

/** Counts right and wrong verdicts on simulated tables. With {@code -Dcamber.tables=N}, it prints the manual's rates. */
class QualityRatesTest {
    private static final int TABLES = Integer.getInteger("camber.tables", 4);

    /** The noise, and the error of a bad run, in standard deviations of the process. */
    private static final double NOISE = 0.1;

    private static final double BLUNDER = 2;

    /** What can happen to one seed's three tables: a good one, the same with a bad run, and one of pure noise. */
    private enum Outcome {
        BAD_RUN_NAMED,
        OTHER_RUN_NAMED,
        GOOD_RUN_ACCUSED,
        GOOD_MODEL_DOUBTED,
        NOISE_REJECTED,
        NOISE_CALLED_REAL
    }

    @Test
    void badRunsAndUselessModelsAreNamedAndGoodOnesRarely() {
        List<Set<Outcome>> all = new ArrayList<>();
        for (SimulatedExperiment experiment : SimulatedExperiment.values()) {
            List<Set<Outcome>> trials = Parallel.map(TABLES, seed -> trial(experiment, seed));
            all.addAll(trials);
            print(experiment.label + ", " + experiment.points(new Random(0)).length + " runs", trials);
        }
        print("All", all);
        assertThat(rate(all, Outcome.BAD_RUN_NAMED)).isGreaterThan(0.7);
        assertThat(rate(all, Outcome.OTHER_RUN_NAMED)).isLessThan(0.12);
        assertThat(rate(all, Outcome.GOOD_RUN_ACCUSED)).isLessThan(0.06);
        assertThat(rate(all, Outcome.GOOD_MODEL_DOUBTED)).isLessThan(0.06);
        assertThat(rate(all, Outcome.NOISE_REJECTED)).isGreaterThan(0.7);
        assertThat(rate(all, Outcome.NOISE_CALLED_REAL)).isLessThan(0.03);
    }

    private static Set<Outcome> trial(SimulatedExperiment experiment, int seed) {
        Random random = new Random(new SplittableRandom(100_000L * experiment.label.hashCode() + seed).nextLong());
        double[][] points = experiment.points(random);
        ToDoubleFunction<double[]> process = SimulatedExperiment.process(seed, points, random);
        double[] values = Arrays.stream(points)
                .mapToDouble(point -> process.applyAsDouble(point) + NOISE * random.nextGaussian())
                .toArray();
        Diagnostics good = diagnose(points, values);
        int bad = random.nextInt(points.length);
        values[bad] += random.nextBoolean() ? BLUNDER : -BLUNDER;
        double spoilt = values[bad];
        List<Double> named = diagnose(points, values).suspects().stream()
                .map(Diagnostics.Suspect::measured)
                .toList();
        Arrays.setAll(values, run -> random.nextGaussian());
        String ofNoise = String.join(" ", diagnose(points, values).warnings());
        return Stream.of(Outcome.values())
                .filter(outcome -> switch (outcome) {
                    case BAD_RUN_NAMED -> named.contains(spoilt);
                    case OTHER_RUN_NAMED -> named.stream().anyMatch(value -> value != spoilt);
                    case GOOD_RUN_ACCUSED -> !good.suspects().isEmpty();
                    case GOOD_MODEL_DOUBTED -> !good.warnings().isEmpty();
                    case NOISE_REJECTED -> ofNoise.contains("Do not rely on it");
                    case NOISE_CALLED_REAL -> ofNoise.contains("the effects are real");
                })
                .collect(Collectors.toSet());
    }

    private static Diagnostics diagnose(double[][] points, double[] values) {
        AtomicInteger run = new AtomicInteger();
        Table table = SolverCases.table(points, point -> values[run.getAndIncrement()]);
        return SolverCases.diagnose(table, SolverCases.recipe(table, "auto"));
    }

    private static double rate(List<Set<Outcome>> trials, Outcome outcome) {
        return trials.stream().filter(trial -> trial.contains(outcome)).count() / (double) trials.size();
    }

    private static void print(String label, List<Set<Outcome>> trials) {
        if (System.getProperty("camber.tables") != null) {
            System.out.println(Stream.of(Outcome.values())
                    .map(outcome -> Math.round(100 * rate(trials, outcome)) + " %")
                    .collect(Collectors.joining(" | ", "| " + label + " | ", " |")));
        }
    }
}
