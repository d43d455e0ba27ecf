package org.camber.solver.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.camber.core.Progress;
import org.camber.solver.internal.search.MinimumSearch;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.HalfSpaces;
import org.camber.solver.shared.algebra.MultiIndexSet;
import org.camber.solver.shared.algebra.TruncatedProduct;
import org.junit.jupiter.api.Test;

class ProverTest {
    private static final long BUDGET = 50_000_000;

    private static ChebyshevSeries constant(int dimension, double value) {
        return ChebyshevSeries.line(dimension, 0, value, 0, 0);
    }

    /** A sum of squares of linear forms that vanish at the point, times a wavy positive factor: zero there only. */
    private static ChebyshevSeries bowl(Random random, double[] lowest) {
        int dimension = lowest.length;
        ChebyshevSeries sum = constant(dimension, 0);
        for (int form = 0; form < dimension; form++) {
            ChebyshevSeries line = constant(dimension, 0);
            for (int j = 0; j < dimension; j++) {
                double slope = j == form ? 1 : random.nextDouble(-0.6, 0.6) / dimension;
                line = line.plus(ChebyshevSeries.line(dimension, j, -slope * lowest[j], slope, 0));
            }
            sum = sum.plus(times(line, line));
        }
        MultiIndexSet terms =
                MultiIndexSet.upTo(3, IntStream.range(0, dimension).map(j -> 3).toArray());
        ChebyshevSeries waves =
                new ChebyshevSeries(terms, random.doubles(terms.size(), -1, 1).toArray(), 0);
        return times(sum, waves.affine(1 / waves.size(), 1.1));
    }

    private static ChebyshevSeries times(ChebyshevSeries first, ChebyshevSeries second) {
        int degree = first.terms().degree() + second.terms().degree();
        int[] limits = new int[first.terms().dimension()];
        Arrays.fill(limits, degree);
        MultiIndexSet terms = MultiIndexSet.upTo(degree, limits);
        return new TruncatedProduct(terms).of(first.on(terms), second.on(terms), 0);
    }

    /** Inside the cube, or on its faces, edges and corners. */
    private static double[] point(Random random) {
        return random.doubles(1 + random.nextInt(5), -1.3, 1.3)
                .map(x -> Math.max(-1, Math.min(1, x)))
                .toArray();
    }

    @Property(tries = 150, seed = "1")
    void neverProvesAPolynomialWithANarrowHiddenDip(@ForAll long seed) {
        Random random = new Random(seed);
        double[] lowest = point(random);
        double depth = Math.pow(10, random.nextDouble(-10, -4));
        ChebyshevSeries dipped = bowl(random, lowest).affine(1, -depth);

        Proof proof = Prover.nonNegative(dipped, HalfSpaces.NONE, BUDGET, Progress.NONE);

        assertThat(proof.holds()).isFalse();
        assertThat(proof.witnesses())
                .isNotEmpty()
                .allSatisfy(witness -> assertThat(witness).containsExactly(lowest, within(10 * Math.sqrt(depth))));
    }

    @Property(tries = 150, seed = "2")
    void provesTheSamePolynomialJustAboveZero(@ForAll long seed) {
        Random random = new Random(seed);
        ChebyshevSeries lifted = bowl(random, point(random)).affine(1, 1e-9);
        assertThat(Prover.nonNegative(lifted, HalfSpaces.NONE, BUDGET, Progress.NONE)
                        .holds())
                .isTrue();
    }

    /** No bound may lie above a value that the series takes; the search supplies the lowest that it can find. */
    @Property(tries = 300, seed = "3")
    void neverProvesARandomSeriesAboveOneOfItsValues(@ForAll long seed) {
        Random random = new Random(seed);
        int dimension = 1 + random.nextInt(6);
        MultiIndexSet terms = MultiIndexSet.upTo(
                2 + random.nextInt(dimension > 3 ? 2 : 6),
                random.ints(dimension, 1, 8).toArray());
        ChebyshevSeries series =
                new ChebyshevSeries(terms, random.doubles(terms.size(), -1, 1).toArray(), 0);
        double low = new MinimumSearch(terms, HalfSpaces.NONE)
                .below(series, 1e9, 0, List.of())
                .get(0)
                .value();

        assertThat(Prover.nonNegative(series.affine(1, -low - 1e-9), HalfSpaces.NONE, BUDGET, Progress.NONE)
                        .holds())
                .isFalse();
    }

    @Test
    void anErrorBoundLargerThanTheRoomPreventsAProof() {
        ChebyshevSeries doubtful = ChebyshevSeries.line(1, 0, 1 + 1e-6, 1, 1e-5);
        Proof proof = Prover.nonNegative(doubtful, HalfSpaces.NONE, BUDGET, Progress.NONE);
        assertThat(proof.holds()).isFalse();
        assertThat(proof.witnesses()).isEmpty();
    }

    @Test
    void aSpentBudgetIsNoProof() {
        ChebyshevSeries lifted =
                bowl(new Random(1), new double[] {0.1, 0.2, 0.3, 0.4}).affine(1, 1e-9);
        Proof proof = Prover.nonNegative(lifted, HalfSpaces.NONE, 1000, Progress.NONE);
        assertThat(proof.holds()).isFalse();
        assertThat(proof.witnesses()).isEmpty();
    }

    @Test
    void aSeriesThatIsNotFiniteIsNeverProved() {
        for (double value : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThat(Prover.nonNegative(constant(1, value), HalfSpaces.NONE, BUDGET, Progress.NONE)
                            .holds())
                    .isFalse();
        }
    }
}
