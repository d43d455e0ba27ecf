package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camber.doe.StudyCases.DESIGNER;
import static org.camber.doe.StudyCases.coded;
import static org.camber.doe.StudyCases.plan;
import static org.camber.doe.StudyCases.refused;
import static org.camber.doe.StudyCases.request;

import java.util.List;
import org.camber.core.Progress;
import org.camber.core.design.DesignRequest;
import org.camber.core.model.Mixture;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.doe.shared.wording.PowerWording;
import org.junit.jupiter.api.Test;

/** The expected values are R's: {@code 1 - pf(qf(0.95, q, df), q, df, ncp)}, with the non-centrality and df that each comment gives. */
class PowerTest {
    private static Power power(String kind, DesignRequest request, EffectSize effect) {
        return DESIGNER.power(kind, request, plan(kind, request), effect, Progress.NONE);
    }

    private static Power power(String kind, DesignRequest request, double deviations) {
        return power(kind, request, EffectSize.ofDeviations(deviations));
    }

    private static void assertPower(Power power, String term, double expected) {
        assertThat(power.of(term)).as(term).hasValueCloseTo(expected, within(2e-6));
    }

    @Test
    void aReplicatedFactorialAndMoreRunsLikeIt() {
        // ncp = n / 4 on n - 7 degrees of freedom.
        Power power = power("factorial", coded(3).withReplicates(2), EffectSize.of(2.5, 2.5));
        assertThat(power.terms()).containsExactly("x0", "x1", "x2", "x0*x1", "x0*x2", "x1*x2");
        power.terms().forEach(term -> assertPower(power, term, 0.431326));
        assertThat(power.at("x0", 24)).hasValueCloseTo(0.636714, within(2e-6));
        assertThat(power.runsNeeded()).hasValue(34);
        assertThat(PowerWording.shortfall(power))
                .hasValueSatisfying(
                        text -> assertThat(text).contains("x0 with a chance of only 43 %", "about 34 runs"));
    }

    @Test
    void aLogarithmicRangeChangesNothing() {
        assertPower(
                power("factorial", request("a=0.01..10 log", "b=0..1", "c=0..1").withReplicates(2), 1), "a", 0.431326);
    }

    @Test
    void blocksTakeDegreesOfFreedomAndMayHideATerm() {
        assertPower(power("factorial", coded(3).withReplicates(2).withBlocks(2), 1), "x0", 0.421052);
        Power hidden = power("factorial", coded(2).withBlocks(2), 1);
        assertThat(hidden.isEstimable("x0")).isTrue();
        assertThat(hidden.isEstimable("x0*x1")).isFalse();
        assertThat(hidden.at("x0*x1", 400)).isEmpty();
    }

    @Test
    void twoLevelsOfACategoricalFactorDifferAndTheOthersLieBetween() {
        // power.anova.test(4, 5, var(c(-1, 0, 0, 1)), 1)
        assertPower(power("factorial", request("steel=A,B,C,D").withReplicates(5), 2), "steel", 0.644233);
        // ncp = 4, 6 and 4 on 18 degrees of freedom.
        Power crossed = power("factorial", request("steel=A,B,C", "x=0..1").withReplicates(4), 1);
        assertPower(crossed, "steel", 0.358255);
        assertPower(crossed, "x", 0.639644);
        assertPower(crossed, "steel*x", 0.358255);
    }

    @Test
    void aSquareChangesFromTheMiddleToTheEnds() {
        // The coefficients 1, 1 and 2, with the variances of solve(crossprod(X)), on 7 degrees of freedom.
        Power power = power("central-composite", coded(2).withOption("alpha", "face-centred"), 2);
        assertPower(power, "x0", 0.559397);
        assertPower(power, "x0*x1", 0.408033);
        assertPower(power, "x1^2", 0.812457);
    }

    @Test
    void aFactorThatIsHardToChangeIsTestedAgainstTheWholePlots() {
        // Six plots of four: ncp = 24 / (1 + 4η) on 4 degrees of freedom between them, and 24 on 13 within.
        DesignRequest request = request("oven=160..200", "a=0..1", "b=0..1")
                .withHardToChange(List.of("oven"))
                .withReplicates(3);
        Power power = power("factorial", request, 2);
        assertPower(power, "oven", 0.388625);
        assertPower(power, "a", 0.994652);
        assertPower(power, "oven*a", 0.994652);
        assertThat(power.at("oven", 48)).hasValueCloseTo(0.797094, within(2e-6));
        assertPower(power("factorial", request, EffectSize.of(6, 3).withWholePlotNoise(6)), "oven", 0.152342);
        Power once = power("factorial", request.withReplicates(1).withWholePlots(2), 2);
        assertThat(once.of("oven")).isEmpty();
        assertThat(once.of("a")).isPresent();
        assertThat(once.at("oven", 24)).hasValueCloseTo(0.388625, within(2e-6));
    }

    @Test
    void unequalWholePlotsHaveSatterthwaitesDegreesOfFreedom() {
        // 3.0781 and 8.5685, from the expected information ½ tr(P Vᵢ P Vⱼ) in full matrices.
        Table runs = Table.of(List.of(
                new NumberColumn("whole_plot", "", new double[] {1, 1, 2, 2, 2, 3, 3, 3, 3, 4, 4, 5, 5, 5}),
                new NumberColumn("x0", "", new double[] {-1, -1, 1, 1, 1, -1, -1, -1, -1, 1, 1, 0, 0, 0}),
                new NumberColumn("x1", "", new double[] {-1, 1, -1, 1, 1, -1, -1, 1, 1, 1, 1, -1, 1, -1})));
        Power power = DESIGNER.power(coded(2).withTerms("linear"), runs, EffectSize.ofDeviations(3), Progress.NONE);
        assertPower(power, "x0", 0.418278);
        assertPower(power, "x1", 0.994577);
    }

    @Test
    void blendsDifferAsOneComponentReplacesAnother() {
        // Two pure components differ by 2 in the linear model; a half-and-half blend departs by 2, so its coefficient
        // is 8.
        for (String bounds : List.of("=0..100", "=10..80")) {
            Power power = power(
                    "simplex-lattice",
                    request("a" + bounds, "b" + bounds, "c" + bounds)
                            .withMixture(Mixture.of(List.of("a", "b", "c"), 100))
                            .withCentrePoints(0)
                            .withReplicates(2),
                    2);
            assertPower(power, "linear blending", 0.325203);
            assertPower(power, "a*b", 0.491459);
        }
    }

    @Test
    void aForbiddenPairLeavesTheRestOfItsInteraction() {
        Power power = power(
                "d-optimal",
                request("tool=A,B,C", "coolant=dry,wet")
                        .withForbidden(List.of("tool = \"A\" and coolant = \"dry\""))
                        .withOption("model", "interactions")
                        .withRuns(20),
                1);
        // Five cells of four runs. The one quartet that is left has ncp = 4 on 15 degrees of freedom.
        assertPower(power, "tool*coolant", 0.464870);
    }

    @Test
    void withoutRunsToSpareThereIsNoPower() {
        Power saturated = power("fractional", coded(7).withRuns(8), 2);
        assertThat(saturated.terms()).allMatch(term -> saturated.of(term).isEmpty() && saturated.isEstimable(term));
        assertThat(saturated.isSufficient()).isFalse();
        assertThat(PowerWording.lines(saturated).get(1)).contains("no runs are left to measure the noise");
        // One degree of freedom, at ncp = 400.
        assertPower(power("factorial", coded(2).withTerms("linear"), 20), "x0", 0.883394);
        assertThat(power("factorial", coded(3), 0.01).runsNeeded()).isEmpty();
        assertThat(power("factorial", coded(3), 1e6).of("x0")).hasValueCloseTo(1.0, within(1e-6));
    }

    @Test
    void aFoldOverCountsTheRunsBeforeItAsABlock() {
        DesignRequest request = coded(3).withExisting(
                        plan("fractional", coded(3).withRuns(4).withReplicates(2))
                                .table());
        assertPower(power("fold-over", request, 1), "x0*x1", 0.421052);
    }

    @Test
    void sizesOutOfRangeAreRefused() {
        refused(() -> EffectSize.ofDeviations(0), "above 0");
        refused(() -> EffectSize.of(1, Double.NaN), "The noise");
        refused(() -> EffectSize.of(Double.POSITIVE_INFINITY, 1), "same unit");
        refused(() -> EffectSize.of(1, 1).withWholePlotNoise(-1), "between whole plots");
    }
}
