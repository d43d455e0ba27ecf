package org.camber.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.fit.Verdicts;
import org.camber.core.model.Factor;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.model.Verdict;
import org.camber.core.rules.RuleFile;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;

class RuleMapTest {
    private static final Factor A = FormulaSurface.number("a", 0, 1);
    private static final Factor B = FormulaSurface.number("b", 0, 1);

    private static Chart map(Model model, String rule) {
        Verdicts.Report report = Verdicts.check(model, List.of(RuleFile.of(rule)), Progress.NONE);
        Finding finding = report.findings().get(report.findings().size() - 1);
        InputSettings focus = ModelCharts.focus(model, report.domain(), finding, InputSettings.MIDDLE);
        return ModelCharts.ruleMap(model, report.domain(), finding, focus, List.of());
    }

    @Test
    void aTrendIsBrokenWhereTheSlopeIsNegative() {
        // The slope in a is 2 (a - b).
        Table table = map(
                        FormulaSurface.model(p -> (p[0] - p[1]) * (p[0] - p[1]), A, B),
                        "y increases with a where b <= 0.8")
                .numbers();
        double[] a = FittedExamples.column(table, "a");
        double[] b = FittedExamples.column(table, "b");
        List<String> states = FittedExamples.texts(table, "rule");

        for (int row = 0; row < a.length; row++) {
            if (b[row] > 0.8) {
                assertThat(states.get(row)).isEqualTo("does not apply");
            } else if (Math.abs(a[row] - b[row]) > 0.01) {
                assertThat(states.get(row).equals("broken")).isEqualTo(a[row] < b[row]);
            }
        }
        assertThat(states).contains("broken", "at its limit", "holds", "does not apply");
    }

    @Test
    void secondDerivativesAreMeasuredInTheTablesUnits() {
        Model model =
                FormulaSurface.model(p -> 3 * p[0] * p[0] - 2 * p[0] * p[1], FormulaSurface.number("a", 0, 50), B);

        assertThat(FittedExamples.column(map(model, "y is concave in a").numbers(), "curvature in a"))
                .containsOnly(new double[] {6}, within(1e-6));
        assertThat(FittedExamples.column(
                        map(model, "slope of y in a increases with b").numbers(), "slope in a per b"))
                .containsOnly(new double[] {-2}, within(1e-6));
    }

    @Test
    void aStepDownIsFoundThoughTheSlopeIsZeroElsewhere() {
        Table table = map(FormulaSurface.model(p -> p[0] < 0.4321 ? 5 : 4, A), "y increases with a")
                .numbers();
        double[] a = FittedExamples.column(table, "a");

        assertThat(IntStream.range(0, a.length)
                        .filter(row -> table.column("rule").text(row).equals("broken"))
                        .mapToDouble(row -> a[row])
                        .toArray())
                .containsExactly(new double[] {0.4321}, within(0.002));
    }

    @Test
    void aProvedRuleIsNeverShownAsBroken() {
        for (Model model : List.of(FittedExamples.GLASS, FittedExamples.WEAR)) {
            for (Finding finding : model.findings()) {
                InputSettings focus = ModelCharts.focus(model, model.domain(), finding, InputSettings.MIDDLE);
                assertThat(finding.verdict().isProved()).isTrue();
                assertThat(FittedExamples.texts(
                                ModelCharts.ruleMap(model, finding, focus, List.of())
                                        .numbers(),
                                "rule"))
                        .contains("holds")
                        .doesNotContain("broken");
            }
        }
    }

    @Test
    void theMapOfAFurtherRuleGoesThroughTheVerdictsPoint() {
        Model model = FittedExamples.WEAR;
        Finding finding = Verdicts.check(model, List.of(RuleFile.of("life increases with feed")), Progress.NONE)
                .findings()
                .get(1);
        List<Double> at = ((Verdict.Violated) finding.verdict()).at();

        InputSettings focus = ModelCharts.focus(model, model.domain(), finding, InputSettings.MIDDLE);

        assertThat(Arrays.stream(focus.point(model.domain())).boxed()).containsExactlyElementsOf(at);
        assertThat(ChartImage.words(ModelCharts.ruleMap(model, finding, focus, List.of())))
                .contains("life increases with feed: violated", "verdict's point")
                .doesNotContain("The verdict's point lies at other settings.");
    }

    @Test
    void aTurnThatCouldNotBeProvedIsPlacedWhereItFitsBest() {
        Chart chart = map(FormulaSurface.model(p -> -(p[0] - 0.3) * (p[0] - 0.3), A, B), "y peaks in a");

        assertThat(ChartImage.words(chart)).contains("Shown with the turn at 0.3.", "y peaks in a: undecided");
    }

    @Test
    void theCurveShowsWhereTheSolverImposedTheRules() {
        // On its own scale, the angle needs the rules to keep it level at both ends.
        Model model = FittedExamples.fit(
                FittedExamples.GLASS_RUNS,
                Recipe.of("beta")
                        .withRules("beta increases with T_f, n_c", "beta between 0 and 90")
                        .withOption("scale", "linear"));
        ChartImage shot = ChartImage.of(ModelCharts.curve(model, InputSettings.MIDDLE.with("n_c", 50), List.of("T_f")));

        assertThat(shot.places(3).map(shot::tip)).anyMatch(tip -> tip.contains("\nbinds at T_f = "));
    }
}
