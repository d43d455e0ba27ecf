package org.camber.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Point;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.junit.jupiter.api.Test;

class DataChartsTest {
    private static final double BLANK = Double.NaN;

    /** Two factors on two levels, twice; then an excluded run, and two with blanks. */
    private static final Table RUNS = Table.of(List.of(
            new NumberColumn("a", "s", 1, 1, 1, 1, 2, 2, 2, 2, 2, BLANK, 1),
            new TextColumn("b", "", List.of("x", "x", "z", "z", "x", "x", "z", "z", "z", "", "x")),
            new NumberColumn("y", "mm", 1, 3, 5, 7, 10, 12, 2, 4, 1000, 50, BLANK),
            new TextColumn("excluded", "", List.of("", "", "", "", "", "", "", "", "x", "", ""))));

    private static final List<String> INPUTS = List.of("a", "b");

    @Test
    void mainEffectsAreMeansOfTheRunsThatCount() {
        Table effects = DataCharts.mainEffects(RUNS, INPUTS, List.of("y")).numbers();

        assertThat(FittedExamples.texts(effects, "level")).containsExactly("1", "2", "x", "z");
        assertThat(FittedExamples.column(effects, "mean"))
                .containsExactly(new double[] {4, 7, 6.5, 4.5}, within(1e-12));
        // 1, 3, 5 and 7 have a variance of 20 / 3, and t for 3 degrees of freedom is 3.1824.
        assertThat(FittedExamples.column(effects, "high")[0])
                .isCloseTo(4 + 3.1824 * Math.sqrt(20.0 / 3 / 4), within(1e-3));
    }

    @Test
    void interactionsAreMeansOfCells() {
        Table cells = DataCharts.interactions(RUNS, INPUTS, "y").numbers();

        assertThat(IntStream.range(0, 4)
                        .mapToObj(row -> cells.column("other level").text(row)
                                + cells.column("level").text(row) + " "
                                + cells.column("mean").text(row)))
                .containsExactly("1x 2", "1z 6", "2x 11", "2z 3");
    }

    @Test
    void theMatrixShowsAnExcludedRunButDoesNotCountIt() {
        Chart chart = DataCharts.scatterMatrix(RUNS, INPUTS, List.of("y"));
        ChartImage shot = ChartImage.of(chart);

        // The sums of squares are 2 and 106, and that of the products is 6.
        assertThat(ChartImage.words(chart)).contains("0.41");
        assertThat(shot.places(3).map(shot::tip)).contains("Line 10, excluded\na = 2 s\ny = 1000 mm");
    }

    @Test
    void manyValuesAreGroupedAndManyRunsCanStillBePicked() {
        double[] x = IntStream.range(0, 100_000).asDoubleStream().toArray();
        double[] y = Arrays.stream(x).map(value -> value == 500 ? 1e5 : value).toArray();
        Table table = Table.of(List.of(new NumberColumn("x", "", x), new NumberColumn("y", "", y)));

        Table effects =
                DataCharts.mainEffects(table, List.of("x"), List.of("y")).numbers();
        Chart matrix = DataCharts.scatterMatrix(table, List.of("x"), List.of("y"));
        ChartImage shot = ChartImage.of(matrix, 502);

        assertThat(FittedExamples.column(effects, "runs")).hasSize(5).containsOnly(20_000);
        assertThat(FittedExamples.column(effects, "mean")[4]).isCloseTo(89_999.5, within(1e-6));
        Point outlier = shot.middle(place -> place.y > 25 && shot.colour(place) == 0xD81B8C);
        assertThat(shot.drawing().run(outlier.x, outlier.y)).hasValue(502);
        assertThat(ChartFiles.svg(matrix, new Size(640, 400), Theme.LIGHT)).hasSizeLessThan(200_000);
    }

    @Test
    void whatCannotBeShownIsSaid() {
        assertThat(DataCharts.interactions(RUNS, List.of("a"), "y").title()).contains("two inputs");
        assertThat(DataCharts.mainEffects(RUNS, List.of("a"), List.of("b")).title())
                .contains("b holds no numbers");
        assertThat(DataCharts.scatterMatrix(RUNS, List.of("gone"), List.of()).title())
                .contains("no column 'gone'");
        assertThat(DataCharts.scatterMatrix(RUNS.select(new int[0]), INPUTS, List.of())
                        .title())
                .contains("no runs");
    }
}
