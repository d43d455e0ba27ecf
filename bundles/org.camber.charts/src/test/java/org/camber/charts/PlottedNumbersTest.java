package org.camber.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.fit.Diagnostics;
import org.camber.core.fit.Predictions;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Runs;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What is plotted is what the model predicts. */
class PlottedNumbersTest {
    private static final InputSettings HELD =
            InputSettings.MIDDLE.with("feed", 2.5).with("tool", "ceramic").with("n_c", 49);

    static Stream<Model> models() {
        return Stream.of(FittedExamples.GLASS, FittedExamples.WEAR);
    }

    @Test
    void oneOfTheModelsIsTransformed() {
        assertThat(FittedExamples.WEAR.surface().logarithms()).contains("life", "speed");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("models")
    void curvesAndBandsAreThoseOfPredict(Model model) {
        String response = model.domain().response().name();
        for (Predictions.Band band : Predictions.Band.values()) {
            for (Chart chart : List.of(
                    ModelCharts.profiler(List.of(model), HELD, band),
                    ModelCharts.curve(List.of(new LabelledModel("a", model)), HELD, List.of(), band))) {
                Table plotted = chart.numbers();
                Table expected = Predictions.of(model, plotted, band, 0.95).table();

                assertThat(plotted.rowCount()).isGreaterThan(100);
                assertThat(FittedExamples.column(plotted, "predicted"))
                        .isEqualTo(FittedExamples.column(expected, response));
                assertThat(FittedExamples.column(plotted, "low"))
                        .isEqualTo(FittedExamples.column(expected, response + "_low"));
                assertThat(FittedExamples.column(plotted, "high"))
                        .isEqualTo(FittedExamples.column(expected, response + "_high"));
            }
        }
    }

    @Test
    void aBandEndsAtABound() {
        Table plotted = ModelCharts.profiler(List.of(FittedExamples.GLASS), HELD, Predictions.Band.NEW_RUN)
                .numbers();
        assertThat(Arrays.stream(FittedExamples.column(plotted, "high")).max().orElseThrow())
                .isEqualTo(90);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("models")
    void mapsAreThoseOfPredict(Model model) {
        String response = model.domain().response().name();
        for (List<String> axes : List.of(List.<String>of(), List.of("tool"))) {
            for (Chart chart : List.of(
                    ModelCharts.contour(model, HELD, axes), ModelCharts.surface(model, HELD, axes, Camera.DEFAULT))) {
                Table plotted = chart.numbers();
                assertThat(FittedExamples.column(plotted, response))
                        .hasSizeGreaterThan(100)
                        .isEqualTo(FittedExamples.column(
                                Predictions.of(model, plotted).table(), response));
            }
        }
    }

    @Test
    void theMostInfluentialInputsAreShownAndTheOthersHeld() {
        Model model = FormulaSurface.model(
                p -> p[0] + 7 * p[1] - 3 * p[2],
                FormulaSurface.number("a", 0, 1),
                FormulaSurface.number("b", 0, 1),
                FormulaSurface.number("c", 0, 1));

        Chart chart = ModelCharts.contour(model, InputSettings.MIDDLE.with("a", 0.25), List.of("of another model"));

        assertThat(ModelCharts.influential(model)).containsExactly("b", "c", "a");
        assertThat(chart.title()).isEqualTo("y over b and c");
        assertThat(FittedExamples.column(chart.numbers(), "a")).containsOnly(0.25);
        assertThat(FittedExamples.column(chart.numbers(), "y")).contains(0.25, 7.25, -2.75, 4.25);
    }

    @Test
    void theCurveIsDrawnThroughARunThatItFits() {
        Runs runs = Runs.of(new double[][] {{2.5, 2.5}}, new double[] {6.25, 2}, new int[] {2, 3});
        Factor x = FormulaSurface.number("x", 0, 3);
        Model with = FormulaSurface.model(p -> p[0] * p[0], Optional.of(runs), x);
        ChartImage marked = ChartImage.of(ModelCharts.curve(with, InputSettings.MIDDLE, List.of()));

        ChartImage bare = ChartImage.of(
                ModelCharts.curve(FormulaSurface.model(p -> p[0] * p[0], x), InputSettings.MIDDLE, List.of()));

        assertThat(new Color(bare.colour(marked.run(2))).getRed()).isLessThan(150);
        assertThat(new Color(bare.colour(marked.run(3))).getRed()).isGreaterThan(220);
    }

    @Test
    void modelsWithDifferentInputsShareTheirSettings() {
        Model first = FormulaSurface.model(p -> p[0], FormulaSurface.number("a", 0, 2));
        Model second = FormulaSurface.model(
                p -> 10 * p[0] + p[1], FormulaSurface.number("b", 0, 1), FormulaSurface.number("a", 0, 8));

        Table plotted = ModelCharts.profiler(List.of(first, second), InputSettings.MIDDLE)
                .numbers();

        Table alongB = plotted.select(IntStream.range(0, plotted.rowCount())
                .filter(row -> plotted.column("varied").text(row).equals("b"))
                .toArray());
        assertThat(FittedExamples.column(alongB, "a")).containsOnly(1);
        assertThat(FittedExamples.column(alongB, "predicted")).startsWith(1).endsWith(11);
        assertThat(plotted.column("low").missingCount()).isEqualTo(plotted.rowCount());
    }

    @Test
    void aModelDoesNotPredictForALevelThatItLacks() {
        Model both = FormulaSurface.model(p -> 1, new Factor.Categorical("steel", "", List.of("A", "B")));
        Model one = FormulaSurface.model(p -> 2, new Factor.Categorical("steel", "", List.of("A")));

        Chart chart = ModelCharts.profiler(List.of(both, one), InputSettings.MIDDLE.with("steel", "B"));

        assertThat(FittedExamples.column(chart.numbers(), "predicted")).containsOnly(1);
        assertThat(ChartImage.words(chart)).contains("not fitted for steel = B", "y [mm] (1)", "y [mm] (2)");
    }

    @Test
    void residualsAndQuantilesFollowTheTablesOrder() {
        Runs runs = Runs.of(new double[][] {{1, 2, 3}}, new double[] {1.5, 1, 3}, new int[] {9, 4, 7});
        Model model = FormulaSurface.model(p -> p[0], Optional.of(runs), FormulaSurface.number("x", 1, 3));
        Diagnostics.Validation validation = new Diagnostics.Validation(3, 1, 0, List.of(10.0, 20.0, 30.0));
        Diagnostics diagnostics = new Diagnostics(
                Optional.of(validation), Optional.empty(), List.of(), List.of(), List.of(), List.of(), List.of());

        Table normal = QualityCharts.normal(model, Optional.empty()).numbers();

        assertThat(FittedExamples.column(normal, "line")).containsExactly(4, 7, 9);
        assertThat(FittedExamples.column(normal, "residual")).containsExactly(-1, 0, 0.5);
        // Blom's scores for three values.
        assertThat(FittedExamples.column(normal, "normal quantile"))
                .containsExactly(new double[] {-0.8694, 0, 0.8694}, within(1e-4));
        assertThat(FittedExamples.column(
                        QualityCharts.fit(model, Optional.of(diagnostics)).numbers(), "cross-validated"))
                .containsExactly(20, 30, 10);
    }
}
