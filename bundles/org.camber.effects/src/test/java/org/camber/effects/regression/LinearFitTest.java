package org.camber.effects.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.camber.core.InputException;
import org.camber.effects.SyntheticRuns;
import org.camber.effects.terms.Term;
import org.junit.jupiter.api.Test;

/** The figures are those of R's lm, drop1, anova and lmerTest, with contrasts that sum to zero, on synthetic runs. */
class LinearFitTest {
    private static final int[] PLOT = {1, 1, 1, 2, 2, 2, 2, 3, 3, 4, 4, 4, 5, 5, 5, 5, 6, 6, 6, 7, 7, 8, 8, 8};
    private static final double[] A = {-1, -1, -1, 1, 1, 1, 1, 0, 0, -1, -1, -1, 1, 1, 1, 1, 0, 0, 0, 1, 1, -1, -1, -1};
    private static final double[] B = {0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 2, 0, 1, 2, 0, 1, 0, 0, 2};
    private static final double[] Y = {
        9.1, 11.4, 10.2, 15.9, 19.3, 15.1, 16.8, 12.0, 10.9, 11.8, 12.9, 13.3, 13.2, 17.5, 12.6, 13.9, 14.4, 16.1, 13.2,
        16.6, 19.0, 8.2, 9.0, 9.9
    };
    private static final SyntheticRuns UNBALANCED =
            SyntheticRuns.ofColumns(Y, A, B).withCategories(1);

    @Test
    void unbalancedBlocksGiveTypeThreeTests() {
        LinearFit fit = UNBALANCED.withBlocks(run -> PLOT[run] / 5).fit("interactions");
        assertTest(fit, Term.of(0), 45.04773, 17, 3.6495e-06);
        assertTest(fit, Term.of(1), 5.05659, 17, 0.018914);
        assertTest(fit, Term.of(0, 1), 2.52764, 17, 0.109385);
        assertThat(fit.residualSd().orElseThrow()).isCloseTo(1.612646, within(1e-6));
        assertThat(fit.constant()).isCloseTo(13.37263803, within(1e-7));
        assertThat(fit.coefficients(Term.of(1))[0]).isCloseTo(1.55077812, within(1e-7));
    }

    @Test
    void unbalancedWholePlotsGiveRemlAndSatterthwaite() {
        LinearFit fit = UNBALANCED.withWholePlots(run -> PLOT[run]).fit("interactions");
        assertThat(fit.wholePlotSd().orElseThrow()).isCloseTo(1.564559, within(1e-5));
        assertThat(fit.residualSd().orElseThrow()).isCloseTo(0.641474, within(1e-5));
        assertThat(fit.constant()).isCloseTo(13.3393235, within(1e-5));
        assertTest(fit, Term.of(0), 16.7957, 5.89627, 0.0066109);
        assertTest(fit, Term.of(1), 25.5630, 12.14011, 4.4471e-05);
        assertTest(fit, Term.of(0, 1), 10.2946, 12.11057, 0.0024427);
    }

    @Test
    void wholePlotsLieWithinBlocks() {
        LinearFit fit = UNBALANCED
                .withWholePlots(run -> PLOT[run])
                .withBlocks(run -> PLOT[run] / 5)
                .fit("interactions");
        assertThat(fit.wholePlotSd().orElseThrow()).isCloseTo(1.720645, within(1e-5));
        assertThat(fit.constant()).isCloseTo(13.3387076, within(1e-5));
        assertTest(fit, Term.of(0), 13.1328, 4.91799, 0.0155982);
        assertTest(fit, Term.of(1), 25.4348, 12.09058, 4.6541e-05);
    }

    @Test
    void anEmptyCellCostsTheInteractionADegreeOfFreedomAndGivesTypeTwoTests() {
        LinearFit fit = SyntheticRuns.ofColumns(
                        Y, Arrays.stream(A).map(a -> a + 1).toArray(), B)
                .withCategories(0, 1)
                .without(run -> A[run] == 0 && B[run] == 0)
                .fit("interactions");
        assertThat(fit.estimability().df(Term.of(0, 1))).isEqualTo(3);
        assertThat(fit.estimability().emptyCell(Term.of(0, 1))).hasValue("a = L1 and b = L0");
        assertTest(fit, Term.of(0), 24.05865, 15, 2.0872e-05);
        assertTest(fit, Term.of(1), 6.65536, 15, 0.008532);
        assertTest(fit, Term.of(0, 1), 1.66954, 15, 0.216029);
    }

    @Test
    void namedTermsThatCannotBeEstimatedAreRefusedWithTheCause() {
        List<double[]> cube = SyntheticRuns.factorial(2, 2, 2);
        SyntheticRuns full = SyntheticRuns.of(cube, x -> x[0]);
        IntUnaryOperator sign = run -> (int) (cube.get(run)[0] * cube.get(run)[1] * cube.get(run)[2]);
        assertRefused(full.withBlocks(sign), "a + a*b*c", "confounded with day");
        assertRefused(full.without(run -> sign.applyAsInt(run) < 0), "c + a*b", "aliased with c");
        assertRefused(full.without(run -> run % 4 == 3), "a + b + a*b", "no run has a = 1 and b = 1");
        assertRefused(
                full.without(run -> run < 2 || run == 7), "linear + a*b + a*c + b*c", "5 runs can determine at most 4");
    }

    private static void assertRefused(SyntheticRuns runs, String terms, String cause) {
        assertThatThrownBy(() -> runs.fit(terms)
                        .estimability()
                        .require(runs.formula(terms).named()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private static void assertTest(LinearFit fit, Term term, double f, double errorDf, double p) {
        PartialFTest test = fit.test(List.of(term)).orElseThrow();
        assertThat(test.f()).isCloseTo(f, withinPercentage(0.01));
        assertThat(test.errorDf()).isCloseTo(errorDf, withinPercentage(0.1));
        assertThat(test.p()).isCloseTo(p, withinPercentage(0.5));
    }
}
