package org.camber.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Diagnostics;
import org.camber.core.fit.Verdicts;
import org.camber.core.model.Experiment;
import org.camber.core.model.Mixture;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.model.Region;
import org.camber.core.model.Requirement;
import org.camber.core.model.Verdict;
import org.camber.core.rules.Rule;
import org.camber.core.rules.RuleFile;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fits under rules on mixtures and on boxes that a limit cuts, judged by differences of predictions. */
class RegionsTest {
    private static final ToDoubleFunction<double[]> HILL =
            x -> 20 * Math.exp(-Math.pow((x[0] - 0.4) / 0.3, 2)) + 3 * x[1];

    /** The 21 blends of three components in fifths, with a little noise. */
    private static Table lattice(ToDoubleFunction<double[]> formula) {
        List<double[]> blends = new ArrayList<>();
        for (int a = 0; a <= 5; a++) {
            for (int b = 0; a + b <= 5; b++) {
                blends.add(new double[] {a / 5.0, b / 5.0, (5 - a - b) / 5.0});
            }
        }
        Random random = new Random(1);
        return SolverCases.table(
                blends.toArray(double[][]::new), x -> formula.applyAsDouble(x) + 0.1 * random.nextGaussian());
    }

    /** The least difference of some order along a, with b and c in fixed proportions, as a runs over an interval. */
    private static double leastAlongA(Model model, Interval span, int order, int sign) {
        double least = Double.POSITIVE_INFINITY;
        for (int ray = 0; ray <= 20; ray++) {
            double share = ray / 20.0;
            double[] values = IntStream.rangeClosed(0, 40)
                    .mapToDouble(step -> span.at(step / 40.0))
                    .map(a -> sign * model.predict(a, (1 - a) * share, (1 - a) * (1 - share)))
                    .toArray();
            for (int i = order; i < values.length; i++) {
                least = Math.min(
                        least, order == 1 ? values[i] - values[i - 1] : values[i] - 2 * values[i - 1] + values[i - 2]);
            }
        }
        return least;
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "siamor", "constrained-gp"})
    void enforcesATrendAndACurvatureThatTheRunsBreak(String method) {
        Table table = lattice(x -> 10 * Math.sqrt(x[0]) - 9 * x[0] * x[0] + 4 * x[0] * x[1] + Math.sin(9 * x[0]));
        Model free = SolverCases.fit(table, SolverCases.recipe(table, method));
        Model ruled =
                SolverCases.fit(table, SolverCases.recipe(table, method, "y increases with a", "y is concave in a"));

        assertThat(leastAlongA(free, new Interval(0, 1), 1, 1)).isLessThan(-0.01);
        assertThat(SolverCases.check(free, "y increases with a").verdict()).isInstanceOf(Verdict.Violated.class);
        assertThat(ruled.isProved()).isTrue();
        assertThat(leastAlongA(ruled, new Interval(0, 1), 1, 1)).isGreaterThan(-1e-8);
        assertThat(leastAlongA(ruled, new Interval(0, 1), 2, -1)).isGreaterThan(-1e-8);
    }

    /** The response is 5a + 8b + 2c. More of a, at the cost of b alone, lowers it, though its own coefficient is positive. */
    @Test
    void aTrendInAComponentIsNotThatOfItsCoefficient() {
        Model model = SolverCases.siamor(lattice(x -> 5 * x[0] + 8 * x[1] + 2 * x[2]), 1);

        assertThat(SolverCases.check(model, "y increases with b").verdict().isProved())
                .isTrue();
        assertThat(SolverCases.check(model, "y increases with a where b = 0")
                        .verdict()
                        .isProved())
                .isTrue();
        assertThat(SolverCases.check(model, "y increases with a").verdict())
                .isInstanceOfSatisfying(Verdict.Violated.class, violated -> {
                    assertThat(violated.value()).isCloseTo(-3, within(0.2));
                    assertThat(violated.at().get(2)).isZero();
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"y peaks in a", "y peaks in a at 0.4", "y peaks in a at 0.3..0.5"})
    void aComponentCanHaveAPeak(String rule) {
        Model model = SolverCases.auto(lattice(HILL), rule);
        Requirement placed = model.requirements().get(0);
        Interval turn = placed.found().or(((Rule.Shape) placed.rule())::at).orElseThrow();

        assertThat(model.isProved()).isTrue();
        assertThat(turn.at(0.5)).isCloseTo(0.4, within(0.1));
        assertThat(leastAlongA(model, new Interval(0, turn.low()), 1, 1)).isGreaterThan(-1e-7);
        assertThat(leastAlongA(model, new Interval(turn.high(), 1), 1, -1)).isGreaterThan(-1e-7);
        assertThat(model.predict(0.4, 0.3, 0.3)).isCloseTo(20.9, within(1.0));
    }

    @Test
    void twoPeaksAlongAComponentRefuteOne() {
        Model model = SolverCases.siamor(lattice(x -> -300 * Math.pow((x[0] - 0.2) * (x[0] - 0.8), 2)), 4);
        assertThat(SolverCases.check(model, "y peaks in a").verdict()).isInstanceOf(Verdict.Violated.class);
    }

    @Test
    void knownValuesHoldAtABlendAndOnAnEdge() {
        Model model = SolverCases.auto(
                lattice(x -> 10 * x[0] * (1 + x[1])),
                "y = 0 where a = 0",
                "y = 4.2 where a = 0.3 and b = 0.3",
                "y increases with a where a <= 0.5");

        assertThat(model.isProved()).isTrue();
        assertThat(model.predict(0, 0.37, 0.63)).isCloseTo(0, within(1e-8));
        assertThat(model.predict(0.3, 0.3, 0.4)).isCloseTo(4.2, within(1e-8));
        assertThat(model.predict(0.6, 0.2, 0.2)).isCloseTo(7.2, within(0.3));
    }

    @Test
    void theComponentsOrderDoesNotMatter() {
        Table table = lattice(HILL);
        Model forwards = SolverCases.fit(table, Recipe.of("y").withInputs("a", "b", "c"));
        Model backwards = SolverCases.fit(table, Recipe.of("y").withInputs("c", "b", "a"));

        for (double[] x : FeasibleRegion.of(forwards.domain()).sample(50, 1)) {
            double[] reversed = backwards.domain().inputs().stream()
                    .mapToDouble(input -> x[forwards.domain().indexOf(input.name())])
                    .toArray();
            assertThat(backwards.predict(reversed)).isCloseTo(forwards.predict(x), within(0.05));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "y increases with a, b, c | cannot increase with every one of them",
                "y >= 0 where a >= 0.6 and b >= 0.6 | No run can be made there, since runs keep to a + b + c = 1",
                "y increases with a where a = 1 | There the blend is pure a",
                "y is concave in a where b = 0 and c = 0 | There the blend is pure a",
                "slope of y in a <= 3 | can prove the sign of its slope, but not the size"
            })
    void refusesWhatAMixtureCannotMean(String rule, String reason) {
        assertThatThrownBy(() -> SolverCases.auto(lattice(HILL), rule))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    /** The slope in a is 4.2 - 4 (a + b): positive in the triangle, and negative in most of the box's other half. */
    @Test
    void aRuleCostsNothingWhereRunsCannotBe() {
        double[][] triangle = IntStream.range(0, 36)
                .mapToObj(i -> new double[] {i / 6 / 5.0, i % 6 / 5.0})
                .filter(x -> x[0] + x[1] <= 1)
                .toArray(double[][]::new);
        ToDoubleFunction<double[]> formula = x -> 4.2 * x[0] - 2 * x[0] * x[0] - 4 * x[0] * x[1];
        Table table = SolverCases.table(triangle, formula);
        Recipe onBox = SolverCases.recipe(table, "siamor", "y increases with a").withOption("degree", 2);
        Model cut = SolverCases.fit(
                table, onBox.withExperiment(Experiment.UNSTATED.withRegion(Region.BOX.withLimit("a + b <= 1"))));

        assertThat(cut.isProved()).isTrue();
        assertThat(cut.training().rmse()).isLessThan(1e-4);
        assertThat(SolverCases.fit(table, onBox).training().rmse()).isGreaterThan(0.05);
    }

    @Test
    void aRuleNeedNotHoldAtAForbiddenCombination() {
        double[] speed = IntStream.range(0, 16)
                .mapToDouble(i -> i % 8 / (i < 8 ? 14.0 : 7.0))
                .toArray();
        Table table = Table.of(List.of(
                new TextColumn(
                        "tool",
                        "",
                        IntStream.range(0, 16).mapToObj(i -> i < 8 ? "A" : "B").toList()),
                new NumberColumn("speed", "", speed),
                new NumberColumn(
                        "y",
                        "",
                        IntStream.range(0, 16)
                                .mapToDouble(i -> (i < 8 ? 1.1 : 3) * speed[i] - speed[i] * speed[i])
                                .toArray())));
        Recipe recipe = SolverCases.recipe(table, "siamor").withOption("degree", 2);
        Model cut = SolverCases.fit(
                table,
                recipe.withExperiment(
                        Experiment.UNSTATED.withRegion(Region.BOX.withForbidden("tool = \"A\" and speed > 0.5"))));

        assertThat(SolverCases.check(cut, "y increases with speed").verdict().isProved())
                .isTrue();
        assertThat(SolverCases.check(SolverCases.fit(table, recipe), "y increases with speed")
                        .verdict())
                .isInstanceOf(Verdict.Violated.class);
    }

    /** Six blends determine the six terms of a quadratic, so leaving one out would only show that. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "siamor"})
    void aSaturatedLatticeIsNotCalledUseless(String method) {
        double[][] blends = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0.5, 0.5, 0}, {0.5, 0, 0.5}, {0, 0.5, 0.5}};
        Random random = new Random(1);
        Table table = SolverCases.table(
                IntStream.range(0, 18).mapToObj(run -> blends[run % 6]).toArray(double[][]::new),
                x -> 12 * x[0]
                        + 9 * x[1]
                        + 16 * x[2]
                        + 19 * x[0] * x[1]
                        - 10 * x[1] * x[2]
                        + 0.5 * random.nextGaussian());
        Diagnostics diagnostics =
                SolverCases.diagnose(table, SolverCases.recipe(table, method).withOption("degree", 2));

        assertThat(diagnostics.validation()).isEmpty();
        assertThat(diagnostics.warnings())
                .singleElement()
                .asString()
                .contains("cannot be cross-validated", "the effects are real");
    }

    private static Model siamor(Table table, int degree, Region region, String... rules) {
        return SolverCases.fit(
                table,
                SolverCases.recipe(table, "siamor", rules)
                        .withOption("degree", degree)
                        .withExperiment(Experiment.UNSTATED.withRegion(region)));
    }

    /** The cubic rises on both sides of the stretch, but falls across it, from 0.048 to -0.048. */
    @Test
    void aTrendHoldsAcrossAForbiddenStretch() {
        Table table = SolverCases.table(
                new double[][] {{0}, {0.1}, {0.2}, {0.8}, {0.9}, {1}}, x -> x[0] * (x[0] - 0.5) * (x[0] - 1));
        Region region = Region.BOX.withForbidden("a between 0.205 and 0.795");
        Model free = siamor(table, 3, region);
        Model ruled = siamor(table, 3, region, "y increases with a");

        assertThat(SolverCases.check(free, "y increases with a").verdict()).isInstanceOf(Verdict.Undecided.class);
        assertThat(SolverCases.check(free, "y increases with a where a <= 0.5")
                        .verdict()
                        .isProved())
                .isTrue();
        assertThat(SolverCases.check(
                                siamor(table, 3, Region.BOX.withForbidden("a between 0.3 and 0.7")),
                                "y increases with a")
                        .verdict())
                .isInstanceOfSatisfying(
                        Verdict.Violated.class,
                        violated -> assertThat(violated.value()).isCloseTo(-0.13, within(1e-4)));
        assertThat(ruled.isProved()).isTrue();
        assertThat(ruled.predict(0.8)).isGreaterThan(ruled.predict(0.2) - 1e-9);
    }

    /** As a grows, b shrinks through the stretch. The same cubic in b then falls on both sides, and rises across it. */
    @Test
    void aTrendHoldsAcrossAForbiddenStretchOfAnotherComponent() {
        Model model = siamor(
                lattice(x -> 1000 * x[1] * (x[1] - 0.5) * (x[1] - 1) - 10 * x[0]),
                3,
                Region.BOX.withForbidden("b between 0.205 and 0.795"));

        assertThat(model.predict(0.8, 0.2, 0)).isGreaterThan(model.predict(0.2, 0.8, 0));
        assertThat(SolverCases.check(model, "y decreases with a").verdict().isProved())
                .isFalse();
    }

    @Test
    void aForbiddenStretchHidesNoSecondPeak() {
        Table table = SolverCases.table(
                IntStream.range(0, 60)
                        .mapToObj(i -> new double[] {i / 3 / 19.0, i % 3 / 2.0})
                        .toArray(double[][]::new),
                x -> x[1] - 300 * Math.pow((x[0] - 0.3) * (x[0] - 0.6), 2));
        Model model = siamor(table, 4, Region.BOX.withForbidden("a between 0.48 and 0.5"));

        assertThat(SolverCases.check(model, "y peaks in a").verdict()).isInstanceOf(Verdict.Violated.class);
    }

    /** Both formulas obey the rules, and are negative just beyond the edge on which they reach 0. */
    @Test
    void aKnownValueOnAnEdgeDoesNotFlattenTheModel() {
        List<double[]> grid = IntStream.range(0, 36)
                .mapToObj(i -> new double[] {i / 6 / 5.0, i % 6 / 5.0})
                .toList();
        Table triangle = SolverCases.table(
                grid.stream().filter(x -> x[0] + x[1] <= 1).toArray(double[][]::new),
                x -> 1 - x[0] - x[1] + Math.pow(x[0] - x[1], 2));
        Table blends = SolverCases.table(
                grid.stream()
                        .map(x -> new double[] {0.7 - (x[0] + x[1]) / 10, 0.1 + x[0] / 10, 0.2 + x[1] / 10})
                        .toArray(double[][]::new),
                x -> x[1] - 0.1 + 10 * Math.pow(x[2] - 0.25, 2));

        assertThat(List.of(
                        siamor(
                                triangle,
                                2,
                                Region.BOX.withLimit("a + b <= 1"),
                                "y >= 0",
                                "y = 0 where a = 0.5 and b = 0.5"),
                        siamor(blends, 2, Region.BOX, "y >= 0", "y = 0 where b = 0.1 and c = 0.25")))
                .allSatisfy(model -> {
                    assertThat(model.isProved()).isTrue();
                    assertThat(model.training().rmse()).isLessThan(1e-4);
                });
    }

    @Test
    void warnsThatAConditionHoldsNoComponentFixed() {
        Model model = SolverCases.siamor(lattice(x -> 5 * x[0] + 6 * x[2]), 1);
        Function<String, List<String>> warnings = rule ->
                Verdicts.check(model, List.of(RuleFile.of(rule)), Progress.NONE).warnings();

        assertThat(warnings.apply("y increases with a where b = 0.6"))
                .singleElement()
                .asString()
                .contains("does not hold b fixed");
        assertThat(warnings.apply("y increases with a where b = 0")).isEmpty();
    }

    /** The formula is the sum of a square and of a straight line along a, on which b and c keep their proportions. */
    @Test
    void provesACurvatureThatTouchesZeroBesideTraces() {
        Table table = SolverCases.table(
                IntStream.range(0, 25)
                        .mapToObj(i -> new double[] {1 - (i / 5 + i % 5) * 2.5e-5, i / 5 * 2.5e-5, i % 5 * 2.5e-5})
                        .toArray(double[][]::new),
                x -> 1e8 * Math.pow(x[1] - x[2], 2) + 1e4 * x[1]);
        Model model =
                siamor(table, 2, Region.BOX.withMixture(Mixture.of(List.of("a", "b", "c"), 1)), "y is convex in a");

        assertThat(model.isProved()).isTrue();
        assertThat(model.training().rmse()).isLessThan(1e-4);
    }

    @Test
    void aTurnThatALogarithmCannotKeepIsExplained() {
        Table table = lattice(x -> 2 + 10 / (1 + Math.exp(-12 * (x[0] - 0.3))) + x[1]);
        assertThatThrownBy(() -> SolverCases.fit(
                        table,
                        SolverCases.recipe(table, "auto", "y is s-shaped in a at 0.3")
                                .withOption("scale", "log")))
                .hasMessageContaining("State a narrow interval instead");
    }
}
