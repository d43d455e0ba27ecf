package org.camber.solver.shared.algebra;

import java.util.Arrays;

/**
 * Evaluates series on one set of terms, with gradient and Hessian on request, in a few operations for each term. It
 * keeps its work space, so each thread needs its own.
 */
public final class SeriesEvaluator {
    private final MultiIndexSet terms;
    private final double[][] values;
    private final double[][] slopes;
    private final double[][] curves;
    private final double[] products;
    private final double[] sums;

    public SeriesEvaluator(MultiIndexSet terms) {
        this.terms = terms;
        values = tables();
        slopes = tables();
        curves = tables();
        products = new double[terms.size()];
        sums = new double[terms.size()];
    }

    public double value(ChebyshevSeries series, double[] point) {
        moveTo(point);
        return value(series);
    }

    /** Sets the point at which any number of series are then evaluated. */
    public void moveTo(double[] point) {
        for (int j = 0; j < values.length; j++) {
            chebyshev(point[j], values[j]);
        }
        terms.products(values, products);
    }

    /** The value at the last point. */
    public double value(ChebyshevSeries series) {
        return Vectors.dot(products, series.coefficients());
    }

    /** {@code T_0(v), T_1(v), ...}, as many as the table holds. */
    public static void chebyshev(double v, double[] table) {
        table[0] = 1;
        for (int k = 1; k < table.length; k++) {
            table[k] = k == 1 ? v : 2 * v * table[k - 1] - table[k - 2];
        }
    }

    /** The gradient and the lower triangle of the Hessian, at the last point. */
    public void derivatives(ChebyshevSeries series, double[] gradient, double[][] hessian) {
        for (int j = 0; j < values.length; j++) {
            differentiate(values[j], slopes[j], curves[j]);
            gradient[j] = 0;
            Arrays.fill(hessian[j], 0);
        }
        // From the leaves up: sums[t] is what the term's product is multiplied by, its descendants included.
        System.arraycopy(series.coefficients(), 0, sums, 0, sums.length);
        int[] parent = terms.parent;
        int[] axis = terms.axis;
        int[] power = terms.power;
        for (int t = sums.length - 1; t > 0; t--) {
            int j = axis[t];
            int k = power[t];
            int above = parent[t];
            double sum = sums[t];
            double slope = slopes[j][k] * sum;
            double[] row = hessian[j];
            sums[above] += values[j][k] * sum;
            gradient[j] += products[above] * slope;
            row[j] += products[above] * curves[j][k] * sum;
            for (; above > 0; above = parent[above]) {
                row[axis[above]] += slope * slopes[axis[above]][power[above]] * products[parent[above]];
                slope *= values[axis[above]][power[above]];
            }
        }
    }

    private static void differentiate(double[] value, double[] slope, double[] curve) {
        for (int k = 1; k < value.length; k++) {
            slope[k] = k == 1 ? 1 : 2 * (value[k - 1] + value[1] * slope[k - 1]) - slope[k - 2];
            curve[k] = k == 1 ? 0 : 2 * (2 * slope[k - 1] + value[1] * curve[k - 1]) - curve[k - 2];
        }
    }

    private double[][] tables() {
        double[][] tables = new double[terms.dimension()][];
        Arrays.setAll(tables, j -> new double[terms.degree(j) + 1]);
        return tables;
    }
}
