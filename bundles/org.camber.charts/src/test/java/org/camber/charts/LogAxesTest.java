package org.camber.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Point;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;

/** Where values lie on logarithmic axes, and when an axis is one. */
class LogAxesTest {
    private static final Size SIZE = new Size(640, 400);
    private static final Model PRODUCT = FormulaSurface.model(
            p -> p[0] * p[1], FormulaSurface.number("a", 0.01, 100), FormulaSurface.number("b", 1, 100));

    private static ChartImage drawn(Chart chart, LogAxes axes) {
        return ChartImage.of(chart, SIZE, Theme.LIGHT.withLogAxes(axes));
    }

    @Test
    void aModelInLogarithmsGetsSuchAxes() {
        assertThat(ChartImage.words(ModelCharts.profiler(List.of(FittedExamples.WEAR), InputSettings.MIDDLE)))
                .contains("life [min], log scale", "speed [m/min], log scale", "1", "10", "100", "1000");
        assertThat(ChartImage.words(ModelCharts.profiler(List.of(FittedExamples.GLASS), InputSettings.MIDDLE)))
                .noneMatch(word -> word.contains("log scale"));
    }

    @Test
    void aLogarithmOfTheDistanceToAnUpperBoundGetsNone() {
        double[] time = IntStream.range(0, 12).mapToDouble(i -> 0.4 * i).toArray();
        double[] cured = DoubleStream.of(time)
                .map(t -> 100 - 90 * Math.exp(-t + 0.02 * Math.sin(40 * t)))
                .toArray();
        Model model = FittedExamples.fit(
                Table.of(List.of(new NumberColumn("time", "", time), new NumberColumn("cured", "", cured))),
                Recipe.of("cured").withInputs("time").withRules("cured <= 100"));
        assertThat(model.surface().logarithms()).contains("cured");
        assertThat(ChartImage.words(ModelCharts.curve(model, InputSettings.MIDDLE, List.of())))
                .noneMatch(word -> word.contains("log scale"));
    }

    @Test
    void equalStepsOfThePointerAreEqualRatios() {
        Chart map = ModelCharts.contour(PRODUCT, InputSettings.MIDDLE, List.of("a", "b"));
        for (LogAxes axes : List.of(LogAxes.INPUTS, LogAxes.ALL, LogAxes.RESPONSE, LogAxes.AUTO)) {
            Drawing drawing = drawn(map, axes).drawing();
            double[] a = IntStream.of(120, 280, 440)
                    .mapToDouble(
                            x -> drawing.click(x, 200).orElseThrow().numbers().get("a"))
                    .toArray();
            boolean logarithmic = axes == LogAxes.INPUTS || axes == LogAxes.ALL;
            assertThat(a[1] / (logarithmic ? Math.sqrt(a[0] * a[2]) : (a[0] + a[2]) / 2))
                    .isCloseTo(1, within(0.03));
        }
    }

    @Test
    void aPowerLawIsAStraightLine() {
        Model law = FormulaSurface.model(p -> 0.1 * Math.sqrt(p[0]), FormulaSurface.number("a", 0.01, 10_000));
        ChartImage shot = drawn(ModelCharts.curve(law, InputSettings.MIDDLE, List.of()), LogAxes.ALL);
        double[] rows = IntStream.of(130, 340, 550)
                .mapToDouble(x -> IntStream.range(40, 350)
                        .filter(y -> (shot.colour(new Point(x, y)) & 0xFF) - (shot.colour(new Point(x, y)) >> 16) > 100)
                        .average()
                        .orElseThrow())
                .toArray();
        assertThat(rows[0] - rows[2]).isGreaterThan(150);
        assertThat(rows[1]).isCloseTo((rows[0] + rows[2]) / 2, within(1.5));
    }

    @Test
    void anAxisThatReachesZeroStaysLinear() {
        Model signed = FormulaSurface.model(
                p -> p[0] - p[1], FormulaSurface.number("a", 0, 10), FormulaSurface.number("b", -1, 5));
        for (Chart chart : List.of(
                ModelCharts.profiler(List.of(signed), InputSettings.MIDDLE),
                ModelCharts.contour(signed, InputSettings.MIDDLE, List.of()),
                ModelCharts.surface(signed, InputSettings.MIDDLE, List.of(), Camera.DEFAULT))) {
            assertThat(drawn(chart, LogAxes.ALL).pixels(0, 0, 640, 400))
                    .isEqualTo(drawn(chart, LogAxes.NONE).pixels(0, 0, 640, 400));
        }
    }

    @Test
    void theLegendShowsASelectedRunOnlyWhileThereIsOne() {
        for (Chart chart : List.of(
                ModelCharts.profiler(List.of(FittedExamples.GLASS), InputSettings.MIDDLE),
                ModelCharts.contour(FittedExamples.GLASS, InputSettings.MIDDLE, List.of()),
                QualityCharts.fit(FittedExamples.GLASS, Optional.empty()))) {
            ChartImage marked = ChartImage.of(chart, 14);
            int pink = 0xFFD81B8C;
            assertThat(marked.pixels(0, 0, 640, 42)).contains(pink);
            assertThat(ChartImage.of(chart).pixels(0, 0, 640, 400)).doesNotContain(pink);
        }
    }
}
