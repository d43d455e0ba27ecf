package org.camber.core.shared.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.fit.Explanation;
import org.camber.core.model.Requirement;
import org.camber.core.model.Verdict;
import org.camber.core.rules.RuleFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostWordingTest {
    private static final Requirement RULE =
            new Requirement(RuleFile.of("y >= 0").rules().get(0), Optional.empty());
    private static final Verdict PROVED = new Verdict.Proved();
    private static final Explanation.Cost WITHOUT = new Explanation.Cost(1, 1);
    private static final List<List<Double>> SOMEWHERE = List.of(List.of(0.0));

    private static CostWording.RuleInModel binding(double rmse, double validatedRmse) {
        return new CostWording.RuleInModel(
                PROVED,
                new Explanation.Cost(rmse, validatedRmse),
                new Explanation.Effect(RULE, SOMEWHERE, WITHOUT, PROVED, Optional.empty()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.12|Error 12 % higher",
                "0.8|Error 20 % lower",
                "1.004|None: it binds, at the same error",
                "1.006|Error 1 % higher",
                "1.1 1.3|Error 10 to 30 % higher",
                "1 0.7|Error up to 30 % lower",
                "0.9 1.2|Error from 10 % lower to 20 % higher"
            })
    void theCostIsTheChangeInTheCrossValidatedError(String errors, String text) {
        assertThat(CostWording.cost(Stream.of(errors.split(" "))
                        .map(error -> binding(5, Double.parseDouble(error)))
                        .toList()))
                .isEqualTo(text);
    }

    @Test
    void withoutCrossValidationTheTrainingErrorCounts() {
        assertThat(CostWording.cost(List.of(binding(1.5, Double.NaN)))).isEqualTo("Error 50 % higher");
    }

    @Test
    void aRuleThatDoesNotBindIsFree() {
        Explanation.Effect idle = new Explanation.Effect(RULE, List.of(), WITHOUT, PROVED, Optional.empty());
        assertThat(CostWording.cost(List.of(new CostWording.RuleInModel(PROVED, new Explanation.Cost(2, 2), idle))))
                .isEqualTo("None: the model obeys it anyway");
    }

    @Test
    void aDisputeOrAMissingProofNeedsNoRefit() {
        assertThat(CostWording.evidentCost(List.of(PROVED), true)).contains("The data contradict it");
        assertThat(CostWording.evidentCost(List.of(new Verdict.Violated(List.of(0.0), -1, 1)), false))
                .contains("None: the method does not enforce it in full");
        assertThat(CostWording.evidentCost(List.of(PROVED), false)).isEmpty();
    }
}
