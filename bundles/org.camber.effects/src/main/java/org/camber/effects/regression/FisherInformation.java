package org.camber.effects.regression;

import java.util.Arrays;

/**
 * A sum of weighted outer products of rows, and its Cholesky factor L. A library would refuse the matrix where a direction
 * has lost its information, as under separation. Here that direction keeps a trace of it, and the loss is reported.
 */
final class FisherInformation {
    /** A pivot below this share of its diagonal entry is rounding. */
    private static final double MIN_PIVOT = 1e-14;

    private final double[][] lower;
    private boolean singular;

    FisherInformation(int size) {
        lower = new double[size][];
        Arrays.setAll(lower, i -> new double[i + 1]);
    }

    void add(double[] row, double weight) {
        for (int i = 0; i < lower.length; i++) {
            double factor = weight * row[i];
            double[] entries = lower[i];
            for (int j = 0; j < entries.length; j++) {
                entries[j] += factor * row[j];
            }
        }
    }

    void addToDiagonal(int index, double amount) {
        lower[index][index] += amount;
    }

    /** Replaces the sum by its factor. Nothing can be added afterwards, and nothing solved before. */
    void factorise() {
        for (int i = 0; i < lower.length; i++) {
            double[] entries = lower[i];
            double least = Math.max(MIN_PIVOT * entries[i], 1e-300);
            substitute(entries, i);
            double pivot = entries[i];
            for (int k = 0; k < i; k++) {
                pivot -= entries[k] * entries[k];
            }
            singular |= pivot < least;
            entries[i] = Math.sqrt(Math.max(pivot, least));
        }
    }

    boolean isSingular() {
        return singular;
    }

    private void substitute(double[] values, int count) {
        for (int j = 0; j < count; j++) {
            double[] entries = lower[j];
            double value = values[j];
            for (int k = 0; k < j; k++) {
                value -= entries[k] * values[k];
            }
            values[j] = value / entries[j];
        }
    }

    /** L⁻¹v, with zeros for any entries that v lacks. Its squared length is the variance of v's combination of parameters. */
    double[] whiten(double[] vector) {
        double[] values = Arrays.copyOf(vector, lower.length);
        substitute(values, values.length);
        return values;
    }

    /** L'⁻¹v. After {@link #whiten}, it completes the product with the covariance. */
    double[] unwhiten(double[] vector) {
        double[] values = vector.clone();
        for (int i = values.length - 1; i >= 0; i--) {
            values[i] /= lower[i][i];
            for (int k = 0; k < i; k++) {
                values[k] -= lower[i][k] * values[i];
            }
        }
        return values;
    }

    int size() {
        return lower.length;
    }
}
