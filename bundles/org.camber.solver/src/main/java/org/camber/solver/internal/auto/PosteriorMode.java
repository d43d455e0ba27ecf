package org.camber.solver.internal.auto;

import java.util.Arrays;
import java.util.Optional;
import org.camber.solver.shared.algebra.Cholesky;
import org.camber.solver.shared.algebra.Vectors;

/**
 * Finds the most probable polynomial and asymptotes under a fixed prior, without rules, by Gauss and Newton's method with halved
 * steps. It works on the polynomial's values at the settings, {@code m + K a}, since there are fewer of those than terms, and their
 * penalty is {@code a' K a} (Rasmussen and Williams, Gaussian Processes for Machine Learning, 3.4).
 */
final class PosteriorMode {
    private static final int MAX_STEPS = 20;
    private static final int MAX_HALVINGS = 10;

    /** The search ends where a step lowers minus twice the log density by less than this. */
    private static final double PRECISION = 0.01;

    private final double[] mean;
    private final double[][] covariance;
    private final double noise;
    private final double shared;
    private final int n;

    /** A polynomial by its a, followed by the asymptotes' offsets; the runs linearised there; and minus twice its log density. */
    @SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes these.
    private record State(double[] unknowns, Linearisation linear, double objective) {}

    private PosteriorMode(PriorDesign design, double[] parameters, Linearisation start) {
        n = start.size();
        mean = new double[n];
        covariance = design.covariance(parameters, mean);
        noise = design.prior().noise(parameters);
        shared = start.sharesNoise() ? design.prior().sharedNoise(parameters) : 0;
    }

    /** The runs, linearised at the mode. */
    static Linearisation find(PriorDesign design, double[] parameters, Linearisation start) {
        return new PosteriorMode(design, parameters, start).from(start);
    }

    private Linearisation from(Linearisation start) {
        // The first step must do better than the prior's mean.
        State state = at(start, new double[n + start.offsets().length]);
        Linearisation linear = start;
        for (int steps = 0; steps < MAX_STEPS; steps++) {
            State next = stepFrom(state, linear);
            boolean settled = steps > 0 && !(state.objective() - next.objective() >= PRECISION);
            state = next;
            linear = next.linear();
            if (settled) {
                break;
            }
        }
        return linear;
    }

    private State stepFrom(State state, Linearisation linear) {
        double[] step = solve(linear).orElse(state.unknowns().clone());
        Vectors.add(step, -1, state.unknowns());
        for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
            double[] unknowns = state.unknowns().clone();
            Vectors.add(unknowns, Math.scalb(1.0, -halvings), step);
            State trial = at(linear, unknowns);
            if (trial.objective() <= state.objective()) {
                return trial;
            }
        }
        return state;
    }

    private State at(Linearisation near, double[] unknowns) {
        double[] dual = Arrays.copyOf(unknowns, n);
        double[] offsets = Arrays.copyOfRange(unknowns, n, unknowns.length);
        double[] values = new double[n];
        Vectors.dots(dual, covariance, 0, n, values);
        double penalty = Vectors.dot(dual, values) + Vectors.dot(offsets, offsets);
        Arrays.setAll(values, i -> near.units().centre() + near.units().spread() * (mean[i] + values[i]));
        return near.at(values, offsets, noise)
                .map(linear -> new State(unknowns, linear, penalty + linear.deviance(shared)))
                .orElse(new State(unknowns, near, Double.POSITIVE_INFINITY));
    }

    /** The mode of the linear model. Empty if rounding leaves none. */
    private Optional<double[]> solve(Linearisation linear) {
        double[][] matrix = new double[n][n];
        double[][] byAsymptotes = new double[n][];
        double[] slopes = new double[n];
        double[] solved = new double[n];
        for (int i = 0; i < n; i++) {
            byAsymptotes[i] = linear.asymptoteSlopes(i);
            slopes[i] = linear.slope(i);
            solved[i] = linear.target(i) - slopes[i] * mean[i];
            for (int k = 0; k <= i; k++) {
                matrix[i][k] = slopes[i] * slopes[k] * covariance[i][k] + Vectors.dot(byAsymptotes[i], byAsymptotes[k]);
            }
            matrix[i][i] += noise * (shared + linear.ownVariance(i));
        }
        if (!Cholesky.factor(matrix, n)) {
            return Optional.empty();
        }
        Cholesky.solve(matrix, n, solved);
        double[] unknowns = new double[n + byAsymptotes[0].length];
        for (int i = 0; i < n; i++) {
            unknowns[i] = slopes[i] * solved[i];
            for (int k = 0; k < byAsymptotes[i].length; k++) {
                unknowns[n + k] += byAsymptotes[i][k] * solved[i];
            }
        }
        return Optional.of(unknowns);
    }
}
