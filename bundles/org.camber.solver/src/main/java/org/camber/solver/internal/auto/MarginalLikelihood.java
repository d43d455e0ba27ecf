package org.camber.solver.internal.auto;

import java.util.Arrays;
import org.camber.core.Progress;
import org.camber.solver.internal.fit.GroupIndicators;
import org.camber.solver.shared.algebra.Bfgs;
import org.camber.solver.shared.algebra.Cholesky;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.Basis;

/**
 * The probability of some observations under a {@link WeightPrior}, with the weights integrated out.
 *
 * <p>With Φ the orthonormal basis at the settings, V the prior variances, m the prior means and D the noise, the
 * residual {@code e = y - Φ m} is normal with covariance {@code K = Φ V Φ' + D}. Minus its log density is
 * {@code (e' K^-1 e + log det K) / 2}, and with {@code b = K^-1 e} its slope in {@code log v_t} is
 * {@code v_t (φ_t' K^-1 φ_t - (φ_t' b)²) / 2} (Rasmussen and Williams, Gaussian Processes for Machine Learning, 5.4).
 */
final class MarginalLikelihood implements Bfgs.Smooth {
    /** Keeps the kernel matrix well conditioned on data without noise. */
    static final double MIN_NOISE = 1e-10;

    private final WeightPrior prior;
    private final RegressionData data;
    private final Progress progress;
    private final double[][] logVariances;
    private final double[] priorMeans;
    private final int n;
    private final int size;

    // Work space: Φ V^(1/2), which becomes L^-1 times that; and K, which becomes its Cholesky factor L.
    private final double[][] scaled;
    private final double[][] kernel;
    private final double[] solved;
    private final double[] inverseDiagonal;

    /**
     * The evidence for a basis, and the shifts of any blocks and whole plots.
     *
     * @param priorMeans for each function, its prior mean in units of the root of its prior mean square
     */
    MarginalLikelihood(
            WeightPrior prior,
            Basis basis,
            GroupIndicators groups,
            double[] priorMeans,
            RegressionData data,
            Progress progress) {
        this.prior = prior;
        this.data = data;

        this.progress = progress;
        n = data.size();
        size = basis.size() + groups.size();
        this.priorMeans = Arrays.copyOf(priorMeans, size);
        logVariances = new double[size][];
        Arrays.setAll(
                logVariances,
                t -> t < basis.size()
                        ? prior.logVariance(basis, t)
                        : prior.groupLogVariance(groups.isBlock(t - basis.size())));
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
        for (int t = 0; t < size; t++) {
            double root = Math.exp(WeightPrior.at(logVariances[t], parameters) / 2);
            means[t] = priorMeans[t] * root;
            deviations[t] = Math.sqrt(1 - priorMeans[t] * priorMeans[t]) * root;
        }
        double free = Math.exp(prior.value(parameters, WeightPrior.NOISE));
        double noise = free + MIN_NOISE;
        double shared = data.sharesNoise() ? Math.exp(prior.value(parameters, WeightPrior.SHARED_NOISE)) : 0;
        if (!factor(deviations, noise, shared)) {
            return Double.POSITIVE_INFINITY;
        }
        double[] residuals = new double[n];
        Arrays.setAll(residuals, i -> data.value(i) - Vectors.dot(data.row(i), means));
        System.arraycopy(residuals, 0, solved, 0, n);
        Cholesky.solve(kernel, n, solved);
        double value = Vectors.dot(residuals, solved) + data.scatter() / noise + data.freedom() * Math.log(noise);
        System.arraycopy(parameters, 0, gradient, 0, parameters.length);
        addTermSlopes(means, deviations, gradient);
        invertDiagonal();
        double noiseSlope = (data.freedom() - data.scatter() / noise) / noise;
        double sharedSlope = 0;
        for (int i = 0; i < n; i++) {
            value += 2 * Math.log(kernel[i][i]);
            double slope = inverseDiagonal[i] - solved[i] * solved[i];
            noiseSlope += slope * (shared + 1.0 / data.count(i));
            sharedSlope += slope * noise;
        }
        gradient[WeightPrior.NOISE] += noiseSlope * free * prior.deviation(WeightPrior.NOISE) / 2;
        gradient[WeightPrior.SHARED_NOISE] += sharedSlope * shared * prior.deviation(WeightPrior.SHARED_NOISE) / 2;
        return (value + Vectors.dot(parameters, parameters)) / 2;
    }

    /** For each observation, by how much the others miss it, at the parameters that were last asked for. */
    double[] leaveOneOutErrors() {
        double[] errors = new double[n];
        Arrays.setAll(errors, i -> solved[i] / inverseDiagonal[i]);
        return errors;
    }

    private boolean factor(double[] deviations, double noise, double shared) {
        for (int i = 0; i < n; i++) {
            Vectors.multiply(data.row(i), deviations, scaled[i]);
            Vectors.dots(scaled[i], scaled, 0, i + 1, kernel[i]);
            kernel[i][i] += noise * (shared + 1.0 / data.count(i));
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
        for (int t = 0; t < size; t++) {
            double pulled = deviations[t] * projections[t];
            Vectors.add(gradient, (explained[t] - pulled * pulled - means[t] * projections[t]) / 2, logVariances[t]);
        }
    }

    private void invertDiagonal() {
        Arrays.fill(inverseDiagonal, 0);
        double[][] inverse = new double[n][n];
        for (int i = 0; i < n; i++) {
            inverse[i][i] = 1;
            substitute(inverse, i);
            Vectors.addSquares(inverseDiagonal, inverse[i], 0, i + 1);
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
