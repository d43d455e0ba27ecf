package org.camber.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.fit.Predictions;
import org.camber.core.model.Model;
import org.camber.core.model.Uncertainty;
import org.camber.core.model.Verdict;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutoTest {
    private static final ToDoubleFunction<double[]> PROCESS = x -> Math.tanh(3 * x[0] - 1.5) * (1 + x[1]) - 0.5 * x[2];
    private static final String[] RULES = {"y increases with a", "y decreases with c"};

    private static double error(Model model, ToDoubleFunction<double[]> truth) {
        Random random = new Random(1);
        return Math.sqrt(IntStream.range(0, 300)
                .mapToObj(i -> random.doubles(model.domain().size()).toArray())
                .mapToDouble(x -> Math.pow(model.predict(x) - truth.applyAsDouble(x), 2))
                .average()
                .orElseThrow());
    }

    /** Positive inputs from 1 to 10, and a power law with 2 % noise. */
    private static Table powerLaw() {
        Random random = new Random(2);
        double[][] points = new double[25][];
        Arrays.setAll(
                points,
                i -> i < 2
                        ? new double[] {1 + 9 * i, 1 + 9 * i}
                        : random.doubles(2, 1, 10).toArray());
        return SolverCases.table(points, x -> 3 * x[0] * x[0] / x[1] * Math.exp(0.02 * random.nextGaussian()));
    }

    /** Three levels that share a slope in a; at level "B" the response also falls with b. */
    private static Table withLevels() {
        Random random = new Random(3);
        double[] a = random.doubles(60).toArray();
        double[] b = random.doubles(60).toArray();
        List<String> levels = IntStream.range(0, 60)
                .mapToObj(i -> "ABC".substring(i % 3, i % 3 + 1))
                .toList();
        double[] y = new double[60];
        Arrays.setAll(y, i -> 2 * a[i] + i % 3 + (i % 3 == 1 ? -b[i] : b[i]) + 0.02 * random.nextGaussian());
        return Table.of(List.of(
                new NumberColumn("a", "", a),
                new TextColumn("tool", "", levels),
                new NumberColumn("b", "", b),
                new NumberColumn("y", "", y)));
    }

    @Test
    void predictsBetweenTheRunsFarBetterThanLeastSquares() {
        double ratio = 0;
        for (int seed = 0; seed < 5; seed++) {
            Table table = SolverCases.table(seed, 30, 4, 0.1, PROCESS);
            ratio += error(SolverCases.auto(table, RULES), PROCESS)
                    / error(SolverCases.siamor(table, 4, RULES), PROCESS)
                    / 5;
        }
        assertThat(ratio).isLessThan(0.6);
    }

    @Test
    void findsTheLogarithmsOfAPowerLaw() {
        Model model = SolverCases.auto(powerLaw(), "y increases with a", "y decreases with b", "y >= 0");
        assertThat(model.surface().logarithms()).containsExactly("y", "a", "b");
        assertThat(model.isProved()).isTrue();
        assertThat(model.predict(4, 6)).isCloseTo(8, withinPercentage(3));
        assertThat(model.surface().equation().orElseThrow()).startsWith("y = ").contains(" * a^", " * b^-");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "y is convex in b",
                "y is convex in a",
                "y is concave in a",
                "slope of y in a <= 50",
                "y <= 200",
                "slope of y in a decreases with b",
                "y = 3 where a = 1 and b = 1",
                "y = 0 where a = 1",
                "y peaks in a",
                "y is s-shaped in a at 8",
                "b ranges from 0 to 10"
            })
    void everyRuleHoldsInTheUsersOwnQuantitiesWhereLogarithmsTempt(String rule) {
        Model model = SolverCases.auto(powerLaw(), "y increases with a", rule);
        assertThat(model.isProved()).isTrue();
        assertThat(SolverCases.probe(model)).isLessThan(1e-7);
        assertThat(model.training().r2()).isGreaterThan(0.5);
    }

    /** Each limit is set a thousandth inside and outside the extreme that differences of the predictions show. */
    @Test
    void furtherRulesOnAModelWithLogarithmsAreDecidedInTheUsersUnits() {
        Model model = SolverCases.auto(powerLaw());
        double h = 1e-6;
        double steepest = (model.predict(10, 1) - model.predict(10 - h, 1)) / h;
        double gentlest = (model.predict(1 + h, 10) - model.predict(1, 10)) / h;
        assertThat(model.surface().logarithms()).hasSize(3);

        assertThat(SolverCases.check(model, "slope of y in a between " + 0.999 * gentlest + " and " + 1.001 * steepest)
                        .verdict())
                .isEqualTo(new Verdict.Proved());
        assertThat(SolverCases.check(model, "slope of y in a >= " + 1.001 * gentlest)
                        .verdict())
                .isInstanceOf(Verdict.Violated.class);
        Verdict.Violated tooSteep =
                (Verdict.Violated) SolverCases.check(model, "slope of y in a <= " + 0.999 * steepest)
                        .verdict();
        assertThat(tooSteep.at()).containsExactly(10.0, 1.0);
        assertThat(tooSteep.value()).isCloseTo(steepest, withinPercentage(1e-3));
        for (String holds :
                List.of("y is convex in a", "y is convex in b", "slope of y in a decreases with b", "y >= -1")) {
            assertThat(SolverCases.check(model, holds).verdict()).as(holds).isEqualTo(new Verdict.Proved());
        }
        for (String fails : List.of("y is concave in a", "slope of y in b increases with a", "y <= -1", "y <= 250")) {
            assertThat(SolverCases.check(model, fails).verdict()).as(fails).isInstanceOf(Verdict.Violated.class);
        }
        assertThat(SolverCases.check(model, "a ranges from -1 to 10\ny >= 0").verdict())
                .isInstanceOf(Verdict.Undecided.class);
    }

    @Test
    void intervalsCoverNewRunsAndTheTrueMean() {
        Random random = new Random(4);
        int runs = 0;
        int means = 0;
        for (int seed = 0; seed < 20; seed++) {
            Uncertainty uncertainty = SolverCases.auto(SolverCases.table(seed, 30, 3, 0.1, PROCESS), RULES)
                    .surface()
                    .uncertainty()
                    .orElseThrow();
            for (int i = 0; i < 100; i++) {
                double[] x = random.doubles(3).toArray();
                double truth = PROCESS.applyAsDouble(x);
                runs += uncertainty.newRun(x, 0.95).contains(truth + 0.1 * random.nextGaussian()) ? 1 : 0;
                means += uncertainty.mean(x, 0.95).contains(truth) ? 1 : 0;
            }
        }
        assertThat(runs / 2000.0).isBetween(0.91, 0.985);
        assertThat(means / 2000.0).isBetween(0.88, 0.995);
    }

    @Test
    void intervalsWidenAwayFromTheDataAndStayWithinBounds() {
        Table table = SolverCases.table(5, 20, 1, 0.05, x -> Math.sin(2 * x[0]));
        Model model = SolverCases.auto(table, "a ranges from 0 to 2", "y <= 1", "y = 0 where a = 0");
        Table settings = Table.of(List.of(new NumberColumn("a", "", 0, 0.4, 0.8, 2)));

        Table bands =
                Predictions.of(model, settings, Predictions.Band.NEW_RUN, 0.95).table();

        NumberColumn low = (NumberColumn) bands.column("y_low");
        NumberColumn high = (NumberColumn) bands.column("y_high");
        assertThat(high.value(0)).isBetween(0.07, 0.2);
        Table means =
                Predictions.of(model, settings, Predictions.Band.MEAN, 0.95).table();
        assertThat(((NumberColumn) means.column("y_high")).value(0)).isCloseTo(0, within(1e-12));
        assertThat(high.value(2)).isEqualTo(1);
        assertThat(high.value(3) - low.value(3)).isGreaterThan(3 * (high.value(1) - low.value(1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "siamor"})
    void levelsShareASurfaceAndDepartFromIt(String method) {
        Table table = withLevels();
        Model model = SolverCases.fit(
                table,
                SolverCases.recipe(
                        table,
                        method,
                        "y increases with a",
                        "y decreases with b where tool = b",
                        "y increases with b where tool = A or C"));

        assertThat(model.isProved()).isTrue();
        assertThat(SolverCases.probe(model)).isLessThan(1e-8);
        assertThat(model.predict(0.5, 1, 0.8)).isCloseTo(1.2, within(0.05));
        assertThat(model.predict(0.5, 2, 0.8)).isCloseTo(3.8, within(0.05));
        Verdict.Violated violated = (Verdict.Violated)
                SolverCases.check(model, "y increases with b").verdict();
        assertThat(model.domain().describe(violated.at())).contains("tool = B");
    }

    @Test
    void aRuleWithoutWhereBindsEveryLevel() {
        Model model = SolverCases.auto(withLevels(), "y increases with b");
        assertThat(model.isProved()).isTrue();
        assertThat(model.predict(0.5, 1, 0.9)).isGreaterThanOrEqualTo(model.predict(0.5, 1, 0.1));
    }

    @Test
    void manyRunsSharpenTheFit() {
        Model model = SolverCases.auto(SolverCases.table(6, 3000, 3, 0.1, PROCESS), RULES);
        assertThat(model.isProved()).isTrue();
        assertThat(error(model, PROCESS)).isLessThan(0.012);
    }

    @Test
    void twoRunsGiveALineWithAWideInterval() {
        Model model = SolverCases.auto(SolverCases.table(new double[][] {{-1}, {1}}, x -> x[0]), "y increases with a");
        assertThat(model.isProved()).isTrue();
        assertThat(model.predict(1)).isBetween(0.5, 1.01);
        assertThat(model.surface()
                        .uncertainty()
                        .orElseThrow()
                        .newRun(new double[] {0}, 0.95)
                        .width())
                .isGreaterThan(2);
    }

    @Test
    void aTwoLevelDesignGivesAShortEquationAndAWiderIntervalAtItsCentre() {
        Random random = new Random(1);
        double[][] points = IntStream.range(0, 16)
                .mapToObj(i -> new double[] {2 * (i & 1) - 1, (i & 2) - 1, (i & 4) / 2.0 - 1})
                .toArray(double[][]::new);
        Model model = SolverCases.auto(
                SolverCases.table(points, x -> 3 * x[0] - x[1] + x[0] * x[1] + 0.05 * random.nextGaussian()));
        Uncertainty uncertainty = model.surface().uncertainty().orElseThrow();
        assertThat(model.surface().equation().orElseThrow()).contains("*a*b").doesNotContain("^");
        assertThat(uncertainty.mean(new double[3], 0.95).width())
                .isGreaterThan(2 * uncertainty.mean(points[0], 0.95).width());
    }

    /** Between two exact runs, a rising response can lie only between their values. */
    @Test
    void intervalsBetweenTheRunsUseTheRules() {
        double[][] points = IntStream.range(0, 25)
                .mapToObj(i -> new double[] {i % 5 / 4.0, Math.floorDiv(i, 5) / 4.0})
                .toArray(double[][]::new);
        ToDoubleFunction<double[]> process = x -> Math.tanh(Math.exp(4.7 * x[0] + 1.3 * x[1] - 3.7));
        Model model = SolverCases.auto(SolverCases.table(points, process), "y increases with a, b");
        Interval between = model.surface().uncertainty().orElseThrow().mean(new double[] {0.125, 0.5}, 0.95);
        assertThat(between.contains(process.applyAsDouble(new double[] {0.125, 0.5})))
                .isTrue();
        assertThat(between.width()).isLessThan(1.2 * (model.predict(0.25, 0.5) - model.predict(0, 0.5)));
    }
}
