package org.camber.core.shared.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.model.Mixture;
import org.camber.core.model.Region;
import org.junit.jupiter.api.Test;

/** Nearby settings, against brute force and plain arithmetic. */
class NearestSettingsTest {

    private static final Region BLEND = Region.BOX.withMixture(Mixture.of(List.of("a", "b", "c"), 100));

    private static NearestSettings nearest(Region region, double... ends) {
        return NearestSettings.of(FeasibleRegion.of(
                IntStream.range(0, ends.length / 2)
                        .<Factor>mapToObj(j -> new Factor.Numeric(
                                Character.toString('a' + j), "", new Interval(ends[2 * j], ends[2 * j + 1])))
                        .toList(),
                region));
    }

    private static double distance(double[] first, double[] second) {
        return MathArrays.distance(first, second);
    }

    @Test
    void noPointOfADenseGridInsideIsNearer() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            double[][] rows = new double[2 + trial % 5][];
            Region region = Region.BOX;
            for (int k = 0; k < rows.length; k++) {
                double[] w = random.doubles(3, -1, 1).toArray();
                rows[k] = new double[] {w[0], w[1], w[2], (w[0] + w[1] + w[2]) / 2 + 0.1 * random.nextDouble()};
                region = region.withLimit(
                        (w[0] + "*a + " + w[1] + "*b + " + w[2] + "*c <= " + rows[k][3]).replace("+ -", "- "));
            }
            Predicate<double[]> inside = x -> Arrays.stream(x).allMatch(value -> value >= 0 && value <= 1)
                    && Arrays.stream(rows).allMatch(w -> w[0] * x[0] + w[1] * x[1] + w[2] * x[2] <= w[3] + 1e-12);
            double[] point = random.doubles(3, -0.5, 1.5).toArray();
            double[] found = nearest(region, 0, 1, 0, 1, 0, 1).to(point).orElseThrow();
            assertThat(inside.test(found)).isTrue();
            assertThat(IntStream.range(0, 21 * 21 * 21)
                            .mapToObj(
                                    i -> new double[] {i % 21 / 20.0, i / 21 % 21 / 20.0, Math.floorDiv(i, 441) / 20.0})
                            .filter(inside)
                            .mapToDouble(x -> distance(x, point))
                            .min()
                            .orElseThrow())
                    .isGreaterThanOrEqualTo(distance(found, point) - 1e-12);
        }
    }

    @Test
    void stepsKeepTheSumWheneverAnyBlendDoes() {
        Random random = new Random(2);
        int[] choices = {1, 2, 3, 5, 6, 7, 9, 15};
        for (int trial = 0; trial < 300; trial++) {
            int[] steps = random.ints(3, 0, choices.length).map(k -> choices[k]).toArray();
            int most = 20 + random.nextInt(60);
            Predicate<double[]> allowed = x -> x[0] + x[1] + x[2] == 100
                    && x[0] + 2 * x[1] <= most
                    && IntStream.range(0, 3).allMatch(j -> x[j] >= 5 && x[j] <= 80 && x[j] % steps[j] == 0);
            NearestSettings nearest = nearest(
                    BLEND.withLimit("a + 2*b <= " + most)
                            .withStep("a", steps[0])
                            .withStep("b", steps[1])
                            .withStep("c", steps[2]),
                    5,
                    80,
                    5,
                    80,
                    5,
                    80);
            List<double[]> all = IntStream.range(0, 81 * 81)
                    .mapToObj(i -> new double[] {i % 81, Math.floorDiv(i, 81), 100 - i % 81 - i / 81})
                    .filter(allowed)
                    .toList();
            Optional<double[]> found = nearest.to(random.doubles(3, 0, 100).toArray());
            assertThat(found.isPresent()).isEqualTo(!all.isEmpty());
            assertThat(found.stream()).allMatch(allowed);
            all.stream()
                    .limit(5)
                    .forEach(
                            blend -> assertThat(nearest.to(blend).orElseThrow()).containsExactly(blend));
        }
    }

    @Test
    void aListOfValuesAndAFixedComponentLeaveTheRestToTheThird() {
        NearestSettings nearest = nearest(BLEND.withValues("a", List.of(2.5, 10.0, 45.0)), 0, 50, 0, 100, 0, 100);
        assertThat(nearest.within(1, Interval.point(30))
                        .orElseThrow()
                        .to(new double[] {12, 44, 55})
                        .orElseThrow())
                .containsExactly(new double[] {10, 30, 60}, within(1e-12));
        assertThat(nearest.within(0, new Interval(11, 44))).isEmpty();
    }

    @Test
    void roundedComponentsAddUpAsTheyAreWritten() {
        NearestSettings nearest = nearest(BLEND, 0, 100.0 / 3, 0, 0.01, 20, 100);
        Random random = new Random(3);
        for (int trial = 0; trial < 100; trial++) {
            double[] point = {40 * random.nextDouble(), 0.01 * random.nextDouble(), 0};
            point[2] = 100 - point[0] - point[1];
            double[] blend = nearest.rounded(point, 4).orElseThrow();
            List<BigDecimal> written =
                    Arrays.stream(blend).mapToObj(BigDecimal::valueOf).toList();
            assertThat(written.stream().reduce(BigDecimal.ZERO, BigDecimal::add))
                    .isEqualByComparingTo("100");
            assertThat(written).allMatch(amount -> amount.stripTrailingZeros().scale() <= 5);
            assertThat(blend[1]).isCloseTo(point[1], within(1e-5));
        }
    }

    @Test
    void aForbiddenCombinationIsLeftByItsNearestSide() {
        double[] point = {0.6, 0.9};
        assertThat(nearest(Region.BOX.withForbidden("a > 0.5 and b > 0.5"), 0, 1, 0, 1)
                        .to(point)
                        .orElseThrow())
                .containsExactly(0.5, 0.9);
        assertThat(nearest(Region.BOX.withForbidden("a >= 0.5 and b >= 0.5"), 0, 1, 0, 1)
                        .to(point)
                        .orElseThrow())
                .containsExactly(0.499, 0.9);
        assertThat(nearest(Region.BOX.withForbidden("a >= 0.5").withForbidden("a < 0.6"), 0, 1, 0, 1)
                        .to(point))
                .isEmpty();
    }
}
