package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.assertj.core.data.Offset;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A response that falls from 1e10 to 1 as {@code 10^(10 - 10a)}. Every decade must work as well as the highest. */
class LogarithmicResponseTest {
    private static final Model DECAY = StudyCases.fit(
            StudyCases.table(
                    StudyCases.grid(1, 21), "y", x -> Math.pow(10, 10 - 10 * x[0] + 1e-5 * Math.sin(99 * x[0]))),
            Recipe.of("y").withRules("y decreases with a"));

    private static Optimum.Solution best(String... goals) {
        return StudyCases.study(DECAY, goals).optimize(Progress.NONE).best();
    }

    private static double setting(double y) {
        return 1 - Math.log10(y) / 10;
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 30, 3e4, 3e8})
    void aWindowEndsAtItsLimits(double limit) {
        Window window = StudyCases.study(DECAY, "limit y between " + limit + " and " + 7 * limit)
                .window(Progress.NONE)
                .orElseThrow();
        Interval side = window.box().get(0);

        assertThat(window.verdict().isProved()).isTrue();
        assertThat(DECAY.predict(side.low())).isBetween(6.5 * limit, 7 * limit);
        assertThat(DECAY.predict(side.high())).isBetween(limit, 1.07 * limit);
    }

    @Test
    void aLimitAtTheOriginCostsNothing() {
        Window window = StudyCases.study(DECAY, "limit y between 0 and 30")
                .window(Progress.NONE)
                .orElseThrow();

        assertThat(window.verdict().isProved()).isTrue();
        assertThat(window.box().get(0).low()).isBetween(setting(30), setting(30) + 0.01);
        assertThat(window.box().get(0).high()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 30, 3e4, 3e8})
    void theOptimumLiesOnItsLimit(double limit) {
        Model cost = StudyCases.model("cost", 1, 1, x -> x[0]);

        Optimum.Solution best = StudyCases.study(List.of(DECAY, cost), "minimize cost", "limit y <= " + limit)
                .optimize(Progress.NONE)
                .best();

        assertThat(best.isReached()).isTrue();
        assertThat(best.predictions().get(0).value()).isBetween(0.9999 * limit, limit);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 30, 3e4, 3e8})
    void aTargetIsHitWithinAHundredthOfItself(double target) {
        Optimum.Solution best = best("target y = " + target);

        assertThat(best.outcomes().get(0).goal())
                .isEqualTo(Goal.parse("target y = " + target + " within " + target / 100));
        assertThat(best.settings().get(0)).isCloseTo(setting(target), Offset.offset(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"limit y <= 0.5", "limit y <= 0", "target y = 0.5"})
    void whatLiesBelowTheLowestDecadeIsNotReached(String goal) {
        Optimum optimum = StudyCases.study(DECAY, goal).optimize(Progress.NONE);

        assertThat(optimum.best().isReached()).isFalse();
        assertThat(optimum.best().settings()).containsExactly(1.0);
        assertThat(optimum.warnings())
                .anyMatch(warning -> warning.matches(".*nearest result is y = (1|1\\.00\\d*|0\\.99\\d*)\\."));
        assertThat(StudyCases.study(DECAY, goal).window(Progress.NONE)).isEmpty();
    }

    /** The valley lies at a = 0.6137. */
    @Test
    void aMinimumInTheLowestDecadeIsFound() {
        Model valley = StudyCases.fit(
                StudyCases.table(
                        StudyCases.grid(1, 21),
                        "y",
                        x -> Math.pow(10, 30 * Math.pow(x[0] - 0.6137, 2) + 1e-5 * Math.sin(99 * x[0]))),
                Recipe.of("y"));

        assertThat(StudyCases.study(valley, "minimize y")
                        .optimize(Progress.NONE)
                        .best()
                        .settings()
                        .get(0))
                .isCloseTo(0.6137, Offset.offset(1e-3));
    }
}
