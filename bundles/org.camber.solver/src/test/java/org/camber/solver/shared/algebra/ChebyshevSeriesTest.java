package org.camber.solver.shared.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.junit.jupiter.api.Test;

class ChebyshevSeriesTest {
    private static final MultiIndexSet TERMS = MultiIndexSet.upTo(5, new int[] {5, 2, 0, 5});

    private static ChebyshevSeries series(Random random) {
        return new ChebyshevSeries(TERMS, random.doubles(TERMS.size(), -1, 1).toArray(), 0);
    }

    /** From the definition, {@code T_k(cos t) = cos kt}. */
    private static double value(ChebyshevSeries series, double... point) {
        double sum = 0;
        for (int t = 0; t < series.terms().size(); t++) {
            double product = series.coefficient(t);
            for (int j = 0; j < point.length; j++) {
                product *= Math.cos(series.terms().exponent(t, j) * Math.acos(point[j]));
            }
            sum += product;
        }
        return sum;
    }

    private static double[] with(double[] point, int axis, double value) {
        double[] changed = point.clone();
        changed[axis] = value;
        return changed;
    }

    @Test
    void countsTermsAsTheBinomialCoefficientDoes() {
        int[] free = {20, 20, 20, 20};
        assertThat(MultiIndexSet.count(6, free)).isEqualTo(210);
        assertThat(MultiIndexSet.upTo(6, free).size()).isEqualTo(210);
        assertThat(MultiIndexSet.count(5, new int[] {5, 2, 0, 5}))
                .isEqualTo(21 + 15 + 10)
                .isEqualTo(TERMS.size());
    }

    @Property(tries = 50, seed = "1")
    void operationsKeepTheFunction(@ForAll long seed) {
        Random random = new Random(seed);
        ChebyshevSeries f = series(random);
        ChebyshevSeries g = series(random);
        double[] p = random.doubles(4, -0.9, 0.9).toArray();
        int side = random.nextBoolean() ? 1 : -1;
        double onFace = value(f, with(p, 3, side));

        assertThat(value(f.half(0, side), p)).isCloseTo(value(f, with(p, 0, (p[0] + side) / 2)), within(1e-12));
        assertThat(value(f.face(3, side), p)).isCloseTo(onFace, within(1e-12));
        assertThat(value(f.deflated(3, side), p)).isCloseTo((value(f, p) - onFace) / (1 - side * p[3]), within(1e-11));
        assertThat(value(f.plus(g.affine(2, 3)), p)).isCloseTo(value(f, p) + 2 * value(g, p) + 3, within(1e-12));

        assertThat(f.enclosure().contains(value(f, p))).isTrue();
    }

    @Property(tries = 30, seed = "2")
    void derivativesMatchFiniteDifferences(@ForAll long seed) {
        Random random = new Random(seed);
        ChebyshevSeries f = series(random);
        double[] p = random.doubles(4, -0.9, 0.9).toArray();
        double[] gradient = new double[4];
        double[][] hessian = new double[4][4];
        SeriesEvaluator jet = new SeriesEvaluator(TERMS);
        assertThat(jet.value(f, p)).isCloseTo(value(f, p), within(1e-12));
        jet.derivatives(f, gradient, hessian);
        double h = 1e-4;
        for (int j = 0; j < 4; j++) {
            int axis = j;
            ToDoubleFunction<double[]> slope =
                    x -> (value(f, with(x, axis, x[axis] + h)) - value(f, with(x, axis, x[axis] - h))) / (2 * h);
            assertThat(gradient[j]).isCloseTo(slope.applyAsDouble(p), within(1e-4));
            for (int k = 0; k <= j; k++) {
                double curve = slope.applyAsDouble(with(p, k, p[k] + h)) - slope.applyAsDouble(with(p, k, p[k] - h));
                assertThat(hessian[j][k]).isCloseTo(curve / (2 * h), within(1e-3));
            }
        }
    }

    /** Halving 40 times in one dimension is exact in BigDecimal, so the true rounding error can be measured. */
    @Property(tries = 30, seed = "3")
    void theErrorBoundCoversTheRounding(@ForAll long seed) {
        Random random = new Random(seed);
        ChebyshevSeries whole = new ChebyshevSeries(
                MultiIndexSet.upTo(20, new int[] {20}),
                random.doubles(21, -1e3, 1e3).toArray(),
                0);
        ChebyshevSeries part = whole;
        double centre = 0;
        for (int depth = 1; depth <= 40; depth++) {
            int side = random.nextBoolean() ? 1 : -1;
            part = part.half(0, side);
            centre += side * Math.pow(2, -depth);
            BigDecimal missed = exactly(whole, centre).subtract(exactly(part, 0));
            assertThat(missed.abs().doubleValue()).isLessThanOrEqualTo(part.error());
        }
        assertThat(part.error()).isLessThan(1e-12 * whole.size());
    }

    private static BigDecimal exactly(ChebyshevSeries series, double v) {
        BigDecimal before = new BigDecimal(v);
        BigDecimal current = BigDecimal.ONE;
        BigDecimal sum = BigDecimal.ZERO;
        for (int k = 0; k < series.terms().size(); k++) {
            sum = sum.add(current.multiply(new BigDecimal(series.coefficient(k))));
            BigDecimal next = current.multiply(new BigDecimal(2 * v)).subtract(before);
            before = current;
            current = next;
        }
        return sum;
    }

    @Test
    void legendreOperatorsMatchCommonsMath() {
        double[] operator = {0.5, -0.7, 1};
        double u = 0.35;
        double[] values = Legendre.values(operator, 9, u);
        double[][] chebyshev = Legendre.inChebyshev(operator, 9, 0.2, 0.8);
        double[][] legendre = Legendre.inLegendre(operator, 9);
        double[][] powers = Legendre.inPowers(9, 0.15, 2);
        for (int k = 0; k <= 9; k++) {
            PolynomialFunction p = PolynomialsUtils.createLegendrePolynomial(k);
            double expected = 0.5 * p.value(u)
                    - 0.7 * p.polynomialDerivative().value(u)
                    + p.polynomialDerivative().polynomialDerivative().value(u);
            assertThat(values[k]).isCloseTo(expected, within(1e-11));
            assertThat(value(new ChebyshevSeries(MultiIndexSet.upTo(k, new int[] {k}), chebyshev[k], 0), -0.5))
                    .isCloseTo(expected, within(1e-11));
            assertThat(Vectors.dot(legendre[k], Legendre.values(k, u))).isCloseTo(expected, within(1e-11));
            assertThat(new PolynomialFunction(powers[k]).value(0.1)).isCloseTo(p.value(u), within(1e-11));
        }
    }
}
