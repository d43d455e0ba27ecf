package org.camber.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Verdicts;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.model.Verdict;
import org.camber.core.rules.RuleFile;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Verdicts on rules that the model was not fitted with. The models are exact, so the formulas give the answers. */
class CheckTest {
    private static Model exact(ToDoubleFunction<double[]> formula) {
        return SolverCases.siamor(SolverCases.table(1, 200, 2, 0, formula), 3);
    }

    @ParameterizedTest
    @CsvSource({"1e-6, proved", "-1e-6, violated"})
    void tellsANarrowDipFromANarrowEscape(double least, String verdict) {
        Model model = exact(x -> Math.pow(x[0] - 0.37, 3) + x[0] * (least + Math.pow(x[1] - 0.61, 2)));
        assertThat(SolverCases.check(model, "y increases with a").verdict().word())
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "y <= 100, 20, 3, 20",
        "slope of y in a <= 10, 20, 3, 2",
        "y is concave in a where b <= 2, 10, 2, 0.4",
        "slope of y in a decreases with b, 20, 1, 4"
    })
    void aViolationIsTheWorstOneInTheTablesUnits(String rule, double a, double b, double amount) {
        double[][] points = IntStream.range(0, 25)
                .mapToObj(i -> new double[] {10 + 2.5 * (i % 5), 1 + 0.5 * Math.floorDiv(i, 5)})
                .toArray(double[][]::new);
        Model model = SolverCases.siamor(SolverCases.table(points, x -> 0.1 * x[0] * x[0] * x[1]), 3);

        Verdict.Violated violated =
                (Verdict.Violated) SolverCases.check(model, rule).verdict();

        assertThat(violated.amount()).isCloseTo(amount, within(1e-5));
        // Where the worst value is taken all along an input, any setting of that input is right.
        assertThat(violated.at().get(0) == a || violated.at().get(1) == b).isTrue();
    }

    @Test
    void findsATurnThatTheRuleLeavesOpen() {
        Finding finding = SolverCases.check(exact(x -> -Math.pow(x[0] - 0.3 - 0.2 * x[1], 2)), "y peaks in a");
        assertThat(finding.verdict()).isEqualTo(new Verdict.Proved());
        assertThat(finding.requirement().found().orElseThrow().low()).isBetween(0.299, 0.3);
        assertThat(finding.requirement().found().orElseThrow().high()).isBetween(0.5, 0.501);
    }

    @Test
    void aTurnThatWouldNeedMostOfTheRangeIsNoTurn() {
        assertThat(SolverCases.check(exact(x -> Math.pow(x[0] - 0.5, 2) + x[1]), "y peaks in a")
                        .verdict())
                .isInstanceOf(Verdict.Violated.class);
    }

    @Test
    void aWiderRangeChecksTheModelBeyondItsDomain() {
        Model model = exact(x -> x[1] - Math.pow(x[0] - 1.5, 2));
        assertThat(SolverCases.check(model, "y increases with a").verdict()).isEqualTo(new Verdict.Proved());
        Verdict.Violated violated =
                (Verdict.Violated) SolverCases.check(model, "a ranges from 0 to 2\ny increases with a")
                        .verdict();
        assertThat(violated.value()).isCloseTo(-1, within(1e-5));
    }

    @Test
    void twoHumpsAreNoPeakOnAnyDomain() {
        Table table = SolverCases.table(1, 60, 1, 0, x -> -Math.pow(100 * Math.pow(x[0] - 0.5, 2) - 1, 2));
        Model model = SolverCases.siamor(table, 4);
        assertThat(SolverCases.check(model, "y peaks in a").verdict()).isInstanceOf(Verdict.Violated.class);
        // Between its two humps, the model dips.
        assertThat(SolverCases.check(model, "a ranges from 0.46 to 0.54\ny peaks in a")
                        .verdict())
                .isInstanceOf(Verdict.Violated.class);
        Finding dip = SolverCases.check(model, "a ranges from 0.46 to 0.54\ny dips in a");
        assertThat(dip.verdict().isProved()).isTrue();
        assertThat(dip.requirement().found().orElseThrow().isPoint()).isTrue();
        assertThat(dip.requirement().found().orElseThrow().low()).isCloseTo(0.5, within(1e-4));
    }

    @Test
    void aRuleThatSaysNothingOnTheRangesGivenIsNotProved() {
        Model model = SolverCases.siamor(
                SolverCases.table(1, 20, 1, 0, x -> x[0] - x[0] * x[0]), 2, "y peaks in a at 0.4..0.6");
        Verdicts.Report report =
                Verdicts.check(model, List.of(RuleFile.of("a ranges from 0.45 to 0.55")), Progress.NONE);
        assertThat(report.isProved()).isFalse();
        assertThat(report.findings())
                .extracting(Finding::verdict)
                .containsExactly(new Verdict.Undecided("it says nothing within the ranges given"));
    }

    @Test
    void aModelsIntervalsKeepItsBounds() {
        Table table = SolverCases.table(1, 20, 1, 0.1, x -> Math.min(1, 2 * x[0]));
        Model model = new Fitter(Catalog.of(Methods.all()))
                .fit(table, Recipe.of("y").withRules("y <= 1"), Progress.NONE)
                .model();
        double[] point = {0.9};
        assertThat(model.surface()
                        .uncertainty()
                        .orElseThrow()
                        .newRun(point, 0.95)
                        .high())
                .isGreaterThan(1.05);
        assertThat(model.uncertainty().orElseThrow().newRun(point, 0.95).high()).isEqualTo(1);
    }
}
