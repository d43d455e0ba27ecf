package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.doe.StudyCases.fit;
import static org.camber.doe.StudyCases.grid;
import static org.camber.doe.StudyCases.points;
import static org.camber.doe.StudyCases.polynomial;
import static org.camber.doe.StudyCases.study;
import static org.camber.doe.StudyCases.table;
import static org.camber.doe.StudyCases.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.shared.region.SobolPoints;
import org.camber.core.shared.runs.Points;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.doe.internal.failures.FailureRisk;
import org.camber.doe.internal.space.SearchSpace;
import org.junit.jupiter.api.Test;

/** Synthetic processes that yield most just where their runs fail. */
class FailedRunsTest {
    private static Table runs(List<double[]> points, Predicate<double[]> fails) {
        Table table = table(
                points,
                "y",
                x -> fails.test(x)
                        ? Double.NaN
                        : Arrays.stream(x).sum() + 0.01 * Math.sin(1e3 * x[0] + 77 * x[x.length - 1]));
        Map<Integer, String> words = IntStream.range(0, points.size())
                .filter(row -> fails.test(points.get(row)))
                .boxed()
                .collect(Collectors.toMap(row -> row, row -> "failed"));
        List<Column> columns = new ArrayList<>(table.columns());
        columns.set(columns.size() - 1, new NumberColumn("y", "", values(table, "y"), words));
        return Table.of(columns);
    }

    private static Model plane(Table runs) {
        return fit(runs, Recipe.of("y"));
    }

    private static boolean isHotAndLong(double[] x) {
        return x[0] > 0.6 && x[1] > 0.6;
    }

    @Test
    void bestSettingsWindowAndNextRunsKeepAwayAndSaySo() {
        Table runs = runs(grid(2, 5), FailedRunsTest::isHotAndLong);
        Study study = study(plane(runs), "maximize y", "limit y >= 0.9");
        Optimum optimum = study.optimize(Progress.NONE);
        assertThat(Stream.concat(Stream.of(optimum.best()), optimum.alternatives().stream()))
                .noneMatch(solution -> isHotAndLong(Points.array(solution.settings())));
        assertThat(optimum.best().predictions().get(0).value()).isGreaterThan(1.49);
        assertThat(optimum.notes()).anyMatch(note -> note.contains("failed. The settings keep away"));
        assertThat(optimum.warnings()).anyMatch(warning -> warning.contains("border of where runs fail"));
        Window window = study.window(Progress.NONE).orElseThrow();
        assertThat(isHotAndLong(
                        window.box().stream().mapToDouble(Interval::high).toArray()))
                .isFalse();
        assertThat(window.remarks()).anyMatch(remark -> remark.contains("The window keeps away"));
        for (Study asked : List.of(study, study(plane(runs)))) {
            NextRuns next = asked.suggest(6, runs, Progress.NONE);
            assertThat(next.planned()).isZero();
            assertThat(Arrays.asList(points(next.table(), List.of("a", "b")))).noneMatch(FailedRunsTest::isHotAndLong);
            assertThat(next.notes()).anyMatch(note -> note.contains("The new runs keep away"));
        }
    }

    @Test
    void anInputThatVariesKeepsFartherAway() {
        Model model = plane(runs(grid(2, 5), FailedRunsTest::isHotAndLong));
        ToDoubleFunction<String[]> highest = goals ->
                study(model, goals).optimize(Progress.NONE).best().settings().get(0);
        assertThat(highest.applyAsDouble(new String[] {"maximize y", "fix b = 1", "varies a by 0.15"}))
                .isLessThan(highest.applyAsDouble(new String[] {"maximize y", "fix b = 1"}) - 0.03);
    }

    @Test
    void aSingleFailureIsAvoidedAndCostsLittleElse() {
        Model model = plane(runs(grid(2, 5), x -> x[0] == 0.5 && x[1] == 0.5));
        assertThat(study(model, "maximize y").optimize(Progress.NONE).best().settings())
                .containsExactly(1.0, 1.0);
        assertThat(study(model, "fix a = 0.5", "target y = 1")
                        .optimize(Progress.NONE)
                        .best()
                        .isReached())
                .isFalse();
    }

    @Test
    void oneMishapAmongManyReplicatesIsNoReasonToKeepAway() {
        double[] mishap = {1, 1};
        List<double[]> points = new ArrayList<>(grid(2, 3));
        points.addAll(Collections.nCopies(5, mishap.clone()));
        points.add(mishap);
        Optimum optimum = study(plane(runs(points, x -> points.indexOf(x) == points.size() - 1)), "maximize y")
                .optimize(Progress.NONE);
        assertThat(optimum.best().settings()).containsExactly(1.0, 1.0);
    }

    @Test
    void whereTheGoalsLeaveOnlyFailingSettingsCamberWarns() {
        Optimum optimum = study(
                        plane(runs(grid(2, 5), FailedRunsTest::isHotAndLong)),
                        "maximize y",
                        "limit a >= 0.8",
                        "limit b >= 0.8")
                .optimize(Progress.NONE);
        assertThat(optimum.warnings()).anyMatch(warning -> warning.contains("likely to fail at all settings"));
    }

    @Test
    void aFailureThatTheFitHasNotSeenIsNamedAndNotPlanned() {
        Model model = plane(runs(grid(2, 4), x -> false));
        List<double[]> more = new ArrayList<>(grid(2, 4));
        more.add(new double[] {0.9, 0.9});
        NextRuns next = study(model).suggest(1, runs(more, x -> x[0] == 0.9), Progress.NONE);
        assertThat(next.planned()).isZero();
        assertThat(next.warnings()).anyMatch(warning -> warning.contains("failed runs that the fit has not seen"));
    }

    /** Random slanted borders and balls, in two to five inputs. The allowed settings are compared with the truth. */
    @Test
    void fewAllowedSettingsFailAndMostThatWorkAreAllowed() {
        Random random = new Random(5);
        int[][] counts = new int[2][2];
        for (int trial = 0; trial < 16; trial++) {
            int inputs = 2 + trial % 4;
            double[] direction = random.doubles(inputs, -1, 1).toArray();
            ToDoubleFunction<double[]> severity = trial < 8
                    ? x -> IntStream.range(0, inputs)
                            .mapToDouble(j -> direction[j] * x[j])
                            .sum()
                    : x -> -Math.hypot(x[0] - Math.abs(direction[0]), x[1] - Math.abs(direction[1]));
            List<double[]> points = SobolPoints.sobol(trial == 0 ? 200 : 10 * inputs, inputs, trial);
            double[] sorted = points.stream().mapToDouble(severity).sorted().toArray();
            double border = sorted[sorted.length * 4 / 5] - 1e-9;
            Predicate<double[]> fails = x -> severity.applyAsDouble(x) > border;
            SearchSpace whole = new SearchSpace(List.of(fit(runs(points, fails), polynomial("y", 1))), List.of());
            SearchSpace space = whole.avoiding(FailureRisk.of(whole, Progress.NONE));
            assertThat(points.stream().filter(fails).filter(space::allows).count())
                    .isLessThanOrEqualTo(trial == 0 ? 2 : 0);
            SobolPoints.sobol(256, inputs, 99).forEach(x -> counts[fails.test(x) ? 1 : 0][space.allows(x) ? 1 : 0]++);
        }

        assertThat(counts[1][1]).isLessThan((counts[0][1] + counts[1][1]) / 25);
        assertThat(counts[0][1]).isGreaterThan(6 * counts[0][0]);
    }
}
