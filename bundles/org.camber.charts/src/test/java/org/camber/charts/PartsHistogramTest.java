package org.camber.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.model.Factor;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.doe.Goal;
import org.camber.doe.Study;
import org.junit.jupiter.api.Test;

class PartsHistogramTest {
    private static final Factor X = FormulaSurface.number("x", 0, 1);

    private static Chart histogram(ToDoubleFunction<double[]> formula, String... limits) {
        List<Goal> goals = Stream.concat(Stream.of("uncontrolled x"), Stream.of(limits))
                .map(Goal::parse)
                .toList();
        return ProductionCharts.histogram(
                new Study(List.of(FormulaSurface.model(formula, X)), goals), List.of(0.5), Progress.NONE);
    }

    private static double inside(Chart chart) {
        Table bins = chart.numbers();
        return IntStream.range(0, bins.rowCount())
                .filter(row -> bins.column("within limits").text(row).equals("yes"))
                .mapToDouble(((NumberColumn) bins.column("share"))::value)
                .sum();
    }

    @Test
    void noBinStraddlesALimit() {
        Chart chart = histogram(x -> 10 * x[0], "limit y between 1.234 and 7.5");
        assertThat(inside(chart)).isCloseTo(0.75 - 0.1234, within(0.001));
        assertThat(ChartImage.words(chart)).contains("63 % within limits; mean 5, spread 2.89", "y [mm]", "outside");
    }

    @Test
    void wholeNumbersOnALimitKeepIt() {
        assertThat(inside(histogram(x -> Math.floor(5 * x[0]), "limit y between 1 and 3")))
                .isCloseTo(0.6, within(0.001));
        assertThat(inside(histogram(x -> Math.floor(200 * x[0]), "limit y between 10 and 30")))
                .isCloseTo(21.0 / 200, within(0.001));
    }

    @Test
    void oddPartsAndLimitsAreDrawn() {
        for (Chart chart : List.of(
                histogram(x -> 5),
                histogram(x -> 5, "limit y <= 5"),
                histogram(x -> Double.NaN),
                histogram(x -> 1e9 + 1e-3 * x[0], "limit y >= -1e30"),
                histogram(x -> x[0], "limit y between 0.5 and 0.5000001"),
                histogram(x -> Math.exp(30 * x[0]), "limit y <= 1"))) {
            ChartImage shot = ChartImage.of(chart, chart.minimumSize(Theme.DARK), Theme.DARK);
            assertThat(shot.places(23).map(shot::tip)).noneMatch(tip -> tip.contains("NaN"));
            assertThat(ChartImage.words(chart)).contains("Simulated parts").noneMatch(word -> word.contains("NaN"));
            assertThat(chart.numbers().rowCount()).isLessThan(120);
        }
    }
}
