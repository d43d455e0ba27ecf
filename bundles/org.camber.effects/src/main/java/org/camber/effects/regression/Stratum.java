package org.camber.effects.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Independent rows of {@code [X y]} with one variance, {@code σ² + plotSize τ²}. Once they outnumber the columns, Givens
 * rotations keep them as a triangle with the same inner products, so that memory does not grow with the table.
 */
final class Stratum {
    /** Entries are coded to about 1. A smaller one is left by rounding, and its square could underflow. */
    private static final double NEGLIGIBLE = 1e-30;

    private final double plotSize;
    private final int width;
    private final List<double[]> rows = new ArrayList<>();
    private boolean triangular;
    private int count;

    /** An empty stratum: of the means of whole plots of a size or total weight, or with 0, of the differences within groups. */
    Stratum(double plotSize, int width) {
        this.plotSize = plotSize;
        this.width = width;
    }

    /** Adds a row, and keeps or overwrites its array. */
    void add(double[] row) {
        count++;
        if (!triangular && rows.size() == width) {
            List<double[]> earlier = List.copyOf(rows);
            rows.replaceAll(unused -> new double[width]);
            earlier.forEach(this::rotate);
            triangular = true;
        }
        if (triangular) {
            rotate(row);
        } else {
            rows.add(row);
        }
    }

    private void rotate(double[] row) {
        for (int j = 0; j < width; j++) {
            if (Math.abs(row[j]) > NEGLIGIBLE) {
                double[] pivot = rows.get(j);
                double length = Math.sqrt(pivot[j] * pivot[j] + row[j] * row[j]);
                double cosine = pivot[j] / length;
                double sine = row[j] / length;
                for (int k = j; k < width; k++) {
                    double kept = pivot[k];
                    pivot[k] = cosine * kept + sine * row[k];
                    row[k] = cosine * row[k] - sine * kept;
                }
            }
        }
    }

    /** Adds the square of an amount to the residual sum of squares, but no degree of freedom. */
    void addResidual(double amount) {
        double[] row = new double[width];
        row[width - 1] = amount;
        add(row);
        count--;
    }

    /** The same rows, in some of the columns. */
    Stratum select(int[] columns) {
        Stratum selected = new Stratum(plotSize, columns.length);
        for (double[] row : rows) {
            double[] part = new double[columns.length];
            Arrays.setAll(part, k -> row[columns[k]]);
            selected.add(part);
        }
        selected.count = count;
        return selected;
    }

    double plotSize() {
        return plotSize;
    }

    /** How many rows were added. */
    int count() {
        return count;
    }

    /** Rows with the same inner products as those that were added. They must not be changed. */
    List<double[]> rows() {
        return rows;
    }

    /** The rows' variance in units of σ², where τ² is {@code ratio} times σ². */
    double variance(double ratio) {
        return 1 + plotSize * ratio;
    }

    /** A column through all the strata, with each row divided by its standard deviation. */
    static double[] column(List<Stratum> strata, int column, double ratio) {
        int length = 0;
        for (Stratum stratum : strata) {
            length += stratum.rows.size();
        }
        double[] values = new double[length];
        int at = 0;
        for (Stratum stratum : strata) {
            double weight = 1 / Math.sqrt(stratum.variance(ratio));
            for (double[] row : stratum.rows) {
                values[at++] = weight * row[column];
            }
        }
        return values;
    }
}
