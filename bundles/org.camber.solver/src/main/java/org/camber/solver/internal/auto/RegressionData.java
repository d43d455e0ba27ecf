package org.camber.solver.internal.auto;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.solver.internal.fit.GroupIndicators;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;

/** What the evidence is computed from: for each setting, a value, and a row of the orthonormal basis and the groups' columns. */
final class RegressionData {
    private final double[][] rows;
    private final double[] values;
    private final int[] counts;
    private final double scatter;
    private final int freedom;
    private final boolean sharesNoise;

    private RegressionData(
            double[][] rows, double[] values, int[] counts, double scatter, int freedom, boolean sharesNoise) {
        this.rows = rows;
        this.values = values;
        this.counts = counts;
        this.scatter = scatter;
        this.freedom = freedom;
        this.sharesNoise = sharesNoise;
    }

    static RegressionData of(CoordinateFrame frame, Basis basis, SettingMeans settings) {
        double[] norms = norms(basis);
        double[][] rows = new double[settings.size()][];
        GroupIndicators groups = settings.groups();
        Arrays.setAll(
                rows, i -> fill(new double[basis.size() + groups.size()], frame, basis, norms, groups, settings, i));
        return new RegressionData(
                rows,
                IntStream.range(0, rows.length).mapToDouble(settings::mean).toArray(),
                IntStream.range(0, rows.length).map(settings::count).toArray(),
                settings.scatter(),
                settings.replicates(),
                settings.replicates() > 0);
    }

    /**
     * Many settings, reduced by QR to one row for each function with the same evidence.
     *
     * @param shared the variance that replicates share, over that of a single run; it can no longer be tuned
     */
    static RegressionData reduced(
            CoordinateFrame frame, Basis basis, SettingMeans settings, double shared, Progress progress) {
        double[] norms = norms(basis);
        GroupIndicators groups = settings.groups();
        int size = basis.size() + groups.size();
        LeastSquares reduced = LeastSquares.of(new double[size])
                .plus(
                        settings.size(),
                        (i, entries) -> {
                            double weight = settings.weight(i, shared);
                            fill(entries, frame, basis, norms, groups, settings, i);
                            Vectors.scale(entries, weight);
                            return weight * settings.mean(i);
                        },
                        progress);
        double[][] rows = new double[size][];
        double[] values = new double[size];
        int[] ones = new int[size];
        for (int i = 0; i < size; i++) {
            rows[i] = reduced.row(i);
            values[i] = reduced.entry(i, size);
            ones[i] = 1;
        }
        double rest = reduced.entry(size, size);
        return new RegressionData(
                rows,
                values,
                ones,
                settings.scatter() + rest * rest,
                settings.replicates() + settings.size() - size,
                false);
    }

    private static double[] norms(Basis basis) {
        return IntStream.range(0, basis.size())
                .mapToDouble(member -> 1 / Math.sqrt(basis.meanSquare(member)))
                .toArray();
    }

    private static double[] fill(
            double[] row,
            CoordinateFrame frame,
            Basis basis,
            double[] norms,
            GroupIndicators groups,
            SettingMeans settings,
            int setting) {
        double[] values = basis.values(frame.toUnit(settings.point(setting)));
        for (int t = 0; t < values.length; t++) {
            row[t] = values[t] * norms[t];
        }
        groups.fill(settings.run(setting), row, values.length);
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

    /** How many runs the value is the mean of. */
    int count(int index) {
        return counts[index];
    }

    /** A sum of squares that is pure noise. */
    double scatter() {
        return scatter;
    }

    /** The degrees of freedom of the scatter. */
    int freedom() {
        return freedom;
    }

    boolean sharesNoise() {
        return sharesNoise;
    }
}
