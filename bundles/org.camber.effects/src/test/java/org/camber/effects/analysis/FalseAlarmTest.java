package org.camber.effects.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.camber.core.shared.wording.Quantities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** How often pure noise is taken for an effect. With {@code -Dcamber.tables=4000} it prints the rates of a longer run. */
class FalseAlarmTest {
    private static final int QUICK = 200;
    private static final int TABLES = Integer.getInteger("camber.tables", QUICK);

    @ParameterizedTest
    @EnumSource(StandardDesigns.class)
    void noiseMakesAboutOneEffectInTwentyActive(StandardDesigns design) {
        List<EffectsResult> results = underNoise(design, "", TABLES);
        double active = share(
                results.stream().flatMap(result -> result.effects().stream()).toList(), TermEffect::isActive);
        double claimed = share(results, FalseAlarmTest::claimsAnEffect);
        double accused = share(
                results,
                result -> result.warnings().stream()
                        .anyMatch(warning -> warning.text().startsWith("Line ")));
        print(design + ": active, said to matter, run accused", active, claimed, accused);
        assertThat(active).isBetween(0.03, 0.07);
        assertThat(claimed).isLessThan(0.1);
        assertThat(accused).isLessThan(0.04);
    }

    @ParameterizedTest
    @EnumSource(
            value = StandardDesigns.class,
            names = {
                "FACTORIAL_16",
                "FRACTION",
                "PLACKETT_BURMAN_7",
                "PLACKETT_BURMAN_11",
                "DEFINITIVE",
                "COMPOSITE",
                "SPLIT_PLOT"
            })
    void selectionMostlyFindsNothingInNoise(StandardDesigns design) {
        List<EffectsResult> results = underNoise(design, "select", TABLES / 4);
        double any = share(results, result -> !result.effects().isEmpty());
        double claimed = share(results, FalseAlarmTest::claimsAnEffect);
        print(design + ": selected any, said to matter", any, claimed);
        assertThat(any).isLessThan(0.35);
    }

    /** Ye and Hamada's critical values for the individual error rate of 5 % (Journal of Quality Technology 32, 2000). */
    @ParameterizedTest
    @CsvSource({"7, 2.30", "15, 2.16", "31, 2.06"})
    void lenthsCriticalValuesAreThePublishedOnes(int effects, double published) {
        assertThat(LenthDistribution.of(effects).criticalValue(0.05)).isCloseTo(published, within(0.025));
    }

    @Test
    void roundingDoesNotChangeThePOfTheMedianEffect() {
        LenthDistribution distribution = LenthDistribution.of(31);

        assertThat(distribution.p(2.0 / 3 + 1e-13)).isEqualTo(distribution.p(2.0 / 3 - 1e-13));
    }

    private static List<EffectsResult> underNoise(StandardDesigns design, String terms, int tables) {
        Random random = new Random(1);
        return Stream.generate(() -> design.runs(x -> 0, random).effects(terms))
                .limit(tables)
                .toList();
    }

    private static boolean claimsAnEffect(EffectsResult result) {
        return !EffectsConclusion.of(result).get(0).startsWith("No effect");
    }

    private static <T> double share(List<T> items, Predicate<T> test) {
        return (double) items.stream().filter(test).count() / items.size();
    }

    private static void print(String label, double... shares) {
        if (TABLES > QUICK) {
            System.out.println(label + " "
                    + Arrays.stream(shares).mapToObj(Quantities::percent).toList());
        }
    }
}
