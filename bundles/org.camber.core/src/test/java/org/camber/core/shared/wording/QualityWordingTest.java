package org.camber.core.shared.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.camber.core.Interval;
import org.camber.core.fit.Diagnostics;
import org.camber.core.model.Response;
import org.camber.core.model.ResponseKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QualityWordingTest {
    private static final Response Y = new Response("y", "", new Interval(0, 10));

    private static Diagnostics.Validation validation(double r2) {
        return new Diagnostics.Validation(5, 3, r2, List.of());
    }

    private static Diagnostics.LackOfFit replicates(double scatter, double p) {
        return new Diagnostics.LackOfFit(scatter, 4, 3, 6.5912, p);
    }

    @ParameterizedTest
    @CsvSource({"-2, true", "0.03, true", "0.05, true", "0.051, false", "NaN, true"})
    void aModelMustBeatTheMeanByAMargin(double r2, boolean useless) {
        assertThat(QualityWording.isNoBetterThanMean(ResponseKind.MEASUREMENT, validation(r2)))
                .isEqualTo(useless);
    }

    @ParameterizedTest
    @CsvSource({"400, 0.03, false", "40, 0.03, true", "400, 0.002, true", "400, -0.1, true", "400, NaN, true"})
    void manyTrialsNeedOnlyAGainBeyondChance(int runs, double r2, boolean useless) {
        Diagnostics.Validation validation = new Diagnostics.Validation(5, 0.3, r2, Collections.nCopies(runs, 0.1));
        assertThat(QualityWording.isNoBetterThanMean(ResponseKind.PROPORTION, validation))
                .isEqualTo(useless);
        assertThat(QualityWording.isNoBetterThanMean(ResponseKind.MEASUREMENT, validation))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "0.9, 0.009, the effects are real",
        "0.9, 0.01, Do not rely on it",
        "0.9, NaN, Do not rely on it",
        "0.5, 0.0001, Do not rely on it"
    })
    void onlyATestOfEffectsThatTheModelFollowsSoftensTheWarning(double explained, double p, String words) {
        assertThat(QualityWording.warning(Y, validation(0), explained, p)).contains(words);
    }

    @Test
    void aHugeNegativeR2IsNotSpeltOut() {
        assertThat(QualityWording.warning(Y, validation(-13_705_929), 0, 1)).contains("R² is below -1. ");
    }

    @Test
    void lackOfFitIsTestedAtFivePerCent() {
        String scatter = "Replicates scatter by 0.5 (4 degrees of freedom).";
        assertThat(QualityWording.lackOfFit(replicates(0.5, 0.049), Y))
                .isEqualTo(scatter + " The model misses by more than that (F = 6.59, p = 0.049).");
        assertThat(QualityWording.lackOfFit(replicates(0.5, 0.05), Y))
                .isEqualTo(scatter + " No lack of fit shows (F = 6.59, p = 0.05).");
        assertThat(QualityWording.lackOfFit(replicates(0.5, Double.NaN), Y)).isEqualTo(scatter);
    }

    @Test
    void onlyANotableCostOfTheMarginsIsTold() {
        assertThat(QualityWording.marginCost(0.005)).isEmpty();
        assertThat(QualityWording.marginCost(0.006).orElseThrow()).endsWith("0.6 %.");
    }
}
