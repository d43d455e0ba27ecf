package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camber.doe.StudyCases.fit;
import static org.camber.doe.StudyCases.grid;
import static org.camber.doe.StudyCases.points;
import static org.camber.doe.StudyCases.polynomial;
import static org.camber.doe.StudyCases.study;
import static org.camber.doe.StudyCases.table;
import static org.camber.doe.StudyCases.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.camber.core.Progress;
import org.camber.core.model.Recipe;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Numbers;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuggestTest {
    private static final List<String> INPUTS = List.of("a", "b");

    private static List<double[]> line(double... settings) {
        return Arrays.stream(settings).mapToObj(value -> new double[] {value}).toList();
    }

    private static Table noisy(List<double[]> points, ToDoubleFunction<double[]> formula) {
        Random random = new Random(3);
        return table(points, "y", x -> formula.applyAsDouble(x) + 0.02 * random.nextGaussian());
    }

    private static double averageVariance(List<double[]> points) {
        RealMatrix x = StudyCases.quadratic(points.toArray(double[][]::new));
        RealMatrix inverse = MatrixUtils.inverse(x.transpose().multiply(x));
        RealMatrix dense = StudyCases.quadratic(grid(2, 60).stream()
                .map(p -> new double[] {(59 * p[0] + 0.5) / 60, (59 * p[1] + 0.5) / 60})
                .toArray(double[][]::new));
        return inverse.multiply(dense.transpose().multiply(dense)).getTrace();
    }

    @Test
    void forLeastSquaresTheReductionIsTheClassicalOne() {
        List<double[]> made = new ArrayList<>(grid(2, 3).subList(0, 7));
        made.add(new double[] {0.2, 0.3});
        NextRuns next = study(fit(noisy(made, x -> x[0] * x[1] + x[0]), polynomial("y", 2)))
                .suggest(3, Progress.NONE);
        double[][] runs = points(next.table(), INPUTS);
        Function<List<double[]>, Double> with = added ->
                averageVariance(Stream.concat(made.stream(), added.stream()).toList());
        assertThat(next.uncertaintyLeft().orElseThrow())
                .isCloseTo(Math.sqrt(with.apply(List.of(runs)) / averageVariance(made)), within(0.01));
        assertThat(with.apply(List.of(runs[0])))
                .isLessThan(1.02
                        * grid(2, 9).stream()
                                .mapToDouble(point -> with.apply(List.of(point)))
                                .min()
                                .orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "gaussian-process", "siamor"})
    void aRunGoesIntoTheGapUnlessOneIsPlannedThere(String method) {
        ToDoubleFunction<double[]> wave = x -> Math.sin(9 * x[0]);
        List<double[]> made = line(0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.9, 0.95, 1);
        Study study = study(fit(noisy(made, wave), Recipe.of("y").withMethod(method)));
        NextRuns first = study.suggest(1, Progress.NONE);
        double gap = values(first.table(), "a")[0];
        assertThat(gap).isBetween(0.55, 0.8);
        assertThat(first.warnings().toString().contains("widest gaps")).isEqualTo(method.equals("siamor"));
        Table longer = table(
                Stream.concat(made.stream(), line(gap).stream()).toList(), "y", x -> x[0] == gap ? Double.NaN : 1);
        NextRuns second = study.suggest(1, longer, Progress.NONE);
        assertThat(second.planned()).isOne();
        assertThat(values(second.table(), "a")[0])
                .isNotCloseTo(gap, within(0.039))
                .isEqualTo(values(study.suggest(2, Progress.NONE).table(), "a")[1]);
    }

    @Test
    void aRuleTellsWhereThereIsNothingToLearn() {
        // Both gaps are equally wide, but a rising response is pinned in the one whose ends are level.
        Table runs = noisy(line(0, 0.05, 0.45, 0.5, 0.55, 0.95, 1), x -> 1 / (1 + Math.exp(-20 * (x[0] - 0.7))));
        assertThat(values(
                        study(fit(runs, Recipe.of("y").withRules("y increases with a")))
                                .suggest(1, Progress.NONE)
                                .table(),
                        "a")[0])
                .isBetween(0.6, 0.9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "siamor"})
    void runsForAGoalFindThePeak(String method) {
        ToDoubleFunction<double[]> hill = x -> 1 - 2 * Math.pow(x[0] - 0.7, 2) - 2 * Math.pow(x[1] - 0.2, 2);
        double[][] runs = points(
                study(
                                fit(
                                        noisy(grid(2, 3), hill),
                                        Recipe.of("y").withMethod(method).withOption("degree", 2)),
                                "maximize y")
                        .suggest(4, Progress.NONE)
                        .table(),
                INPUTS);
        assertThat(hill.applyAsDouble(runs[0])).isGreaterThan(0.99);
        assertThat(Arrays.stream(runs).map(Points::list))
                .hasSize(4)
                .doesNotHaveDuplicates()
                .allMatch(run ->
                        run.stream().allMatch(value -> Numbers.exact(value).length() <= 4));
    }

    @Test
    void stepsAndFixedInputsBoundTheBatch() {
        Study study =
                study(fit(noisy(grid(2, 4), x -> x[0] + x[1]), polynomial("y", 2)), "step a = 0.25", "fix b = 0.123");
        Table runs = study.suggest(5, Progress.NONE).table();
        assertThat(values(runs, "a")).containsExactlyInAnyOrder(0, 0.25, 0.5, 0.75, 1);
        assertThat(values(runs, "b")).containsOnly(0.123);
        StudyCases.refused(() -> study.suggest(6, Progress.NONE), "Ask for 5");
        StudyCases.refused(() -> study.suggest(0, Progress.NONE), "from 1 to 200");
    }
}
