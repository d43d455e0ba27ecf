package org.camber.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.camber.charts.FittedExamples.column;
import static org.camber.charts.FormulaSurface.number;

import java.awt.Color;
import java.awt.Point;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Verdicts;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Finding;
import org.camber.core.model.Mixture;
import org.camber.core.model.Model;
import org.camber.core.model.Region;
import org.camber.core.rules.RuleFile;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RegionChartsTest {
    private static final Region BLENDS = Region.BOX
            .withMixture(Mixture.of(List.of("a", "b", "c", "d"), 100))
            .withLimit("a + b <= 70")
            .withForbidden("tool = \"P\" and a > 40");

    /** It refuses any blend with a wrong sum. */
    private static final Model MODEL = FormulaSurface.model(
            x -> {
                assertThat(x[0] + x[1] + x[2] + x[3]).isCloseTo(100, within(1e-9));
                return 0.1 * x[0] + 0.002 * x[1] * x[2] + 0.1 * x[4];
            },
            Optional.empty(),
            BLENDS,
            number("a", 10, 60),
            number("b", 10, 50),
            number("c", 0, 40),
            number("d", 5, 25),
            new Factor.Categorical("tool", "", List.of("P", "Q"), List.of()));

    private static final Domain DOMAIN = MODEL.domain();
    private static final InputSettings BLEND = InputSettings.MIDDLE.at(DOMAIN, List.of(30.0, 30.0, 25.0, 15.0, 1.0));

    private static Stream<Chart> charts() {
        Finding rule = Verdicts.check(MODEL, List.of(RuleFile.of("y increases with b")), Progress.NONE)
                .findings()
                .get(0);
        return Stream.of(InputSettings.MIDDLE, BLEND.with("a", 45))
                .flatMap(settings -> Stream.of(
                        ModelCharts.profiler(List.of(MODEL), settings),
                        ModelCharts.curve(MODEL, settings, List.of("a")),
                        ModelCharts.contour(MODEL, settings, List.of("a", "b")),
                        ModelCharts.contour(MODEL, settings, List.of("a", "tool")),
                        ModelCharts.surface(MODEL, settings, List.of(), Camera.DEFAULT),
                        ModelCharts.ruleMap(MODEL, rule, settings, List.of()),
                        ModelCharts.map(MODEL, settings, ProcessWindow.NONE),
                        ModelCharts.trace(MODEL, settings)));
    }

    @ParameterizedTest
    @MethodSource("charts")
    void noNumberAndNoDragLeavesTheRegion(Chart chart) {
        Table numbers = chart.numbers();
        double[][] amounts =
                Stream.of("a", "b", "c", "d").map(name -> column(numbers, name)).toArray(double[][]::new);
        List<String> tools = FittedExamples.texts(numbers, "tool");
        assertThat(tools).hasSizeGreaterThan(20);
        assertThat(IntStream.range(0, tools.size()))
                .allMatch(row -> DOMAIN.contains(
                        amounts[0][row],
                        amounts[1][row],
                        amounts[2][row],
                        amounts[3][row],
                        tools.get(row).equals("P") ? 0 : 1));
        ChartImage image = ChartImage.of(chart);
        image.places(37).forEach(place -> {
            image.tip(place);
            image.drawing()
                    .click(place.x, place.y)
                    .ifPresent(moved -> assertThat(DOMAIN.contains(DOMAIN.inputs().stream()
                                    .mapToDouble(moved::value)
                                    .toArray()))
                            .as("%s", moved)
                            .isTrue());
        });
    }

    @Test
    void draggingAComponentMovesTheOthersInProportionUpToTheEdge() {
        ChartImage image = ChartImage.of(ModelCharts.profiler(List.of(MODEL), BLEND));
        Point start = image.middle(place -> image.tip(place).startsWith("b = 30"));
        // With b = 50, a is 30 * 50 / 70, which breaks the limit. The two reach 70 at b = 47.5.
        assertThat(image.drawing()
                        .drag(start.x, start.y, 10_000, start.y)
                        .orElseThrow()
                        .point(DOMAIN))
                .containsExactly(new double[] {22.5, 47.5, 18.75, 11.25, 1}, within(1e-9));
    }

    @Test
    void theTraceFollowsCoxsDirection() {
        Table numbers = ModelCharts.trace(MODEL, BLEND).numbers();
        int first = FittedExamples.texts(numbers, "varied").indexOf("a");
        assertThat(column(numbers, "change")[first]).isCloseTo(-20, within(1e-9));
        assertThat(column(numbers, "predicted")[first]).isCloseTo(1 + 0.002 * 30 * 25 * 81 / 49 + 0.1, within(1e-9));
    }

    @Test
    void theTernaryPlotHoldsTheFourthComponentAndGreysWhatALimitCutsOff() {
        Chart chart = ModelCharts.ternary(MODEL, BLEND, List.of("c", "a", "b"), ProcessWindow.NONE);
        assertThat(chart.title()).isEqualTo("y over c, a and b");
        assertThat(column(chart.numbers(), "d")).containsOnly(15);
        assertThat(ChartImage.words(chart)).contains("at d = 15, tool = Q", "outside the region");
        ChartImage image = ChartImage.of(chart);
        Point inside = image.middle(place -> image.tip(place).contains("y = "));
        Point outside = image.middle(place -> image.tip(place).matches("(?s).*c = 5\\d.*Outside the region."));
        assertThat(new Color(image.colour(outside)).getBlue() - new Color(image.colour(outside)).getRed())
                .isBetween(0, 8);
        assertThat(image.colour(inside)).isNotEqualTo(image.colour(outside));
        // The right corner is a's.
        assertThat(image.drawing().click(inside.x + 30, inside.y).orElseThrow().point(DOMAIN)[0])
                .isGreaterThan(
                        image.drawing().click(inside.x, inside.y).orElseThrow().point(DOMAIN)[0] + 3);
    }

    @Test
    void inputsThatAreNotSetMakeUpTheTotalAndKeepToTheRegion() {
        assertThat(DOMAIN.contains(InputSettings.MIDDLE.point(DOMAIN))).isTrue();
        double[] point = InputSettings.MIDDLE.with("a", 58).point(DOMAIN);
        assertThat(point[0]).isEqualTo(58);
        assertThat(DOMAIN.contains(point)).isTrue();
        assertThat(BLEND.with("a", 44).balanced(DOMAIN, List.of("a")).point(DOMAIN))
                .containsExactly(new double[] {44, 24, 20, 12, 1}, within(1e-9));
        assertThatThrownBy(() -> BLEND.with("a", 80).balanced(DOMAIN, List.of("a", "b")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No blend has a = 80 and b = 30");
    }

    @Test
    void aRuleAboutAComponentIsMappedAlongCoxsDirection() {
        // With the others held, y would rise with a.
        Model model = FormulaSurface.model(
                x -> x[0] + 2 * x[1] + 2 * x[2],
                Optional.empty(),
                Region.BOX.withMixture(Mixture.of(List.of("a", "b", "c"), 1)),
                number("a", 0, 1),
                number("b", 0, 1),
                number("c", 0, 1));
        Finding rule = Verdicts.check(model, List.of(RuleFile.of("y increases with a")), Progress.NONE)
                .findings()
                .get(0);
        Table numbers = ModelCharts.ruleMap(model, rule, InputSettings.MIDDLE, List.of())
                .numbers();
        assertThat(column(numbers, "slope in a")).containsOnly(new double[] {-1}, within(1e-9));
    }

    @Test
    void twoComponentsHaveACurveAndNoMap() {
        Model model = FormulaSurface.model(
                x -> x[0] * x[1],
                Optional.empty(),
                Region.BOX.withMixture(Mixture.of(List.of("a", "b"), 1)),
                number("a", 0, 1),
                number("b", 0, 1));
        assertThat(ModelCharts.map(model, InputSettings.MIDDLE, ProcessWindow.NONE)
                        .isSentence())
                .isTrue();
        assertThat(column(
                        ModelCharts.curve(model, InputSettings.MIDDLE, List.of())
                                .numbers(),
                        "predicted"))
                .startsWith(0)
                .contains(0.25)
                .endsWith(0);
    }
}
