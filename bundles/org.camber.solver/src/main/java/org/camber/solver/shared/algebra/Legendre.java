package org.camber.solver.shared.algebra;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/**
 * The Legendre polynomials, with {@code P_k(1) = 1}:
 *
 * <pre>
 * k P_k = (2k - 1) u P_{k-1} - (k - 1) P_{k-2}        P'_k = P'_{k-2} + (2k - 1) P_{k-1}
 * </pre>
 *
 * A differential operator is given by its weights: {@code w[0] + w[1] D + w[2] D² + ...}.
 */
public final class Legendre {
    private static final MathContext DIGITS = MathContext.DECIMAL128;
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private Legendre() {}

    /** {@code P_0(u)} to {@code P_degree(u)}. */
    public static double[] values(int degree, double u) {
        double[] values = new double[degree + 1];
        values[0] = 1;
        for (int k = 1; k <= degree; k++) {
            values[k] = k == 1 ? u : ((2 * k - 1) * u * values[k - 1] - (k - 1) * values[k - 2]) / k;
        }
        return values;
    }

    /** An operator's results on {@code P_0} to {@code P_degree}, at u. */
    public static double[] values(double[] operator, int degree, double u) {
        double[] current = values(degree, u);
        if (operator.length == 1 && operator[0] == 1) {
            return current;
        }
        double[] sum = new double[degree + 1];
        for (double weight : operator) {
            Vectors.add(sum, weight, current);
            double[] next = new double[degree + 1];
            for (int k = 1; k <= degree; k++) {
                next[k] = (k > 1 ? next[k - 2] : 0) + (2 * k - 1) * current[k - 1];
            }
            current = next;
        }
        return sum;
    }

    /** For each {@code P_k}, the Legendre coefficients of an operator's result on it. */
    public static double[][] inLegendre(double[] operator, int degree) {
        double[][] images = new double[degree + 1][];
        for (int k = 0; k <= degree; k++) {
            images[k] = new double[k + 1];
            double[] current = new double[k + 1];
            current[k] = 1;
            for (double weight : operator) {
                Vectors.add(images[k], weight, current);
                double[] next = new double[k + 1];
                for (int i = 0; i < k; i++) {
                    for (int above = i + 1; above <= k; above += 2) {
                        next[i] += (2 * i + 1) * current[above];
                    }
                }
                current = next;
            }
        }
        return images;
    }

    /** For each {@code P_k(offset + slope x)}, its coefficients in powers of x. */
    public static double[][] inPowers(int degree, double offset, double slope) {
        double[][] images = new double[degree + 1][];
        images[0] = new double[] {1};
        for (int k = 1; k <= degree; k++) {
            images[k] = new double[k + 1];
            for (int i = 0; i < k; i++) {
                double scaled = (2.0 * k - 1) / k * images[k - 1][i];
                images[k][i] += offset * scaled - (i < k - 1 ? (k - 1.0) / k * images[k - 2][i] : 0);
                images[k][i + 1] += slope * scaled;
            }
        }
        return images;
    }

    /**
     * For each {@code P_k}, the Chebyshev coefficients of an operator's result on it, in a variable that runs from -1
     * to 1 as u runs from low to high. They are computed to 34 digits, so each is off by one rounding only.
     */
    public static double[][] inChebyshev(double[] operator, int degree, double low, double high) {
        BigDecimal centre = new BigDecimal(high).add(new BigDecimal(low)).multiply(HALF, DIGITS);
        BigDecimal radius = new BigDecimal(high).subtract(new BigDecimal(low)).multiply(HALF, DIGITS);
        BigDecimal[][] current = inChebyshev(degree, centre, radius);
        BigDecimal[][] sum = zeros(degree);
        for (int order = 0; order < operator.length; order++) {
            if (order > 0) {
                current = differentiated(current);
            }
            for (int k = 0; k <= degree && operator[order] != 0; k++) {
                add(sum[k], new BigDecimal(operator[order]), current[k]);
            }
        }
        double[][] images = new double[degree + 1][];
        for (int k = 0; k <= degree; k++) {
            images[k] = new double[k + 1];
            for (int i = 0; i <= k; i++) {
                images[k][i] = sum[k][i].doubleValue();
            }
        }
        return images;
    }

    private static BigDecimal[][] inChebyshev(int degree, BigDecimal centre, BigDecimal radius) {
        BigDecimal[][] series = zeros(degree);
        series[0][0] = BigDecimal.ONE;
        for (int k = 1; k <= degree; k++) {
            BigDecimal[] next = series[k];
            BigDecimal odd = BigDecimal.valueOf(2L * k - 1);
            add(next, odd.multiply(centre), series[k - 1]);
            for (int i = 0; i < k; i++) {
                // v T_i = (T_{i+1} + T_{|i-1|}) / 2
                BigDecimal part = odd.multiply(radius).multiply(HALF).multiply(series[k - 1][i], DIGITS);
                next[i + 1] = next[i + 1].add(part);
                next[Math.abs(i - 1)] = next[Math.abs(i - 1)].add(part);
            }
            if (k > 1) {
                add(next, BigDecimal.valueOf(1L - k), series[k - 2]);
            }
            for (int i = 0; i <= k; i++) {
                // With k P_k a short decimal, as on the whole axis, the exact quotient is one too, and far cheaper.
                next[i] = next[i].signum() == 0
                        ? BigDecimal.ZERO
                        : next[i].divide(BigDecimal.valueOf(k), DIGITS).stripTrailingZeros();
            }
        }
        return series;
    }

    private static BigDecimal[][] differentiated(BigDecimal[][] series) {
        BigDecimal[][] slopes = zeros(series.length - 1);
        for (int k = 1; k < series.length; k++) {
            add(slopes[k], BigDecimal.valueOf(2L * k - 1), series[k - 1]);
            if (k > 1) {
                add(slopes[k], BigDecimal.ONE, slopes[k - 2]);
            }
        }
        return slopes;
    }

    private static void add(BigDecimal[] sum, BigDecimal factor, BigDecimal[] series) {
        for (int i = 0; i < series.length; i++) {
            if (series[i].signum() != 0) {
                sum[i] = sum[i].add(factor.multiply(series[i], DIGITS));
            }
        }
    }

    private static BigDecimal[][] zeros(int degree) {
        BigDecimal[][] series = new BigDecimal[degree + 1][];
        for (int k = 0; k <= degree; k++) {
            series[k] = new BigDecimal[k + 1];
            Arrays.fill(series[k], BigDecimal.ZERO);
        }
        return series;
    }
}
