package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.doe.StudyCases.fit;
import static org.camber.doe.StudyCases.grid;
import static org.camber.doe.StudyCases.model;
import static org.camber.doe.StudyCases.study;
import static org.camber.doe.StudyCases.table;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.model.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WindowTest {
    private static Window window(Study study) {
        return study.window(Progress.NONE).orElseThrow();
    }

    private static void assertHolds(Model model, Window window, double low, double high) {
        int inputs = window.box().size();
        assertThat(grid(inputs, inputs > 2 ? 7 : 60).stream()
                        .map(unit -> model.predict(IntStream.range(0, inputs)
                                .mapToDouble(j -> window.box().get(j).at(unit[j]))
                                .toArray())))
                .allMatch(value -> value >= low && value <= high);
    }

    /** The largest box in a ball is the cube whose diagonal is the ball's diameter. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aBallGetsItsCube(int inputs) {
        Model ball = model(
                "y",
                inputs,
                2,
                x -> Arrays.stream(x)
                        .map(value -> (value - 0.45) * (value - 0.45))
                        .sum());
        Window window = window(study(ball, "limit y <= 0.16"));
        double cube = Math.pow(0.8 / Math.sqrt(inputs), inputs);
        assertThat(window.verdict().isProved()).isTrue();
        assertThat(window.share()).isBetween(0.95 * cube, cube + 1e-9);
        assertHolds(ball, window, -1, 0.16);
    }

    @Test
    void aSlantedLimitGetsItsLargestCorner() {
        Model plane = model("y", 2, 1, x -> x[0] + 2 * x[1]);
        assertThat(window(study(plane, "limit y <= 1")).share()).isBetween(0.122, 0.125);
        assertThat(window(study(plane, "limit y <= 1", "fix b = 0.2", "step a = 0.25"))
                        .box())
                .containsExactly(new Interval(0, 0.5), Interval.point(0.2));
        assertThat(window(study(plane, "limit y <= 5")).share()).isEqualTo(1);
        assertThat(study(plane, "limit y >= 5").window(Progress.NONE)).isEmpty();
        StudyCases.refused(() -> window(study(plane, "maximize y")), "needs a limit");
    }

    @Test
    void aHoleThatTheCornersDoNotShowIsLeftOut() {
        Model ball = model("y", 2, 2, x -> Math.pow(x[0] - 0.3, 2) + Math.pow(x[1] - 0.5, 2));
        Window window = window(study(ball, "limit y >= 0.0001"));
        assertThat(window.verdict().isProved()).isTrue();
        assertThat(window.box().get(0).low()).isBetween(0.31, 0.32);
        assertThat(window.box().get(1)).isEqualTo(new Interval(0, 1));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theLimitsHoldThroughoutOnRandomModels(int seed) {
        Random random = new Random(seed);
        Model y = model("y", 2, 5, x -> random.nextGaussian());
        Model z = model("z", 2, 4, x -> random.nextGaussian());
        Window window = window(study(List.of(y, z), "target y = 0 within 0.4", "limit z <= 0.3"));
        assertThat(window.verdict().isProved()).isTrue();
        assertThat(window.share()).isGreaterThan(0.01);
        assertHolds(y, window, -0.4, 0.4);
        assertHolds(z, window, -99, 0.3);
    }

    @ParameterizedTest
    @CsvSource({"gaussian-process,undecided", "projection,proved"})
    void onlyAProofCountsAsProved(String method, String verdict) {
        Model model = fit(
                table(grid(2, 5), "y", x -> x[0] + Math.sin(x[1])),
                Recipe.of("y").withMethod(method).withRules("y increases with a, b"));
        Window window = window(study(model, "limit y between 0.5 and 1.2"));
        assertThat(window.verdict().word()).isEqualTo(verdict);
        assertThat(window.share()).isGreaterThan(0.1);
        assertHolds(model, window, 0.5, 1.2);
    }

    /** At a = 0.5 the model misses the limit by less than a proof allows. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1000})
    void aWindowSpendsNoneOfTheAllowance(double offset) {
        Model line = model("y", 1, 1, x -> offset + x[0]);
        for (String step : List.of("step a = 0.1", "limit a >= 0")) {
            Window below = window(study(line, "limit y <= " + (offset + 0.5 - 3e-10), step));
            Window above = window(study(line, "limit y >= " + (offset + 0.5 + 3e-10), step));

            assertThat(List.of(below, above))
                    .allMatch(window -> window.verdict().isProved());
            assertThat(below.box().get(0).high()).isGreaterThan(0.39).isLessThan(0.5);
            assertThat(above.box().get(0).low()).isLessThan(0.61).isGreaterThan(0.5);
        }
    }

    @Test
    void aLimitThatAProvedRuleGuaranteesCostsNothing() {
        Model floored = fit(
                table(grid(1, 11), "y", x -> Math.max(0, x[0] - 0.6)),
                Recipe.of("y").withMethod("projection").withRules("y increases with a", "y >= 0"));
        Model touching = fit(
                table(grid(1, 11), "y", x -> Math.pow(x[0] - 0.5, 2) - 0.02),
                Recipe.of("y").withMethod("siamor").withOption("degree", 2).withRules("y >= 0"));

        for (Model model : List.of(floored, touching)) {
            Window window = window(study(model, "limit y >= 0"));
            assertThat(window.share()).isEqualTo(1);
            assertThat(window.verdict().isProved()).isEqualTo(model.isProved());
        }
        assertThat(touching.isProved()).isTrue();
    }

    @Test
    void aPlateauOnTheLimitKeepsItsWindowButIsNotCalledProved() {
        Model flat = model("y", 2, 1, x -> x[0]);

        Window window = window(study(flat, "limit y <= 0", "fix a = 0"));

        assertThat(window.box()).containsExactly(Interval.point(0), new Interval(0, 1));
        assertThat(window.verdict())
                .isInstanceOfSatisfying(
                        Verdict.Undecided.class,
                        verdict -> assertThat(verdict.reason()).contains("rests on its limit"));
        assertThat(window(study(flat, "limit y <= 1e-6", "fix a = 0")).verdict().isProved())
                .isTrue();
    }
}
