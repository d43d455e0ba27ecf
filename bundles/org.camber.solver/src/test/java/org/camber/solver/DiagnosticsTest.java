package org.camber.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.fit.Diagnostics;
import org.camber.core.fit.Dispute;
import org.camber.core.fit.Explanation;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.model.Trace;
import org.camber.core.model.Verdict;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest {
    /** Processes that obey their rules, most with a plateau, a flat input or a stop, where noise can seem to break them. */
    private static final List<Obedient> OBEDIENT = List.of(
            new Obedient(3, x -> x[0] + 0.1 * x[1], "y increases with a, b, c"),
            new Obedient(2, x -> Math.tanh(8 * x[0] - 4) - x[1], "y increases with a", "y decreases with b"),
            new Obedient(1, x -> Math.min(1, 1.6 * x[0]), "y increases with a", "y <= 1", "y is concave in a"),
            new Obedient(2, x -> x[0] * x[1], "y increases with a, b", "y is convex in a", "y >= 0"),
            new Obedient(
                    4, x -> Math.exp(2 * x[0] - x[1]) / 4 + x[2] / 4, "y increases with a, d", "y decreases with b"),
            new Obedient(2, x -> x[1] - 3 * Math.pow(x[0] - 0.6, 2), "y peaks in a at 0.6", "slope of y in b <= 1"));

    private record Obedient(int inputs, ToDoubleFunction<double[]> formula, List<String> rules) {
        Obedient(int inputs, ToDoubleFunction<double[]> formula, String... rules) {
            this(inputs, formula, List.of(rules));
        }
    }

    static List<Dispute> disputes(Table table, String... rules) {
        Fitter.Result result = SolverCases.FITTER.fit(table, SolverCases.recipe(table, "auto", rules), Progress.NONE);
        return Methods.all().get(0).disputes(result.task().with(result.model().requirements()), Progress.NONE);
    }

    static boolean falseAlarm(int trial) {
        Obedient process = OBEDIENT.get(trial % OBEDIENT.size());
        Random random = new Random(new SplittableRandom(trial).nextLong());
        Table table = SolverCases.table(
                random.nextLong(),
                10 + random.nextInt(70),
                process.inputs(),
                Math.pow(10, random.nextDouble(-2.3, -0.5)),
                process.formula());
        return !disputes(table, process.rules().toArray(String[]::new)).isEmpty();
    }

    @Test
    void trueRulesAreDisputedInAtMostOneFitInTwenty() {
        assertThat(IntStream.range(0, 120).filter(DiagnosticsTest::falseAlarm).count())
                .isLessThanOrEqualTo(6);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "y increases with b",
                "y is convex in a",
                "y <= 0.4",
                "slope of y in a <= 0.5",
                "y = 0.6 where a = 0",
                "y dips in a at 0.5"
            })
    void aFalseRuleIsDisputedAndTheTrueOneBesideItIsNot(String rule) {
        Table table = SolverCases.table(1, 30, 3, 0.03, x -> 2 * x[0] - x[0] * x[0] - 0.3 * x[1] + 0.2 * x[2]);
        assertThat(disputes(table, "y increases with c", rule)).singleElement().satisfies(dispute -> {
            assertThat(dispute.requirement().text()).isEqualTo(rule);
            assertThat(dispute.lines()).isNotEmpty();
        });
    }

    @Test
    void aDisputeNamesTheRunsThatSpeakAgainstTheRule() {
        double[][] points = IntStream.rangeClosed(0, 20)
                .mapToObj(i -> new double[] {i / 20.0})
                .toArray(double[][]::new);
        Random random = new Random(1);
        Table table = SolverCases.table(points, x -> Math.sin(2.4 * x[0]) + 0.005 * random.nextGaussian());
        assertThat(disputes(table, "y increases with a").get(0).lines().get(0)).isEqualTo(table.line(20));
    }

    /** With a, b uniform on [0, 1]: var(a) = 1/12 and var((a - 1/2)(b - 1/2)) = 1/144. */
    @Test
    void sharesMatchTheVariancesOfAKnownFunction() {
        Table table = SolverCases.table(2, 40, 3, 0, x -> 2 * x[0] + x[1] + 6 * (x[0] - 0.5) * (x[1] - 0.5));
        Diagnostics found =
                SolverCases.diagnose(table, SolverCases.recipe(table, "siamor").withOption("degree", 2));
        double[] alone =
                found.shares().stream().mapToDouble(Diagnostics.Share::alone).toArray();
        double[] total =
                found.shares().stream().mapToDouble(Diagnostics.Share::total).toArray();
        assertThat(alone).containsExactly(new double[] {4 / 8.0, 1 / 8.0, 0}, within(0.005));
        assertThat(total).containsExactly(new double[] {7 / 8.0, 4 / 8.0, 0}, within(0.005));
        assertThat(found.interactions()).singleElement().satisfies(pair -> {
            assertThat(pair.first() + pair.second()).isEqualTo("ab");
            assertThat(pair.share()).isCloseTo(3 / 8.0, within(0.005));
        });
    }

    /** Means 1, 4, 3 with pairs at ± 1/2: pure error 1.5 on 3 degrees, and a line misses the means by 16/3 on 1. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void lackOfFitIsTheTextbookFTestWithOrWithoutATrace(boolean traced) {
        Table table = Table.of(List.of(
                new NumberColumn("a", "", 0, 0, 1, 1, 2, 2), new NumberColumn("y", "", 0.5, 1.5, 3.5, 4.5, 2.5, 3.5)));
        Fitter.Result result = SolverCases.FITTER.fit(
                table, SolverCases.recipe(table, "siamor").withOption("degree", 1), Progress.NONE);
        Model fitted = result.model();
        Model model = traced
                ? fitted
                : new Model(
                        fitted.recipe(),
                        fitted.domain(),
                        fitted.surface(),
                        fitted.findings(),
                        fitted.training(),
                        Trace.NONE,
                        List.of(),
                        List.of(),
                        false);
        Diagnostics.LackOfFit test = SolverCases.FITTER
                .diagnose(model, result.task(), Progress.NONE)
                .lackOfFit()
                .orElseThrow();
        assertThat(test.pureError()).isCloseTo(Math.sqrt(0.5), within(1e-9));
        assertThat(test.f()).isCloseTo(32 / 3.0, within(1e-5));
        // F(1, 3) is the square of Student's t with 3 degrees, whose distribution has a closed form.
        double angle = Math.atan(Math.sqrt(32 / 9.0));
        assertThat(test.p()).isCloseTo(1 - 2 / Math.PI * (angle + Math.sin(angle) * Math.cos(angle)), within(1e-6));
    }

    /** Without its own run, each of (0, 0), (1, 2), (2, 1) is missed by the line through the other two. */
    @Test
    void crossValidationPredictsEachSettingFromTheOthers() {
        Table table = Table.of(List.of(new NumberColumn("a", "", 0, 1, 2), new NumberColumn("y", "", 0, 2, 1)));
        Diagnostics found =
                SolverCases.diagnose(table, SolverCases.recipe(table, "siamor").withOption("degree", 1));
        assertThat(found.validation().orElseThrow().rmse()).isCloseTo(Math.sqrt((9 + 2.25 + 9) / 3), within(1e-6));
        assertThat(found.warnings()).anyMatch(warning -> warning.contains("no better than the mean"));
    }

    @Test
    void aMistypedRunIsSuspiciousAndNoOtherIs() {
        AtomicInteger row = new AtomicInteger();
        Table table =
                SolverCases.table(3, 40, 2, 0.03, x -> x[0] + x[1] * x[1] + (row.getAndIncrement() == 17 ? 0.6 : 0));
        Diagnostics found = SolverCases.diagnose(table, SolverCases.recipe(table, "auto"));
        assertThat(found.suspects()).map(Diagnostics.Suspect::line).containsExactly(table.line(17));
        assertThat(found.warnings()).isEmpty();
    }

    @Test
    void twoBadRunsDoNotHideEachOther() {
        for (int size : new int[] {30, 500}) {
            AtomicInteger row = new AtomicInteger();
            Table table = SolverCases.table(
                    3, size, 2, 0.03, x -> x[0] + x[1] * x[1] + (row.getAndIncrement() % (size / 2) == 7 ? 2 : 0));
            Diagnostics found = SolverCases.diagnose(table, SolverCases.recipe(table, "auto"));
            assertThat(found.suspects())
                    .map(Diagnostics.Suspect::line)
                    .containsExactlyInAnyOrder(table.line(7), table.line(size / 2 + 7));
            assertThat(found.withoutSuspects().orElseThrow().validatedRmse()).isLessThan(0.05);
        }
    }

    /** Nothing but the other replicate speaks about a level. */
    @Test
    void ofTwoReplicatesThatDisagreeBothAreNamedWhereNothingTellsWhich() {
        Table table = Table.of(List.of(
                new TextColumn("tool", "", List.of("A", "A", "B", "B", "C", "C", "D", "D", "E", "E", "F", "F")),
                new NumberColumn("y", "", 1, 1.1, 9, 9.1, 2, 2.1, 8, 8.1, 5, 5.1, 3, 7)));
        Diagnostics found = SolverCases.diagnose(table, SolverCases.recipe(table, "auto"));
        assertThat(found.suspects()).map(Diagnostics.Suspect::measured).containsExactlyInAnyOrder(3.0, 7.0);
        assertThat(found.withoutSuspects().orElseThrow().lines()).hasSize(1);
    }

    /** Replicates lie 2 % around exp(a), on which a model in the logarithm has nothing to miss. */
    @Test
    void lackOfFitIsTestedOnTheModelsOwnScale() {
        double[][] points = IntStream.range(0, 24)
                .map(run -> run / 2)
                .mapToObj(a -> new double[] {a})
                .toArray(double[][]::new);
        AtomicInteger row = new AtomicInteger();
        // The largest pairs agree exactly, so on the plain scale their misses of 1 % would swamp the pure error.
        Table table = SolverCases.table(
                points,
                x -> Math.exp(x[0] + (x[0] > 8 ? 0.01 * (x[0] % 2) : row.getAndIncrement() % 2 == 0 ? 0.02 : -0.02)));
        Fitter.Result result = SolverCases.FITTER.fit(table, SolverCases.recipe(table, "auto"), Progress.NONE);
        assertThat(result.model().surface().logarithms()).contains("y");
        Diagnostics found = SolverCases.FITTER.diagnose(result.model(), result.task(), Progress.NONE);
        assertThat(found.lackOfFit().orElseThrow().p()).isGreaterThan(0.5);
    }

    @Test
    void explainTellsARuleThatBindsFromOneThatDoesNot() {
        Table table = SolverCases.table(4, 30, 2, 0, x -> Math.pow(x[0] - 0.3, 2) + x[1]);
        Recipe recipe =
                SolverCases.recipe(table, "siamor", "y increases with a, b").withOption("degree", 2);
        Fitter.Result result = SolverCases.FITTER.fit(table, recipe, Progress.NONE);

        List<Explanation.Effect> effects = SolverCases.FITTER
                .explain(result.model(), result.task(), Progress.NONE)
                .effects();

        assertThat(effects.get(0).bindsAt())
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point.get(0)).isZero());
        assertThat(effects.get(0).without().rmse()).isLessThan(1e-6);
        assertThat(((Verdict.Violated) effects.get(0).verdictWithout()).amount())
                .isCloseTo(0.6, within(1e-6));
        assertThat(effects.get(1).binds()).isFalse();
        assertThat(effects.get(1).without().rmse())
                .isCloseTo(result.model().training().rmse(), withinPercentage(0.2));
    }

    @Test
    void levelsThatNoOtherFoldHasAreNotHeldAgainstTheModel() {
        Table table = Table.of(List.of(
                new TextColumn("tool", "", List.of("A", "A", "B", "B", "C", "C")),
                new NumberColumn("y", "", 1, 1.1, 3, 3.1, 7, 7.1)));
        Diagnostics found = SolverCases.diagnose(table, SolverCases.recipe(table, "auto"));
        assertThat(found.validation()).isEmpty();
        assertThat(found.warnings()).singleElement().asString().contains("cannot be cross-validated");
    }

    @Test
    void aModelThatSwingsBetweenItsRunsSaysSo() {
        double[][] points =
                IntStream.range(0, 13).mapToObj(i -> new double[] {i}).toArray(double[][]::new);
        Table zigzag = SolverCases.table(points, x -> 1.5 * (x[0] % 2));
        assertThat(SolverCases.siamor(zigzag, 12).warnings())
                .singleElement()
                .asString()
                .contains("swings between its runs");
        assertThat(SolverCases.siamor(zigzag, 2).warnings()).isEmpty();
    }
}
