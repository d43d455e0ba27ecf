package org.camber.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.model.Experiment;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms that the default method chooses, and the Gaussian process under rules, on synthetic runs of known formulas. */
class FormsTest {
    private static final ToDoubleFunction<double[]> CONVERSION = x -> 100 / (1 + Math.exp(7 - 11 * x[0] - 4 * x[1]));
    private static final String TRENDS = "y increases with a, b";

    private static double error(Model model, ToDoubleFunction<double[]> truth) {
        Random random = new Random(1);
        return Math.sqrt(IntStream.range(0, 300)
                .mapToObj(i -> random.doubles(model.domain().size()).toArray())
                .mapToDouble(x -> Math.pow(model.predict(x) - truth.applyAsDouble(x), 2))
                .average()
                .orElseThrow());
    }

    private static Model onScale(Table table, String method, String scale, String... rules) {
        return SolverCases.fit(table, SolverCases.recipe(table, method, rules).withOption("scale", scale));
    }

    @Test
    void statedBoundsBecomeTheAsymptotesAndHalveTheError() {
        Table table = SolverCases.table(1, 20, 2, 1.5, CONVERSION);
        Model model = SolverCases.auto(table, TRENDS, "y between 0 and 100");

        assertThat(model.isProved()).isTrue();
        assertThat(model.surface().equation().orElseThrow()).startsWith("y = 100 / (1 + exp(");
        assertThat(error(model, CONVERSION))
                .isLessThan(error(onScale(table, "auto", "linear", TRENDS), CONVERSION) / 2);
    }

    @Test
    void withoutBoundsTheRunsFindThePlateaus() {
        ToDoubleFunction<double[]> truth = x -> 20 + 0.5 * CONVERSION.applyAsDouble(x);
        Model model = SolverCases.auto(SolverCases.table(2, 30, 2, 0.5, truth), TRENDS, "a ranges from -0.5 to 1.5");

        assertThat(model.predict(-0.5, 0)).isCloseTo(20, within(1.0));
        assertThat(model.predict(1.5, 1)).isCloseTo(70, within(1.0));
        assertThat(model.uncertainty()
                        .orElseThrow()
                        .mean(new double[] {1.5, 1}, 0.99)
                        .contains(70))
                .isTrue();
    }

    @Test
    void curvaturesAndSlopeLimitsDoNotCostTheForm() {
        ToDoubleFunction<double[]> truth = x -> 10 * -Math.expm1(-(4 + 3 * x[1]) * x[0]);
        Table table = SolverCases.table(3, 16, 2, 0.1, truth);
        String[] rules = {TRENDS, "y is concave in a", "y <= 10", "slope of y in a <= 75"};
        Model model = SolverCases.auto(table, rules);

        assertThat(model.isProved()).isTrue();
        assertThat(SolverCases.probe(model)).isLessThan(1e-7);
        assertThat(model.surface().equation().orElseThrow()).contains("exp(");
        assertThat(error(model, truth)).isLessThan(error(onScale(table, "auto", "linear", rules), truth));
    }

    @Test
    void anInputThatLevelsOffGetsALogarithmAlthoughItStartsAtZero() {
        ToDoubleFunction<double[]> truth = x -> Math.log(x[0] + 0.1) - 2 * x[1];
        double ruled = 0;
        double free = 0;
        for (int seed = 0; seed < 4; seed++) {
            Table table = SolverCases.table(seed, 12, 2, 0.05, truth);
            Model model = SolverCases.auto(table, "y increases with a", "y is concave in a");
            assertThat(model.surface().logarithms()).contains("a").doesNotContain("b");
            ruled += error(model, truth);
            free += error(SolverCases.auto(table), truth);
        }

        assertThat(ruled).isLessThan(0.75 * free);
    }

    /** The mean of a lognormal variable is its median times exp(σ² / 2). */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "siamor", "constrained-gp"})
    void underALogarithmThePredictionIsTheMean(String method) {
        Random random = new Random(4);
        double[][] points =
                IntStream.range(0, 1500).mapToObj(i -> new double[] {i % 5}).toArray(double[][]::new);
        Table table = SolverCases.table(points, x -> Math.exp(0.5 * x[0] + 0.8 * random.nextGaussian()));
        Model model = onScale(table, method, "log", "y increases with a");

        assertThat(model.predict(2)).isCloseTo(Math.exp(1 + 0.32), withinPercentage(8));
    }

    @ParameterizedTest
    @CsvSource({"auto,sqrt", "auto,inverse", "auto,logit", "siamor,sqrt", "siamor,inverse", "siamor,logit"})
    void aFixedScaleIsKept(String method, String scale) {
        ToDoubleFunction<double[]> truth = x -> switch (scale) {
            case "sqrt" -> Math.pow(1 + 4 * x[0] + x[1], 2);
            case "inverse" -> 1 / (1.2 - 0.8 * x[0] - 0.2 * x[1]);
            default -> CONVERSION.applyAsDouble(new double[] {0.3 + x[0] / 3, x[1]});
        };
        Table table = SolverCases.table(5, 15, 2, 0.001, truth);
        Model model = onScale(table, method, scale, TRENDS);

        assertThat(model.isProved()).isTrue();
        assertThat(model.predict(1.1, 0.5))
                .isCloseTo(truth.applyAsDouble(new double[] {1.1, 0.5}), withinPercentage(0.5));
    }

    /** Each setting's test ends at its fourth failure of eight, so its exact values are all on the short side. */
    @Test
    void theFailuresOfAStoppedTestAreNoShiftThatReplicatesShare() {
        Random random = new Random(6);
        double bias = 0;
        for (int table = 0; table < 10; table++) {
            double[] loads = IntStream.range(0, 64)
                    .mapToDouble(run -> Math.floorDiv(run, 8))
                    .toArray();
            double[] lives = Arrays.stream(loads)
                    .map(load -> Math.exp(7 - 0.2 * load + 0.5 * random.nextGaussian()))
                    .toArray();
            double[] failed = new double[lives.length];
            for (int first = 0; first < lives.length; first += 8) {
                Arrays.sort(lives, first, first + 8);
                Arrays.fill(lives, first + 4, first + 8, lives[first + 3]);
                Arrays.fill(failed, first, first + 4, 1);
            }
            Model model = SolverCases.fit(
                    Table.of(List.of(
                            new NumberColumn("a", "", loads),
                            new NumberColumn("failed", "", failed),
                            new NumberColumn("y", "", lives))),
                    Recipe.of("y").withInputs("a").withExperiment(Experiment.UNSTATED.withEvent("failed")));
            bias += (Math.log(model.uncertainty().orElseThrow().quantile(new double[] {3.5}, 0.5)) - 6.3) / 10;
        }

        assertThat(bias).isCloseTo(0, within(0.06));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rbf", "matern32", "matern52"})
    void aGaussianProcessObeysEveryRuleAndSaysHowFarThatMovesIt(String kernel) {
        Table table = SolverCases.table(7, 30, 2, 2, CONVERSION);
        Recipe recipe =
                SolverCases.recipe(table, "constrained-gp", TRENDS, "y between 0 and 100", "slope of y in b <= 110");
        Model model = SolverCases.fit(table, recipe.withOption("kernel", kernel));

        assertThat(model.isProved()).isTrue();
        assertThat(SolverCases.probe(model)).isLessThan(1e-7);
        assertThat(error(model, CONVERSION)).isLessThan(4);
        assertThat(model.surface().expansion()).isPresent();
        assertThat(model.uncertainty()
                        .orElseThrow()
                        .mean(new double[] {0.5, 0.4}, 0.99)
                        .contains(52.5))
                .isTrue();
        assertThat(model.notes()).anyMatch(note -> note.contains("differs from the exact process"));
    }

    /** A process can pass through every run, and a polynomial of 200 terms in seven inputs should not try. */
    @Test
    void replicatesThatAgreeExactlyDoNotMakeTheModelFollowTheNoise() {
        Random random = new Random(8);
        double[][] settings = IntStream.range(0, 60)
                .mapToObj(i -> random.doubles(7).toArray())
                .toArray(double[][]::new);
        double[][] points =
                IntStream.range(0, 66).mapToObj(i -> settings[i % 60]).toArray(double[][]::new);
        ToDoubleFunction<double[]> truth = x -> 3 * x[0] + Math.sin(3 * x[1]) - x[2];
        Table table = SolverCases.table(points, x -> truth.applyAsDouble(x) + 0.2 * Math.sin(1e4 * x[3]));
        Recipe recipe = SolverCases.recipe(table, "constrained-gp").withOption("kernel", "matern32");

        assertThat(error(SolverCases.fit(table, recipe), truth)).isLessThan(0.25);
    }
}
