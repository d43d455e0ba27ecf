package org.camber.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.camber.charts.internal.draw.Tooltips;
import org.camber.core.model.Censoring;
import org.camber.core.model.FailedRun;
import org.camber.core.model.Model;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Line 2 gives an upper limit, line 3 a value and line 4 a lower limit. The run in line 5 failed. */
class IncompleteRunsTest {
    private static final Runs RUNS =
            Runs.of(new double[][] {{0.1, 0.4, 0.9}, {0.5, 0.5, 0.5}}, new double[] {2, 5, 8}, new int[] {2, 3, 4});
    private static final Runs INCOMPLETE = RUNS.withCensoring(List.of(Censoring.BELOW, Censoring.NONE, Censoring.ABOVE))
            .withFailures(List.of(FailedRun.of(new double[] {0.7, 0.5}, 5)));

    private static Chart chart(String kind, Runs runs) {
        Model model = FormulaSurface.model(
                x -> 1 + 8 * x[0],
                Optional.of(runs),
                FormulaSurface.number("a", 0, 1),
                FormulaSurface.number("b", 0, 1));
        return switch (kind) {
            case "profiler" -> ModelCharts.profiler(List.of(model), InputSettings.MIDDLE);
            case "curve" -> ModelCharts.curve(model, InputSettings.MIDDLE, List.of());
            case "contour" -> ModelCharts.contour(model, InputSettings.MIDDLE, List.of());
            case "surface" -> ModelCharts.surface(model, InputSettings.MIDDLE, List.of(), Camera.DEFAULT);
            case "fit" -> QualityCharts.fit(model, Optional.empty());
            default -> QualityCharts.residuals(model, Optional.empty());
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"profiler", "curve", "contour", "surface", "fit", "residuals"})
    void limitsAndFailuresAreShownAndExplained(String kind) {
        List<String> legend = List.of("true value is higher", "true value is lower", "failed run");
        assertThat(ChartImage.words(chart(kind, INCOMPLETE))).containsAll(legend);
        assertThat(ChartImage.words(chart(kind, RUNS))).doesNotContainAnyElementsOf(legend);
        ChartImage image = ChartImage.of(chart(kind, INCOMPLETE));
        assertThat(image.places(3)
                        .map(image::tip)
                        .flatMap(tip -> tip.lines().limit(1))
                        .distinct())
                .contains("Line 2: y < 2 mm", "Line 3: y = 5 mm", "Line 4: y > 8 mm", "Line 5: the run failed");
    }

    @Test
    void anArrowPointsTowardsTheTrueValue() {
        ChartImage plain = ChartImage.of(
                chart("contour", RUNS.withCensoring(List.of(Censoring.ABOVE, Censoring.NONE, Censoring.BELOW))));
        ChartImage image = ChartImage.of(chart("contour", INCOMPLETE.withFailures(List.of())));
        Point run = image.run(4);
        assertThat(image.colour(new Point(run.x, run.y - 7)))
                .isEqualTo(plain.colour(new Point(run.x, run.y + 7)))
                .isNotEqualTo(image.colour(new Point(run.x, run.y + 7)));
    }

    @Test
    void chartsOfATableSayThatTheyLeaveLimitsOut() {
        Table table = Table.of(List.of(
                new NumberColumn("a", "", 1, 2, 3),
                new NumberColumn("y", "", new double[] {0, 2, 3}, Map.of(0, "<1"))));
        assertThat(ChartImage.words(DataCharts.mainEffects(table, List.of("a"), List.of("y"))))
                .contains("Runs that failed, or gave only a limit for y, are left out here.");
    }

    /** The formula reaches 9, which no share can. */
    @Test
    void aProportionStaysOnItsAxisAndTellsItsTrials() {
        Runs shares = RUNS.withResponses(new double[] {0.1, 0.5, 0.9})
                .withWeights(new double[] {20, 20, 20})
                .withKind(ResponseKind.PROPORTION);
        assertThat(ChartImage.words(chart("fit", shares)))
                .contains("measured y [mm] (share)", "1.0")
                .doesNotContain("2", "1.2");
        assertThat(Tooltips.run(
                        FormulaSurface.model(x -> 0, FormulaSurface.number("a", 0, 1), FormulaSurface.number("b", 0, 1))
                                .domain(),
                        shares,
                        2))
                .startsWith("Line 4: y = 18 of 20");
    }
}
