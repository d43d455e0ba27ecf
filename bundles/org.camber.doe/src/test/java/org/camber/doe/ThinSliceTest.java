package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.doe.StudyCases.coded;
import static org.camber.doe.StudyCases.fit;
import static org.camber.doe.StudyCases.grid;
import static org.camber.doe.StudyCases.plan;
import static org.camber.doe.StudyCases.points;
import static org.camber.doe.StudyCases.polynomial;
import static org.camber.doe.StudyCases.study;
import static org.camber.doe.StudyCases.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.camber.core.Progress;
import org.camber.core.model.Experiment;
import org.camber.core.model.Model;
import org.camber.core.model.Region;
import org.camber.core.shared.runs.Points;
import org.camber.doe.internal.extrapolation.HiddenExtrapolation;
import org.camber.doe.internal.space.SearchSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that fill a thin slice of their box are noticed, and planned designs are not taken for such. */
class ThinSliceTest {

    /** Synthetic: a and b move together, and c is free. The plane rises across the slice. */
    private static final List<double[]> RUNS = slice();

    private static final Model PLANE =
            fit(table(RUNS, "y", x -> 3 * x[0] - 2 * x[1] / 1000 + x[2]), polynomial("y", 1));

    private static List<double[]> slice() {
        Random random = new Random(1);
        return Stream.generate(() -> {
                    double along = random.nextDouble();
                    return new double[] {along, 1000 * (along + 0.03 * random.nextGaussian()), random.nextDouble()};
                })
                .limit(30)
                .toList();
    }

    /** The diagonal element of the hat matrix, for a point. */
    private static double leverage(double[] point) {
        Function<double[], double[]> row = x -> new double[] {1, x[0], x[1], x[2]};
        RealMatrix rows = MatrixUtils.createRealMatrix(RUNS.stream().map(row).toArray(double[][]::new));
        double[] own = row.apply(point);
        return MathArrays.linearCombination(
                own, MatrixUtils.inverse(rows.transpose().multiply(rows)).operate(own));
    }

    @Test
    void theBestSettingsAmongTheRunsAreOfferedToo() {
        Optimum optimum = study(PLANE, "maximize y").optimize(Progress.NONE);
        double most = RUNS.stream().mapToDouble(ThinSliceTest::leverage).max().orElseThrow();
        assertThat(leverage(Points.array(optimum.best().settings()))).isGreaterThan(10 * most);
        assertThat(optimum.alternatives()).allMatch(other -> leverage(Points.array(other.settings())) < 1.6 * most);
        Optimum.Solution among = optimum.amongRuns().orElseThrow();
        assertThat(leverage(Points.array(among.settings()))).isBetween(0.99 * most, most + 1e-9);
        Random random = new Random(2);
        assertThat(Stream.generate(() ->
                                new double[] {random.nextDouble(), 0.2 * random.nextDouble() - 0.1, random.nextDouble()
                                })
                        .limit(20_000)
                        .map(x -> new double[] {x[0], 1000 * (x[0] + x[1]), x[2]})
                        .filter(x -> PLANE.domain().contains(x)
                                && PLANE.predict(x) > among.predictions().get(0).value()))
                .noneMatch(x -> leverage(x) <= most);

        String warning = optimum.warnings().get(0);
        assertThat(warning).startsWith("The best settings lie outside the runs");
        Study limited = study(PLANE, "maximize y", "limit " + warning.split("'", -1)[1]);
        assertThat(RUNS)
                .allMatch(run -> limited.sums()
                        .get(0)
                        .limits()
                        .contains(limited.sums().get(0).sum(run)));
        assertThat(leverage(Points.array(limited.optimize(Progress.NONE).best().settings())))
                .isLessThan(3 * most);
    }

    @Test
    void settingsWithinTheSliceGetNoWarning() {
        Optimum optimum =
                study(PLANE, "target y = 1", "fix a = 0.5", "fix b = 500").optimize(Progress.NONE);
        assertThat(optimum.amongRuns()).isEmpty();
        assertThat(optimum.warnings()).noneMatch(warning -> warning.contains("outside the runs"));
    }

    @Test
    void runsThatFillAStatedBandAreNotThin() {
        Region band = Region.BOX.withLimit("1000*a - b between -80 and 80");
        Model model = fit(
                table(RUNS, "y", PLANE::predict),
                polynomial("y", 1).withExperiment(Experiment.UNSTATED.withRegion(band)));
        assertThat(study(model, "maximize y").optimize(Progress.NONE).amongRuns())
                .isEmpty();
    }

    @Test
    void goalsThatLeaveTheSliceAreToldSo() {
        Optimum optimum =
                study(PLANE, "maximize y", "fix a = 0.9", "limit b <= 300").optimize(Progress.NONE);
        assertThat(optimum.amongRuns()).isEmpty();
        assertThat(optimum.warnings()).anyMatch(warning -> warning.contains("allow no settings among the runs"));
    }

    @Test
    void theWindowAndNextRunsSayWhenTheyLeaveIt() {
        assertThat(study(PLANE, "limit y >= 1")
                        .window(Progress.NONE)
                        .orElseThrow()
                        .remarks())
                .anyMatch(remark -> remark.startsWith("Part of the window lies outside the runs"));
        assertThat(study(PLANE).suggest(3, Progress.NONE).warnings())
                .anyMatch(warning ->
                        warning.contains("outside the runs") && warning.contains("check that they can be made"));
    }

    private static boolean isAnyCornerOutside(List<double[]> runs) {
        Model model = fit(
                table(runs, "y", x -> x[0] + x[1] * x[1]),
                polynomial("y", 1)
                        .withInputs(IntStream.range(0, runs.get(0).length)
                                .mapToObj(j -> Character.toString('a' + j))
                                .toArray(String[]::new)));
        SearchSpace space = new SearchSpace(List.of(model), List.of());
        HiddenExtrapolation extrapolation = new HiddenExtrapolation(space);
        return grid(space.size(), 2).stream().map(space::at).anyMatch(extrapolation::isOutside);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "factorial",
                "fractional",
                "plackett-burman",
                "central-composite",
                "box-behnken",
                "definitive-screening"
            })
    void aClassicalDesignFillsItsBox(String kind) {
        for (int factors = 3; factors <= 7; factors++) {
            assertThat(isAnyCornerOutside(List.of(points(plan(kind, coded(factors))))))
                    .isFalse();
        }
    }

    /** These hypercubes are random, and so more often correlated than Camber's own. */
    @Test
    void aLatinHypercubeHardlyEverSeemsThin() {
        Random random = new Random(3);
        int count = 100;
        long thin = IntStream.range(0, count)
                .filter(trial -> {
                    int factors = 2 + trial % 7;
                    double[][] runs = new double[factors + 3 + random.nextInt(3 * factors)][factors];
                    for (int j = 0; j < factors; j++) {
                        List<Integer> order = IntStream.range(0, runs.length)
                                .boxed()
                                .collect(Collectors.toCollection(ArrayList::new));
                        Collections.shuffle(order, random);
                        for (int run = 0; run < runs.length; run++) {
                            runs[run][j] = order.get(run);
                        }
                    }
                    return isAnyCornerOutside(List.of(runs));
                })
                .count();

        assertThat(thin).isLessThanOrEqualTo(count / 100);
    }
}
