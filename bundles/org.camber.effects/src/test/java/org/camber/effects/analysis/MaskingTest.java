package org.camber.effects.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.Message;
import org.camber.effects.SyntheticRuns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** "No effect" is not the answer where something hides the effects. The runs are synthetic. */
class MaskingTest {
    private final Random random = new Random(5);

    private static String warnings(EffectsResult result) {
        return result.warnings().stream().map(Message::text).collect(Collectors.joining(" "));
    }

    private static String lead(EffectsResult result) {
        return EffectsConclusion.of(result).get(0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 20})
    void aBadRunOfAnUnreplicatedFactorialIsNamed(double interaction) {
        SyntheticRuns runs = StandardDesigns.FACTORIAL_16.runs(
                x -> 8 * x[0] + interaction * x[0] * x[1] + (Arrays.equals(x, factorialRun(5)) ? 100 : 0), random);

        assertThat(warnings(runs.effects(""))).contains("Line " + runs.runs().line(5) + " lies");
    }

    private static double[] factorialRun(int run) {
        return SyntheticRuns.factorial(2, 2, 2, 2).get(run);
    }

    @Test
    void manyLargeEffectsAreNotTakenForNoise() {
        SyntheticRuns runs = SyntheticRuns.of(
                SyntheticRuns.factorial(2, 2, 2),
                x -> 50 * x[0] + 40 * x[1] + 30 * x[2] + 25 * x[0] * x[1] + random.nextGaussian());

        assertThat(lead(runs.effects(""))).startsWith("a, b and c probably matter");
        assertThat(warnings(runs.effects(""))).contains("A model of only a, b, c and a*b");
        assertThat(warnings(runs.without(run -> run == 7).effects("")))
                .contains("A model of only a, b, c and a*b")
                .doesNotContain("Check it");
    }

    @Test
    void numberedCategoriesAreNotCalledIdle() {
        double[] suppliers =
                IntStream.range(0, 20).mapToDouble(run -> 1 + run % 4).toArray();
        double[] means = {-1, 3, -3, 1};
        double[] strengths = Arrays.stream(suppliers)
                .map(supplier -> 5 * means[(int) supplier - 1] + random.nextGaussian())
                .toArray();

        EffectsResult result = SyntheticRuns.ofColumns(strengths, suppliers).effects("");

        assertThat(lead(result)).startsWith("a probably matters");
        assertThat(warnings(result)).contains("only name categories");
    }

    /** Each slope has t² = 72 on 2 df, so p = 0.0136: above 0.05 / 6 tests, but below three times that. */
    @Test
    void severalEffectsThatEachFallShortAreNotCalledNone() {
        List<double[]> points = SyntheticRuns.factorial(3, 3).stream()
                .map(x -> new double[] {x[0], x[1], (x[0] + x[1]) % 3})
                .toList();

        EffectsResult result = SyntheticRuns.of(points, x -> 6 * (x[0] + x[1] + x[2]) + (x[0] + 2 * x[1]) % 3)
                .effects("");

        assertThat(lead(result)).startsWith("At least one of a, b and c matters");
    }

    @Test
    void noMaximumIsNamedWhereItDependsOnAnotherInput() {
        EffectsResult result = StandardDesigns.DEFINITIVE
                .runs(x -> 50 * x[0] + 40 * x[1] + 30 * x[0] * x[1] - 60 * x[0] * x[0], random)
                .effects("a + b + a*b + a^2");

        assertThat(EffectsConclusion.of(result))
                .anyMatch(sentence -> sentence.contains("depends on b"))
                .noneMatch(sentence -> sentence.contains("maximum"));
    }
}
