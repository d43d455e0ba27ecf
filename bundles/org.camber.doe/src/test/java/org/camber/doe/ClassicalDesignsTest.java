package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camber.doe.StudyCases.coded;
import static org.camber.doe.StudyCases.moment;
import static org.camber.doe.StudyCases.plan;
import static org.camber.doe.StudyCases.points;
import static org.camber.doe.StudyCases.refused;
import static org.camber.doe.StudyCases.request;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.camber.core.design.DesignRequest;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each design has the properties that define it, and the figures of the textbooks. */
class ClassicalDesignsTest {
    private static void assertOrthogonal(double[][] points, double length) {
        for (int i = 0; i < points[0].length; i++) {
            assertThat(moment(points, i)).isZero();
            for (int j = 0; j <= i; j++) {
                assertThat(moment(points, i, j)).isEqualTo(i == j ? length : 0);
            }
        }
    }

    @Test
    void aFactorialHasEveryCombinationOnce() {
        Table table = plan(
                        "factorial",
                        request("a=0.1..0.3", "t=2,4,8,16", "steel=A,B").withOption("levels", "3"))
                .table();
        assertThat(IntStream.range(0, table.rowCount())
                        .mapToObj(row -> Stream.of("a", "t", "steel")
                                .map(name -> table.column(name).text(row))
                                .toList()))
                .hasSize(24)
                .doesNotHaveDuplicates()
                .contains(List.of("0.2", "8", "B"));
    }

    /** Words of length 3, 4 and 5 in the catalogued designs of minimum aberration. */
    @ParameterizedTest
    @CsvSource({
        "4,8,0,1,0",
        "7,8,7,7,0",
        "5,16,0,0,1",
        "6,16,0,3,0",
        "8,16,0,14,0",
        "9,16,4,14,8",
        "10,16,8,18,16",
        "12,16,16,39,48",
        "7,32,0,1,2",
        "8,32,0,3,4",
        "9,32,0,6,8",
        "10,32,0,10,16",
        "11,32,0,25,0",
        "17,32,8,140,112",
        "21,32,40,220,641",
        "8,64,0,0,2",
        "9,64,0,1,4",
        "10,64,0,2,8",
        "12,64,0,6,24",
        "14,64,0,22,40",
        "17,64,0,59,108",
        "20,64,0,125,256",
        "21,64,0,204,0",
        "11,128,0,0,6",
        "12,128,0,1,8",
        "15,128,0,7,32"
    })
    void aFractionHasMinimumAberration(int factors, int runs, int three, int four, int five) {
        Design design = plan("fractional", coded(factors).withRuns(runs));
        double[][] points = points(design);
        assertOrthogonal(points, runs);
        int[] words = new int[6];
        for (int subset = 1; subset < 1 << factors; subset++) {
            if (Integer.bitCount(subset) <= 5 && isWord(points, subset)) {
                words[Integer.bitCount(subset)]++;
            }
        }
        assertThat(words).containsExactly(0, 0, 0, three, four, five);
        assertThat(design.resolution()).hasValue(three > 0 ? 3 : four > 0 ? 4 : 5);
    }

    private static boolean isWord(double[][] points, int subset) {
        for (double[] point : points) {
            double product = 1;
            for (int j = 0; j < point.length; j++) {
                product *= (subset >> j & 1) == 1 ? point[j] * points[0][j] : 1;
            }
            if (product < 0) {
                return false;
            }
        }
        return true;
    }

    @Test
    void thirtyFactorsIn128RunsHaveTheFewestWordsOfFour() {
        // Each word of four letters pairs off six interactions.
        assertThat(plan("fractional", coded(30).withRuns(128)).aliases().stream()
                        .mapToLong(chain -> CombinatoricsUtils.binomialCoefficient(chain.split(" = ", -1).length, 2))
                        .sum())
                .isEqualTo(3 * 335);
    }

    @Test
    void aliasesAreThoseOfTheDefiningWord() {
        Design design = plan("fractional", request("a=0..1", "b=0..1", "c=0..1", "d=low,high"));
        assertThat(design.aliases()).containsExactly("a*b = c*d", "a*c = b*d", "a*d = b*c");
        assertThat(design.notes()).contains("Generators: d = a*b*c.");
        assertThat(design.efficiency().orElseThrow().d()).isCloseTo(1, within(1e-12));
        assertThat(design.efficiency().orElseThrow().g()).isCloseTo(1, within(1e-12));
        assertThat(Arrays.stream(StudyCases.values(design.correlations(), "a*b"))
                        .filter(value -> Math.abs(value) > 0))
                .containsExactly(1.0, 1.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48})
    void plackettBurmanIsOrthogonal(int runs) {
        assertOrthogonal(points(plan("plackett-burman", coded(runs - 1))), runs);
    }

    @ParameterizedTest
    @CsvSource({"3,13", "6,13", "7,17", "10,21", "12,25", "14,29", "16,33", "21,49", "26,53", "40,81"})
    void definitiveScreeningKeepsMainEffectsClear(int factors, int runs) {
        double[][] points = points(plan("definitive-screening", coded(factors)));
        assertThat(points).hasNumberOfRows(runs);
        assertOrthogonal(points, runs - 3);
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            assertThat(moment(points, random.ints(3, 0, factors).toArray())).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2,5,orthogonal,13,1.2671",
        "2,1,orthogonal,9,1",
        "3,1,orthogonal,15,1.2154",
        "4,1,orthogonal,25,1.4142",
        "2,5,rotatable,13,1.4142",
        "3,6,rotatable,20,1.6818",
        "5,6,rotatable,32,2",
        "6,9,rotatable,53,2.3784",
        "3,2,face-centred,16,1"
    })
    void aCompositeHasTheTextbookAlpha(int factors, int centre, String variant, int runs, double alpha) {
        Design design = plan(
                "central-composite", coded(factors).withCentrePoints(centre).withOption("alpha", variant));
        assertThat(design.table().rowCount()).isEqualTo(runs);
        assertThat(Arrays.stream(StudyCases.values(design.table(), "x0")).max().orElseThrow())
                .isCloseTo(alpha, within(6e-5));
        assertThat(design.warnings().toString().contains(2 * factors + " runs fall outside"))
                .isEqualTo(alpha > 1);
        if (variant.equals("orthogonal")) {
            double[][] points = points(design);
            assertThat(moment(points, 0, 0, 1, 1)).isCloseTo(Math.pow(moment(points, 0, 0), 2) / runs, within(1e-3));
        }
    }

    @Test
    void anInscribedCompositeIsRotatableWithinTheRanges() {
        Design design = plan("central-composite", coded(3).withOption("alpha", "inscribed"));
        assertThat(design.warnings()).isEmpty();
        assertThat(moment(points(design), 0, 0, 0, 0)).isCloseTo(3 * moment(points(design), 0, 0, 1, 1), within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"3,12,2", "4,24,2", "5,40,2", "6,48,3", "7,56,3"})
    void boxBehnkenHasThePublishedSizes(int factors, int runs, int varied) {
        double[][] points = points(plan("box-behnken", coded(factors).withCentrePoints(0)));
        assertThat(Arrays.asList(points))
                .hasSize(runs)
                .allMatch(point -> Arrays.stream(point).map(Math::abs).sum() == varied);
        assertOrthogonal(points, runs * varied / (double) factors);
        // Published: every pair varies together, in 4 runs; with seven factors in 8; with six in 8, or in 16 for three
        // pairs.
        for (int j = 1; j < factors; j++) {
            assertThat(moment(points, 0, 0, j, j)).isEqualTo(factors < 6 ? 4 : factors == 6 && j == 3 ? 16 : 8);
        }
    }

    /** The best separations that exist in two dimensions, as squares in grid units, which trying all permutations shows. */
    @ParameterizedTest
    @CsvSource({"5,5", "7,8", "9,10"})
    void aLatinHypercubeIsMaximin(int runs, int best) {
        double[][] points = points(
                plan("latin-hypercube", request("a=1.." + runs, "b=1.." + runs).withRuns(runs)));
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < runs; i++) {
            for (int j = 0; j < i; j++) {
                least = Math.min(
                        least, Math.pow(points[i][0] - points[j][0], 2) + Math.pow(points[i][1] - points[j][1], 2));
            }
        }
        assertThat(least).isEqualTo(best);
        assertThat(Arrays.stream(points).map(point -> point[1]))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.rangeClosed(1, runs).asDoubleStream().boxed().toList());
    }

    @Test
    void sobolFillsEveryCellAndCanBeExtended() {
        DesignRequest request = request("a=0..4", "b=0..4").withSeed(3);
        double[][] points = points(plan("sobol", request.withRuns(16)));
        assertThat(Arrays.stream(points).map(point -> List.of((int) point[0], (int) point[1])))
                .hasSize(16)
                .doesNotHaveDuplicates();
        assertThat(Arrays.asList(points(plan("sobol", request.withRuns(20))))).contains(points);
    }

    @Test
    void anImpossibleRequestNamesTheNearestPossibleOne() {
        refused(() -> plan("fractional", coded(7).withRuns(14)), "Take 16");
        refused(() -> plan("fractional", coded(8).withRuns(8)), "Take 16");
        refused(() -> plan("plackett-burman", coded(12).withRuns(12)), "Take 16");
        refused(() -> plan("box-behnken", coded(2)), "3 to 7", "central-composite");
        refused(() -> plan("factorial", coded(20)), "1048576 runs", "fractional");
        refused(() -> plan("fractional", request("a=0..1", "s=A,B,C")), "s has more than two levels");
        refused(() -> plan("central-composite", request("a=0..1", "b=1,2")), "b has only two values");
        refused(() -> plan("box-benken", coded(3)), "Did you mean 'box-behnken'");
    }
}
