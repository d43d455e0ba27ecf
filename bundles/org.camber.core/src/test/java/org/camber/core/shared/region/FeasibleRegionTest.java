package org.camber.core.shared.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.model.Mixture;
import org.camber.core.model.Region;
import org.junit.jupiter.api.Test;

class FeasibleRegionTest {
    private static final Region BLEND = Region.BOX.withMixture(Mixture.of(List.of("a", "b", "c"), 100));

    private static List<Factor> numeric(double low, double high) {
        return Stream.of("a", "b", "c")
                .<Factor>map(name -> new Factor.Numeric(name, "", new Interval(low, high)))
                .toList();
    }

    @Test
    void blendsAreUniformOnTheSimplex() {
        List<double[]> sample = FeasibleRegion.of(numeric(0, 100), BLEND).sample(8000, 1);
        assertThat(sample)
                .hasSize(8000)
                .allSatisfy(point -> assertThat(point[0] + point[1] + point[2]).isCloseTo(100, within(1e-9)));
        // The corner in which one component has more than half is a quarter of the triangle.
        for (int input : new int[] {0, 1, 2}) {
            assertThat(sample.stream().filter(point -> point[input] > 50).count() / 8000.0)
                    .isCloseTo(0.25, within(0.025));
        }
    }

    @Test
    void aThinSlantedRegionIsCoveredFromEndToEnd() {
        List<double[]> sample = FeasibleRegion.of(numeric(0, 1), Region.BOX.withLimit("a - b between -0.001 and 0.001"))
                .sample(2000, 2);
        assertThat(sample)
                .allSatisfy(point -> assertThat(Math.abs(point[0] - point[1])).isLessThanOrEqualTo(0.001 + 1e-12));
        assertThat(sample.stream().filter(point -> point[0] > 0.75).count() / 2000.0)
                .isCloseTo(0.25, within(0.05));
    }

    @Test
    void theSumAndALimitNarrowAComponent() {
        Interval extent = FeasibleRegion.of(numeric(10, 100), BLEND.withLimit("b + c <= 70"))
                .extent(0)
                .orElseThrow();
        assertThat(extent.low()).isCloseTo(30, within(1e-9));
        assertThat(extent.high()).isCloseTo(80, within(1e-9));
    }

    @Test
    void boundsThatCannotReachTheSumAreExplained() {
        assertThatThrownBy(() -> FeasibleRegion.of(numeric(0, 30), BLEND).requireRoom())
                .hasMessage(
                        "The components' upper bounds add up to 90, so no blend has the total of 100. Raise them by more than 10 in all.");
        assertThatThrownBy(() -> FeasibleRegion.of(numeric(0, 100), BLEND.withLimit("a + b >= 100"))
                        .requireRoom())
                .hasMessageContaining("'a + b >= 100' leaves no region");
    }

    @Test
    void aForbiddenCombinationIsCutOutOfItsLevelAlone() {
        List<Factor> inputs = List.of(
                new Factor.Categorical("tool", "", List.of("A", "B")),
                new Factor.Numeric("speed", "", new Interval(100, 200)));
        FeasibleRegion region = FeasibleRegion.of(inputs, Region.BOX.withForbidden("tool = \"A\" and speed > 150"));
        assertThat(region.contains(new double[] {0, 150})).isTrue();
        assertThat(region.brokenBy(new double[] {0, 151})).contains("tool = \"A\" and speed > 150");
        assertThat(region.withoutForbidden(List.of(Interval.point(0), new Interval(100, 200))))
                .containsExactly(List.of(Interval.point(0), new Interval(100, 150)));
        assertThat(region.withoutForbidden(List.of(Interval.point(1), new Interval(100, 200))))
                .containsExactly(List.of(Interval.point(1), new Interval(100, 200)));
    }
}
