package org.camber.effects.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.effects.SyntheticRuns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MixtureEffectsTest {
    private final Random random = new Random(1);

    private SyntheticRuns runs(List<double[]> points, double noise, ToDoubleFunction<double[]> mean) {
        return SyntheticRuns.of(points, x -> mean.applyAsDouble(x) + noise * random.nextGaussian())
                .withMixture(3);
    }

    private static String conclusion(EffectsResult result) {
        return String.join(" ", EffectsConclusion.of(result));
    }

    @Test
    void aLargeMeanIsNoEffectAndNoiseSeldomPassesForOne() {
        long alarms = IntStream.range(0, 200)
                .filter(table -> conclusion(
                                runs(SyntheticRuns.lattice(3, 4), 1, x -> 1000).effects(""))
                        .contains("matters"))
                .count();
        assertThat(alarms).isBetween(3L, 20L);
    }

    @Test
    void aComponentsEffectFollowsCoxsDirectionAsFarAsTheRegionReaches() {
        SyntheticRuns all = runs(SyntheticRuns.lattice(3, 4), 1e-6, x -> 10 * x[0] + 4 * x[1] + 8 * x[0] * x[2]);
        SyntheticRuns cut = new SyntheticRuns(
                all.domain().withRegion(all.domain().region().withLimit("b + c >= 0.25")), all.runs());
        BlendEffects.ComponentEffect effect =
                cut.effects("").blend().orElseThrow().components().get(0);
        assertThat(effect.range().high()).isCloseTo(0.75, within(1e-9));
        // From (0, 1/2, 1/2) to (3/4, 1/8, 1/8).
        assertThat(effect.change().value()).isCloseTo(7.5 + 0.5 + 0.75 - 2, within(1e-4));
    }

    @Test
    void aPeakIsNamedAlthoughItsEndsAreAlike() {
        EffectsResult result = runs(SyntheticRuns.lattice(3, 4), 0.01, x -> 20 * x[0] * (1 - x[0]))
                .effects("");
        assertThat(conclusion(result))
                .contains("As a grows, y peaks at about a = 0.5", "a and b give a higher y", "so do a and c");
        assertThat(result.stationaryPoint()).isEmpty();
        assertThat(result.path()).isEmpty();
    }

    @Test
    void tellsAnEffectOfAProcessInputFromOneThatDependsOnTheBlend() {
        EffectsResult result = runs(
                        SyntheticRuns.lattice(3, 2, 2, 2, 3),
                        0.1,
                        x -> x[0] + 2 * x[3] + 3 * x[1] * x[4] + (x[5] == 1 ? 5 : 0))
                .withCategories(5)
                .effects("");
        assertThat(conclusion(result))
                .contains(
                        "The blend, d, e and f matter",
                        "changing d from -1 to 1 raises y by 4",
                        "highest with f = L1.",
                        "The effect of e depends on the blend.");
        assertThat(result.design()).contains("{3,2} simplex lattice, crossed with 12 process settings");
        assertThat(result.levelMeans().get(0).levels().get(0).mean()).isCloseTo(5 + 1.0 / 3, within(0.1));
    }

    @Test
    void wholePlotsJudgeTheProcessInputAndLeaveTheBlendItsPower() {
        double[] shifts = {4, -3, -5, 6, 1, -2};
        List<double[]> points = IntStream.range(0, 3)
                .boxed()
                .flatMap(repeat -> SyntheticRuns.lattice(3, 2, 2).stream())
                .toList();
        int[] run = {0};
        BlendEffects blend = runs(points, 0.1, x -> x[0] + shifts[run[0]++ / 6])
                .withWholePlots(each -> each / 6)
                .effects("")
                .blend()
                .orElseThrow();
        assertThat(blend.p().orElseThrow()).isLessThan(1e-6);
        assertThat(blend.processInputs().get(0).change().orElseThrow().p().orElseThrow())
                .isGreaterThan(0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "linear", "full cubic", "select"})
    void noResultDependsOnTheOrderOfTheComponents(String terms) {
        // Nine blends leave the full cubic's differences in a tangle.
        List<double[]> blends = IntStream.range(0, 9)
                .mapToObj(blend -> random.doubles(2, 10, 30).toArray())
                .map(x -> new double[] {x[0], x[1], 100 - x[0] - x[1]})
                .flatMap(x -> Stream.of(x, x))
                .toList();
        SyntheticRuns first = runs(blends, 1, x -> x[0] + x[1] * x[2] / 10);
        double[][] columns = Stream.of(2, 0, 1)
                .map(j -> blends.stream().mapToDouble(x -> x[j]).toArray())
                .toArray(double[][]::new);
        SyntheticRuns turned = new SyntheticRuns(
                first.domain()
                        .withInputs(
                                Stream.of(2, 0, 1).map(first.domain()::input).toList()),
                first.runs().withInputs(columns));
        assertThat(pValues(turned.effects(terms))).containsExactly(pValues(first.effects(terms)), within(1e-7));
        assertThat(conclusion(turned.effects(terms))).isEqualTo(conclusion(first.effects(terms)));
    }

    private static double[] pValues(EffectsResult result) {
        return result.effects().stream()
                .mapToDouble(effect -> effect.test().orElseThrow().p())
                .sorted()
                .toArray();
    }

    @Test
    void warnsOfCubicTermsThatTheDefaultModelLacks() {
        EffectsResult result = runs(SyntheticRuns.lattice(3, 4), 0.1, x -> 100 * x[0] * x[1] * x[2])
                .effects("");
        assertThat(result.terms()).hasSize(4);
        assertThat(result.warnings().toString()).contains("cannot follow", "special cubic");
    }

    @Test
    void refusesComponentsThatKeepTheirRatio() {
        List<double[]> blends = IntStream.range(0, 8)
                .mapToObj(i -> new double[] {i, 2 * i, 100 - 3 * i})
                .toList();
        assertThatThrownBy(() -> runs(blends, 1, x -> 0).effects(""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("keep their ratio");
    }
}
