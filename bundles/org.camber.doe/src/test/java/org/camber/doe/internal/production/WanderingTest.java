package org.camber.doe.internal.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.shared.region.SettableValues;
import org.camber.doe.Goal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WanderingTest {
    private static final Interval UNIT = new Interval(0, 1);

    /** Inputs from 0 to 1, or with three levels where the goal is "levels". */
    private static Wandering wandering(List<String> goals) {
        List<Factor> inputs = goals.stream()
                .<Factor>map(goal -> goal.equals("levels")
                        ? new Factor.Categorical("x", "", List.of("A", "B", "C"))
                        : new Factor.Numeric("x", "", UNIT))
                .toList();
        return new Wandering(
                inputs,
                inputs.stream()
                        .map(input -> new SettableValues(
                                input.range(),
                                input instanceof Factor.Categorical ? 1 : 0,
                                List.of(),
                                input instanceof Factor.Categorical))
                        .toList(),
                goals.stream()
                        .map(goal -> List.of(Goal.parse(goal.equals("levels") ? "uncontrolled x" : goal)))
                        .toList(),
                List.of());
    }

    private static double mean(List<double[]> points, ToDoubleFunction<double[]> function) {
        return points.stream().mapToDouble(function).average().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 7, 8, 12, 15, 20})
    void evenFewStatesHaveTheExactMeansAndCovariances(int inputs) {
        List<double[]> points = wandering(IntStream.range(0, inputs)
                        .mapToObj(j -> j % 2 == 0 ? "varies x by 0.1" : "uncontrolled x")
                        .toList())
                .sample(16)
                .around(DoubleStream.generate(() -> 0.5).limit(inputs).toArray());
        for (int first = 0; first < inputs; first++) {
            int a = first;
            assertThat(mean(points, x -> x[a])).isCloseTo(0.5, within(1e-9));
            assertThat(mean(points, x -> Math.pow(x[a] - 0.5, 4))
                            / Math.pow(mean(points, x -> Math.pow(x[a] - 0.5, 2)), 2))
                    .as("kurtosis")
                    .isBetween(1.2, 6.0);
            for (int second = 0; second < inputs; second++) {
                int b = second;
                assertThat(mean(points, x -> (x[a] - 0.5) * (x[b] - 0.5)))
                        .isCloseTo(a != b ? 0 : a % 2 == 0 ? 0.01 : 1.0 / 12, within(1e-9));
            }
        }
    }

    @Test
    void manyStatesFollowTheDistributions() {
        List<double[]> points = wandering(List.of("varies x by 0.1", "uncontrolled x"))
                .sample(256)
                .around(new double[] {0, 0});
        // The normal distribution's characteristic function, times an integral from 0 to 1.
        assertThat(mean(points, x -> Math.cos(10 * x[0]) * Math.exp(x[1])))
                .isCloseTo(Math.exp(-0.5) * (Math.E - 1), withinPercentage(1));
    }

    @Test
    void everyCombinationOfLevelsMeetsTheSameStates() {
        List<double[]> points = wandering(List.of("levels", "varies x by 0.1", "levels"))
                .sample(16)
                .around(new double[3]);
        assertThat(points.stream()
                        .collect(Collectors.groupingBy(
                                x -> 3 * x[0] + x[2], Collectors.mapping(x -> x[1], Collectors.toList())))
                        .values())
                .hasSize(9)
                .containsOnly(points.stream()
                        .filter(x -> x[0] + x[2] == 0)
                        .map(x -> x[1])
                        .toList());
    }

    @Test
    void tooManyCombinationsAreSampledEvenly() {
        List<double[]> points =
                wandering(Collections.nCopies(8, "levels")).sample(256).around(new double[8]);
        assertThat(points).hasSize(256);
        IntStream.range(0, 24)
                .forEach(k ->
                        assertThat(mean(points, x -> x[k / 3] == k % 3 ? 1 : 0)).isCloseTo(1.0 / 3, within(0.01)));
    }
}
