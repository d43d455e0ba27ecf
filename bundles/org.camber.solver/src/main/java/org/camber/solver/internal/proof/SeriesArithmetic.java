package org.camber.solver.internal.proof;

import java.util.Arrays;
import org.camber.core.Interval;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.MultiIndexSet;
import org.camber.solver.shared.algebra.TruncatedProduct;
import org.camber.solver.shared.algebra.Vectors;

/**
 * Products and elementary functions of series on one set of terms. Each result is a series with a rigorous error bound, known
 * as a Chebyshev model. A wanted precision only decides how much work is done: the error bound holds whatever it is.
 *
 * <p>A function φ of a series x is φ's interpolant at n Chebyshev points of the enclosure {@code m ± r} of x, evaluated by
 * Clenshaw's recurrence in this arithmetic. The interpolant errs by at most {@code max |φ⁽ⁿ⁾| / n! · rⁿ / 2ⁿ⁻¹}. Its
 * coefficients are rounded. With the roundoff u, and M bounding φ and φ': a node is off by at most {@code 16 u (|m| + r)},
 * φ there by M times that plus {@code 5 u M}, a cosine of the transform by {@code 12 n u}, and the sum adds {@code (n + 2) u M}.
 * A coefficient is twice the mean of such products, and there are n of them.
 */
public final class SeriesArithmetic {
    /** Products are kept to the highest total degree at which there are no more terms than this, if that is at least 2. */
    private static final int TERMS = 250;

    private static final int MAX_QUADRATIC_TERMS = 1000;
    private static final int MAX_DEGREE = 16;
    private static final int MAX_NODES = 10;

    /** Each step of Clenshaw's recurrence multiplies the error bounds of the earlier ones by about this. */
    private static final double AMPLIFICATION = 2.5;

    /** An interpolant that errs by this multiple of the wanted precision is not worth its products. */
    private static final double HOPELESS = 8;

    /** Covers the rounding of a bound's own formula. */
    private static final double SAFETY = 1 + 1e-9;

    private final MultiIndexSet given;
    private TruncatedProduct product;

    /** Arithmetic on some terms, and on as many of the lowest further ones as are affordable. */
    public SeriesArithmetic(MultiIndexSet given) {
        this.given = given;
    }

    /** Set up on first use, which a proof of a mere trend never makes. */
    private TruncatedProduct product() {
        if (product == null) {
            int[] limits = new int[given.dimension()];
            Arrays.setAll(limits, j -> given.degree(j) > 0 ? MAX_DEGREE : 0);
            int degree = MultiIndexSet.count(2, limits) <= MAX_QUADRATIC_TERMS ? 2 : 1;
            while (degree < MAX_DEGREE && MultiIndexSet.count(degree + 1, limits) <= TERMS) {
                degree++;
            }
            product = new TruncatedProduct(given.union(MultiIndexSet.upTo(degree, limits)));
        }
        return product;
    }

    /** The terms of every result. */
    public MultiIndexSet terms() {
        return product().terms();
    }

    long work() {
        return product == null ? 0 : product.work();
    }

    public ChebyshevSeries times(ChebyshevSeries first, ChebyshevSeries second, double precision) {
        return product().of(first.on(terms()), second.on(terms()), precision);
    }

    /** A function of a series. Its error is not finite if either overflows. */
    public ChebyshevSeries apply(ElementaryFunction function, ChebyshevSeries x, double precision) {
        Interval enclosure = x.enclosure();
        if (!Double.isFinite(enclosure.width())) {
            return ChebyshevSeries.constant(terms(), 0, Double.POSITIVE_INFINITY);
        }
        double middle = x.coefficient(0);
        double radius = SAFETY * Math.max(enclosure.high() - middle, middle - enclosure.low());
        Interval range = new Interval(Math.nextDown(middle - radius), Math.nextUp(middle + radius));
        double low = function.at(range.low());
        double high = function.at(range.high());
        double constantError = SAFETY * (high - low) / 2 + 16 * Vectors.ROUNDOFF * function.size(range);
        int nodes = 2;
        while (nodes < MAX_NODES && remainder(function, nodes, range, radius) > precision / 2) {
            nodes++;
        }
        double remainder = remainder(function, nodes, range, radius);
        if (constantError <= Math.max(precision, remainder) || !(remainder <= HOPELESS * precision)) {
            return ChebyshevSeries.constant(terms(), (low + high) / 2, constantError + Double.MIN_NORMAL);
        }
        double rounding = 2 * nodes * (16 * (Math.abs(middle) + radius) + 13 * nodes + 7) * Vectors.ROUNDOFF;
        ChebyshevSeries z = x.on(terms()).affine(1, -middle).affine(1 / radius, 0);
        return clenshaw(interpolant(function, nodes, middle, radius), z, precision / 2)
                .plus(ChebyshevSeries.constant(
                        terms(), 0, remainder + rounding * function.size(range) + Double.MIN_NORMAL));
    }

    private static double remainder(ElementaryFunction function, int nodes, Interval range, double radius) {
        return SAFETY * function.taylorCoefficient(nodes, range) * 2 * Math.pow(radius / 2, nodes);
    }

    private static double[] interpolant(ElementaryFunction function, int nodes, double middle, double radius) {
        double[] coefficients = new double[nodes];
        for (int j = 0; j < nodes; j++) {
            double angle = Math.PI * (j + 0.5) / nodes;
            double value = function.at(middle + radius * Math.cos(angle));
            for (int k = 0; k < nodes; k++) {
                coefficients[k] += value * Math.cos(k * angle);
            }
        }
        Vectors.scale(coefficients, 2.0 / nodes);
        coefficients[0] /= 2;
        return coefficients;
    }

    /** {@code Σ c_k T_k(z)}, by {@code b_k = c_k + 2 z b_{k+1} - b_{k+2}}. */
    private ChebyshevSeries clenshaw(double[] coefficients, ChebyshevSeries z, double precision) {
        int last = coefficients.length - 1;
        ChebyshevSeries afterNext = ChebyshevSeries.constant(terms(), 0, 0);
        ChebyshevSeries next = ChebyshevSeries.constant(terms(), coefficients[last], 0);
        for (int k = last - 1; k >= 0; k--) {
            ChebyshevSeries scaled = k == last - 1
                    ? z.affine(coefficients[last], 0)
                    : times(z, next, precision / last / Math.pow(AMPLIFICATION, k));
            ChebyshevSeries current =
                    scaled.affine(k == 0 ? 1 : 2, coefficients[k]).plus(afterNext.affine(-1, 0));
            afterNext = next;
            next = current;
        }
        return next;
    }
}
