package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.doe.StudyCases.DESIGNER;
import static org.camber.doe.StudyCases.coded;
import static org.camber.doe.StudyCases.plan;
import static org.camber.doe.StudyCases.refused;
import static org.camber.doe.StudyCases.request;

import java.util.List;
import org.camber.core.Progress;
import org.camber.core.design.DesignRequest;
import org.camber.core.model.Mixture;
import org.camber.doe.shared.wording.PowerWording;
import org.junit.jupiter.api.Test;

/** The recommendation for regions, whole plots, chosen terms and runs that were made, and its verdict on the budget. */
class RecommendationTest {
    private static final Mixture BLEND = Mixture.of(List.of("a", "b", "c"), 100);

    /** The proposals' kinds. Each can be planned as it is proposed, without a warning. */
    private static List<String> kinds(DesignRequest request, int budget) {
        List<Designer.Proposal> proposals = DESIGNER.recommend(request, budget);
        for (Designer.Proposal proposal : proposals) {
            Design design = plan(proposal.kind().id(), proposal.request());
            assertThat(design.table().rowCount()).isEqualTo(proposal.runs()).isLessThanOrEqualTo(budget);
            assertThat(design.warnings()).as(proposal.kind().id()).isEmpty();
        }
        return proposals.stream().map(proposal -> proposal.kind().id()).toList();
    }

    @Test
    void aMixtureGetsBlendsThatSuitItsBounds() {
        assertThat(kinds(request("a=0..100", "b=0..100", "c=0..100").withMixture(BLEND), 10))
                .startsWith("simplex-centroid", "simplex-lattice")
                .doesNotContain("factorial");
        assertThat(kinds(request("a=5..25", "b=25..40", "c=50..70").withMixture(BLEND), 14))
                .startsWith("i-optimal")
                .contains("extreme-vertices")
                .doesNotContain("simplex-lattice");
    }

    @Test
    void theWholePlotsDecideTheModelToo() {
        DesignRequest request = request("oven=160..200", "a=0..1", "b=0..1").withHardToChange(List.of("oven"));
        assertThat(kinds(request, 18)).containsExactly("i-optimal", "d-optimal");
        assertThat(DESIGNER.recommend(request, 24).get(0).reason()).endsWith("It sets oven only 6 times.");
        assertThat(DESIGNER.recommend(request.withWholePlots(3), 18)
                        .get(0)
                        .request()
                        .options()
                        .values())
                .containsEntry("model", "interactions");
        assertThat(kinds(request, 6)).containsExactly("d-optimal");
        refused(() -> DESIGNER.recommend(request.withWholePlots(2), 18), "oven to be set 3 times, not 2");
        refused(() -> DESIGNER.recommend(request.withWholePlots(12), 10), "15 runs in 12 whole plots, not 10");
    }

    @Test
    void onlyKindsThatHeedTheRegionAreListed() {
        DesignRequest forbidding =
                request("tool=A,B,C", "coolant=dry,wet").withForbidden(List.of("tool = \"A\" and coolant = \"dry\""));
        assertThat(kinds(forbidding, 5)).containsExactly("d-optimal");
        assertThat(DESIGNER.recommend(forbidding, 5).get(0).reason()).contains("all two-factor interactions");
        assertThat(kinds(request("c=0.001..10 log", "t=1..2"), 13)).startsWith("central-composite");
    }

    @Test
    void chosenTermsRuleOutWhatCannotDetermineThem() {
        assertThat(kinds(coded(3).withTerms("x0 + x1 + x2 + x0^2 + x1^2"), 9))
                .startsWith("i-optimal")
                .doesNotContain("factorial", "fractional", "plackett-burman");
        assertThat(kinds(coded(3).withTerms("x0 + x1 + x2 + x0*x1"), 8))
                .startsWith("d-optimal")
                .contains("factorial")
                .doesNotContain("fractional");
        refused(() -> DESIGNER.recommend(coded(3).withTerms("quadratic"), 8), "The chosen terms need 10 runs, not 8");
    }

    @Test
    void factorsOfThreeLevelsGetAnArray() {
        assertThat(kinds(request("a=A,B,C", "b=A,B,C", "c=A,B,C", "d=A,B,C"), 9))
                .startsWith("orthogonal-array");
    }

    @Test
    void runsThatWereMadeAreFoldedOverOrGetAxialRuns() {
        assertThat(kinds(
                        coded(7).withExisting(
                                        plan("fractional", coded(7).withRuns(8)).table()),
                        8))
                .startsWith("fold-over");
        assertThat(kinds(
                        coded(3).withExisting(plan("factorial", coded(3).withCentrePoints(2))
                                .table()),
                        10))
                .startsWith("axial-runs");
    }

    @Test
    void aBudgetThatIsTooSmallGetsTheRunsThatWouldDo() {
        Recommendation found = DESIGNER.recommend(coded(2), 13, EffectSize.ofDeviations(2), Progress.NONE);
        assertThat(found.isSufficient()).isFalse();
        Designer.Proposal larger = found.beyondBudget().orElseThrow();
        assertThat(larger.runs()).isBetween(14, 39);
        Power power = DESIGNER.power(
                larger.request(),
                plan(larger.kind().id(), larger.request()).table(),
                EffectSize.ofDeviations(2),
                Progress.NONE);
        assertThat(power.terms()).hasSize(5).allMatch(term -> power.of(term).orElseThrow() >= 0.8);
        assertThat(PowerWording.verdict(found))
                .contains(
                        "The budget is too small",
                        "x0*x1 with a chance of only 41 %",
                        larger.runs() + " runs would do");
    }

    @Test
    void aSplitPlotThatFallsShortGetsMoreWholePlots() {
        // Plots of two: ncp = 16 m / 6 on m - 2 degrees of freedom, which R finds to reach 80 % at m = 6 and not at 4.
        DesignRequest request =
                request("oven=A,B", "a=A,B").withHardToChange(List.of("oven")).withWholePlots(4);
        assertThat(PowerWording.verdict(DESIGNER.recommend(request, 8, EffectSize.ofDeviations(4), Progress.NONE)))
                .contains("12 runs, with oven set 6 times, would do");
    }

    @Test
    void anotherDesignForTheSameModelComesFirstIfItSuffices() {
        // power.t.test(delta = 2, power = 0.8) gives 5.09 runs of each.
        Recommendation found = DESIGNER.recommend(request("steel=A,B"), 11, EffectSize.ofDeviations(2), Progress.NONE);
        assertThat(found.isSufficient()).isTrue();
        assertThat(found.beyondBudget()).isEmpty();
        assertThat(DESIGNER.recommend(request("steel=A,B"), 10, EffectSize.ofDeviations(2), Progress.NONE)
                        .isSufficient())
                .isFalse();
    }
}
