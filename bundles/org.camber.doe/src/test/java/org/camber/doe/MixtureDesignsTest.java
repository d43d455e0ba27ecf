package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.camber.doe.StudyCases.plan;
import static org.camber.doe.StudyCases.points;
import static org.camber.doe.StudyCases.refused;
import static org.camber.doe.StudyCases.request;
import static org.camber.doe.StudyCases.values;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.model.Mixture;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MixtureDesignsTest {
    private static final String[] THREE = {"a=0..1", "b=0..1", "c=0..1"};

    /** With all factors whose names are in lower case as components. */
    private static DesignRequest blend(double total, String... factors) {
        DesignRequest request = request(factors);
        return request.withMixture(Mixture.of(
                Names.of(request.factors()).stream()
                        .filter(name -> name.matches("[a-z]+"))
                        .toList(),
                total));
    }

    /** McLean and Anderson's flare, in per cent. */
    private static DesignRequest flare() {
        return blend(100, "magnesium=40..60", "sodium=10..50", "strontium=10..50", "binder=3..8");
    }

    private static List<double[]> runs(Design design) {
        return Arrays.asList(points(design));
    }

    @ParameterizedTest
    @CsvSource({"3,linear,3", "3,quadratic,6", "3,cubic,10", "4,quadratic,10", "5,cubic,35"})
    void aLatticeHasAsManyBlendsAsScheffesPolynomialHasTerms(int components, String model, int size) {
        String[] factors = IntStream.range(0, components)
                .mapToObj(j -> Character.toString('a' + j) + "=0..1")
                .toArray(String[]::new);
        Design design = plan("simplex-lattice", blend(1, factors).withOption("model", model));
        assertThat(runs(design).stream().map(Points::list)).hasSize(size).doesNotHaveDuplicates();
        assertThat(design.efficiency().orElseThrow().terms()).isEqualTo(size);
        assertThat(design.warnings()).isEmpty();
    }

    @Test
    void lowerBoundsShrinkTheSimplex() {
        Design design = plan("simplex-centroid", blend(100, "a=20..100", "b=40..100", "c=10..100"));
        assertThat(runs(design)).containsExactlyInAnyOrder(new double[][] {
            {50, 40, 10}, {20, 70, 10}, {20, 40, 40}, {35, 55, 10}, {35, 40, 25}, {20, 55, 25}, {30, 50, 20}
        });
        refused(() -> plan("simplex-lattice", flare()), "magnesium = 77", "upper bound of 60", "extreme-vertices");
    }

    @Test
    void thirdsAddUpAsTheyArePrinted() {
        Table table = plan("simplex-lattice", blend(1, THREE).withRuns(10)).table();
        for (int row = 0; row < 10; row++) {
            int run = row;
            List<String> cells = Stream.of("a", "b", "c")
                    .map(name -> table.column(name).text(run))
                    .toList();
            assertThat(cells).isSubsetOf("0", "1", "0.3333", "0.3334", "0.6667");
            assertThat(cells.stream().map(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add))
                    .isEqualByComparingTo("1");
        }
    }

    @Test
    void processInputsAreCrossedWithTheBlends() {
        Design design = plan(
                "simplex-centroid",
                blend(1, "a=0..1", "b=0..1", "c=0..1", "T=375..425", "F=25..40").withHardToChange(List.of("T", "F")));
        assertThat(runs(design).stream().map(Points::list)).hasSize(28).doesNotHaveDuplicates();
        assertThat(values(design.table(), "T")).containsOnly(375, 425);
        assertThat(values(design.table(), "whole_plot")).isSorted().endsWith(8);
        // Six terms of the blend, each component with each process input, and the product of those two.
        assertThat(design.efficiency().orElseThrow().terms()).isEqualTo(6 + 6 + 1);
    }

    @Test
    void theFlareHasMcLeanAndAndersonsVertices() {
        assertThat(runs(plan("extreme-vertices", flare().withOption("model", "linear"))))
                .containsExactlyInAnyOrder(new double[][] {
                    {40, 10, 47, 3},
                    {40, 10, 42, 8},
                    {40, 47, 10, 3},
                    {40, 42, 10, 8},
                    {60, 10, 27, 3},
                    {60, 10, 22, 8},
                    {60, 27, 10, 3},
                    {60, 22, 10, 8},
                    {50, 22.25, 22.25, 5.5}
                });
        assertThat(runs(plan("extreme-vertices", flare().withTerms("special cubic"))))
                .hasSize(8 + 12 + 6 + 1)
                .contains(new double[][] {
                    {50, 10, 34.5, 5.5},
                    {50, 34.5, 10, 5.5},
                    {40, 27.25, 27.25, 5.5},
                    {60, 17.25, 17.25, 5.5},
                    {50, 23.5, 23.5, 3},
                    {50, 21, 21, 8}
                });
        Design chosen = plan("extreme-vertices", flare().withRuns(14).withCentrePoints(0));
        assertThat(runs(chosen).stream().map(Points::list)).hasSize(14).doesNotHaveDuplicates();
        assertThat(chosen.efficiency().orElseThrow().terms()).isEqualTo(10);
        refused(() -> plan("extreme-vertices", flare().withRuns(30)), "10 to 20 runs", "Take 20");
    }

    @Test
    void limitsCutFurtherVertices() {
        DesignRequest request = blend(1, THREE)
                .withLimits(List.of("a + 2*b <= 1.5", "a >= b"))
                .withOption("model", "linear")
                .withCentrePoints(0);
        assertThat(runs(plan("extreme-vertices", request)))
                .containsExactlyInAnyOrder(new double[][] {{0, 0, 1}, {1, 0, 0}, {0.5, 0.5, 0}});
        assertThat(runs(plan("extreme-vertices", request.withLimits(List.of("a + 2*b <= 1.5")))))
                .containsExactlyInAnyOrder(new double[][] {{0, 0, 1}, {1, 0, 0}, {0.5, 0.5, 0}, {0, 0.75, 0.25}});
    }

    /** Kiefer (1961) for the quadratic, and Uranisi (1964) for the special cubic. */
    @Test
    void theDOptimalDesignsAreTheLatticeAndTheCentroidDesign() {
        DesignRequest four = blend(1, "a=0..1", "b=0..1", "c=0..1", "d=0..1").withRuns(10);
        Design optimal = plan("d-optimal", four);
        assertThat(runs(optimal)).containsExactlyInAnyOrderElementsOf(runs(plan("simplex-lattice", four)));
        assertThat(optimal.efficiency().orElseThrow().d()).isCloseTo(1, within(0.005));
        assertThat(optimal.efficiency().orElseThrow().g()).isCloseTo(1, within(1e-9));
        DesignRequest three = blend(90, "a=0..90", "b=0..90", "c=0..90")
                .withTerms("special cubic")
                .withRuns(7);
        assertThat(runs(plan("d-optimal", three)))
                .containsExactlyInAnyOrderElementsOf(runs(plan("simplex-centroid", three)));
    }

    /** The lattice's variance is the sum of its Lagrange polynomials' squares, whose means over the triangle are 1/30 and 8/45. */
    @Test
    void theAverageVarianceIsThatOverTheSimplex() {
        Design.Efficiency lattice =
                plan("simplex-lattice", blend(1, THREE)).efficiency().orElseThrow();
        assertThat(lattice.averageVariance()).isCloseTo(3 / 30.0 + 3 * 8 / 45.0, within(0.01));
        assertThat(lattice.modelName()).isEqualTo("Scheffé's quadratic model");
    }

    @Test
    void existingCornersAreCompletedToTheLattice() {
        Table corners = plan("simplex-lattice", blend(1, THREE).withOption("model", "linear"))
                .table();
        assertThat(runs(plan("d-optimal", blend(1, THREE).withExisting(corners).withRuns(3))))
                .containsExactlyInAnyOrder(new double[][] {{0.5, 0.5, 0}, {0.5, 0, 0.5}, {0, 0.5, 0.5}});
        refused(
                () -> plan(
                        "d-optimal",
                        blend(100, "a=0..100", "b=0..100", "c=0..100").withExisting(corners)),
                "add up to 1, not to 100");
    }

    @Test
    void aTraceComponentIsPlannedLikeAnyOther() {
        Design design = plan(
                "i-optimal",
                blend(100, "water=60..100", "oil=0..40", "catalyst=0.001..0.002")
                        .withRuns(9));
        assertThat(design.efficiency().orElseThrow().model()).isEqualTo(Layout.Order.QUADRATIC);
        assertThat(values(design.table(), "catalyst")).contains(0.001, 0.0015, 0.002);
        // So thin a strip is a rectangle, on which 16 runs determine a cubic as well as they do on a square.
        DesignRequest strip = blend(100, "water=50..100", "oil=0..40", "catalyst=0.01..0.05");
        assertThat(plan("i-optimal", strip.withOption("model", "cubic").withRuns(16))
                        .efficiency()
                        .orElseThrow()
                        .averageVariance())
                .isCloseTo(
                        plan(
                                        "i-optimal",
                                        StudyCases.coded(2)
                                                .withOption("model", "cubic")
                                                .withRuns(16))
                                .efficiency()
                                .orElseThrow()
                                .averageVariance(),
                        withinPercentage(3));
    }

    @Test
    void spaceFillingBlendsAreSpreadEvenly() {
        // Each corner's half-size triangle is a quarter of the whole.
        Design sobol = plan("sobol", blend(1, THREE).withRuns(64));
        for (String name : List.of("a", "b", "c")) {
            assertThat(Arrays.stream(values(sobol.table(), name))
                            .filter(share -> share > 0.5)
                            .count())
                    .isBetween(13L, 19L);
        }
        assertThat(runs(sobol)).containsAll(runs(plan("sobol", blend(1, THREE).withRuns(16))));
        // Fifteen points on a triangle lie at most 0.354 apart; random ones come within about 0.05.
        List<double[]> spread = runs(plan("latin-hypercube", blend(1, THREE).withRuns(15)));
        assertThat(spread.stream()
                        .flatMapToDouble(one -> spread.stream()
                                .filter(other -> other != one)
                                .mapToDouble(other -> MathArrays.distance(one, other)))
                        .min()
                        .orElseThrow())
                .isGreaterThan(0.15);
    }

    @Test
    void anImpossibleMixtureNamesItsCauseAndTheWayOut() {
        refused(
                () -> plan("i-optimal", blend(100, "a=0..30", "b=0..30", "c=0..30")),
                "upper bounds add up to 90",
                "more than 10");
        refused(() -> plan("simplex-lattice", blend(100, "a=50..90", "b=30..90", "c=20..90")), "only one blend");
        refused(
                () -> plan("d-optimal", blend(100, "a=0..99 step 3", "b=0..99 step 6", "c=0..99 step 3")),
                "99 and 102",
                "the step 1");
        refused(
                () -> plan("sobol", blend(100, "a=10,20", "b=10,20,60", "c=15,35,55")),
                "cannot add up to 100",
                "finer steps");
        refused(
                () -> plan("d-optimal", blend(1, THREE).withLimits(List.of("a + b >= 0.5", "c >= 0.5"))),
                "'c >= 0.5'",
                "Loosen");
        refused(
                () -> plan("d-optimal", blend(1, "a=0..1 step 1", "b=0..1 step 1", "c=0..1 step 1")),
                "cannot determine Scheffé's");
        refused(() -> plan("d-optimal", blend(1, THREE).withRuns(5)), "at least 6 runs", "linear model, which needs 3");
        refused(
                () -> plan("central-composite", blend(1, THREE)),
                "cannot heed a mixture",
                "simplex-lattice",
                "i-optimal");
        refused(() -> plan("simplex-centroid", request(THREE)), "is for a mixture");
        refused(() -> blend(1, "a=-1..1", "b=0..1"), "below 0");
        refused(() -> blend(1, "a=x,y", "b=0..1"), "no number");
    }
}
