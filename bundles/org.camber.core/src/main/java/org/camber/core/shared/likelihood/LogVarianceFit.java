package org.camber.core.shared.likelihood;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;

/**
 * A regression of log variances on a few features, with a normal prior on each slope. It is a gamma regression with heavier
 * tails: each estimate over its true variance has an F distribution, which for one residual is Student's t. The log posterior is
 * concave, so Newton's method finds its top, and Laplace's approximation there gives the evidence.
 */
final class LogVarianceFit {
    /** The degrees of freedom of that t distribution. */
    private static final double TAIL = 6;

    private static final int MAX_STEPS = 50;
    private static final double PRECISION = 1e-6;

    private final double[] variances;
    private final double[] freedoms;
    private final List<Feature> features;
    private final double[] coefficients;
    private double logEvidence;

    /** One value for each estimate, and the prior of their slope. */
    interface Feature {
        double value(int estimate);

        double priorMean();

        double priorDeviation();
    }

    /** Fits positive estimates of the order of 1. One without degrees of freedom does not count. */
    LogVarianceFit(double[] variances, double[] freedoms, List<? extends Feature> features) {
        this.variances = variances;
        this.freedoms = freedoms;
        this.features = List.copyOf(features);
        coefficients = new double[features.size() + 1];
        maximise();
    }

    double slope(int feature) {
        return coefficients[feature + 1];
    }

    /** The logarithm of the estimates' probability, up to a constant that does not depend on the features. */
    double logEvidence() {
        return logEvidence;
    }

    private void maximise() {
        int size = coefficients.length;
        for (int step = 0; step < MAX_STEPS; step++) {
            double[] gradient = new double[size];
            double[][] information = new double[size][size];
            double value = evaluate(coefficients, gradient, information);
            LUDecomposition factor = new LUDecomposition(new Array2DRowRealMatrix(information, false), 0);
            logEvidence = value - Math.log(factor.getDeterminant()) / 2;
            RealVector slope = new ArrayRealVector(gradient, false);
            RealVector move = factor.getSolver().solve(slope);
            if (move.dotProduct(slope) < PRECISION) {
                return;
            }
            // The curvature changes by less than e over a unit of log variance, so a short step always gains.
            double length = Math.min(1, 1 / move.getL1Norm());
            Arrays.setAll(coefficients, k -> coefficients[k] + length * move.getEntry(k));
        }
    }

    /** The log posterior. Its gradient and its negative second derivatives are added to the arrays. */
    private double evaluate(double[] at, double[] gradient, double[][] information) {
        double value = 0;
        double[] row = new double[at.length];
        row[0] = 1;
        for (int i = 0; i < variances.length; i++) {
            double log = at[0];
            for (int k = 1; k < at.length; k++) {
                row[k] = features.get(k - 1).value(i);
                log += at[k] * row[k];
            }
            double half = freedoms[i] / 2;
            double ratio = variances[i] * Math.exp(-log) / TAIL;
            double share = ratio / (1 + ratio);
            value -= half * (log + (1 + TAIL) * Math.log1p(ratio));
            for (int k = 0; k < at.length; k++) {
                gradient[k] += half * ((1 + TAIL) * share - 1) * row[k];
                for (int l = 0; l < at.length; l++) {
                    information[k][l] += half * (1 + TAIL) * share / (1 + ratio) * row[k] * row[l];
                }
            }
        }
        for (int k = 1; k < at.length; k++) {
            double deviation = features.get(k - 1).priorDeviation();
            double z = (at[k] - features.get(k - 1).priorMean()) / deviation;
            value -= z * z / 2 + Math.log(deviation);
            gradient[k] -= z / deviation;
            information[k][k] += 1 / (deviation * deviation);
        }
        return value;
    }
}
