package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.doe.StudyCases.fit;
import static org.camber.doe.StudyCases.polynomial;
import static org.camber.doe.StudyCases.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.model.Experiment;
import org.camber.core.model.Model;
import org.camber.core.model.Region;
import org.camber.core.shared.region.SobolPoints;
import org.camber.core.shared.runs.Points;
import org.camber.core.table.Column;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.doe.shared.wording.StudyWording;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * No answer leaves a random region, and none is worse than a grid over it. The region is judged by decimal arithmetic on the
 * settings as they are printed.
 */
class RandomRegionsTest {

    private static final List<String> NAMES = List.of("a", "b", "c", "d", "tool");
    private static final double[] STEPS = {0, 0, 0, 1, 2, 2.5, 5};

    /** Every region holds this point. */
    private static final double[] INSIDE = {30, 20, 50, 4, 1};

    private final List<Predicate<List<BigDecimal>>> conditions = new ArrayList<>();
    private final List<String> goals = new ArrayList<>();
    private final double[] steps = new double[3];
    private Random random;
    private Region region = Region.BOX;
    private boolean mixture;

    /** Each part of the region comes with the model, or as a goal. */
    private void state(String goal, UnaryOperator<Region> change, Predicate<List<BigDecimal>> holds) {
        conditions.add(holds);
        if (random.nextBoolean()) {
            goals.add(goal);
        } else {
            region = change.apply(region);
        }
    }

    private static BigDecimal sum(List<BigDecimal> x, int... weights) {
        return IntStream.range(0, weights.length)
                .mapToObj(j -> x.get(j).multiply(BigDecimal.valueOf(weights[j])))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private void drawRegion(int seed) {
        random = SobolPoints.random(seed);
        mixture = seed % 3 > 0;
        conditions.add(x -> IntStream.range(0, 4)
                .allMatch(j -> x.get(j).signum() >= 0 && x.get(j).doubleValue() <= (j < 3 ? 100 : 10)));
        if (mixture) {
            conditions.add(x -> sum(x, 1, 1, 1).compareTo(BigDecimal.valueOf(100)) == 0);
        }
        for (int j = 0; j < 3; j++) {
            int input = j;
            double step = seed % 2 == 0 ? STEPS[3 + random.nextInt(4)] : STEPS[random.nextInt(STEPS.length)];
            steps[j] = step;
            if (step > 0) {
                state(
                        "step " + NAMES.get(j) + " = " + step,
                        known -> known.withStep(NAMES.get(input), step),
                        x -> x.get(input).remainder(BigDecimal.valueOf(step)).signum() == 0);
            }
        }
        if (random.nextBoolean()) {
            List<Double> values = List.of(0.0, 2.5, 4.0, 10.0);
            state(
                    "values d = 0, 2.5, 4, 10",
                    known -> known.withValues("d", values),
                    x -> values.contains(x.get(3).doubleValue()));
        }
        for (int k = random.nextInt(5); k >= 0; k--) {
            int[] w = {1 + random.nextInt(3), -1 - random.nextInt(3), random.nextInt(4), 5 * random.nextInt(3)};
            int here = 30 * w[0] + 20 * w[1] + 50 * w[2] + 4 * w[3];
            int width = k == 0 && seed % 4 == 1 ? 1 : 150;
            BigDecimal low = BigDecimal.valueOf(here - 1 - random.nextInt(width));
            BigDecimal high = BigDecimal.valueOf(here + 1 + random.nextInt(width));
            String text =
                    w[0] + "*a - " + -w[1] + "*b + " + w[2] + "*c + " + w[3] + "*d between " + low + " and " + high;
            state(
                    "limit " + text,
                    known -> known.withLimit(text),
                    x -> sum(x, w).compareTo(low) >= 0 && sum(x, w).compareTo(high) <= 0);
        }
        forbid(
                "tool = \"A\" and d >= 2.5",
                x -> x.get(4).signum() == 0 && x.get(3).doubleValue() >= 2.5);
        forbid(
                "a > 35 and c <= 45",
                x -> x.get(0).doubleValue() > 35 && x.get(2).doubleValue() <= 45);
    }

    private void forbid(String text, Predicate<List<BigDecimal>> met) {
        if (random.nextInt(3) > 0) {
            state("forbid " + text, known -> known.withForbidden(text), met.negate());
        }
    }

    /** A cubic through noise has several hills. */
    private Model hills() {
        List<double[]> runs = new ArrayList<>();
        for (int run = 0; run < 120; run++) {
            double[] x = {
                run % 5 * 25, run / 5 % 5 * 25, random.nextInt(5) * 25, random.nextInt(5) * 2.5, random.nextInt(2)
            };
            if (mixture) {
                x[0] = x[0] + x[1] > 100 ? 100 - x[0] : x[0];
                x[1] = Math.min(x[1], 100 - x[0]);
                x[2] = 100 - x[0] - x[1];
            }
            runs.add(x);
        }
        List<Column> columns =
                new ArrayList<>(table(runs, "y", x -> random.nextGaussian()).columns());
        columns.set(
                4,
                new TextColumn(
                        "tool",
                        "",
                        runs.stream().map(x -> x[4] == 0 ? "A" : "B").toList()));
        return fit(Table.of(columns), polynomial("y", 3).withExperiment(Experiment.UNSTATED.withRegion(region)));
    }

    private boolean allows(List<BigDecimal> point) {
        return conditions.stream().allMatch(condition -> condition.test(point));
    }

    private static List<BigDecimal> written(double[] point) {
        return Arrays.stream(point).mapToObj(BigDecimal::valueOf).toList();
    }

    private Stream<double[]> grid() {
        IntFunction<Stream<Double>> values = j -> {
            double step = !mixture ? 10 : steps[j] > 0 ? steps[j] : 2;
            return Stream.iterate(0.0, value -> value <= 100, value -> value + step);
        };
        return values.apply(0)
                .flatMap(a -> values.apply(1)
                        .flatMap(b -> (mixture ? Stream.of(100 - a - b) : values.apply(2))
                                .filter(c -> c >= 0)
                                .flatMap(c -> Stream.of(0.0, 2.5, 4.0, 10.0)
                                        .flatMap(d -> Stream.of(
                                                new double[] {a, b, c, d, 0}, new double[] {a, b, c, d, 1})))));
    }

    private Study study(Model model, String goal) {
        return StudyCases.study(
                model, Stream.concat(goals.stream(), Stream.of(goal)).toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 5, 23})
    void bestSettingsNextRunsAndTheWindowStayInside(int seed) {
        drawRegion(seed);
        Model model = hills();
        assertThat(model.domain().isComponent(0)).isEqualTo(mixture);
        Study study = study(model, "maximize y");
        Optimum optimum = study.optimize(Progress.NONE);
        assertThat(Stream.concat(Stream.of(optimum.best()), optimum.alternatives().stream())
                        .map(solution -> IntStream.range(0, 5)
                                .mapToObj(j -> j < 4
                                        ? new BigDecimal(StudyWording.setting(study, solution, j))
                                        : BigDecimal.valueOf(solution.settings().get(j)))
                                .toList()))
                .allMatch(this::allows);
        assertThat(allows(written(Points.array(optimum.best().settings())))).isTrue();
        double best = optimum.best().predictions().get(0).value();
        assertThat(grid().filter(x -> model.predict(x) > best + 2e-3).map(RandomRegionsTest::written))
                .noneMatch(this::allows);

        Table next = study(model, seed % 2 == 0 ? "maximize y" : "limit d >= 0")
                .suggest(4, Progress.NONE)
                .table();
        assertThat(IntStream.range(0, 4).mapToObj(row -> written(Points.read(next, row, study.inputs()))))
                .allMatch(this::allows);

        double least = model.predict(INSIDE) - 0.3;
        Window window =
                study(model, "limit y >= " + least).window(Progress.NONE).orElseThrow();
        assertThat(window.verdict().isProved()).isTrue();
        assertThat(window.balance()).hasSize(mixture ? 1 : 0);
        for (int corner = 0; corner < 16; corner++) {
            int ends = corner;
            List<BigDecimal> point = new ArrayList<>(written(IntStream.range(0, 5)
                    .mapToDouble(j -> window.box().get(j).at(ends >> j & 1))
                    .toArray()));
            for (int j : window.balance()) {
                point.set(
                        j, BigDecimal.valueOf(100).subtract(sum(point, 1, 1, 1)).add(point.get(j)));
                assertThat(window.box().get(j).contains(point.get(j).doubleValue()))
                        .isTrue();
            }
            assertThat(point).matches(each -> allows(List.copyOf(each)));
            assertThat(model.predict(
                            point.stream().mapToDouble(BigDecimal::doubleValue).toArray()))
                    .isGreaterThanOrEqualTo(least);
        }
    }
}
