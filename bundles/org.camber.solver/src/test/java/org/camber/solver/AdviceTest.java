package org.camber.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.ConflictException;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Method;
import org.camber.core.fit.Task;
import org.camber.core.model.Model;
import org.camber.core.model.Surface;
import org.camber.core.shared.advice.DoubtfulSlices;
import org.camber.core.shared.advice.KnowledgeGain;
import org.camber.core.shared.advice.RuleDrafts;
import org.camber.core.shared.advice.ShapeSuggestions;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;

/** What the rule editor shows beside the rules, on synthetic processes whose shapes are known. */
class AdviceTest {
    private static final Method AUTO = Catalog.of(Methods.all()).method("auto");

    private static Task task(Table table, String... rules) {
        return SolverCases.FITTER.task(table, SolverCases.recipe(table, "auto", rules));
    }

    private static List<String> suggestions(Table table) {
        return ShapeSuggestions.of(SolverCases.auto(table), task(table).runs()).stream()
                .map(ShapeSuggestions.Suggestion::text)
                .toList();
    }

    @Test
    void theRunsSuggestEachInputsOwnShape() {
        Table table = SolverCases.table(1, 50, 4, 0.05, x -> 2 * x[0] - 4 * Math.pow(x[1] - 0.5, 2) - x[2]);
        assertThat(suggestions(table))
                .containsExactly("clearly increases", "clearly peaks", "clearly decreases", "no clear effect");
    }

    @Test
    void aTrendThatAnotherInputReversesIsNotSuggested() {
        assertThat(suggestions(SolverCases.table(2, 30, 2, 0.05, x -> x[0] * (3 * x[1] - 1)))
                        .get(0))
                .isEqualTo("depends on the others");
    }

    @Test
    void pureNoiseSeldomSuggestsAShape() {
        List<String> texts = IntStream.range(0, 30)
                .mapToObj(seed -> suggestions(SolverCases.table(seed, 16, 3, 1, x -> 0)))
                .flatMap(List::stream)
                .toList();
        assertThat(texts.stream()
                        .filter(text -> !text.equals("no clear effect"))
                        .count())
                .isLessThanOrEqualTo(9);
        assertThat(texts.stream().filter(text -> text.startsWith("clearly")).count())
                .isLessThanOrEqualTo(1);
    }

    @Test
    void aPolynomialsOvershootIsDoubtedAndItsRemediesRemoveIt() {
        Table table = SolverCases.table(
                IntStream.range(0, 9).mapToObj(i -> new double[] {i / 8.0}).toArray(double[][]::new),
                x -> 10 / (1 + Math.exp(-30 * (x[0] - 0.5))));
        List<DoubtfulSlices.Doubt> doubts = DoubtfulSlices.of(SolverCases.siamor(table, 5), Progress.NONE);
        String[] remedies =
                doubts.stream().map(doubt -> doubt.remedy().toString()).toArray(String[]::new);

        assertThat(remedies).containsExactly("y >= 0", "y increases with a");
        assertThat(doubts.get(1).question())
                .startsWith("y mostly rises with a, but here it falls by ")
                .endsWith("Is that plausible?");
        assertThat(DoubtfulSlices.of(SolverCases.siamor(table, 5, remedies), Progress.NONE))
                .isEmpty();
    }

    @Test
    void aFallThatTheRunsShowIsNoDoubt() {
        Model model = SolverCases.auto(SolverCases.table(3, 30, 1, 0.01, x -> 5 + 1.5 * x[0] - x[0] * x[0]));
        assertThat(DoubtfulSlices.of(model, Progress.NONE)).isEmpty();
    }

    @Test
    void aDraftFollowsItsRulesAndRefusesAContradiction() {
        Table table = SolverCases.table(4, 25, 2, 0.05, x -> Math.sin(2.5 * x[0]) + x[1]);
        RuleDrafts drafts = RuleDrafts.of(AUTO, task(table), Progress.NONE);
        Surface free = drafts.draft(List.of(), Progress.NONE);
        Surface rising = drafts.draft(task(table, "y increases with a").requirements(), Progress.NONE);

        assertThat(free.predict(1, 0.5) - free.predict(0.65, 0.5)).isLessThan(-0.25);
        assertThat(rising.predict(1, 0.5) - rising.predict(0.65, 0.5)).isGreaterThan(-0.02);

        assertThatThrownBy(() -> drafts.draft(task(table, "y >= 2", "y <= 1").requirements(), Progress.NONE))
                .isInstanceOf(ConflictException.class);
    }

    @Test
    void aFalseRuleIsSaidToRaiseTheError() {
        Table table = SolverCases.table(5, 20, 2, 0.05, x -> x[0] + x[1]);
        String wrong = "y decreases with a";
        KnowledgeGain gain = KnowledgeGain.measure(
                new Fitter(Catalog.of(Methods.all())),
                task(table, wrong),
                SolverCases.auto(table, wrong),
                SolverCases.auto(table),
                Progress.NONE);

        assertThat(gain.error().orElseThrow()).isGreaterThan(2);
        assertThat(gain.sentence())
                .matches("With your rules, the error on unseen runs is \\d+ % higher, and the intervals are .*");
    }

    /** Otherwise the explanation of a rule would count the difference as that rule's cost. */
    @Test
    void aRefitWithTheTurnThatWasFoundIsTheSameFit() {
        Table table = SolverCases.table(6, 24, 2, 0.05, x -> Math.sin(3 * x[0] + 0.4 * x[1]) + Math.sqrt(x[1]));
        Task open = task(table, "y peaks in a", "y is concave in b");
        Fit searched = AUTO.fit(open.draftOn(open.runs()), Progress.NONE);
        Fit repeated = AUTO.fit(open.draftOn(open.runs()).with(searched.requirements()), Progress.NONE);

        assertThat(repeated.surface().predict(0.3, 0.7))
                .isEqualTo(searched.surface().predict(0.3, 0.7));
    }
}
