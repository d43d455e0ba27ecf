package org.camber.doe.shared.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.model.Verdict;
import org.camber.doe.Goal;
import org.camber.doe.Optimum;
import org.camber.doe.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyWordingTest {
    private static Optimum.Outcome outcome(boolean reached, OptionalDouble chance) {
        return new Optimum.Outcome(Goal.parse("limit y <= 1"), 1, reached, 1, chance);
    }

    @ParameterizedTest
    @CsvSource({"true, 0.5, MET", "true, 0.4, MET", "true, 0.39, MET_ON_AVERAGE", "false, 0.45, OUT_OF_REACH"})
    void aGoalThatMostRunsMissIsMetOnAverageOnly(boolean reached, double chance, GoalStatus status) {
        assertThat(GoalStatus.of(outcome(reached, OptionalDouble.of(chance)))).isEqualTo(status);
    }

    @Test
    void theWorstGoalDecides() {
        Optimum.Outcome met = outcome(true, OptionalDouble.empty());
        assertThat(GoalStatus.of(List.of(met))).isEqualTo(GoalStatus.MET);
        assertThat(GoalStatus.of(List.of(met, outcome(true, OptionalDouble.of(0.1)))))
                .isEqualTo(GoalStatus.MET_ON_AVERAGE);
    }

    @Test
    void aWindowWithoutProofSaysWhy() {
        assertThat(StudyWording.verdict(new Window(List.of(), 1, new Verdict.Undecided("time ran out"))))
                .isEqualTo("The process window is not proved: time ran out.");
        assertThat(StudyWording.verdict(new Window(List.of(), 1, new Verdict.Proved())))
                .startsWith("It is proved");
    }

    @Test
    void aWindowsSideIsNotRounded() {
        Factor input = new Factor.Numeric("a", "", new Interval(0, 100));
        Window window = new Window(
                List.of(new Interval(0.123456789, 50), Interval.point(2), new Interval(1, 3)),
                1,
                new Verdict.Proved(),
                List.of(),
                List.of(2));
        assertThat(IntStream.range(0, 3).mapToObj(j -> StudyWording.side(input, window, j)))
                .containsExactly("0.123456789 to 50", "2", "the rest: 1 to 3");
    }
}
