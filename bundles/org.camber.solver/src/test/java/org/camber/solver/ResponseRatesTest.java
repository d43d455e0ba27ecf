package org.camber.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.assertj.core.api.SoftAssertions;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Diagnostics;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Model;
import org.camber.core.model.Uncertainty;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Counts, for each kind of response, how many new runs the 95 % intervals hold, and how often good tables are doubted. With
 * {@code -Dcamber.tables=N}, it prints the manual's rates.
 */
class ResponseRatesTest {
    private static final boolean MEASURING = System.getProperty("camber.tables") != null;
    private static final int TABLES = Integer.getInteger("camber.tables", 10);
    private static final Fitter FITTER = SolverCases.FITTER;
    private static final int RUNS = 48;
    private static final int NEW_RUNS = 300;

    /**
     * What one table gave.
     *
     * @param quiet the share of new runs in their intervals, in the third of the region where the noise is least
     */
    private record Trial(double quiet, double middle, double noisy, Optional<Diagnostics> diagnostics) {
        double held() {
            return (quiet + middle + noisy) / 3;
        }
    }

    @Test
    void intervalsHoldTheirLevelAndGoodTablesAreRarelyDoubted() {
        SoftAssertions softly = new SoftAssertions();
        List<Trial> all = new ArrayList<>();
        for (SyntheticResponse kind : SyntheticResponse.values()) {
            List<Trial> trials = Parallel.map(TABLES, seed -> trial(kind, seed));
            all.addAll(trials);
            if (MEASURING) {
                print(kind, trials);
            }
            // Where either result is likely, an interval can only hold both.
            softly.assertThat(mean(trials, Trial::held))
                    .as(kind.label)
                    .isBetween(0.9, kind == SyntheticResponse.PASS_OR_FAIL ? 1 : 0.98);
            softly.assertThat(Math.min(mean(trials, Trial::quiet), mean(trials, Trial::noisy)))
                    .as(kind.label + ", at an end")
                    .isGreaterThan(0.8);
        }
        softly.assertThat(rate(all, found -> !found.suspects().isEmpty()))
                .as("a run named")
                .isLessThan(0.2);
        softly.assertThat(rate(all, found -> !found.warnings().isEmpty()))
                .as("a warning")
                .isLessThan(0.2);
        softly.assertAll();
    }

    @ParameterizedTest
    @CsvSource({
        "COUNTS, 90",
        "PROPORTIONS, 20",
        "DETECTION_LIMIT, 25",
        "WEIGHTED, 20",
        "LOGNORMAL, 90000",
        "VARYING_NOISE, 25"
    })
    void aGrossErrorIsStillNamed(SyntheticResponse kind, double wrong) {
        double[][] columns = runs(kind, true, (a, b) -> 0.7 * a + 0.3 * b, new Well19937c(1));
        columns[3][4] = wrong;
        assertThat(diagnose(kind, columns).suspects())
                .singleElement()
                .satisfies(suspect -> assertThat(suspect.line())
                        .isEqualTo(table(kind, columns).line(4)));
    }

    @Test
    void livesFarBeyondTheEndOfATestAreNoSwing() {
        SyntheticResponse kind = SyntheticResponse.STOPPED_LIVES_ON_LOG_SCALE;
        Table table = table(kind, runs(kind, true, (a, b) -> 1.5 * a, new Well19937c(1)));
        Model model = SolverCases.fit(table, kind.recipe());
        assertThat(model.predict(0.8, 0))
                .isGreaterThan(2 * model.domain().response().range().high());
        assertThat(model.warnings()).isEmpty();
    }

    /** A chance of failure from 4 to 20 % explains about 3 % of the variance of single trials. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void singleTrialsAreDoubtedOnlyWithoutAnEffect(boolean effect) {
        RandomGenerator random = new Well19937c(2);
        double[][] columns = new double[4][960];
        for (int run = 0; run < 960; run++) {
            columns[0][run] = run % 8;
            columns[1][run] = Math.floorDiv(run, 8) % 3;
            columns[2][run] = 1;
            columns[3][run] = random.nextDouble() < (effect ? 0.04 + 0.16 * columns[0][run] / 7 : 0.12) ? 1 : 0;
        }
        Diagnostics found = diagnose(SyntheticResponse.PASS_OR_FAIL, columns);
        assertThat(found.validation().orElseThrow().r2()).isLessThan(0.05);
        assertThat(String.join(" ", found.warnings()).contains("Do not rely on it"))
                .isEqualTo(!effect);
    }

    private static Diagnostics diagnose(SyntheticResponse kind, double[][] columns) {
        Fitter.Result result = FITTER.fit(table(kind, columns), kind.recipe(), Progress.NONE);
        return FITTER.diagnose(result.model(), result.task(), Progress.NONE);
    }

    private static void print(SyntheticResponse kind, List<Trial> trials) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0f %% | %.0f %% | %.0f %% | %.0f %% | %.0f %% |%n",
                kind.label,
                100 * mean(trials, Trial::held),
                100 * mean(trials, Trial::quiet),
                100 * mean(trials, Trial::noisy),
                100 * rate(trials, found -> !found.suspects().isEmpty()),
                100 * rate(trials, found -> !found.warnings().isEmpty()));
    }

    private static double rate(List<Trial> trials, Predicate<Diagnostics> outcome) {
        return mean(
                trials.stream().flatMap(trial -> trial.diagnostics().stream()).toList(),
                found -> outcome.test(found) ? 1 : 0);
    }

    private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).average().orElseThrow();
    }

    /** Even seeds scatter their runs, and odd ones repeat a grid of four by four. */
    private static Trial trial(SyntheticResponse kind, int seed) {
        RandomGenerator random = new Well19937c(new SplittableRandom(1000L * kind.label.hashCode() + seed).nextLong());
        DoubleBinaryOperator process = process(random);
        Table table = table(kind, runs(kind, seed % 2 == 1, process, random));
        Fitter.Result result = FITTER.fit(table, kind.recipe(), Progress.NONE);
        double[] held = held(kind, result.model(), process, random);
        return new Trial(
                held[0],
                held[1],
                held[2],
                MEASURING || seed == 1
                        ? Optional.of(FITTER.diagnose(result.model(), result.task(), Progress.NONE))
                        : Optional.empty());
    }

    /** The columns of two inputs, of the trials or weights, and of the response. */
    private static double[][] runs(
            SyntheticResponse kind, boolean grid, DoubleBinaryOperator process, RandomGenerator random) {
        double[][] columns = new double[4][RUNS * kind.repeats()];
        for (int run = 0; run < columns[0].length; run++) {
            double a = grid ? run % 4 / 1.5 - 1 : 2 * random.nextDouble() - 1;
            double b = grid ? Math.floorDiv(run, 4) % 4 / 1.5 - 1 : 2 * random.nextDouble() - 1;
            int weight = kind.size(random, false);
            columns[0][run] = a;
            columns[1][run] = b;
            columns[2][run] = weight;
            columns[3][run] = kind.draw(process.applyAsDouble(a, b), a, weight, random);
        }
        return columns;
    }

    private static Table table(SyntheticResponse kind, double[][] columns) {
        return Table.of(List.of(
                new NumberColumn("a", "", columns[0]),
                new NumberColumn("b", "", columns[1]),
                new NumberColumn("n", "", columns[2]),
                kind.column(columns[3])));
    }

    /** A slope in a random direction, with a twist and a bend that no quadratic follows exactly. */
    private static DoubleBinaryOperator process(RandomGenerator random) {
        double angle = 2 * Math.PI * random.nextDouble();
        double twist = 0.2 * random.nextGaussian();
        double bend = 0.3 * random.nextGaussian();
        DoubleBinaryOperator raw =
                (a, b) -> Math.cos(angle) * a + Math.sin(angle) * b + twist * a * b + bend * Math.cos(2 * b + angle);
        Interval range = Interval.spanning(IntStream.range(0, 25)
                .mapToDouble(node -> raw.applyAsDouble(node % 5 / 2.0 - 1, Math.floorDiv(node, 5) / 2.0 - 1))
                .toArray());
        return (a, b) -> 2 * (raw.applyAsDouble(a, b) - range.low()) / range.width() - 1;
    }

    /** The share of new runs in their intervals, in each third of the region from the quietest to the noisiest. */
    private static double[] held(
            SyntheticResponse kind, Model model, DoubleBinaryOperator process, RandomGenerator random) {
        Uncertainty uncertainty = model.uncertainty().orElseThrow();
        List<Interval> box = model.domain().box();
        List<double[]> points = Stream.generate(() -> new double[] {
                    box.get(0).at(random.nextDouble()), box.get(1).at(random.nextDouble())
                })
                .limit(NEW_RUNS)
                .sorted(Comparator.comparingDouble(
                        x -> kind == SyntheticResponse.VARYING_NOISE ? x[0] : process.applyAsDouble(x[0], x[1])))
                .toList();
        double[] held = new double[3];
        for (int i = 0; i < NEW_RUNS; i++) {
            double[] x = points.get(i);
            int size = kind.size(random, true);
            double value = kind.draw(process.applyAsDouble(x[0], x[1]), x[0], size, random) / size;
            held[3 * i / NEW_RUNS] += uncertainty.newRun(x, 0.95).contains(value) ? 3.0 / NEW_RUNS : 0;
        }
        return held;
    }
}
