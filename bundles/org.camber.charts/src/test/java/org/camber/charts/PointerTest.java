package org.camber.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Point;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.camber.core.InputException;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Runs;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;

/** Hovering, clicking and dragging. */
class PointerTest {
    private static final Model PLANE = FormulaSurface.model(
            p -> p[0] / 20 + p[1], FormulaSurface.number("a", 0, 100), FormulaSurface.number("b", 1, 5));

    @Test
    void aDragInTheProfilerStaysWithItsInputAndInTheDomain() {
        InputSettings settings = InputSettings.MIDDLE.with("other", 7);
        ChartImage shot = ChartImage.of(ModelCharts.profiler(List.of(PLANE), settings));
        Point from = shot.middle(place -> shot.tip(place).startsWith("a = "));
        Drawing drawing = shot.drawing();

        assertThat(drawing.click(from.x, from.y).orElseThrow().numbers().get("a"))
                .isCloseTo(50, within(1.0));
        assertThat(drawing.drag(from.x, from.y, 630, -50)).contains(settings.with("a", 100));
        assertThat(drawing.drag(from.x, from.y, -900, 900)).contains(settings.with("a", 0));
        assertThat(drawing.drag(2, 2, from.x, from.y)).isEmpty();
    }

    @Test
    void theProfilersAxesStandStillWhileASettingMoves() {
        ChartImage low = ChartImage.of(
                ModelCharts.profiler(List.of(FittedExamples.GLASS), InputSettings.MIDDLE.with("T_f", 480)));
        ChartImage high = ChartImage.of(
                ModelCharts.profiler(List.of(FittedExamples.GLASS), InputSettings.MIDDLE.with("T_f", 560)));

        assertThat(high.pixels(0, 0, 45, 400)).isEqualTo(low.pixels(0, 0, 45, 400));
        assertThat(high.drawing().click(400, 200).orElseThrow().numbers().get("n_c"))
                .isEqualTo(low.drawing().click(400, 200).orElseThrow().numbers().get("n_c"));
        assertThat(high.pixels(350, 0, 200, 400)).isNotEqualTo(low.pixels(350, 0, 200, 400));
    }

    @Test
    void aClickChoosesALevel() {
        ChartImage shot = ChartImage.of(
                ModelCharts.profiler(List.of(FittedExamples.WEAR), InputSettings.MIDDLE),
                new Size(900, 260),
                Theme.DARK);
        Point place = shot.middle(at -> shot.tip(at).startsWith("tool = ceramic"));

        assertThat(shot.drawing().click(place.x, place.y)).contains(InputSettings.MIDDLE.with("tool", "ceramic"));
    }

    @Test
    void theContourTellsAndSetsBothInputs() {
        ChartImage shot = ChartImage.of(ModelCharts.contour(PLANE, InputSettings.MIDDLE, List.of("a", "b")));

        Map<String, Double> clicked =
                shot.drawing().click(200, 120).orElseThrow().numbers();
        double told = Double.parseDouble(shot.tip(new Point(200, 120)).replaceAll("(?s).*y = (\\S+) mm.*", "$1"));

        assertThat(told).isCloseTo(clicked.get("a") / 20 + clicked.get("b"), within(0.006));
        assertThat(shot.drawing().drag(200, 120, 640, 400).orElseThrow().numbers())
                .isEqualTo(Map.of("a", 100.0, "b", 1.0));
    }

    @Test
    void aRunIsFoundByItsLineAndShowsWhenSelected() {
        // Line 14 of the table is the centre of the design.
        for (Chart chart : List.of(
                ModelCharts.contour(FittedExamples.GLASS, InputSettings.MIDDLE, List.of()),
                ModelCharts.curve(FittedExamples.GLASS, InputSettings.MIDDLE, List.of()),
                ModelCharts.surface(FittedExamples.GLASS, InputSettings.MIDDLE, List.of(), Camera.DEFAULT),
                QualityCharts.fit(FittedExamples.GLASS, Optional.empty()))) {
            ChartImage plain = ChartImage.of(chart);
            Point place = plain.run(14);

            assertThat(plain.tip(place)).contains("Line 14", "T_f = 520", "n_c = 45");
            assertThat(ChartImage.of(chart, 14).colour(place)).isNotEqualTo(plain.colour(place));
            assertThat(ChartImage.of(chart, 2).colour(place)).isEqualTo(plain.colour(place));
        }
    }

    @Test
    void onlyRunsNearTheSliceAreShown() {
        ChartImage shot = ChartImage.of(
                ModelCharts.curve(FittedExamples.GLASS, InputSettings.MIDDLE.with("n_c", 41), List.of("T_f")));
        Table runs = FittedExamples.GLASS_RUNS;

        assertThat(shot.runs())
                .hasSizeGreaterThan(5)
                .allMatch(line -> FittedExamples.column(runs, "n_c")[line - 2] <= 42.5);
    }

    @Test
    void aRidgeHidesWhatLiesBehindItUntilTheSurfaceIsTurned() {
        Runs runs = Runs.of(new double[][] {{0, 0}, {-0.8, 0.8}}, new double[] {0, 0}, new int[] {2, 3});
        Model ridge = FormulaSurface.model(
                p -> 10 * Math.exp(-20 * p[1] * p[1]),
                Optional.of(runs),
                FormulaSurface.number("a", -1, 1),
                FormulaSurface.number("b", -1, 1));
        Function<Camera, ChartImage> from =
                camera -> ChartImage.of(ModelCharts.surface(ridge, InputSettings.MIDDLE, List.of("a", "b"), camera));
        Camera front = new Camera(0, 10);

        ChartImage before = from.apply(front);
        ChartImage behind = from.apply(front.turned(360, 0));

        assertThat(before.runs()).containsExactly(2);
        assertThat(before.tip(new Point(320, 200))).contains("b = -");
        assertThat(behind.runs()).containsExactly(3);
        assertThat(behind.tip(new Point(320, 200))).contains("b = 0.");
        assertThat(from.apply(front.turned(0, 999)).runs()).containsExactlyInAnyOrder(2, 3);
    }

    @Test
    void whatLiesOutsideTheDomainIsMarked() {
        InputSettings beyond = InputSettings.MIDDLE.with("a", 200);
        Chart profiler = ModelCharts.profiler(List.of(PLANE), beyond);
        ChartImage shot = ChartImage.of(profiler);

        assertThat(ChartImage.words(profiler)).contains("outside the domain");
        assertThat(ChartImage.words(ModelCharts.profiler(List.of(PLANE), InputSettings.MIDDLE)))
                .doesNotContain("outside the domain");
        assertThat(ChartImage.words(ModelCharts.curve(PLANE, beyond, List.of("b"))))
                .contains("Outside the domain in a.");
        assertThat(shot.places(8).map(shot::tip).filter(tip -> tip.matches("(?s)a = 1[1-9]\\d.*\ny = .*")))
                .isNotEmpty()
                .allMatch(tip -> tip.contains("Outside the domain"));
    }

    @Test
    void aRulesSignTellsItsVerdict() {
        ChartImage shot = ChartImage.of(ModelCharts.profiler(List.of(FittedExamples.GLASS), InputSettings.MIDDLE));

        assertThat(shot.places(4)
                        .map(shot::tip)
                        .filter(tip -> tip.contains("proved"))
                        .distinct())
                .containsExactly(
                        "beta increases with T_f\nproved for beta", "beta increases with n_c\nproved for beta");
    }

    @Test
    void typedSettingsAreChecked() {
        Factor tool = FittedExamples.WEAR.domain().input(2);
        Factor a = PLANE.domain().input(0);

        assertThat(InputSettings.MIDDLE.withTyped(tool, " Ceramic").text(tool)).isEqualTo("ceramic");
        assertThat(InputSettings.MIDDLE.withTyped(a, "−1e3").point(PLANE.domain()))
                .containsExactly(-1000, 3);
        assertThatThrownBy(() -> InputSettings.MIDDLE.withTyped(tool, "wood"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("carbide");
        for (String text : List.of("", "NaN", "1,5", "1e999", "5d")) {
            assertThatThrownBy(() -> InputSettings.MIDDLE.withTyped(a, text)).isInstanceOf(InputException.class);
        }
    }
}
