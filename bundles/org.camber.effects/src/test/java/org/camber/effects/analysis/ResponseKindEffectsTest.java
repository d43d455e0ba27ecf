package org.camber.effects.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.camber.core.Message;
import org.camber.core.Progress;
import org.camber.core.fit.Task;
import org.camber.core.model.Censoring;
import org.camber.core.model.Listing;
import org.camber.core.model.Options;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.shared.likelihood.ModelScale;
import org.camber.core.table.NumberColumn;
import org.camber.effects.SyntheticRuns;
import org.camber.effects.terms.Term;
import org.junit.jupiter.api.Test;

/** What the analysis says of responses that are not plain measurements. */
class ResponseKindEffectsTest {
    private static List<double[]> replicated(int times, int... levels) {
        return Collections.nCopies(times, SyntheticRuns.factorial(levels)).stream()
                .flatMap(List::stream)
                .toList();
    }

    private static EffectsResult analyse(SyntheticRuns data, UnaryOperator<Runs> measured, String terms, String scale) {
        Options options = Options.NONE.withOrWithout("terms", terms).withOrWithout("scale", scale);
        return EffectsAnalysis.of(
                new Task(data.domain(), measured.apply(data.runs()), List.of(), options, false), Progress.NONE);
    }

    private static List<String> active(EffectsResult result) {
        return result.effects().stream()
                .filter(TermEffect::isActive)
                .map(TermEffect::name)
                .toList();
    }

    private static String said(List<Message> messages) {
        return messages.stream().map(Message::text).collect(Collectors.joining(" "));
    }

    @Test
    void effectsThatMultiplyAreFactorsOnTheLogScale() {
        Random random = new Random(1);
        SyntheticRuns data = SyntheticRuns.of(
                        replicated(3, 2, 2, 3),
                        x -> 100 * Math.pow(2, x[0]) * Math.pow(1.5, x[1]) * Math.exp(0.001 * random.nextGaussian()))
                .withCategories(2);
        EffectsResult result = analyse(data, runs -> runs, "linear", "log");
        List<Listing> listings = EffectsListings.of(result);

        assertThat(EffectsConclusion.of(result)).contains("Changing a from -1 to 1 raises y by a factor of 4.");
        assertThat(listings).extracting(Listing::title).startsWith("Effects on ln(y)", "Medians by c");
        assertThat(((NumberColumn) listings.get(0).table().column("factor")).value(1))
                .isCloseTo(2.25, within(0.01));
        assertThat(result.levelMeans().get(0).levels().get(0).mean()).isCloseTo(100, within(0.2));
        assertThat(said(data.effects("linear").notes())
                        + said(data.effects("linear").warnings()))
                .contains("scale to log");
    }

    @Test
    void theInverseScaleKeepsUpAndDown() {
        Random random = new Random(1);
        SyntheticRuns data = SyntheticRuns.of(
                replicated(2, 3, 3),
                x -> 1 / (0.5 + Math.pow(x[0] - 1.2, 2) + Math.pow(x[1] - 0.9, 2) + 1e-4 * random.nextGaussian()));
        StationaryPoint point =
                analyse(data, runs -> runs, "", "inverse").stationaryPoint().orElseThrow();

        assertThat(point.kind()).isEqualTo(StationaryPoint.Kind.MAXIMUM);
        assertThat(point.response()).isCloseTo(2, within(0.01));
    }

    @Test
    void noiseInProportionToTheMeanAsksForTheLogScale() {
        Random random = new Random(1);
        SyntheticRuns data =
                SyntheticRuns.of(replicated(12, 2, 2), x -> Math.exp(x[0] + 0.5 * x[1] + 0.2 * random.nextGaussian()));

        assertThat(said(data.effects("").warnings())).contains("The noise of y grows", "scale to log");
        assertThat(analyse(data, runs -> runs, "", "log").warnings()).isEmpty();
    }

    @Test
    void sharesAtTheLogitsLimitAreMovedWithAWarning() {
        SyntheticRuns data = SyntheticRuns.ofColumns(new double[] {50, 60, 80, 96, 100}, new double[] {1, 2, 3, 4, 5});

        assertThat(said(analyse(data, runs -> runs, "linear", "logit").warnings()))
                .contains("taken as 2 inside that limit in line 6");
    }

    @Test
    void separatedTrialsAreTestedButGetNoIntervals() {
        SyntheticRuns data = SyntheticRuns.of(replicated(4, 2, 2), x -> x[0] > 0 ? 1 : 0);
        EffectsResult result = analyse(data, runs -> runs.withKind(ResponseKind.PROPORTION), "", "");

        assertThat(active(result)).containsExactly("a");
        assertThat(result.effects())
                .hasSize(2)
                .allMatch(effect -> effect.test().orElseThrow().interval().isEmpty());
        assertThat(result.effects().get(0).effect().orElseThrow()).isBetween(3.0, 8.0);
        assertThat(said(result.warnings())).contains("not how large they are").doesNotContain("identical");
    }

    /** With a low, there is no event at all. With a high, b raises the count from 3 to 30. */
    @Test
    void aSettingWithoutEventsDoesNotHideAnotherInputsEffect() {
        SyntheticRuns data = SyntheticRuns.of(replicated(4, 2, 2), x -> x[0] < 0 ? 0 : x[1] < 0 ? 3 : 30);
        EffectsResult result = analyse(data, runs -> runs.withKind(ResponseKind.COUNT), "interactions", "");

        assertThat(active(result)).containsExactlyInAnyOrder("a", "b");
        // The two totals against their mean of 66.
        double deviance = 2 * (12 * Math.log(12 / 66.0) + 120 * Math.log(120 / 66.0));
        assertThat(Math.log(result.effects().get(1).test().orElseThrow().p()))
                .isCloseTo(Math.log(Erf.erfc(Math.sqrt(deviance / 2))), within(0.01));
    }

    @Test
    void singleTrialsGiveWhatTheirTotalsGive() {
        int[] passes = {3, 18, 9, 16, 4, 19, 15, 8};
        List<double[]> corners = SyntheticRuns.factorial(2, 2, 2);
        int[] run = {0};
        SyntheticRuns single =
                SyntheticRuns.of(replicated(20, 2, 2, 2), x -> run[0] / 8 < passes[run[0]++ % 8] ? 1 : 0);
        SyntheticRuns totals = SyntheticRuns.of(corners, x -> passes[corners.indexOf(x)] / 20.0);
        EffectsResult fromSingle = analyse(single, runs -> runs.withKind(ResponseKind.PROPORTION), "linear", "");
        EffectsResult fromTotals = analyse(
                totals,
                runs -> runs.withKind(ResponseKind.PROPORTION)
                        .withWeights(DoubleStream.generate(() -> 20).limit(8).toArray()),
                "linear",
                "");

        assertThat(fromSingle.noise().dispersion().orElseThrow().isSignificant())
                .isTrue();
        assertThat(fromSingle.effects().get(0).test().orElseThrow().p())
                .isCloseTo(fromTotals.effects().get(0).test().orElseThrow().p(), withinPercentage(1e-4));
    }

    @Test
    void selectionAndLeftOutTermsUseTheLikelihood() {
        SyntheticRuns data =
                SyntheticRuns.of(SyntheticRuns.factorial(2, 2, 2, 2), x -> Math.rint(40 * Math.exp(x[0] + 0.6 * x[2])));
        Runs counts = data.runs().withKind(ResponseKind.COUNT);
        EffectsResult result = analyse(data, runs -> counts, "select", "");

        assertThat(active(result)).containsExactly("a", "c");
        assertThat(result.noise().residualSd()).isEmpty();
        assertThat(LeftOutTerms.test(result, counts, List.of(Term.of(0, 2)), Progress.NONE))
                .singleElement()
                .matches(effect -> effect.test().orElseThrow().p() > 0.5);
    }

    @Test
    void livesAreTakenAsLognormalUnlessTheirEffectsClearlyAddUp() {
        Random random = new Random(1);
        SyntheticRuns multiplied = SyntheticRuns.of(
                replicated(4, 3, 3), x -> Math.min(20, Math.exp(x[0] + x[1] + 0.3 * random.nextGaussian())));
        SyntheticRuns added = SyntheticRuns.of(
                replicated(4, 3, 3), x -> Math.min(20, 3 + 5 * x[0] + 5 * x[1] + 0.5 * random.nextGaussian()));
        UnaryOperator<Runs> stopped = runs -> runs.withCensoring(IntStream.range(0, runs.size())
                .mapToObj(run -> runs.response(run) == 20 ? Censoring.ABOVE : Censoring.NONE)
                .toList());

        assertThat(said(analyse(multiplied, stopped, "", "").notes())).contains("lognormal");
        assertThat(analyse(added, stopped, "", "").transform().scale()).isEqualTo(ModelScale.LINEAR);
    }
}
