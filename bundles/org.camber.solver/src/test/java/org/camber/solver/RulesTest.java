package org.camber.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.camber.core.Interval;
import org.camber.core.fit.ConflictException;
import org.camber.core.model.Model;
import org.camber.core.model.Requirement;
import org.camber.core.rules.RuleFile;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RulesTest {
    private static final Table RISING = SolverCases.table(1, 30, 2, 0.05, x -> Math.tanh(4 * x[0] - 2) + x[1]);

    @Property(tries = 150, seed = "1")
    void rulesThatAKnownFunctionObeysEndProved(@ForAll long seed) {
        KnownProcess process = new KnownProcess(seed);
        Table table = process.table();
        String[] rules = process.rules();
        for (Model model :
                List.of(SolverCases.siamor(table, 4 + Math.floorMod(seed, 3), rules), SolverCases.auto(table, rules))) {
            String label = model.recipe().method() + " " + Arrays.toString(rules);
            assertThat(model.isProved()).as(label).isTrue();
            assertThat(SolverCases.probe(model)).as(label).isLessThan(1e-7);
            // The process itself misses the runs by its noise, at most 0.2.
            assertThat(model.training().rmse()).as(label).isLessThan(0.35);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"siamor", "auto"})
    void findsAPeak(String method) {
        Table table = SolverCases.table(2, 40, 2, 0.02, x -> x[1] - 4 * Math.pow(x[0] - 0.3, 2));
        Model model = SolverCases.fit(table, SolverCases.recipe(table, method, "y peaks in a"));
        Interval turn = model.requirements().get(0).found().orElseThrow();
        assertThat(model.isProved()).isTrue();
        assertThat(turn.isPoint()).isTrue();
        assertThat(turn.low()).isCloseTo(0.3, within(0.03));
    }

    @Test
    void widensATurnThatMovesWithAnotherInput() {
        Table table = SolverCases.table(3, 60, 2, 0.01, x -> 4 * Math.pow(x[0] - 0.4 - 0.2 * x[1], 2));
        Model model = SolverCases.siamor(table, 3, "y dips in a");
        Interval turn = model.requirements().get(0).found().orElseThrow();
        assertThat(model.isProved()).isTrue();
        assertThat(turn.low()).isBetween(0.33, 0.42);
        assertThat(turn.high()).isBetween(0.58, 0.67);
        assertThat(model.training().rmse()).isLessThan(0.015);
    }

    @Test
    void aKnownValueOnAnInnerFaceHoldsBesideMonotonicity() {
        Model model = SolverCases.siamor(RISING, 5, "y increases with a, b", "y = 0.5 where a = 0.5");
        assertThat(model.isProved()).isTrue();
        assertThat(model.predict(0.5, 0.123)).isCloseTo(0.5, within(1e-10));
        assertThat(SolverCases.probe(model)).isLessThan(1e-8);
    }

    @Test
    void rulesHoldOnADomainWiderThanTheData() {
        Model model = SolverCases.siamor(RISING, 5, "y increases with a", "a ranges from -1 to 3", "y <= 2.5");
        assertThat(model.domain().input(0).range()).isEqualTo(new Interval(-1, 3));
        assertThat(model.isProved()).isTrue();
        assertThat(model.predict(3, 1)).isBetween(model.predict(1, 1), 2.5);
    }

    @Test
    void runsOutsideANarrowerDomainStillInformTheFit() {
        Table table = SolverCases.table(4, 30, 1, 0, x -> Math.pow(x[0] - 0.5, 2));
        Model model = SolverCases.siamor(table, 2, "y increases with a", "a ranges from 0.6 to 1");
        assertThat(model.isProved()).isTrue();
        assertThat(model.training().rmse()).isLessThan(1e-6);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "y increases with a|y decreases with a",
                "y increases with a|y = 1 where a = 0|y = 1 where a = 1",
                "y increases with a|y peaks in a at 0.5",
                "y is concave in a|y >= 0|y = 0 where a = 0.5",
                "y is convex in a|y increases with a|y >= 0|y <= 0 where a = 1"
            })
    void warnsWhereRulesTogetherForceTheModelFlat(String rules) {
        Model model = SolverCases.siamor(RISING, 4, rules.split("\\|"));
        assertThat(model.isProved()).isTrue();
        assertThat(model.predict(0, 0.5)).isCloseTo(model.predict(1, 0.5), within(1e-7));
        assertThat(model.warnings())
                .anyMatch(warning -> warning.startsWith("The rules force the model to be flat in a"));
    }

    @Test
    void rulesThatLeaveOneSolutionFindIt() {
        Model model = SolverCases.siamor(RISING, 4, "slope of y in a >= 1", "y between 0 and 1");
        assertThat(model.isProved()).isTrue();
        assertThat(model.predict(0.3, 0.8)).isCloseTo(0.3, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({
        "y increases with b|y >= 2|y is convex in a|y <= 1, 2 4",
        "slope of y in a >= 2|y increases with b|y between 0 and 1, 1 3",
        "y increases with a|y = 1 where a = 0.2|y <= 5|y = 0 where a = 0.8 and b = 0.5, 1 2 4",
        "y is convex in a|y <= 0 where a = 0|y <= 0 where a = 1|y >= 1 where a = 0.5|y increases with b, 1 2 3 4",
        "y peaks in a|y >= 1 where a <= 0.05|y <= 0 where a between 0.1 and 0.9|y >= 1 where a >= 0.95, 1 2 3 4",
        "y >= 0|slope of y in a >= 1 where a <= 0.5|y decreases with a where a >= 0.5, 2 3",
        "y increases with a|y >= 1 where a = 0|y <= 0 where a = 1|y >= 0.5, 3 4"
    })
    void namesASmallestSetOfRulesThatContradict(String rules, String lines) {
        for (String method : List.of("siamor", "auto")) {
            RuleFile file = RuleFile.parse("expert.rules", rules.replace('|', '\n'));
            assertThatThrownBy(() -> SolverCases.fit(
                            RISING, SolverCases.recipe(RISING, method).withRules(file)))
                    .isInstanceOfSatisfying(ConflictException.class, conflict -> {
                        assertThat(conflict.kind()).isEqualTo(ConflictException.Kind.CONTRADICTION);
                        assertThat(conflict.requirements())
                                .map(requirement ->
                                        "" + requirement.stated().place().line())
                                .containsExactly(lines.split(" "));
                        assertThat(conflict.getMessage()).contains("(expert.rules, line " + lines.charAt(0) + ")");
                    });
        }
    }

    @Test
    void tellsTooLowADegreeFromAContradiction() {
        String[] rules = {"y increases with b", "y = 0 where a = 0", "y = 1 where a = 0.5", "y = 0 where a = 1"};
        assertThatThrownBy(() -> SolverCases.siamor(RISING, 1, rules))
                .isInstanceOfSatisfying(ConflictException.class, conflict -> {
                    assertThat(conflict.kind()).isEqualTo(ConflictException.Kind.MODEL_TOO_SIMPLE);
                    assertThat(conflict.requirements())
                            .map(Requirement::text)
                            .containsExactly(rules[1], rules[2], rules[3]);
                    assertThat(conflict.getMessage()).contains("Set the degree to 2.");
                });
        assertThat(SolverCases.fit(RISING, SolverCases.recipe(RISING, "siamor", rules))
                        .isProved())
                .isTrue();
        assertThat(SolverCases.auto(RISING, rules).isProved()).isTrue();
    }

    @Test
    void explainsWhyNoPolynomialHasAPlateau() {
        assertThatThrownBy(() -> SolverCases.siamor(RISING, 5, "y = 1 where a >= 0.8", "y <= 0 where a = 0"))
                .isInstanceOfSatisfying(
                        ConflictException.class,
                        conflict -> assertThat(conflict.kind()).isEqualTo(ConflictException.Kind.MODEL_TOO_SIMPLE))
                .hasMessageContaining("give it some room");
    }

    @ParameterizedTest
    @ValueSource(strings = {"y peaks in a|y dips in a", "y dips in a|y peaks in a"})
    void twoOpenTurnsMakeRoomForEachOtherInEitherOrder(String rules) {
        Table table = SolverCases.table(1, 30, 1, 0.01, x -> Math.tanh(5 * x[0] - 1));
        assertThat(SolverCases.siamor(table, 6, rules.split("\\|")).training().r2())
                .isGreaterThan(0.99);
    }
}
