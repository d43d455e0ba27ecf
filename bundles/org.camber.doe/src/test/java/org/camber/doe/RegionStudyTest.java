package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;
import static org.camber.doe.StudyCases.fit;
import static org.camber.doe.StudyCases.grid;
import static org.camber.doe.StudyCases.model;
import static org.camber.doe.StudyCases.points;
import static org.camber.doe.StudyCases.polynomial;
import static org.camber.doe.StudyCases.refused;
import static org.camber.doe.StudyCases.study;
import static org.camber.doe.StudyCases.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Experiment;
import org.camber.core.model.Model;
import org.camber.core.model.Region;
import org.camber.core.shared.runs.Points;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.doe.shared.wording.StudyWording;
import org.junit.jupiter.api.Test;

/** Mixtures, lists of values and forbidden combinations in a study, against answers that are known in closed form. */
class RegionStudyTest {

    private static final Model LINEAR = blends("y", 3, 1, x -> x[0] + 2 * x[1] + 4 * x[2]);
    private static final Model PLANE = model("y", 2, 1, x -> 3 * x[0] + 2 * x[1]);

    /** On the simplex lattice of degree 4, with a total of 1. */
    private static Model blends(String response, int components, int degree, ToDoubleFunction<double[]> formula) {
        return fit(lattice(response, components, formula), polynomial(response, degree));
    }

    private static Table lattice(String response, int components, ToDoubleFunction<double[]> formula) {
        return table(
                grid(components, 5).stream()
                        .filter(x -> Arrays.stream(x).sum() == 1)
                        .toList(),
                response,
                formula);
    }

    private static Model within(Region region, String response, ToDoubleFunction<double[]> formula) {
        return fit(
                table(grid(2, 3), response, formula),
                polynomial(response, 1).withExperiment(Experiment.UNSTATED.withRegion(region)));
    }

    private static Optimum optimum(Model model, String... goals) {
        return study(model, goals).optimize(Progress.NONE);
    }

    private static List<Double> best(Model model, String... goals) {
        return optimum(model, goals).best().settings();
    }

    @Test
    void theBestBlendMayBeAVertexOrLieInside() {
        Optimum pure = optimum(LINEAR, "maximize y");
        assertThat(pure.best().settings()).containsExactly(0.0, 0.0, 1.0);
        assertThat(pure.notes()).noneMatch(note -> note.contains("edge of the domain"));
        assertThat(best(LINEAR, "maximize y", "fix a = 0.12345", "limit c <= 0.3"))
                .containsExactly(0.12345, 0.57655, 0.3);
        List<Double> thirds = best(blends("y", 3, 2, x -> x[0] * x[1] + x[0] * x[2] + x[1] * x[2]), "maximize y");
        assertThat(thirds).containsExactlyInAnyOrder(0.333, 0.333, 0.334);
    }

    /** The strongest components get their most in turn, and b the rest. */
    @Test
    void aVertexOfSixComponentsIsHitExactly() {
        Model six = blends(
                "y", 6, 1, x -> IntStream.range(0, 6).mapToDouble(j -> j * x[j]).sum());
        assertThat(best(
                        six,
                        "maximize y",
                        "limit f <= 0.004",
                        "limit e + f <= 0.3",
                        "limit d - 2*a <= 0",
                        "limit c <= 0.1",
                        "limit a <= 0.05"))
                .containsExactly(0.05, 0.45, 0.1, 0.1, 0.296, 0.004);
    }

    @Test
    void aTargetLeavesTheSumExact() {
        Optimum optimum = optimum(LINEAR, "target y = 2.718281 within 0.000001", "step a = 0.07");
        assertThat(optimum.best().isReached()).isTrue();
        assertThat(optimum.best().settings().stream().map(BigDecimal::valueOf).reduce(BigDecimal.ZERO, BigDecimal::add))
                .isEqualByComparingTo("1");
    }

    /** In pure a and b, an error e in dosing a makes y = (a + e + 2b) / (1 + e), whose slope is -b. */
    @Test
    void anErrorInDosingShiftsAllShares() {
        Optimum.Prediction dosed = optimum(LINEAR, "maximize y", "fix a = 0.4", "fix c = 0", "varies a by 0.01")
                .best()
                .predictions()
                .get(0);
        assertThat(dosed.value()).isCloseTo(1.6, offset(1e-3));
        assertThat(dosed.spread().orElseThrow()).isCloseTo(0.006, offset(1e-4));
    }

    /** With a from 0.1 to 0.3 and the rest c, y = 4 - 3a. */
    @Test
    void anUncontrolledComponentDisplacesTheOthers() {
        Study study = study(LINEAR, "maximize y", "limit y >= 2.5", "uncontrolled a", "limit a between 0.1 and 0.3");
        Optimum.Solution best = study.optimize(Progress.NONE).best();
        assertThat(IntStream.range(0, 3).mapToObj(j -> StudyWording.setting(study, best, j)))
                .containsExactly("0.2, uncontrolled", "0", "0.8");
        assertThat(best.predictions().get(0).value()).isCloseTo(3.4, offset(1e-6));
        assertThat(best.predictions().get(0).spread().orElseThrow()).isCloseTo(0.6 / Math.sqrt(12), offset(1e-3));
        // At a = 0.3, y = 3.1 - 2b.
        Window window = study.window(Progress.NONE).orElseThrow();
        assertThat(window.box().get(0)).isEqualTo(new Interval(0.1, 0.3));
        assertThat(window.box().get(0).high()
                        + 2 * window.box().get(1).high()
                        + 4 * window.box().get(2).low())
                .isGreaterThan(2.499);
        assertThat(window.share()).isGreaterThan(0.3);
    }

    /** The largest parallelogram in a triangle has half its area. */
    @Test
    void aWindowHasRangesForAllComponentsButOne() {
        Window whole = study(LINEAR, "limit y <= 5").window(Progress.NONE).orElseThrow();
        assertThat(whole.share()).isBetween(0.48, 0.501);
        // That triangle has the corners c = 1, b = 0.5 and a = 1/3, and so a sixth of the area.
        Window window = study(LINEAR, "limit y >= 3").window(Progress.NONE).orElseThrow();
        assertThat(window.verdict().isProved()).isTrue();
        assertThat(window.share()).isBetween(0.078, 1 / 12.0 + 1e-4);
        assertThat(window.balance()).containsExactly(2);
        assertThat(window.remarks())
                .containsExactly("Set a and b anywhere in their ranges, and let c make up the rest of 1.");
    }

    /** With c as the rest, a and b have 0.1 of width between them. Either of them as the rest leaves the other 0.9. */
    @Test
    void aPotentComponentIsNotTheRestJustForItsFineStep() {
        Window window = study(
                        blends("y", 3, 1, x -> x[2]),
                        "limit y <= 0.1001",
                        "step a = 0.02",
                        "step b = 0.02",
                        "step c = 0.01")
                .window(Progress.NONE)
                .orElseThrow();
        assertThat(window.balance()).hasSize(1).doesNotContain(2);
        assertThat(window.box().get(2)).isEqualTo(new Interval(0, 0.1));
        assertThat(window.box().get(1 - window.balance().get(0))).isEqualTo(new Interval(0, 0.9));
    }

    @Test
    void theRegionsOfAllModelsHoldTogether() {
        Model first = within(Region.BOX.withLimit("a + b <= 1.3").withStep("a", 0.2), "y", x -> 3 * x[0] + 2 * x[1]);
        Model second = within(Region.BOX.withForbidden("b >= 0.65").withStep("a", 0.3), "z", x -> x[0]);
        assertThat(study(List.of(first, second), "maximize y")
                        .optimize(Progress.NONE)
                        .best()
                        .settings())
                .containsExactly(0.6, 0.6499);
        // A model of only a and b takes the mixture from the other.
        assertThat(study(
                                List.of(
                                        within(Region.BOX.withLimit("a - b <= 0.5"), "z", x -> 3 * x[0] + 2 * x[1]),
                                        LINEAR),
                                "maximize z")
                        .optimize(Progress.NONE)
                        .best()
                        .settings())
                .containsExactly(0.75, 0.25, 0.0);
    }

    @Test
    void twoMixturesKeepTheirOwnTotals() {
        Model other = fit(
                Table.of(List.of(
                        new NumberColumn("p", "", 0, 20, 50, 70, 100),
                        new NumberColumn("q", "", 100, 80, 50, 30, 0),
                        new NumberColumn("z", "", 0, 2, 5, 7, 10))),
                polynomial("z", 1).withExperiment(Experiment.UNSTATED.withMixture(List.of("p", "q"))));
        Study study = study(List.of(LINEAR, other), "maximize y", "limit z >= 4", "limit 100*c + p <= 100");
        assertThat(Points.array(study.optimize(Progress.NONE).best().settings()))
                .containsExactly(new double[] {0, 0.4, 0.6, 40, 60}, offset(0.02));
        assertThat(study.window(Progress.NONE).orElseThrow().balance()).hasSize(2);
        assertThat(points(study.suggest(3, Progress.NONE).table(), List.of("a", "b", "c", "p", "q")))
                .matches(runs -> Arrays.stream(runs)
                        .allMatch(x -> Math.abs(x[0] + x[1] + x[2] - 1) + Math.abs(x[3] + x[4] - 100) < 1e-12));
    }

    @Test
    void aBlendThatTheFitScaledIsNoNewRow() {
        List<double[]> runs = new ArrayList<>(
                grid(3, 5).stream().filter(x -> Arrays.stream(x).sum() == 1).toList());
        runs.add(new double[] {0.33, 0.33, 0.33});
        Table table = table(runs, "y", x -> x[0] + x[1] * x[2]);
        Study study = study(fit(table, polynomial("y", 1)));
        assertThat(study.suggest(1, table, Progress.NONE).planned()).isZero();
        runs.add(new double[] {0.31, 0.35, 0.33});
        assertThat(study.suggest(1, table(runs, "y", x -> 0), Progress.NONE).planned())
                .isEqualTo(1);
    }

    @Test
    void aGoalsValuesTakeThePlaceOfThePlans() {
        Model planned = within(Region.BOX.withValues("a", List.of(0.0, 0.5, 1.0)), "y", x -> 3 * x[0] + 2 * x[1]);
        Optimum kept = optimum(planned, "maximize y", "values a = 0, 0.5, 2");
        assertThat(kept.best().settings()).containsExactly(0.5, 1.0);
        assertThat(kept.notes())
                .contains("The models know a only on 0..1, so 2 is not tried.")
                .noneMatch(note -> note.contains("plan"));
        assertThat(optimum(planned, "maximize y", "fix a = 0.7").notes())
                .anyMatch(note -> note.startsWith("The plan has a at 0, 0.5 or 1."));
    }

    @Test
    void theRegionHoldsWhateverAnUncontrolledInputDoes() {
        assertThat(best(PLANE, "maximize y", "uncontrolled b", "limit a + b <= 1.25")
                        .get(0))
                .isEqualTo(0.25);
        assertThat(best(PLANE, "maximize y", "uncontrolled b", "forbid a > 0.6 and b > 0.9")
                        .get(0))
                .isEqualTo(0.6);
        refused(
                () -> best(PLANE, "maximize y", "uncontrolled b", "forbid b > 0.9"),
                "avoids 'b > 0.9' for every value of b",
                "Limit it");
        assertThat(optimum(
                                within(Region.BOX.withLimit("a + b <= 1.25"), "y", x -> x[0] + 2 * x[1]),
                                "maximize y",
                                "varies a by 0.01")
                        .warnings())
                .anyMatch(
                        warning -> warning.contains("of the parts, the inputs wander beyond the limit a + b <= 1.25."));
    }

    @Test
    void noRoomIsRefusedWithTheCauseAndAWayOut() {
        refused(
                () -> study(LINEAR, "fix a = 0.6", "limit b >= 0.5"),
                "No blend adds up to 1: a is 0.6, b is at least 0.5",
                "Allow 0.1 less of a or b.");
        refused(
                () -> study(LINEAR, "limit a <= 0.2", "limit b <= 0.2", "fix c = 0.5"),
                "makes 0.9",
                "Allow 0.1 more of");
        refused(
                () -> study(LINEAR, "limit a + b >= 0.8", "limit c >= 0.3"),
                "together with 'a + b + c = 1'",
                "value of the sum is 0.7.");
        refused(
                () -> study(LINEAR, "step a = 0.3", "step b = 0.3", "step c = 0.3"),
                "a in steps of 0.3",
                "finer steps for a, which would allow a = ");
        refused(() -> study(LINEAR, "uncontrolled a", "uncontrolled b"), "can add up to 2, of a total of 1");
        refused(
                () -> study(
                        within(Region.BOX.withLimit("a + b <= 1"), "y", x -> x[0]), "fix a = 0.7", "limit b >= 0.5"),
                "The models' limit 'a + b <= 1' cannot hold",
                "is 1.2.");
        refused(
                () -> study(PLANE, "forbid a > 0.5", "fix a = 0.7"),
                "'forbid a > 0.5' rules out every setting",
                "Allow other values of a.");
        refused(() -> study(PLANE, "forbid y > 0.5"), "'y', which is no input");
        refused(() -> study(PLANE, "values a = 2, 3"), "a can only be 2 or 3", "only on 0..1");
        refused(
                () -> study(PLANE, "values a = 0.2, 0.4", "limit a >= 0.5"),
                "a can only be 0.2 or 0.4",
                "within 0.5..1");
        refused(
                () -> study(List.of(LINEAR, blends("z", 4, 1, x -> x[0]))),
                "a + b + c = 1, and another of a + b + c + d = 1");
    }
}
