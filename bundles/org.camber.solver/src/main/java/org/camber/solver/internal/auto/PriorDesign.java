package org.camber.solver.internal.auto;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.solver.internal.fit.GroupIndicators;
import org.camber.solver.internal.fit.SettingMeans;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;

/**
 * A prior at the runs' settings. The polynomial there is a sum of features with independent normal weights, and of a Gaussian
 * process if the prior has a kernel. The features are the orthonormal basis, and the columns of any blocks and whole plots.
 */
final class PriorDesign {
    private final WeightPrior prior;
    private final CoordinateFrame frame;
    private final Basis basis;
    private final SettingMeans settings;
    private final GroupIndicators groups;
    private final double[] norms;
    private final double[][] logVariances;
    private final double[] leanings;

    /** The rows and the squared distances along each input, once they are asked for. Many settings are read only once. */
    private final double[][] rows;

    private double[][] distances;

    /**
     * A prior on a basis.
     *
     * @param leanings for each function, its prior mean in units of the root of its prior mean square
     */
    PriorDesign(WeightPrior prior, CoordinateFrame frame, Basis basis, double[] leanings, SettingMeans settings) {
        this.prior = prior;
        this.frame = frame;
        this.basis = basis;
        this.settings = settings;
        groups = new GroupIndicators(settings.runs());
        this.leanings = Arrays.copyOf(leanings, size());
        norms = IntStream.range(0, basis.size())
                .mapToDouble(member -> 1 / Math.sqrt(basis.meanSquare(member)))
                .toArray();
        logVariances = new double[size()][];
        Arrays.setAll(
                logVariances,
                t -> t < basis.size()
                        ? prior.logVariance(basis, t)
                        : prior.groupLogVariance(groups.isBlock(t - basis.size())));
        rows = new double[isLarge() ? 0 : settings.size()][];
        Arrays.setAll(rows, this::features);
    }

    WeightPrior prior() {
        return prior;
    }

    /** The number of features. */
    int size() {
        return basis.size() + groups.size();
    }

    /** Whether there are so many settings that they are better reduced to one row for each feature. */
    boolean isLarge() {
        return settings.size() > Math.max(HyperparameterSearch.MAX_SETTINGS, size());
    }

    double[] row(int setting) {
        return rows.length == 0 ? features(setting) : rows[setting];
    }

    private double[] features(int setting) {
        double[] row = Arrays.copyOf(basis.values(frame.toUnit(settings.point(setting))), size());
        for (int t = 0; t < norms.length; t++) {
            row[t] *= norms[t];
        }
        groups.fill(settings.run(setting), row, norms.length);
        return row;
    }

    /** A feature's log mean square, as {@link WeightPrior#logVariance} gives it. */
    double[] logVariance(int feature) {
        return logVariances[feature];
    }

    /** Writes each feature's prior mean and standard deviation. */
    void moments(double[] parameters, double[] means, double[] deviations) {
        for (int t = 0; t < size(); t++) {
            double root = Math.exp(WeightPrior.at(logVariances[t], parameters) / 2);
            means[t] = leanings[t] * root;
            deviations[t] = Math.sqrt(1 - leanings[t] * leanings[t]) * root;
        }
    }

    /** For each input, the squared distance of each pair of settings, row by row below the diagonal. Levels lie 2 apart. */
    double[][] distances() {
        if (distances == null) {
            int n = settings.size();
            double[][] points = new double[n][];
            Arrays.setAll(points, i -> frame.toUnit(settings.point(i)));
            distances = new double[frame.domain().size()][n * (n - 1) / 2];
            for (int j = 0; j < distances.length; j++) {
                for (int i = 0, pair = 0; i < n; i++) {
                    for (int k = 0; k < i; k++) {
                        distances[j][pair++] = KernelCovariance.squaredDistance(frame, j, points[i], points[k]);
                    }
                }
            }
        }
        return distances;
    }

    /** Writes the polynomial's prior mean at each setting, and returns its covariance between them. */
    double[][] covariance(double[] parameters, double[] mean) {
        int n = settings.size();
        double[] means = new double[size()];
        double[] deviations = new double[size()];
        moments(parameters, means, deviations);
        double[][] scaled = new double[n][size()];
        double[][] covariance = new double[n][n];
        Optional<KernelCovariance> kernel = prior.kernel(parameters);
        double[] separations =
                kernel.map(known -> known.separations(distances())).orElse(new double[0]);
        for (int i = 0, pair = 0; i < n; i++) {
            mean[i] = Vectors.dot(row(i), means);
            Vectors.multiply(row(i), deviations, scaled[i]);
            Vectors.dots(scaled[i], scaled, 0, i + 1, covariance[i]);
            for (int k = 0; k <= i; k++) {
                covariance[i][k] += kernel.isPresent() ? kernel.get().at(k == i ? 0 : separations[pair++]) : 0;
                covariance[k][i] = covariance[i][k];
            }
        }
        return covariance;
    }

    /** The posterior mean of the standardised polynomial at any point in the table's units, from {@link MarginalLikelihood#dual}. */
    ToDoubleFunction<double[]> posteriorMean(double[] parameters, double[] dual) {
        double[] means = new double[size()];
        double[] deviations = new double[size()];
        moments(parameters, means, deviations);
        double[] projections = new double[size()];
        Vectors.addAll(projections, dual, rows, 0, rows.length);
        double[] weights = new double[basis.size()];
        Arrays.setAll(weights, t -> norms[t] * (means[t] + deviations[t] * deviations[t] * projections[t]));
        Optional<KernelCovariance> kernel = prior.kernel(parameters);
        double[][] points = new double[kernel.isPresent() ? dual.length : 0][];
        Arrays.setAll(points, i -> frame.toUnit(settings.point(i)));
        return point -> {
            double[] unit = frame.toUnit(point);
            double value = Vectors.dot(weights, basis.values(unit));
            for (int i = 0; i < points.length; i++) {
                value += dual[i] * kernel.orElseThrow().between(frame, unit, points[i]);
            }
            return value;
        };
    }
}
