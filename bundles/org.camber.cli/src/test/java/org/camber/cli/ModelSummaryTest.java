package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Model;
import org.camber.core.model.Options;
import org.camber.core.model.Recipe;
import org.camber.core.shared.wording.ModelSummary;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.project.Camber;
import org.junit.jupiter.api.Test;

/** The sentences with which a model's editor leads, on synthetic runs whose truth is known. */
class ModelSummaryTest {
    private static ModelSummary summary(IntToDoubleFunction response, String... rules) {
        Table table = Table.of(List.of(
                new NumberColumn(
                        "x", "", IntStream.range(0, 16).asDoubleStream().toArray()),
                new NumberColumn(
                        "y", "mm", IntStream.range(0, 16).mapToDouble(response).toArray())));
        Fitter fitter = new Fitter(Camber.catalog());
        Recipe recipe = Recipe.of("y")
                .withInputs("x")
                .withRules(rules)
                .withMethod("polynomial")
                .withOptions(Options.NONE.with("degree", "1"));
        Model model = fitter.fit(table, recipe, Progress.NONE).model();
        return ModelSummary.of(model, fitter.diagnose(model, fitter.task(table, recipe), Progress.NONE));
    }

    private static double noise(int run) {
        return run % 2 == 0 ? 1 : -1;
    }

    @Test
    void aGoodModelLeadsOnToItsUse() {
        ModelSummary summary = summary(run -> 10 * run + noise(run));
        assertThat(summary.text())
                .matches("This model predicts y well: .* by about 1\\.\\d+\\hmm\\. Next, let Optimise .*");
        assertThat(summary.doubtful()).isFalse();
    }

    @Test
    void noiseIsNotPraised() {
        ModelSummary summary = summary(ModelSummaryTest::noise);
        assertThat(summary.text()).contains("do not rely on it", "state what you know as rules");
        assertThat(summary.doubtful()).isTrue();
    }

    @Test
    void aWeakEffectIsPredictedOnlyRoughly() {
        assertThat(summary(run -> 0.25 * run + noise(run)).text())
                .contains("only roughly")
                .doesNotContain("Optimise");
    }

    @Test
    void aBadRunOrABrokenRuleComesBeforeAnyUse() {
        ModelSummary badRun = summary(run -> 10 * run + noise(run) + (run == 7 ? 25 : 0));
        assertThat(badRun.nextStep()).contains("check line 9 ");
        assertThat(badRun.doubtful()).isTrue();
        assertThat(summary(run -> 10 * run + noise(run), "y decreases with x").nextStep())
                .contains("'y decreases with x'");
    }
}
