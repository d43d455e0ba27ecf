package org.camber.reference.internal.process;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camber.core.Progress;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.solver.shared.algebra.Bfgs;
import org.camber.solver.shared.algebra.Kernel;
import org.camber.solver.shared.algebra.Vectors;

/**
 * The negative log marginal likelihood, less its constant (Rasmussen and Williams, equations 5.8 and 5.9):
 *
 * <pre>
 * f = (y'a + log det K) / 2        df = trace((K⁻¹ - a a') dK) / 2        K a = y
 * </pre>
 *
 * The variables stand for each length scale as a share of its input's range, the signal variance and, unless it is
 * fixed, the noise variance. Each logarithm is {@code centre + reach tanh(x / reach)}, which bounds it smoothly.
 */
final class ProcessLikelihood implements Bfgs.Smooth {
    private static final Span LENGTH = new Span(1e-3, 1e3);
    private static final Span SIGNAL = new Span(1e-4, 1e4);
    private static final Span NOISE = new Span(1e-8, 10);

    private final Domain domain;
    private final StandardisedRuns sample;
    private final Kernel kernel;
    private final OptionalDouble noise;
    private final Progress progress;

    /** The open interval in which a hyperparameter is sought. */
    private record Span(double low, double high) {
        double reach() {
            return Math.log(high / low) / 2;
        }

        double value(double x) {
            return low * Math.exp(reach() * (1 + Math.tanh(x / reach())));
        }

        /** The derivative of the value's logarithm. */
        double slope(double x) {
            return 1 - Math.pow(Math.tanh(x / reach()), 2);
        }

        double variable(double value) {
            return reach() / 2 * Math.log(Math.log(value / low) / Math.log(high / value));
        }
    }

    ProcessLikelihood(Domain domain, StandardisedRuns sample, Kernel kernel, OptionalDouble noise, Progress progress) {
        this.domain = domain;
        this.sample = sample;
        this.kernel = kernel;
        this.noise = noise;
        this.progress = progress;
    }

    /** The variables for one length scale in all inputs, a signal variance of 1 and, if it is free, this noise. */
    double[] start(double length, double freeNoise) {
        double[] x = new double[domain.size() + (noise.isPresent() ? 1 : 2)];
        Arrays.setAll(x, i -> span(i).variable(i < domain.size() ? length : i == domain.size() ? 1 : freeNoise));
        return x;
    }

    private Span span(int variable) {
        return variable < domain.size() ? LENGTH : variable == domain.size() ? SIGNAL : NOISE;
    }

    PriorCovariance covariance(double[] x) {
        int inputs = domain.size();
        double[] lengths = new double[inputs];
        for (int j = 0; j < inputs; j++) {
            Factor factor = domain.input(j);
            lengths[j] = LENGTH.value(x[j])
                    * (factor instanceof Factor.Numeric ? factor.range().width() : 1);
        }
        return new PriorCovariance(
                domain, kernel, lengths, SIGNAL.value(x[inputs]), noise.orElseGet(() -> NOISE.value(x[inputs + 1])));
    }

    @Override
    public double at(double[] x, double[] gradient) {
        PriorCovariance covariance = covariance(x);
        double[][] points = sample.points;
        Optional<GramMatrix> factored = GramMatrix.of(covariance, points, progress);
        if (factored.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        GramMatrix gram = factored.get();
        double[] weights = gram.solve(sample.responses);
        double[][] inverse = gram.inverse(progress);
        int inputs = domain.size();
        double[] byLogarithm = new double[inputs + 2];
        for (int i = 0; i < points.length; i++) {
            progress.checkCancelled();
            for (int k = 0; k < i; k++) {
                double factor = covariance.signal() * (inverse[i][k] - weights[i] * weights[k]);
                double decay = factor * kernel.decay(covariance.distance(points[i], points[k]));
                for (int j = 0; j < inputs; j++) {
                    byLogarithm[j] += decay * covariance.part(points[i], points[k], j);
                }
            }
            byLogarithm[inputs + 1] += covariance.noise() * (inverse[i][i] - weights[i] * weights[i]) / 2;
        }
        double misfit = Vectors.dot(weights, sample.responses);
        // Scaling signal and noise together scales K, for which the trace is n - y'a.
        byLogarithm[inputs] = (points.length - misfit) / 2 - byLogarithm[inputs + 1];
        Arrays.setAll(gradient, i -> byLogarithm[i] * span(i).slope(x[i]));
        return (misfit + gram.logDeterminant()) / 2;
    }
}
