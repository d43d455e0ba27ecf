package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camber.doe.StudyCases.grid;
import static org.camber.doe.StudyCases.model;
import static org.camber.doe.StudyCases.points;
import static org.camber.doe.StudyCases.refused;
import static org.camber.doe.StudyCases.study;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.core.shared.runs.Points;
import org.camber.doe.internal.search.GlobalSearch;
import org.camber.doe.internal.space.SearchSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits on sums of inputs, in all that a study answers. */
class SumsTest {
    private static final Model PLANE = model("y", 2, 1, x -> 3 * x[0] + 2 * x[1]);

    private static double[] best(Model model, String... goals) {
        return Points.array(study(model, goals).optimize(Progress.NONE).best().settings());
    }

    @Test
    void aLinearProgramEndsAtItsVertex() {
        assertThat(best(PLANE, "maximize y", "limit 2*a + b <= 1.5", "limit a + 2*b <= 1.5"))
                .containsExactly(new double[] {0.5, 0.5}, within(1e-5));
        assertThat(best(PLANE, "maximize y", "limit a + b <= 1.2"))
                .containsExactly(new double[] {1, 0.2}, within(1e-9));
        assertThat(best(PLANE, "maximize y", "limit b >= 4*a", "step a = 0.1", "step b = 0.3"))
                .containsExactly(0.2, 0.9);
    }

    /** On a + b + c = 1, the product is greatest at equal shares. */
    @Test
    void aCurvedModelEndsOnTheFace() {
        Optimum optimum = study(model("y", 3, 3, x -> x[0] * x[1] * x[2]), "maximize y", "limit a + b + c <= 1")
                .optimize(Progress.NONE);
        assertThat(optimum.best().predictions().get(0).value()).isCloseTo(1 / 27.0, within(1e-6));
        assertThat(optimum.notes()).contains("The best settings lie on the limit a + b + c <= 1.");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void itIsNeverWorseThanADenseGridInside(int seed) {
        Random random = new Random(seed);
        Model hills = model("y", 3, 4, x -> random.nextGaussian());
        double[] w = random.doubles(3, -1, 1).toArray();
        double middle = Arrays.stream(w).sum() / 2;
        Predicate<double[]> inside = x -> x[0] <= x[1] + 0.3 + 1e-12
                && Math.abs(w[0] * x[0] + w[1] * x[1] + w[2] * x[2] - middle) <= 0.05 + 1e-12;
        Optimum optimum = study(
                        hills,
                        "maximize y",
                        "limit a <= b + 0.3",
                        "limit " + w[0] + "*a + " + w[1] + "*b + " + w[2] + "*c between " + (middle - 0.05) + " and "
                                + (middle + 0.05),
                        seed % 2 == 0 ? "step c = 0.025" : "limit c >= 0")
                .optimize(Progress.NONE);
        assertThat(Stream.concat(Stream.of(optimum.best()), optimum.alternatives().stream()))
                .allMatch(solution -> inside.test(Points.array(solution.settings())));
        assertThat(optimum.best().predictions().get(0).value())
                .isGreaterThanOrEqualTo(grid(3, 41).stream()
                                .filter(inside)
                                .mapToDouble(hills::predict)
                                .max()
                                .orElseThrow()
                        - 1e-7);
    }

    @Test
    void aGoalOutOfReachDoesNotBreakASum() {
        Optimum optimum = study(PLANE, "target y = 5", "limit a + b <= 1").optimize(Progress.NONE);
        assertThat(optimum.best().settings()).containsExactly(1.0, 0.0);
        assertThat(optimum.warnings()).anyMatch(warning -> warning.contains("out of reach"));
    }

    /** The largest box under a + 2b = 1 is a half by a quarter. */
    @Test
    void theWindowLiesInside() {
        Window window = study(PLANE, "limit y <= 4.5", "limit a + 2*b <= 1")
                .window(Progress.NONE)
                .orElseThrow();
        assertThat(window.verdict().isProved()).isTrue();
        assertThat(window.share()).isBetween(0.12, 0.125 + 1e-9);
        assertThat(window.box().get(0).high() + 2 * window.box().get(1).high()).isLessThanOrEqualTo(1 + 1e-12);
        assertThat(study(PLANE, "limit y >= 4", "limit a + b <= 1").window(Progress.NONE))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"maximize y", "limit a >= 0", "step b = 0.1"})
    void nextRunsLieInside(String goal) {
        Model noisy = model("y", 2, 2, x -> x[0] + x[1] + Math.sin(9 * x[0] * x[1]) / 10);
        for (double least : new double[] {0, 0.795}) {
            NextRuns next = study(noisy, goal, "limit a + b between " + least + " and 0.8")
                    .suggest(6, Progress.NONE);
            assertThat(Arrays.stream(points(next.table(), List.of("a", "b"))).map(x -> x[0] + x[1]))
                    .hasSize(6)
                    .allMatch(sum -> sum >= least - 1e-12 && sum <= 0.8 + 1e-12);
        }
    }

    @Test
    void whatCannotHoldIsRefused() {
        refused(() -> study(PLANE, "limit a + b >= 3"), "cannot hold", "value of the sum is 2.");
        refused(() -> study(PLANE, "limit a + b <= 0.5", "fix a = 0.75"), "value of the sum is 0.75.");
        refused(() -> study(PLANE, "limit a + y <= 3"), "'y', which is no numeric input");
        refused(() -> study(PLANE, "limit a-b <= 3"), "a - b");
        refused(() -> study(PLANE, "limit a - a <= 3"), "Cannot read");

        refused(
                () -> study(PLANE, "limit a + b between 0.2 and 0.3", "whole a", "whole b")
                        .suggest(1, Progress.NONE),
                "finer steps");
    }

    /** With a + b at 1.8 or more, b is at least 0.8, so a - b is at most 0.2. */
    @Test
    void limitsThatExcludeEachOtherAreRefusedWithTheNearestValue() {
        refused(
                () -> study(PLANE, "limit a + b >= 1.8", "limit a - b >= 0.5"),
                "'limit a - b >= 0.5' cannot hold",
                "together with 'a + b >= 1.8'",
                "value of the sum is 0.2.");
    }

    @Test
    void limitsThatLeaveOnePointOrNameOnlyFixedInputsHold() {
        assertThat(best(PLANE, "minimize y", "limit a + b >= 1.5", "limit a - b >= 0.5"))
                .containsExactly(new double[] {1, 0.5}, within(1e-9));
        assertThat(best(PLANE, "maximize y", "fix a = 0.1", "fix b = 0.2", "limit a + b <= 0.3"))
                .containsExactly(0.1, 0.2);
    }

    @Test
    void aSearchWithoutAnyScoreStillKeepsASum() {
        SearchSpace space = new SearchSpace(
                List.of(PLANE),
                List.of(new Goal.Step("a", 0.5), new Goal.Step("b", 0.5), new Goal.Sum("a + b <= 0.8")));
        assertThat(new GlobalSearch(space, Progress.NONE).peaks((point, values) -> Double.NaN, 3, Progress.NONE))
                .hasSize(3)
                .allMatch(peak -> peak.point()[0] + peak.point()[1] <= 0.8);
    }
}
