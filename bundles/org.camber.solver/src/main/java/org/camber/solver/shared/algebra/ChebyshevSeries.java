package org.camber.solver.shared.algebra;

import java.util.List;
import org.camber.core.Interval;

/**
 * A sum of products of Chebyshev polynomials on the cube [-1, 1]^d, with a bound on how far it lies from the function
 * that it stands for. Every operation adds its own rounding to that bound.
 *
 * <p>No product exceeds 1 in size, so the coefficients' magnitudes bound both the function and its rounding errors.
 */
public final class ChebyshevSeries {
    /** Up to this degree, the maps to the halves of an axis are exact in double precision. */
    public static final int MAX_DEGREE = 40;

    private static final double[][] TO_LOWER_HALF = toHalf(-1);
    private static final double[][] TO_UPPER_HALF = toHalf(1);

    private final MultiIndexSet terms;
    private final double[] coefficients;
    private final double error;

    /** The series takes the array over. */
    public ChebyshevSeries(MultiIndexSet terms, double[] coefficients, double error) {
        this.terms = terms;
        this.coefficients = coefficients;
        this.error = error;
    }

    public static ChebyshevSeries constant(MultiIndexSet terms, double value, double error) {
        double[] coefficients = new double[terms.size()];
        coefficients[0] = value;
        return new ChebyshevSeries(terms, coefficients, error);
    }

    /** {@code constant + slope v_axis}. */
    public static ChebyshevSeries line(int dimension, int axis, double constant, double slope, double error) {
        int[] exponents = new int[dimension];
        exponents[axis] = 1;
        return new ChebyshevSeries(
                MultiIndexSet.closure(dimension, List.of(exponents)), new double[] {constant, slope}, error);
    }

    public MultiIndexSet terms() {
        return terms;
    }

    public double coefficient(int term) {
        return coefficients[term];
    }

    double[] coefficients() {
        return coefficients;
    }

    /** The function lies within this distance of the series, everywhere on the cube. */
    public double error() {
        return error;
    }

    /** No value of the series is larger in size. */
    public double size() {
        return Vectors.size(coefficients);
    }

    /** A bound on the rounding error of any one sum over all terms. */
    public double summationError() {
        return 2 * (coefficients.length + 8) * Vectors.ROUNDOFF * size();
    }

    /** An interval that holds every value of the function. It is endless if the series has overflowed. */
    public Interval enclosure() {
        double radius = size() - Math.abs(coefficients[0]) + summationError() + error;
        return Double.isFinite(radius)
                ? new Interval(coefficients[0] - radius, coefficients[0] + radius)
                : Interval.ALL;
    }

    /** {@code factor f + constant}, where factor and constant may each be off by some roundings themselves. */
    public ChebyshevSeries affine(double factor, double constant) {
        double[] result = coefficients.clone();
        Vectors.scale(result, factor);
        double rounding = 16 * Vectors.ROUNDOFF * (Vectors.size(result) + Math.abs(constant));
        result[0] += constant;
        return new ChebyshevSeries(terms, result, Math.abs(factor) * error * (1 + 16 * Vectors.ROUNDOFF) + rounding);
    }

    /** The same function on a set of terms that holds all of this one's. */
    public ChebyshevSeries on(MultiIndexSet larger) {
        if (terms.equals(larger)) {
            return this;
        }
        int[] positions = terms.positionsIn(larger);
        double[] result = new double[larger.size()];
        for (int t = 0; t < coefficients.length; t++) {
            result[positions[t]] = coefficients[t];
        }
        return new ChebyshevSeries(larger, result, error);
    }

    /** A polynomial that is nowhere above the function. Its own error is only that of one subtraction. */
    public ChebyshevSeries lowerBound() {
        double[] result = coefficients.clone();
        result[0] -= error * (1 + 1e-9);
        return new ChebyshevSeries(terms, result, 2 * Vectors.ROUNDOFF * Math.abs(result[0]));
    }

    public ChebyshevSeries plus(ChebyshevSeries other) {
        MultiIndexSet union = terms.equals(other.terms) ? terms : terms.union(other.terms);
        double[] sum = on(union).coefficients.clone();
        Vectors.add(sum, 1, other.on(union).coefficients);
        return new ChebyshevSeries(union, sum, error + other.error + 2 * Vectors.ROUNDOFF * (size() + other.size()));
    }

    /** The function on the lower (side -1) or upper (side 1) half of an axis, stretched to the cube again. */
    public ChebyshevSeries half(int axis, int side) {
        double[][] images = side < 0 ? TO_LOWER_HALF : TO_UPPER_HALF;
        double[] result = coefficients.clone();
        terms.map(result, axis, images);
        // A polynomial of degree m within [-1, 1] has Chebyshev coefficients of total size at most sqrt(2m + 1).
        int degree = terms.degree(axis);
        return new ChebyshevSeries(
                terms, result, error + (degree + 2) * Math.sqrt(2 * degree + 1) * Vectors.ROUNDOFF * size());
    }

    /** The function with one variable held at -1 or 1. */
    public ChebyshevSeries face(int axis, int side) {
        double[] result = new double[coefficients.length];
        for (int[] fibre : terms.fibres(axis)) {
            double sum = 0;
            for (int k = fibre.length - 1; k >= 0; k--) {
                sum = coefficients[fibre[k]] + side * sum;
            }
            result[fibre[0]] = sum;
        }
        return new ChebyshevSeries(terms, result, error + (terms.degree(axis) + 1) * Vectors.ROUNDOFF * size());
    }

    /**
     * The quotient by {@code 1 - side v}, which has the function's sign if the function vanishes at that side. The
     * remainder is dropped, so the result serves to search and not to prove.
     */
    public ChebyshevSeries deflated(int axis, int side) {
        double[] result = new double[coefficients.length];
        for (int[] fibre : terms.fibres(axis)) {
            // Clenshaw's b_k at the side are the quotient's coefficients: f(v) - f(s) = (v - s)(b_1 + 2 Σ b_{k+1} T_k).
            double next = 0;
            double afterNext = 0;
            for (int k = fibre.length - 1; k > 0; k--) {
                double b = coefficients[fibre[k]] + 2 * side * next - afterNext;
                result[fibre[k - 1]] = -side * (k == 1 ? b : 2 * b);
                afterNext = next;
                next = b;
            }
        }
        return new ChebyshevSeries(terms, result, Double.POSITIVE_INFINITY);
    }

    /** {@code T_k((v + side) / 2)}, by {@code T_k = (v + side) T_{k-1} - T_{k-2}}: all multiples of 2^-k. */
    private static double[][] toHalf(int side) {
        double[][] images = new double[MAX_DEGREE + 1][];
        images[0] = new double[] {1};
        images[1] = new double[] {side / 2.0, 0.5};
        for (int k = 2; k <= MAX_DEGREE; k++) {
            images[k] = new double[k + 1];
            for (int i = 0; i < k; i++) {
                images[k][i] += side * images[k - 1][i] - (i < k - 1 ? images[k - 2][i] : 0);
                images[k][i + 1] += images[k - 1][i] / 2;
                images[k][Math.abs(i - 1)] += images[k - 1][i] / 2;
            }
        }
        return images;
    }
}
