package org.camber.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.camber.reference.ReferenceCases.check;
import static org.camber.reference.ReferenceCases.fit;

import java.util.stream.DoubleStream;
import org.camber.core.InputException;
import org.camber.core.model.Model;
import org.camber.core.model.Verdict;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the methods without a polynomial enforce, and what they may claim. */
class VerdictsTest {
    private static final String QUADRATIC = " reference=polynomial degree=2";

    /** Rises to 1 at a = 0.5, and falls back to 0. */
    private static final Table ARCH = ReferenceCases.random(12, 1, x -> 4 * x[0] * (1 - x[0]));

    private static final Model PRODUCT = fit(
            ReferenceCases.random(12, 2, x -> x[0] * x[1]), "projection grid=5" + QUADRATIC, "y increases with a, b");

    /** The values 0, 3/4, 1, 3/4, 0 pool to 0 and four times 5/8. */
    @Test
    void projectsByPooling() {
        Model model = fit(ARCH, "projection grid=5" + QUADRATIC, "y increases with a");

        assertThat(DoubleStream.of(-1, 0.12, 0.13, 0.5, 1, 2)
                        .map(model::predict)
                        .toArray())
                .containsExactly(new double[] {0, 0, 0.625, 0.625, 0.625, 0.625}, within(1e-9));
        assertThat(model.isProved()).isTrue();
    }

    @Test
    void projectsWithinARegionAndCutsToBounds() {
        Model model = fit(ARCH, "projection grid=5" + QUADRATIC, "y increases with a where a <= 0.8", "y >= 0.1");

        assertThat(DoubleStream.of(0, 0.25, 0.5, 0.75, 1).map(model::predict).toArray())
                .containsExactly(new double[] {0.1, 0.75, 0.875, 0.875, 0.1}, within(1e-9));
        assertThat(model.isProved()).isTrue();
        assertThat(model.warnings()).singleElement().asString().startsWith("The grid of 5 values alone raises");
        assertThat(check(model, "y increases with a")).isInstanceOfSatisfying(Verdict.Violated.class, violated -> {
            assertThat(violated.at()).containsExactly(0.875);
            assertThat(violated.value()).isCloseTo(-0.775 / 0.25, within(1e-9));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "y between 0 and 1, proved",
        "y <= 0.99, violated",
        "y <= 0.5 where a <= 0.6, proved",
        "y <= 0.5 where a <= 0.63, violated",
        "y decreases with a, violated",
        "y decreases with a where a >= 0.9, proved",
        "y is convex in a, violated",
        "y is concave in a, violated",
        "slope of y in a >= -1, proved",
        "slope of y in a >= 0.01 where b >= 0.5, violated",
        "slope of y in a <= 1000, violated",
        "slope of y in a decreases with b, violated"
    })
    void judgesAStepFunctionAsOne(String rule, String verdict) {
        assertThat(check(PRODUCT, rule).word()).isEqualTo(verdict);
    }

    @Test
    void provesThatStepsReinforceEachOther() {
        assertThat(check(PRODUCT, "slope of y in a increases with b").isProved())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"projection", "rearrangement"})
    void treatsOnlyTheLevelThatARuleNames(String method) {
        Model model =
                fit(ReferenceCases.steels(), method + " grid=5" + QUADRATIC, "y decreases with a where steel = \"P\"");

        assertThat(model.isProved()).isTrue();
        assertThat(model.predict(0, 0)).isCloseTo(method.equals("projection") ? 2 : 3, within(1e-9));
        assertThat(model.predict(1, 2)).isCloseTo(11, within(1e-9));
        assertThat(check(model, "y decreases with a").word()).isEqualTo("violated");
    }

    @Test
    void saysWhatItCannotEnforce() {
        Table table = ReferenceCases.random(20, 2, x -> Math.pow(x[0] - 0.5, 2) - Math.pow(x[1] - 0.5, 2));
        Model model = fit(
                table,
                "rearrangement grid=9" + QUADRATIC,
                "y increases with a",
                "y decreases with b where a <= 0.5",
                "y is convex in a");

        assertThat(ReferenceCases.verdicts(model)).containsExactly("proved", "violated", "violated");
        assertThat(model.warnings())
                .contains("The method rearrangement cannot enforce 'y decreases with b where a <= 0.5' or"
                        + " 'y is convex in a'. They are only checked.");
    }

    @Test
    void projectsOpposedTrendsOntoTheMeanButDoesNotSortByThem() {
        String[] rules = {"y increases with a", "y decreases with a"};

        assertThat(fit(ARCH, "projection grid=5" + QUADRATIC, rules).predict(0)).isCloseTo(0.5, within(1e-9));
        assertThat(ReferenceCases.verdicts(fit(ARCH, "rearrangement" + QUADRATIC, rules)))
                .containsOnly("violated");
        assertThatThrownBy(() -> fit(ARCH, "projection", "y >= 0.6", "y <= 0.5"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("contradicts");
    }

    /** The arch's values in rising order are 1 - (1 - a)², which is concave. */
    @Test
    void provesOnlyTheTrendAndBoundsOfASmoothRearrangement() {
        Model model = fit(ARCH, "rearrangement" + QUADRATIC, "y increases with a");

        assertThat(model.isProved()).isTrue();
        assertThat(model.predict(0.5)).isCloseTo(0.75, within(2e-3));
        assertThat(check(model, "y <= 0.8 where a <= 0.5").isProved()).isTrue();
        assertThat(check(model, "y <= 1").word()).as("the end overshoots").isEqualTo("violated");
        assertThat(check(model, "y decreases with a").word()).isEqualTo("violated");
        assertThat(check(model, "y is convex in a").word()).isEqualTo("violated");
        assertThat(check(model, "slope of y in a <= 1000").word()).isEqualTo("undecided");
    }

    @Test
    void neverProvesAGaussianProcess() {
        Model model = fit(
                ReferenceCases.random(40, 2, x -> x[0] + Math.sin(2 * x[1])),
                "gaussian-process noise=1e-8",
                "y increases with a",
                "y increases with b",
                "y increases with b where b <= 0.7",
                "y is concave in b where b >= 0.2",
                "y is convex in b",
                "y peaks in b",
                "y <= 2.1");

        assertThat(ReferenceCases.verdicts(model))
                .containsExactly(
                        "undecided", "violated", "undecided", "undecided", "violated", "undecided", "undecided");
        Verdict.Violated slope = (Verdict.Violated) model.findings().get(1).verdict();
        assertThat(slope.value()).isCloseTo(2 * Math.cos(2), within(0.01));
        assertThat(slope.at().get(1)).isCloseTo(1, within(0.001));
    }
}
