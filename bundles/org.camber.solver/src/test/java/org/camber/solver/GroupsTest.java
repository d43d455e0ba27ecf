package org.camber.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.model.Uncertainty;
import org.camber.core.shared.text.Names;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Blocks and whole plots, on synthetic runs whose true surface is known. */
class GroupsTest {
    private static final Fitter FITTER = new Fitter(Catalog.of(Methods.all()));

    private static double truth(double a, double b) {
        return 10 + 3 * a + 2 * b - a * a + a * b;
    }

    /** In a split-plot, a is set once for each group. In blocks, both inputs vary. */
    private static Table runs(String column, double[] shifts, double noise, Random random) {
        int size = 4 * shifts.length;
        double[] a = IntStream.range(0, size)
                .mapToDouble(i ->
                        column.equals("block") ? random.nextDouble(-1, 1) : -1 + 2.0 * (i / 4) / (shifts.length - 1))
                .toArray();
        double[] b = IntStream.range(0, size)
                .mapToDouble(i -> -1 + 2.0 * (i % 4) / 3)
                .toArray();
        return Table.of(List.of(
                new NumberColumn(
                        column,
                        "",
                        IntStream.range(0, size).mapToDouble(i -> 1 + i / 4).toArray()),
                new NumberColumn("a", "", a),
                new NumberColumn("b", "", b),
                new NumberColumn(
                        "y",
                        "",
                        IntStream.range(0, size)
                                .mapToDouble(i -> truth(a[i], b[i]) + shifts[i / 4] + noise * random.nextGaussian())
                                .toArray())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "siamor"})
    void theSurfaceIsTheAverageOverTheBlocks(String method) {
        Table table = runs("block", new double[] {9, -3, 0, 4, -5, 1}, 0.01, new Random(1));
        Model model = FITTER.fit(
                        table, Recipe.of("y").withMethod(method).withRules("y increases with b"), Progress.NONE)
                .model();
        assertThat(Names.of(model.domain().inputs())).containsExactly("a", "b");
        assertThat(model.isProved()).isTrue();
        assertThat(model.predict(0.3, -0.5)).isCloseTo(truth(0.3, -0.5) + 1, within(0.03));
        assertThat(model.training().rmse()).isLessThan(0.02);

        Runs runs = model.training().runs().orElseThrow();
        Surface read =
                Catalog.of(Methods.all()).method(method).read(model.surface().toJson(), model.domain());
        for (int run = 0; run < runs.size(); run++) {
            assertThat(read.predictRun(runs, run)).isCloseTo(runs.response(run), within(0.05));
        }
    }

    /** Ignoring the plots counts each run as news about a, and the mean's intervals are then far too narrow. */
    @Test
    void intervalsAllowForWholePlots() {
        Random random = new Random(2);
        int trials = 120;
        int means = 0;
        int newRuns = 0;
        for (int trial = 0; trial < trials; trial++) {
            double[] shifts =
                    DoubleStream.generate(random::nextGaussian).limit(8).toArray();
            Model model = FITTER.fit(runs("whole_plot", shifts, 0.3, random), Recipe.of("y"), Progress.NONE)
                    .model();
            double[] point = {random.nextDouble(-1, 1), random.nextDouble(-1, 1)};
            double mean = truth(point[0], point[1]);
            Uncertainty uncertainty = model.uncertainty().orElseThrow();
            means += uncertainty.mean(point, 0.95).contains(mean) ? 1 : 0;
            newRuns +=
                    uncertainty.newRun(point, 0.95).contains(mean + random.nextGaussian() + 0.3 * random.nextGaussian())
                            ? 1
                            : 0;
        }
        assertThat(means / (double) trials).isBetween(0.88, 0.995);
        assertThat(newRuns / (double) trials).isBetween(0.88, 0.995);
    }

    @Test
    void aNewRunsIntervalCoversEveryBlock() {
        Model model = FITTER.fit(
                        runs("block", new double[] {2, -2, 2, -2}, 0.05, new Random(3)), Recipe.of("y"), Progress.NONE)
                .model();
        Uncertainty uncertainty = model.uncertainty().orElseThrow();
        double[] point = {0, 0};
        assertThat(uncertainty.newRun(point, 0.95).low()).isBetween(10 - 3 * 2.0, 10 - 2.0);
        assertThat(uncertainty.mean(point, 0.95).width()).isLessThan(0.5);
    }
}
