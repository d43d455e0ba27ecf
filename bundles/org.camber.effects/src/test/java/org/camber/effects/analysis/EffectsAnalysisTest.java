package org.camber.effects.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.camber.effects.SyntheticRuns.factorial;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Message;
import org.camber.effects.SyntheticRuns;
import org.camber.effects.terms.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Synthetic runs with a known truth. */
class EffectsAnalysisTest {
    private final Random random = new Random(3);

    @ParameterizedTest
    @EnumSource(StandardDesigns.class)
    void recognisesTheDesignAndFindsALargeEffect(StandardDesigns design) {
        EffectsResult result = design.runs(x -> 10 * x[2], random).effects("");
        assertThat(result.design()).contains(" form " + design.description + ";");
        assertThat(result.ranked().get(0).name()).isEqualTo("c");
        assertThat(EffectsConclusion.of(result).get(0)).contains("c", "matter");
        assertThat(EffectsListings.of(result).get(0).table().rowCount())
                .isEqualTo(result.effects().size());
        assertThat(result.effects())
                .allMatch(effect -> effect.isActive()
                        == effect.test().orElseThrow().standardized().orElseThrow()
                                > result.noise().criticalValue());
    }

    @ParameterizedTest
    @CsvSource({
        "FACTORIAL_16, ''",
        "FACTORIAL_16, select",
        "REPLICATED, ''",
        "COMPOSITE, ''",
        "COMPOSITE, select",
        "SPLIT_PLOT, ''",
        "DEFINITIVE, select"
    })
    void exactDataGiveExactlyTheTrueTerms(StandardDesigns design, String terms) {
        SyntheticRuns noisy = design.runs(x -> 0, random);
        SyntheticRuns exact = SyntheticRuns.of(
                IntStream.range(0, noisy.runs().size())
                        .mapToObj(noisy.runs()::point)
                        .toList(),
                x -> 1e6 + 0.3 * x[0] - 0.7 * x[2] + 0.1 * x[0] * x[2]);
        EffectsResult result =
                (design == StandardDesigns.SPLIT_PLOT ? exact.withWholePlots(run -> run / 4) : exact).effects(terms);
        assertThat(active(result)).containsExactly("a", "c", "a*c");
        assertThat(warnings(result)).contains("no noise");
    }

    @Test
    void wholePlotsKeepTheirVarianceWhereRunsHaveNoNoise() {
        double[] shifts = {1, -2, 3, 0, -1, 5};
        List<double[]> points = factorial(2, 6);
        SyntheticRuns runs = SyntheticRuns.ofColumns(
                points.stream().mapToDouble(x -> x[0] + shifts[(int) x[1]]).toArray(),
                points.stream().mapToDouble(x -> x[0]).toArray());
        EffectsResult result = runs.withWholePlots(run -> run / 2).effects("");
        assertThat(result.noise().wholePlotSd().orElseThrow()).isCloseTo(Math.sqrt(34 / 5.0), within(1e-4));
        assertThat(result.noise().residualSd().orElseThrow()).isLessThan(1e-6);
    }

    @Test
    void anInteractionThatBlocksHideIsNamedAndNotTested() {
        EffectsResult result = StandardDesigns.BLOCKED.runs(x -> 0, random).effects("");
        assertThat(result.effects())
                .hasSize(14)
                .noneMatch(effect -> effect.name().equals("a*b*c*d"));
        assertThat(result.notes().get(0).text()).contains("cannot be told from a*b*c*d");
    }

    @Test
    void unrepeatedWholePlotsLeaveTheirInputsUntested() {
        EffectsResult result = SyntheticRuns.of(
                        factorial(2, 2, 2, 2, 2), x -> 9 * x[0] + 9 * x[4] + random.nextGaussian())
                .withWholePlots(run -> run / 8)
                .effects("");
        assertThat(result.effects().stream()
                        .filter(effect -> effect.test().isEmpty())
                        .map(TermEffect::name))
                .containsExactly("d", "e", "d*e");
        assertThat(EffectsConclusion.of(result)).contains("d and e are not tested.");
        assertThat(warnings(result)).contains("4 whole plots are too few");
    }

    @Test
    void aResolutionThreeFractionSaysWhatElseAnEffectMayBe() {
        List<double[]> points = factorial(2, 2, 2).stream()
                .map(x -> new double[] {x[0], x[1], x[2], -x[0] * x[1]})
                .toList();
        EffectsResult result =
                SyntheticRuns.of(points, x -> 30 * x[3] + random.nextGaussian()).effects("");
        assertThat(result.ranked().get(0).aliases()).containsExactly(new TermEffect.Alias("a*b", 2, true));
        assertThat(EffectsConclusion.of(result)).contains("The effect of d could also be that of a*b.");
    }

    @Test
    void collinearInputsShareTheirEffect() {
        List<double[]> points = factorial(3, 5).stream()
                .map(x -> new double[] {x[0], x[1], 2 * x[0] + 7})
                .toList();
        EffectsResult result =
                SyntheticRuns.of(points, x -> 9 * x[2] + random.nextGaussian()).effects("");
        assertThat(EffectsConclusion.of(result).get(0))
                .isEqualTo("At least one of a and c matters for y, but these runs cannot tell which.");
        assertThat(result.path()).isEmpty();
    }

    @Test
    void nearlyCollinearInputsAreWarnedOf() {
        List<double[]> points = Stream.generate(random::nextDouble)
                .limit(30)
                .map(x -> new double[] {x, x + random.nextGaussian() / 50})
                .toList();
        EffectsResult result =
                SyntheticRuns.of(points, x -> 9 * x[0] + random.nextGaussian()).effects("");
        assertThat(warnings(result)).contains("a and b move in step");
        assertThat(EffectsConclusion.of(result).get(0))
                .isEqualTo("At least one of a and b matters for y, but these runs cannot tell which.");
    }

    @Test
    void squaresThatOnlyRoundingTellsApartAreLeftOut() {
        List<double[]> ring = StandardDesigns.composite(2, 1.414).stream()
                .filter(x -> x[0] != 0 || x[1] != 0)
                .toList();
        SyntheticRuns runs = SyntheticRuns.of(ring, x -> x[0] + random.nextGaussian());
        assertThat(runs.effects("").terms()).noneMatch(Term::hasPower);
        assertThat(warnings(runs.effects(""))).contains("cannot test a^2 and b^2");
        assertThat(warnings(runs.effects("quadratic"))).contains("a^2 and b^2 move in step");
    }

    @Test
    void copiedRowsAndEmptyCellsAreWarnedOf() {
        List<double[]> twice = StandardDesigns.join(factorial(3, 3), factorial(3, 3));
        assertThat(warnings(SyntheticRuns.of(twice, x -> Math.exp(x[0] * x[1])).effects("")))
                .contains("identical values");
        EffectsResult result = SyntheticRuns.of(twice, x -> random.nextGaussian())
                .withCategories(0, 1)
                .without(run -> run % 9 == 8)
                .effects("");
        assertThat(result.effects()).extracting(TermEffect::df).containsExactly(2, 2, 3);
        assertThat(warnings(result)).contains("No run has a = L2 and b = L2");
    }

    @Test
    void twoPeaksAreNotTakenForOneBetweenThem() {
        EffectsResult result = SyntheticRuns.of(
                        factorial(21), x -> -Math.pow((x[0] - 5) * (x[0] - 15), 2) / 100 + random.nextGaussian())
                .effects("");
        assertThat(result.stationaryPoint().orElseThrow().fits()).isFalse();
        assertThat(String.join(" ", EffectsConclusion.of(result)))
                .contains("cannot locate")
                .doesNotContain("maximum");
    }

    @Test
    void aSaturatedTableListsEffectsWithoutTests() {
        EffectsResult result =
                SyntheticRuns.of(factorial(2, 2), x -> 3 * x[0] + x[1]).effects("interactions");
        assertThat(result.effects())
                .extracting(effect -> effect.effect().orElseThrow())
                .containsExactly(6.0, 2.0, 0.0);
        assertThat(result.effects()).allMatch(effect -> effect.test().isEmpty());
        assertThat(EffectsConclusion.of(result).get(0)).contains("cannot tell");
    }

    @Test
    void tooManyTermsAreRefused() {
        assertThatThrownBy(() -> StandardDesigns.DEFINITIVE.runs(x -> 0, random).effects("quadratic"))
                .hasMessageContaining("27 coefficients, and 13 runs can determine at most 12");
        assertThatThrownBy(() -> StandardDesigns.PLACKETT_BURMAN_11
                        .runs(x -> 0, random)
                        .without(run -> run > 8)
                        .effects(""))
                .hasMessageContaining("11 coefficients")
                .hasMessageContaining("select");
    }

    @Test
    void selectionSeesPastEqualEffectsThatHideEachOther() {
        EffectsResult result = StandardDesigns.FRACTION
                .runs(x -> 8 * Arrays.stream(x).sum(), random)
                .effects("select");
        assertThat(active(result)).contains("a", "b", "c", "d", "e", "f");
        assertThat(warnings(result)).contains("optimistic");
    }

    @Test
    void selectionAllowsForBlocksAndWholePlots() {
        assertThat(StandardDesigns.BLOCKED
                        .runs(x -> 50 * x[0] * x[1] * x[2] * x[3] + 3 * x[0] * x[1], random)
                        .effects("select")
                        .terms())
                .contains(Term.of(0), Term.of(1), Term.of(0, 1));
        double[] shifts = {0, 30, 20, 5, -20, 25};
        List<double[]> points = factorial(2, 2, 6);
        SyntheticRuns runs = SyntheticRuns.ofColumns(
                points.stream()
                        .mapToDouble(x -> 2 * x[0] + shifts[(int) x[2]] + random.nextGaussian() / 2)
                        .toArray(),
                points.stream().mapToDouble(x -> x[0]).toArray(),
                points.stream().mapToDouble(x -> x[2] % 2).toArray());
        assertThat(runs.effects("select").terms()).containsExactly(Term.of(1));
        assertThat(runs.withWholePlots(run -> run / 4).effects("select").terms())
                .containsExactly(Term.of(0));
    }

    @Test
    void aPlaneGivesThePathOfSteepestAscent() {
        AscentPath path = SyntheticRuns.of(factorial(3, 3), x -> 10 + 4 * x[0] - 2 * x[1])
                .effects("linear")
                .path()
                .orElseThrow();
        AscentPath.Step last = path.steps().get(path.steps().size() - 1);
        assertThat(path.straight()).isTrue();
        assertThat(last.settings().get(0)).isCloseTo(3, within(1e-9));
        assertThat(last.settings().get(1)).isCloseTo(0, within(1e-9));
        assertThat(last.response()).isCloseTo(22, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"-3, -2, 0, MAXIMUM", "3, 2, 1, MINIMUM", "3, -2, 1, SADDLE", "-2, -2, 4, RIDGE"})
    void aQuadraticGivesItsKindAndItsBestPointOnEachCircle(double aa, double bb, double ab, StationaryPoint.Kind kind) {
        ToDoubleFunction<double[]> truth =
                x -> 50 + x[0] + 0.5 * x[1] + aa * x[0] * x[0] + bb * x[1] * x[1] + ab * x[0] * x[1];
        EffectsResult result =
                SyntheticRuns.of(StandardDesigns.composite(2, 1.5), truth).effects("");
        assertThat(result.stationaryPoint().orElseThrow().kind()).isEqualTo(kind);
        assertThat(result.effects().get(0).effect().orElseThrow()).isCloseTo(2, within(1e-9));
        for (AscentPath.Step step : result.path().orElseThrow().steps()) {
            double radius = 0.5 * step.number();
            DoubleSummaryStatistics circle = IntStream.range(0, 6284)
                    .mapToDouble(i ->
                            truth.applyAsDouble(new double[] {radius * Math.cos(i / 1e3), radius * Math.sin(i / 1e3)}))
                    .summaryStatistics();
            assertThat(step.response()).isCloseTo(radius > 0 ? circle.getMax() : circle.getMin(), within(1e-4));
        }
    }

    /** R's {@code 1 - ptukey(q, means, df)}. */
    @ParameterizedTest
    @CsvSource({
        "3.5, 3, 12, 0.069995",
        "6, 4, 3, 0.069911",
        "5, 12, 9, 0.124097",
        "5.5, 50, 1000, 0.074474",
        "2, 2, 5, 0.216437",
        "9, 3, 2, 0.043152"
    })
    void theStudentizedRangeAgreesWithR(double q, int means, double df, double p) {
        assertThat(new StudentizedRange(means).p(q, df)).isCloseTo(p, within(5e-5));
    }

    private static List<String> active(EffectsResult result) {
        return result.effects().stream()
                .filter(TermEffect::isActive)
                .map(TermEffect::name)
                .toList();
    }

    private static String warnings(EffectsResult result) {
        return result.warnings().stream().map(Message::text).collect(Collectors.joining("\n"));
    }
}
