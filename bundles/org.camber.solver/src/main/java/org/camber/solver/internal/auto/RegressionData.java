package org.camber.solver.internal.auto;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.algebra.Vectors;

/**
 * What the evidence is computed from. For each setting there is a value, and a row of the orthonormal basis, the groups' columns
 * and the asymptotes' slopes.
 */
final class RegressionData {
    private final double[][] rows;
    private final double[] values;
    private final double[] ownVariances;
    private final double[] slopes;
    private final double scatter;
    private final double freedom;
    private final boolean sharesNoise;

    private RegressionData(
            double[][] rows,
            double[] values,
            double[] ownVariances,
            double[] slopes,
            double scatter,
            double freedom,
            boolean sharesNoise) {
        this.rows = rows;
        this.values = values;
        this.ownVariances = ownVariances;
        this.slopes = slopes;
        this.scatter = scatter;
        this.freedom = freedom;
        this.sharesNoise = sharesNoise;
    }

    static RegressionData of(PriorDesign design, Linearisation linear) {
        int size = linear.size();
        double[][] rows = new double[size][];
        Arrays.setAll(rows, i -> row(design.row(i), linear, i));
        return new RegressionData(
                rows,
                IntStream.range(0, size).mapToDouble(linear::target).toArray(),
                IntStream.range(0, size).mapToDouble(linear::ownVariance).toArray(),
                IntStream.range(0, size).mapToDouble(linear::slope).toArray(),
                linear.scatter(),
                linear.freedom(),
                linear.sharesNoise());
    }

    /**
     * Many settings, reduced by QR to one row for each function with the same evidence.
     *
     * @param shared the variance that replicates share, over that of a single run; it can no longer be tuned
     */
    static RegressionData reduced(PriorDesign design, Linearisation linear, double shared, Progress progress) {
        int size = design.size() + linear.offsets().length;
        LeastSquares reduced = LeastSquares.of(new double[size])
                .plus(
                        linear.size(),
                        (i, entries) -> {
                            double weight = 1 / Math.sqrt(shared + linear.ownVariance(i));
                            System.arraycopy(row(design.row(i), linear, i), 0, entries, 0, size);
                            Vectors.scale(entries, weight);
                            return weight * linear.target(i);
                        },
                        progress);
        double[][] rows = new double[size][];
        Arrays.setAll(rows, reduced::row);
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        double rest = reduced.entry(size, size);
        return new RegressionData(
                rows,
                IntStream.range(0, size)
                        .mapToDouble(i -> reduced.entry(i, size))
                        .toArray(),
                ones,
                ones,
                linear.scatter() + rest * rest,
                linear.freedom() + linear.size() - size,
                false);
    }

    private static double[] row(double[] features, Linearisation linear, int setting) {
        double[] byAsymptotes = linear.asymptoteSlopes(setting);
        double[] row = Arrays.copyOf(features, features.length + byAsymptotes.length);
        Vectors.scale(row, linear.slope(setting));
        System.arraycopy(byAsymptotes, 0, row, features.length, byAsymptotes.length);
        return row;
    }

    int size() {
        return rows.length;
    }

    double[] row(int index) {
        return rows[index];
    }

    double value(int index) {
        return values[index];
    }

    /** The value's variance over the noise, without what replicates share. */
    double ownVariance(int index) {
        return ownVariances[index];
    }

    /** The factor of the polynomial in the value. */
    double slope(int index) {
        return slopes[index];
    }

    /** A sum of squares that is pure noise. */
    double scatter() {
        return scatter;
    }

    /** The degrees of freedom of the scatter. */
    double freedom() {
        return freedom;
    }

    boolean sharesNoise() {
        return sharesNoise;
    }
}
