package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.camber.doe.StudyCases.fit;
import static org.camber.doe.StudyCases.grid;
import static org.camber.doe.StudyCases.model;
import static org.camber.doe.StudyCases.polynomial;
import static org.camber.doe.StudyCases.refused;
import static org.camber.doe.StudyCases.study;
import static org.camber.doe.StudyCases.table;
import static org.camber.doe.StudyCases.values;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.junit.jupiter.api.Test;

/** Settings that hold in production, on synthetic processes whose means and spreads are known in closed form. */
class ProductionTest {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    /** With b uncontrolled, the mean is 10a + c and the spread is 4 |a - 0.7| / √12. */
    private static final Model CROSSED = model("y", 3, 2, x -> 10 * x[0] + x[2] + 4 * (x[0] - 0.7) * (x[1] - 0.5));

    private static Optimum optimum(Model model, String... goals) {
        return study(model, goals).optimize(Progress.NONE);
    }

    private static double spread(Optimum.Solution solution) {
        return solution.predictions().get(0).spread().orElseThrow();
    }

    /** Each setting of a grid four times, exactly so far from the formula on either side. */
    private static Table replicated(ToDoubleFunction<double[]> formula, double miss) {
        AtomicInteger run = new AtomicInteger();
        return table(
                grid(2, 5).stream()
                        .flatMap(point -> Collections.nCopies(4, point).stream())
                        .toList(),
                "y",
                x -> formula.applyAsDouble(x) + (run.getAndIncrement() % 2 == 0 ? miss : -miss));
    }

    @Test
    void theSteadiestSettingsHitTheTargetWhereTheUncontrolledInputHasNoEffect() {
        Study study = study(CROSSED, "target y = 7.4 within 0.3", "uncontrolled b", "steady y");
        Optimum.Solution best = study.optimize(Progress.NONE).best();
        assertThat(best.settings().get(0)).isCloseTo(0.7, within(0.003));
        assertThat(best.settings().get(2)).isCloseTo(0.4, within(0.03));
        assertThat(spread(best)).isLessThan(0.004);
        assertThat(best.desirability()).isOne();
        assertThat(best.shareWithinLimits()).hasValue(1);
        assertThat(IntStream.range(0, 3).filter(study::isUncontrolled)).containsExactly(1);
    }

    @Test
    void amongSettingsOnTargetTheSteadierIsPreferredUnasked() {
        assertThat(optimum(CROSSED, "target y = 7.4 within 0.3", "uncontrolled b")
                        .best()
                        .settings()
                        .get(0))
                .isCloseTo(0.7, within(0.005));
    }

    @Test
    void anUncontrolledInputIsEvenOverItsLimits() {
        Optimum.Solution best = optimum(CROSSED, "minimize y", "limit y <= 0.4", "uncontrolled b", "limit b <= 0.5")
                .best();
        // At a = c = 0, y is even from 0 to 1.4.
        assertThat(best.predictions().get(0).value()).isCloseTo(0.7, within(1e-6));
        assertThat(spread(best)).isCloseTo(1.4 / Math.sqrt(12), withinPercentage(0.1));
        assertThat(best.outcomes().get(1).reached()).isFalse();
        assertThat(best.outcomes().get(1).probability().orElseThrow()).isCloseTo(0.4 / 1.4, within(0.002));
    }

    @Test
    void theSpreadCombinesWanderingWithNoise() {
        Model model = fit(replicated(x -> 20 * x[0] + x[1], 1), polynomial("y", 1));
        double noise = Math.sqrt(100.0 / 97);
        Optimum.Solution best = optimum(
                        model, "fix a = 0.5", "fix b = 0", "varies a by 0.1", "limit y between 8 and 13")
                .best();
        double expected = Math.hypot(20 * 0.1, noise);
        assertThat(spread(best)).isCloseTo(expected, withinPercentage(0.5));
        assertThat(best.shareWithinLimits().orElseThrow())
                .isCloseTo(NORMAL.probability(-2 / expected, 3 / expected), within(0.006));
        assertThat(best.predictions().get(0).newRun().orElseThrow().high())
                .isCloseTo(10 + 1.96 * expected, within(0.08));
        // The error of a plane's average is that of its value at the centre.
        assertThat(best.predictions().get(0).mean().orElseThrow().width())
                .isCloseTo(
                        model.uncertainty()
                                .orElseThrow()
                                .mean(new double[] {0.5, 0}, 0.95)
                                .width(),
                        withinPercentage(1));
    }

    @Test
    void goalsApplyToTheMeanInProduction() {
        // The mean of a² is a² + 0.01.
        Optimum.Solution best = optimum(
                        model("y", 1, 2, x -> x[0] * x[0]), "target y = 0.26 within 0.0001", "varies a by 0.1")
                .best();
        assertThat(best.settings().get(0)).isCloseTo(0.5, within(1e-3));
        assertThat(spread(best)).isCloseTo(Math.sqrt(4 * 0.25 * 0.01 + 2e-4), withinPercentage(1));
    }

    @Test
    void aBroadHillBeatsAHigherOneOnACliff() {
        ToDoubleFunction<double[]> hills =
                x -> Math.exp(-Math.pow((x[0] - 0.25) / 0.07, 2)) + 0.8 * Math.exp(-Math.pow((x[0] - 0.7) / 0.2, 2));
        Model model = fit(table(grid(1, 60), "y", hills), Recipe.of("y").withMethod("gaussian-process"));
        assertThat(optimum(model, "maximize y").best().settings().get(0)).isCloseTo(0.25, within(0.02));
        assertThat(optimum(model, "maximize y", "varies a by 0.08")
                        .best()
                        .settings()
                        .get(0))
                .isCloseTo(0.7, within(0.02));
    }

    @Test
    void steadinessIsTradedAgainstOtherGoalsByItsRatio() {
        // The mean is a, and the spread is in proportion to 1 + 4a². Their ratio peaks at 0.5.
        Model model = model("y", 2, 3, x -> x[0] + (1 + 4 * x[0] * x[0]) * (x[1] - 0.5));
        assertThat(optimum(model, "maximize y from 0 to 1", "steady y", "uncontrolled b")
                        .best()
                        .settings()
                        .get(0))
                .isCloseTo(0.5, within(0.003));
        assertThat(optimum(model, "maximize y from 0 to 1", "steady y weight 2", "uncontrolled b")
                        .best()
                        .settings()
                        .get(0))
                .isCloseTo(Math.sqrt(1.0 / 12), within(0.003));
    }

    @Test
    void beyondTheDomainTheSlopeGoesOnAndCamberSaysSo() {
        Model model = model("y", 1, 1, x -> 5 * x[0]);
        Optimum edge = optimum(model, "maximize y", "varies a by 0.1");
        assertThat(edge.best().predictions().get(0).value()).isCloseTo(5, within(1e-6));
        assertThat(spread(edge.best())).isCloseTo(0.5, withinPercentage(0.1));
        assertThat(edge.warnings())
                .anyMatch(warning -> warning.startsWith("In 50 % of the parts, a wanders outside the domain"));
        assertThat(optimum(model, "maximize y", "varies a by 0.1", "limit a <= 0.7")
                        .warnings())
                .isEmpty();
    }

    @Test
    void beyondTheDomainNoPartBreaksAProvedBound() {
        Model model = fit(table(grid(1, 8), "y", x -> 5 * x[0]), Recipe.of("y").withRules("y >= 0"));
        assertThat(Arrays.stream(study(model, "varies a by 0.1")
                                .simulate(List.of(0.0), Progress.NONE)
                                .get(0)
                                .values())
                        .min()
                        .orElseThrow())
                .isGreaterThan(-1e-6);
    }

    private static Model withSupplier() {
        double[] a = IntStream.range(0, 15).mapToDouble(i -> i / 3 / 4.0).toArray();
        return fit(
                Table.of(List.of(
                        new NumberColumn("a", "", a),
                        new TextColumn(
                                "supplier",
                                "",
                                IntStream.range(0, 15)
                                        .mapToObj(i -> "ABC".substring(i % 3, i % 3 + 1))
                                        .toList()),
                        new NumberColumn(
                                "y",
                                "",
                                IntStream.range(0, 15)
                                        .mapToDouble(i -> 5 + (i % 3 - 1) * (a[i] - 0.25))
                                        .toArray()))),
                polynomial("y", 2));
    }

    @Test
    void uncontrolledLevelsAreEquallyLikely() {
        Model model = withSupplier();
        assertThat(optimum(model, "steady y", "uncontrolled supplier")
                        .best()
                        .settings()
                        .get(0))
                .isCloseTo(0.25, within(0.002));
        Optimum.Solution far = optimum(model, "fix a = 1", "limit y >= 4.5", "uncontrolled supplier")
                .best();
        assertThat(spread(far)).isCloseTo(0.75 * Math.sqrt(2.0 / 3), withinPercentage(0.1));
        assertThat(far.shareWithinLimits().orElseThrow()).isCloseTo(2.0 / 3, within(0.001));
    }

    @Test
    void theWindowHoldsWhateverTheUncontrolledInputsDo() {
        Window levels = study(withSupplier(), "limit y between 4.8 and 5.3", "uncontrolled supplier")
                .window(Progress.NONE)
                .orElseThrow();
        assertThat(levels.verdict().isProved()).isTrue();
        assertThat(levels.box().get(0).low()).isBetween(0.05, 0.06);
        assertThat(levels.box().get(0).high()).isBetween(0.44, 0.45);
        assertThat(levels.box().get(1)).isEqualTo(new Interval(0, 2));
        // The worst case is 10a + 2 (0.7 - a) >= 5.
        Window numbers = study(CROSSED, "limit y >= 5", "uncontrolled b", "fix c = 0", "varies a by 0.1")
                .window(Progress.NONE)
                .orElseThrow();
        assertThat(numbers.box().get(0).low()).isBetween(6.4 / 12, 0.545);
        assertThat(numbers.box().get(1)).isEqualTo(new Interval(0, 1));
        assertThat(numbers.remarks()).anyMatch(remark -> remark.contains("outside it in 2 % of the parts"));
        assertThat(study(CROSSED, "limit y between 1 and 2", "uncontrolled b").window(Progress.NONE))
                .isEmpty();
    }

    @Test
    void partsMustKeepAllLimitsAtOnce() {
        Study study = study(
                List.of(model("y", 2, 1, x -> x[1]), model("z", 2, 1, x -> x[0] + x[1])),
                "limit y >= 0.25",
                "limit z <= 0.75",
                "fix a = 0",
                "uncontrolled b");
        Optimum.Solution best = study.optimize(Progress.NONE).best();
        assertThat(best.outcomes())
                .allSatisfy(outcome ->
                        assertThat(outcome.probability().orElseThrow()).isCloseTo(0.75, within(0.001)));
        assertThat(best.shareWithinLimits().orElseThrow()).isCloseTo(0.5, within(0.001));
        assertThat(study.simulate(best.settings(), Progress.NONE).get(1).shareWithinLimits())
                .isEqualTo(best.outcomes().get(1).probability().orElseThrow());
    }

    @Test
    void aModelWithoutIntervalsTakesItsNoiseFromTheRuns() {
        Model model = fit(
                replicated(x -> 20 * x[0], 1),
                Recipe.of("y").withMethod("siamor").withOption("degree", 1));
        Optimum optimum = optimum(model, "target y = 10", "varies a by 0.05");
        // The replicates' standard deviation is √(4/3).
        assertThat(spread(optimum.best())).isCloseTo(Math.sqrt(1 + 4.0 / 3), withinPercentage(1));
        assertThat(optimum.notes()).anyMatch(note -> note.contains("how the runs scatter"));
        assertThat(optimum(model, "target y = 10").best().predictions().get(0).spread())
                .isEmpty();
    }

    @Test
    void whereNoSettingIsSteadierCamberSaysSo() {
        Optimum optimum = optimum(fit(replicated(x -> 20 * x[0], 1), polynomial("y", 1)), "target y = 10", "steady y");
        assertThat(optimum.best().predictions().get(0).value()).isCloseTo(10, within(0.01));
        assertThat(optimum.warnings()).anyMatch(warning -> warning.contains("spreads about alike at all settings"));
    }

    @Test
    void everyInputMayBeUncontrolled() {
        Optimum optimum = optimum(model("y", 1, 1, x -> x[0]), "limit y >= 0.2", "uncontrolled a");
        assertThat(optimum.best().shareWithinLimits().orElseThrow()).isCloseTo(0.8, within(0.001));
        assertThat(optimum.alternatives()).isEmpty();
    }

    @Test
    void nextRunsStillSetTheUncontrolledInputs() {
        Model model = fit(replicated(x -> 5 + 8 * (x[0] - 0.3) * (x[1] - 0.5), 0.2), polynomial("y", 2));
        Table runs = study(model, "steady y", "uncontrolled b")
                .suggest(3, Progress.NONE)
                .table();
        assertThat(Arrays.stream(values(runs, "a"))).allMatch(a -> Math.abs(a - 0.3) < 0.16);
        assertThat(Arrays.stream(values(runs, "b")).distinct()).hasSizeGreaterThan(1);
    }

    @Test
    void aCountKeepsALimitByItsOwnDistribution() {
        // Poisson counts with a mean of 2, which 200 runs fix closely, are 1 or 2 with a probability of 4 / e².
        AtomicInteger run = new AtomicInteger();
        PoissonDistribution counts = new PoissonDistribution(2);
        Table runs = table(
                grid(1, 2).stream()
                        .flatMap(point -> Collections.nCopies(100, point).stream())
                        .toList(),
                "y",
                x -> counts.inverseCumulativeProbability((run.getAndIncrement() % 100 + 0.5) / 100));
        Recipe recipe = polynomial("y", 1);
        Model model = fit(runs, recipe.withExperiment(recipe.experiment().withCounts(true)));
        for (String input : List.of("fix a = 0.5", "uncontrolled a")) {
            assertThat(optimum(model, "limit y between 1 and 2", input)
                            .best()
                            .outcomes()
                            .get(0)
                            .probability()
                            .orElseThrow())
                    .isCloseTo(4 / Math.exp(2), within(0.015));
        }
    }

    @Test
    void theSameStudyGivesTheSameAnswer() {
        assertThat(optimum(CROSSED, "maximize y", "varies a by 0.02", "uncontrolled b"))
                .isEqualTo(optimum(CROSSED, "maximize y", "varies a by 0.02", "uncontrolled b"));
    }

    @Test
    void contradictionsAreRefused() {
        refused(() -> study(CROSSED, "uncontrolled b", "fix b = 1"), "no setting to be held at");
        refused(() -> study(CROSSED, "uncontrolled b", "varies b by 0.1"), "no setting to vary around");
        refused(() -> study(CROSSED, "varies b by 0.1", "varies b by 0.2"), "two amounts");
        refused(() -> study(CROSSED, "varies b by 5"), "at most 0.5");
        refused(() -> study(CROSSED, "varies y by 0.1"), "is a response");
        refused(() -> study(CROSSED, "steady a"), "only a response");
        refused(() -> study(withSupplier(), "varies supplier by 0.1"), "call it uncontrolled");
        refused(
                () -> optimum(CROSSED, "maximize y", "uncontrolled b", "limit a + b <= 0.9"),
                "'a + b <= 0.9' for every value of b, which is uncontrolled");
        refused(() -> optimum(CROSSED, "uncontrolled b"), "nothing to optimise");
    }
}
