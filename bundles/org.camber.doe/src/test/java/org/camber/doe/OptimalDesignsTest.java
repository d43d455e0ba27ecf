package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.camber.doe.StudyCases.coded;
import static org.camber.doe.StudyCases.plan;
import static org.camber.doe.StudyCases.points;
import static org.camber.doe.StudyCases.refused;
import static org.camber.doe.StudyCases.request;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.camber.core.design.DesignRequest;
import org.junit.jupiter.api.Test;

class OptimalDesignsTest {
    private static RealMatrix information(double[][] points) {
        return StudyCases.quadratic(points).transpose().multiply(StudyCases.quadratic(points));
    }

    @Test
    void sixRunsReachBoxAndDrapersDeterminant() {
        double a = 0.1315;
        double[][] published = {{-1, -1}, {1, -1}, {-1, 1}, {-a, -a}, {1, 3 * a}, {3 * a, 1}};
        double best = new LUDecomposition(information(published)).getDeterminant();
        Design design = plan("d-optimal", coded(2).withRuns(6));
        double found = new LUDecomposition(information(points(design))).getDeterminant();
        assertThat(found).isBetween(0.995 * best, 1.001 * best);
        assertThat(design.efficiency().orElseThrow().d()).isCloseTo(Math.pow(found, 1 / 6.0) / 6, within(1e-9));
    }

    @Test
    void aLinearModelGetsAHadamardMatrix() {
        assertThat(plan("d-optimal", coded(7).withRuns(8).withOption("model", "linear"))
                        .efficiency()
                        .orElseThrow()
                        .d())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void theCriteriaWeighTheMiddleAsTheoryDoes() {
        assertThat(Arrays.stream(StudyCases.values(
                                plan("d-optimal", coded(1).withRuns(12)).table(), "x0"))
                        .filter(x -> x == 0))
                .hasSize(4);
        Design design = plan("i-optimal", coded(1).withRuns(12));
        assertThat(Arrays.stream(StudyCases.values(design.table(), "x0")).filter(x -> x == 0))
                .hasSize(6);
        assertThat(design.efficiency().orElseThrow().averageVariance()).isCloseTo(32.0 / 15 / 12, within(1e-9));
        assertThat(design.efficiency().orElseThrow().g()).isCloseTo(0.75, within(1e-9));
    }

    @Test
    void anIOptimalDesignPredictsNoWorseThanAComposite() {
        double composite = plan("central-composite", coded(3).withOption("alpha", "face-centred"))
                .efficiency()
                .orElseThrow()
                .averageVariance();
        assertThat(plan("i-optimal", coded(3).withRuns(20))
                        .efficiency()
                        .orElseThrow()
                        .averageVariance())
                .isLessThan(composite);
    }

    @Test
    void aTriangleGetsItsCornersAndTheMiddlesOfItsSides() {
        double[][] points = points(plan(
                "d-optimal",
                request("a=0..10", "b=0..10").withLimits(List.of("a + b <= 10")).withRuns(6)));
        assertThat(Arrays.asList(points))
                .containsExactlyInAnyOrder(new double[][] {{0, 0}, {0, 5}, {0, 10}, {5, 0}, {5, 5}, {10, 0}});
    }

    @Test
    void limitsHoldAfterRoundingToSteps() {
        Design design = plan(
                "i-optimal",
                request("a=0..10 step 0.3", "b=1..9 step 2", "s=A,B,C")
                        .withLimits(List.of("2*a - b between 1 and 11.5", "a >= b"))
                        .withRuns(16)
                        .withCentrePoints(2));
        assertThat(Arrays.asList(points(design.table(), List.of("a", "b"))))
                .hasSize(18)
                .allSatisfy(point -> {
                    assertThat(2 * point[0] - point[1]).isBetween(1.0, 11.5);
                    assertThat(point[0]).isGreaterThanOrEqualTo(point[1]);
                    assertThat(Math.IEEEremainder(point[0], 0.3)).isCloseTo(0, within(1e-12));
                    assertThat(point[1]).isIn(2.0, 4.0, 6.0, 8.0);
                });
        assertThat(design.efficiency().orElseThrow().terms()).isEqualTo(12);
    }

    @Test
    void augmentingAHalfFractionGivesTheOtherHalf() {
        Design half = plan("fractional", coded(3).withRuns(4));
        DesignRequest request = coded(3).withExisting(half.table()).withOption("model", "interactions");
        assertThat(StudyCases.moment(points(plan("d-optimal", request.withRuns(4))), 0, 1, 2))
                .isEqualTo(-StudyCases.moment(points(half), 0, 1, 2));
        refused(() -> plan("d-optimal", request.withRuns(2)), "at least 3 new runs");
    }

    @Test
    void anImpossibleRequestNamesTheNearestPossibleOne() {
        refused(() -> plan("d-optimal", coded(3).withRuns(8)), "at least 10 runs", "interactions model, which needs 7");
        refused(() -> plan("d-optimal", coded(2).withLimits(List.of("x0 + x1 >= 3"))), "from -2 to 2", "more than 1");
        refused(
                () -> plan("d-optimal", coded(2).withLimits(List.of("x0 >= 0.5", "x0 + x1 <= -1"))),
                "limits before it",
                "more than 0.5");
        refused(() -> coded(2).withLimits(List.of("x0 + x1 = 1")), "no room");
        refused(() -> coded(2).withLimits(List.of("x0 * x1 <= 1")), "Cannot read");
        refused(() -> plan("factorial", coded(2).withLimits(List.of("x0 <= x1"))), "d-optimal");
    }

    @Test
    void itCanBeCancelled() {
        for (String kind : List.of("i-optimal", "latin-hypercube")) {
            assertThatThrownBy(() -> StudyCases.DESIGNER.plan(kind, coded(8).withRuns(100), StudyCases.cancelling(5)))
                    .isInstanceOf(CancellationException.class);
        }
    }
}
