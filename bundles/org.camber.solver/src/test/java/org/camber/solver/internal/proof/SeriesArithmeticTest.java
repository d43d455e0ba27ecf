package org.camber.solver.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.camber.core.Interval;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.MultiIndexSet;
import org.junit.jupiter.api.Test;

class SeriesArithmeticTest {
    /** A series whose coefficients fall off as they do on a box of some size. */
    private static ChebyshevSeries series(Random random, MultiIndexSet terms, double size) {
        double[] coefficients = new double[terms.size()];
        Arrays.setAll(coefficients, t -> 2 * random.nextGaussian() * Math.pow(size, terms.totalDegree(t)));
        return new ChebyshevSeries(terms, coefficients, 0);
    }

    private static MultiIndexSet terms(Random random) {
        int dimension = 1 + random.nextInt(6);
        return MultiIndexSet.upTo(
                1 + random.nextInt(dimension > 3 ? 4 : 10),
                random.ints(dimension, 1, 11).toArray());
    }

    private static double at(ChebyshevSeries series, double[] point) {
        double sum = 0;
        for (int t = 0; t < series.terms().size(); t++) {
            double term = series.coefficient(t);
            for (int j = 0; j < point.length; j++) {
                term *= Math.cos(series.terms().exponent(t, j) * Math.acos(point[j]));
            }
            sum += term;
        }
        return sum;
    }

    /** Corners come often, since every term is at its largest there. */
    private static void assertEncloses(ChebyshevSeries model, Random random, ToDoubleFunction<double[]> truth) {
        for (int i = 0; i < 10; i++) {
            double[] point = random.doubles(model.terms().dimension(), -2, 2)
                    .map(new Interval(-1, 1)::clamp)
                    .toArray();
            assertThat(at(model, point))
                    .isCloseTo(truth.applyAsDouble(point), within(model.error() + model.summationError()));
        }
    }

    @Property(tries = 150, seed = "1")
    void aProductLiesWithinItsErrorOfTheTrueOne(@ForAll long seed) {
        Random random = new Random(seed);
        MultiIndexSet terms = terms(random);
        double size = Math.pow(10, random.nextDouble(-2, 0));
        ChebyshevSeries first = series(random, terms, size);
        ChebyshevSeries second = series(random, terms, size);

        ChebyshevSeries product =
                new SeriesArithmetic(terms).times(first, second, Math.pow(10, random.nextDouble(-14, 0)));

        assertEncloses(product, random, point -> at(first, point) * at(second, point));
    }

    @Property(tries = 200, seed = "2")
    void aFunctionLiesWithinItsErrorOfTheTrueOne(@ForAll long seed, @ForAll ElementaryFunction function) {
        Random random = new Random(seed);
        MultiIndexSet terms = terms(random);
        ChebyshevSeries x = series(random, terms, Math.pow(10, random.nextDouble(-2.5, -0.3)));

        ChebyshevSeries model = new SeriesArithmetic(terms).apply(function, x, Math.pow(10, random.nextDouble(-12, 0)));

        assertEncloses(
                model,
                random,
                point -> function == ElementaryFunction.EXP
                        ? StrictMath.exp(at(x, point))
                        : StrictMath.tanh(at(x, point)));
    }

    @Test
    void aSmallBoxReachesTheWantedPrecision() {
        MultiIndexSet terms = MultiIndexSet.upTo(4, new int[] {4, 4, 4});
        ChebyshevSeries x = series(new Random(1), terms, 0.02);
        for (ElementaryFunction function : ElementaryFunction.values()) {
            assertThat(new SeriesArithmetic(terms).apply(function, x, 1e-8).error())
                    .isLessThan(2e-8);
        }
    }

    @Test
    void anOverflowLeavesNoFiniteBound() {
        ChebyshevSeries x = ChebyshevSeries.line(1, 0, 0, 800, 0);
        assertThat(new SeriesArithmetic(x.terms())
                        .apply(ElementaryFunction.EXP, x, 1)
                        .enclosure())
                .isEqualTo(Interval.ALL);
    }
}
