package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camber.doe.StudyCases.coded;
import static org.camber.doe.StudyCases.plan;
import static org.camber.doe.StudyCases.points;
import static org.camber.doe.StudyCases.refused;
import static org.camber.doe.StudyCases.request;
import static org.camber.doe.StudyCases.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.camber.core.Progress;
import org.camber.core.design.DesignRequest;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Model;
import org.camber.core.model.Runs;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;

/** Split-plots, and blocks that are chosen together with the runs. */
class GroupedDesignsTest {
    private static DesignRequest threeLevels() {
        return request("x0=-1,0,1", "x1=-1,0,1");
    }

    private static List<double[][]> groups(Design design, String column) {
        double[] labels = values(design.table(), column);
        double[][] points = points(design);
        return Arrays.stream(labels)
                .distinct()
                .mapToObj(label -> IntStream.range(0, labels.length)
                        .filter(run -> labels[run] == label)
                        .mapToObj(run -> points[run])
                        .toArray(double[][]::new))
                .toList();
    }

    /** {@code X'V⁻¹X} of a quadratic for one group, whose shift has so many times the variance of a run. */
    private static RealMatrix information(double[][] group, double ratio) {
        RealMatrix covariance =
                MatrixUtils.createRealIdentityMatrix(group.length).scalarAdd(ratio);
        RealMatrix x = StudyCases.quadratic(group);
        return x.transpose().multiply(MatrixUtils.inverse(covariance)).multiply(x);
    }

    private static RealMatrix information(List<double[][]> groups, double ratio) {
        return groups.stream()
                .map(group -> information(group, ratio))
                .reduce(RealMatrix::add)
                .orElseThrow();
    }

    /** All choices of so many items, in which one may recur. */
    private static <T> Stream<List<T>> choices(List<T> items, int count) {
        return count == 0
                ? Stream.of(List.of())
                : IntStream.range(0, items.size())
                        .boxed()
                        .flatMap(first -> choices(items.subList(first, items.size()), count - 1)
                                .map(rest -> Stream.concat(Stream.of(items.get(first)), rest.stream())
                                        .toList()));
    }

    private static Stream<RealMatrix> everyDesign(int groups, int size, boolean sharingFirst, double ratio) {
        List<double[]> grid = IntStream.range(0, 9)
                .mapToObj(i -> new double[] {i / 3 - 1, i % 3 - 1})
                .toList();
        List<RealMatrix> each = choices(grid, size)
                .filter(group -> !sharingFirst || group.stream().allMatch(point -> point[0] == group.get(0)[0]))
                .map(group -> information(group.toArray(double[][]::new), ratio))
                .toList();
        return choices(each, groups)
                .map(chosen -> chosen.stream().reduce(RealMatrix::add).orElseThrow());
    }

    private static double determinant(RealMatrix matrix) {
        return new LUDecomposition(matrix).getDeterminant();
    }

    /** By Gauss's rule with three points, which is exact here. */
    private static double averageVariance(RealMatrix information) {
        if (determinant(information) < 1e-6) {
            return Double.POSITIVE_INFINITY;
        }
        RealMatrix inverse = MatrixUtils.inverse(information);
        double[] weights = {5 / 18.0, 8 / 18.0, 5 / 18.0};
        return IntStream.range(0, 9)
                .mapToDouble(i -> {
                    double[] row = StudyCases.quadratic(
                                    new double[] {Math.sqrt(0.6) * (i / 3 - 1), Math.sqrt(0.6) * (i % 3 - 1)})
                            .getRow(0);
                    return weights[i / 3] * weights[i % 3] * MathArrays.linearCombination(row, inverse.operate(row));
                })
                .sum();
    }

    @Test
    void aSmallSplitPlotIsTheBestOfAll() {
        DesignRequest request =
                threeLevels().withHardToChange(List.of("x0")).withWholePlots(4).withRuns(8);
        List<RealMatrix> all = everyDesign(4, 2, true, 1).toList();
        assertThat(determinant(information(groups(plan("d-optimal", request), "whole_plot"), 1)))
                .isCloseTo(
                        all.stream()
                                .mapToDouble(GroupedDesignsTest::determinant)
                                .max()
                                .orElseThrow(),
                        within(1e-9));
        Design design = plan("i-optimal", request);
        double least = all.stream()
                .mapToDouble(GroupedDesignsTest::averageVariance)
                .min()
                .orElseThrow();
        assertThat(averageVariance(information(groups(design, "whole_plot"), 1)))
                .isCloseTo(least, within(1e-9));
        assertThat(design.efficiency().orElseThrow().averageVariance()).isCloseTo(least, within(1e-9));
    }

    @Test
    void blocksAndRunsTogetherAreTheBestOfAll() {
        // So large a variance makes a shift as good as fixed.
        double ratio = 1e5;
        Design design = plan("d-optimal", threeLevels().withBlocks(2).withRuns(8));
        assertThat(values(design.table(), "block")).containsExactly(1, 1, 1, 1, 2, 2, 2, 2);
        assertThat(determinant(information(groups(design, "block"), ratio))
                        / everyDesign(2, 4, false, ratio)
                                .mapToDouble(GroupedDesignsTest::determinant)
                                .max()
                                .orElseThrow())
                .isCloseTo(1, within(1e-3));
    }

    /** Goos and Vandebroek's bound: n / (1 + kη) for each term of the plots of k runs, and n for each other. */
    @Test
    void mainEffectsGetAnOrthogonalSplitPlot() {
        Design design = plan(
                "d-optimal",
                coded(7).withHardToChange(List.of("x0", "x1"))
                        .withWholePlots(8)
                        .withRuns(16)
                        .withOption("model", "linear"));
        assertThat(design.efficiency().orElseThrow().d()).isCloseTo(Math.pow(1 / 3.0, 3 / 8.0), within(1e-9));
        assertThat(design.warnings()).isEmpty();
    }

    @Test
    void eachPlotStaysTogetherInOneBlockAndAFitFindsIt() {
        Design design = plan(
                "i-optimal",
                request("oven=160..200", "a=0..1", "mould=A,B")
                        .withHardToChange(List.of("oven"))
                        .withBlocks(2)
                        .withWholePlots(6)
                        .withRuns(18)
                        .withCentrePoints(2)
                        .withResponses(List.of("y")));
        double[] plots = values(design.table(), "whole_plot");
        assertThat(plots).hasSize(20).isSorted().startsWith(1).endsWith(8);
        for (String column : List.of("oven", "block")) {
            double[] settings = values(design.table(), column);
            assertThat(IntStream.range(1, 20))
                    .allMatch(run -> plots[run] != plots[run - 1] || settings[run] == settings[run - 1]);
        }
        List<Column> columns = new ArrayList<>(design.table().columns());
        columns.set(
                columns.size() - 1,
                new NumberColumn("y", "", new Random(1).doubles(20).toArray()));
        Model model = new Fitter(StudyCases.CATALOG)
                .fit(Table.of(columns), StudyCases.polynomial("y", 1), Progress.NONE)
                .model();
        assertThat(Names.of(model.domain().inputs())).containsExactly("oven", "a", "mould");
        assertThat(model.training().runs().flatMap(Runs::wholePlots)).isPresent();
    }

    @Test
    void byDefaultThePlotsLeaveATest() {
        for (String kind : List.of("d-optimal", "factorial")) {
            Design design = plan(kind, coded(4).withHardToChange(List.of("x0")));
            assertThat(design.warnings()).isEmpty();
            assertThat(groups(design, "whole_plot").stream()
                            .map(plot -> plot.length)
                            .distinct())
                    .hasSize(1);
        }
    }

    @Test
    void aFactorialIsSplitByItsHighestInteraction() {
        List<double[][]> plots = groups(
                plan("factorial", coded(4).withHardToChange(List.of("x0")).withWholePlots(4)), "whole_plot");
        assertThat(plots).hasSize(4).allSatisfy(plot -> {
            assertThat(Math.abs(StudyCases.moment(plot, 0))).isEqualTo(4);
            assertThat(Math.abs(StudyCases.moment(plot, 1, 2, 3))).isEqualTo(4);
        });
        assertThat(groups(
                        plan(
                                "factorial",
                                coded(3).withHardToChange(List.of("x0")).withReplicates(3)),
                        "whole_plot"))
                .hasSize(6);
    }

    @Test
    void impossiblePlotsNameTheCauseAndTheWayOut() {
        DesignRequest request = coded(3).withHardToChange(List.of("x0"));
        refused(
                () -> plan("d-optimal", request.withRuns(12).withWholePlots(13)),
                "more than the 12 runs",
                "6 whole plots",
                "26 runs");
        refused(() -> plan("d-optimal", request.withWholePlots(2)), "at least 3 times", "Allow 4");
        refused(() -> plan("factorial", request.withWholePlots(3)), "2 or 4");
        refused(() -> plan("factorial", request.withBlocks(2)), "2 replicates");
        refused(() -> plan("d-optimal", coded(2).withWholePlots(4)), "Say which");
        refused(() -> plan("d-optimal", coded(2).withHardToChange(List.of("x0", "x1"))), "every factor");
        refused(() -> plan("box-behnken", request), "hard to change", "d-optimal");
        refused(() -> request.withHardToChange(List.of("x9")), "no factor 'x9'");
        assertThat(plan("factorial", request.withWholePlots(2)).warnings())
                .singleElement()
                .asString()
                .contains("cannot be tested", "4 or more", "2 replicates");
    }
}
