package org.camber.solver.internal.auto;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.solver.shared.algebra.Bfgs;
import org.camber.solver.shared.algebra.Cholesky;
import org.camber.solver.shared.algebra.Vectors;

/**
 * The probability of some observations under a {@link WeightPrior}, with the weights integrated out.
 *
 * <p>With Φ the features at the settings, V the prior variances, m the prior means, C the covariance of any kernel and D the noise,
 * the residual {@code e = y - Φ m} is normal with covariance {@code K = Φ V Φ' + C + D}. Minus its log density is
 * {@code (e' K^-1 e + log det K) / 2}, and with {@code b = K^-1 e} its slope in any parameter is
 * {@code trace((K^-1 - b b') dK) / 2} (Rasmussen and Williams, Gaussian Processes for Machine Learning, 5.4).
 */
final class MarginalLikelihood implements Bfgs.Smooth {
    private final PriorDesign design;
    private final WeightPrior prior;
    private final RegressionData data;
    private final Progress progress;
    private final int n;
    private final int size;

    // Work space: Φ V^(1/2), which becomes L^-1 times that; and K, which becomes its Cholesky factor L.
    private final double[][] scaled;
    private final double[][] kernel;
    private final double[] solved;
    private final double[] inverseDiagonal;

    MarginalLikelihood(PriorDesign design, RegressionData data, Progress progress) {
        this.design = design;
        this.data = data;
        this.progress = progress;
        prior = design.prior();
        n = data.size();
        size = data.row(0).length;
        scaled = new double[n][size];
        kernel = new double[n][n];
        solved = new double[n];
        inverseDiagonal = new double[n];
    }

    /** Minus the log of the evidence times the parameters' own prior, up to a constant. */
    @Override
    public double at(double[] parameters, double[] gradient) {
        progress.checkCancelled();
        double[] means = new double[size];
        double[] deviations = new double[size];
        // The asymptotes' offsets come last, and are standard normal.
        Arrays.fill(deviations, 1);
        design.moments(parameters, means, deviations);
        double noise = prior.noise(parameters);
        double shared = data.sharesNoise() ? prior.sharedNoise(parameters) : 0;
        Optional<KernelCovariance> process = prior.kernel(parameters);
        double[] separations =
                process.map(known -> known.separations(design.distances())).orElse(new double[0]);
        double[] covariances =
                process.map(known -> covariances(known, separations)).orElse(separations);
        if (!factor(deviations, process.map(KernelCovariance::signal).orElse(0.0), covariances, noise, shared)) {
            return Double.POSITIVE_INFINITY;
        }
        double[] residuals = new double[n];
        Arrays.setAll(residuals, i -> data.value(i) - Vectors.dot(data.row(i), means));
        System.arraycopy(residuals, 0, solved, 0, n);
        Cholesky.solve(kernel, n, solved);
        double value = Vectors.dot(residuals, solved) + data.scatter() / noise + data.freedom() * Math.log(noise);

        System.arraycopy(parameters, 0, gradient, 0, parameters.length);
        addTermSlopes(means, deviations, gradient);
        double[][] inverse = Cholesky.inverseOfFactor(kernel, n);
        Arrays.fill(inverseDiagonal, 0);
        for (double[] row : inverse) {
            Vectors.addSquares(inverseDiagonal, row, 0, row.length);
        }
        process.ifPresent(known -> addKernelSlopes(known, separations, covariances, inverse, gradient));
        double noiseSlope = (data.freedom() - data.scatter() / noise) / noise;
        double sharedSlope = 0;
        for (int i = 0; i < n; i++) {
            value += 2 * Math.log(kernel[i][i]);
            double slope = inverseDiagonal[i] - solved[i] * solved[i];
            noiseSlope += slope * (shared + data.ownVariance(i));
            sharedSlope += slope * noise;
        }
        gradient[WeightPrior.NOISE] += noiseSlope * prior.noiseSlope(parameters) / 2;
        gradient[WeightPrior.SHARED_NOISE] += sharedSlope * shared * prior.deviation(WeightPrior.SHARED_NOISE) / 2;
        return (value + Vectors.dot(parameters, parameters)) / 2;
    }

    /** For each observation, by how much the others miss it, at the parameters that were last asked for. */
    double[] leaveOneOutErrors() {
        double[] errors = new double[n];
        Arrays.setAll(errors, i -> solved[i] / inverseDiagonal[i]);
        return errors;
    }

    /** For each observation, the factor of its prior covariance with any point in the posterior mean there. */
    double[] dual() {
        return IntStream.range(0, n).mapToDouble(i -> solved[i] * data.slope(i)).toArray();
    }

    /** For each observation, the variance that the others expect of that error. */
    double[] leaveOneOutVariances() {
        return Arrays.stream(inverseDiagonal).map(entry -> 1 / entry).toArray();
    }

    /** The entries of C below its diagonal. */
    private double[] covariances(KernelCovariance process, double[] separations) {
        double[] covariances = new double[separations.length];
        for (int i = 0, pair = 0; i < n; i++) {
            for (int k = 0; k < i; k++, pair++) {
                covariances[pair] = data.slope(i) * data.slope(k) * process.at(separations[pair]);
            }
        }
        return covariances;
    }

    private boolean factor(double[] deviations, double signal, double[] covariances, double noise, double shared) {
        for (int i = 0, pair = 0; i < n; i++) {
            Vectors.multiply(data.row(i), deviations, scaled[i]);
            Vectors.dots(scaled[i], scaled, 0, i + 1, kernel[i]);
            kernel[i][i] += noise * (shared + data.ownVariance(i)) + signal * data.slope(i) * data.slope(i);
            for (int k = 0; k < i && covariances.length > 0; k++) {
                kernel[i][k] += covariances[pair++];
            }
        }
        return Cholesky.factor(kernel, n);
    }

    private void addTermSlopes(double[] means, double[] deviations, double[] gradient) {
        double[] projections = new double[size];
        double[] explained = new double[size];
        for (int i = 0; i < n; i++) {
            Vectors.add(projections, solved[i], data.row(i));
            substitute(scaled, i);
            Vectors.addSquares(explained, scaled[i], 0, size);
        }
        for (int t = 0; t < design.size(); t++) {
            double pulled = deviations[t] * projections[t];
            Vectors.add(
                    gradient, (explained[t] - pulled * pulled - means[t] * projections[t]) / 2, design.logVariance(t));
        }
    }

    /** Takes the inverse of L. */
    private void addKernelSlopes(
            KernelCovariance process,
            double[] separations,
            double[] covariances,
            double[][] inverse,
            double[] gradient) {
        double bySignal = 0;
        double[] bySeparation = new double[separations.length];
        double[] row = new double[n];
        for (int i = 0, pair = 0; i < n; i++) {
            Arrays.fill(row, 0);
            Vectors.add(row, -solved[i], solved, i + 1);
            for (int k = i; k < n; k++) {
                Vectors.add(row, inverse[k][i], inverse[k], i + 1);
            }
            bySignal += row[i] * process.signal() * data.slope(i) * data.slope(i) / 2;
            for (int k = 0; k < i; k++, pair++) {
                bySignal += row[k] * covariances[pair];
                bySeparation[pair] =
                        -row[k] * covariances[pair] * process.kernel().relativeDecay(separations[pair]) / 2;
            }
        }
        Vectors.add(gradient, bySignal, prior.logSignal());
        double[][] distances = design.distances();
        for (int j = 0; j < distances.length; j++) {
            Vectors.add(gradient, process.rate(j) * Vectors.dot(bySeparation, distances[j]), prior.logRate(j));
        }
    }

    /** One row of the forward substitution that turns a matrix into L^-1 times it. */
    private void substitute(double[][] rows, int i) {
        double[] factors = Arrays.copyOf(kernel[i], i);
        Vectors.scale(factors, -1);
        Vectors.addAll(rows[i], factors, rows, 0, i);
        Vectors.scale(rows[i], 1 / kernel[i][i]);
    }
}
