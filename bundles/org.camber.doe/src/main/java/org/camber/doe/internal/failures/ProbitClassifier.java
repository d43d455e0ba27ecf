package org.camber.doe.internal.failures;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.camber.core.shared.likelihood.NormalTail;
import org.camber.doe.internal.plan.InformationMatrix;

/**
 * Gaussian process classification by expectation propagation (Rasmussen and Williams 2006, section 3.6). A point belongs to the
 * class where a latent function, plus standard normal noise, is positive. The caller gives the function's prior.
 */
final class ProbitClassifier {
    private static final int MAX_SWEEPS = 12;
    private static final double TOLERANCE = 1e-2;

    private final double priorMean;

    /** Each point's Gaussian stand-in for its likelihood: the precision, and the precision times the mean. */
    private final double[] precisions;

    private final double[] shifts;

    /** The logarithm of the probability that all other points give each point's class. */
    private final double[] heldOut;

    /** The inverse of Cholesky's factor of {@code I + S K S}, times S, where S holds the precisions' roots. */
    private final double[][] whitening;

    private final double[] weights;

    ProbitClassifier(double priorMean, double[][] covariance, boolean[] members) {
        this.priorMean = priorMean;
        int size = members.length;
        precisions = new double[size];
        shifts = new double[size];
        heldOut = new double[size];
        double[][] posterior = Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
        double change = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MAX_SWEEPS && change > TOLERANCE; sweep++) {
            double[] before = heldOut.clone();
            for (int i = 0; i < size; i++) {
                update(i, members[i] ? 1 : -1, posterior);
            }
            change = MathArrays.distanceInf(before, heldOut);
        }
        double[] roots = Arrays.stream(precisions).map(Math::sqrt).toArray();
        RealMatrix scaling = new DiagonalMatrix(roots);
        RealMatrix lower = InformationMatrix.factor(
                        scaling.multiply(new Array2DRowRealMatrix(covariance, false))
                                .multiply(scaling),
                        1)
                .lower();
        whitening = MatrixUtils.inverse(lower).multiply(scaling).getData();
        double[] mean = Arrays.stream(posterior)
                .mapToDouble(row -> InformationMatrix.dot(row, shifts))
                .toArray();
        weights = IntStream.range(0, size)
                .mapToDouble(i -> shifts[i] - precisions[i] * mean[i])
                .toArray();
    }

    /** Matches the moments at one point, and lowers the posterior covariance by what that adds. */
    private void update(int point, int sign, double[][] posterior) {
        double[] column = posterior[point].clone();
        double variance = 1 / (1 / column[point] - precisions[point]);
        double mean = variance * (InformationMatrix.dot(column, shifts) / column[point] - shifts[point]);
        double scale = Math.sqrt(1 + variance);
        double z = sign * (priorMean + mean) / scale;
        double ratio = NormalTail.hazard(-z);
        double matchedMean = mean + sign * variance * ratio / scale;
        double matchedVariance = variance - variance * variance * ratio * (z + ratio) / (1 + variance);
        double added = Math.max(0, 1 / matchedVariance - 1 / variance) - precisions[point];
        precisions[point] += added;
        shifts[point] = matchedMean / matchedVariance - mean / variance;
        heldOut[point] = NormalTail.logSurvival(-z);
        double factor = added / (1 + added * column[point]);
        for (int i = 0; i < column.length; i++) {
            double[] row = posterior[i];
            double own = factor * column[i];
            for (int j = 0; j < column.length; j++) {
                row[j] -= own * column[j];
            }
        }
    }

    /** How well each point is foretold by the others: the sum of the logarithms of the probabilities. */
    double leaveOneOutScore() {
        return Arrays.stream(heldOut).sum();
    }

    /**
     * The probability that a new point belongs to the class.
     *
     * @param variance the prior's at that point
     * @param covariances the prior's between it and the known points
     */
    double probability(double variance, double[] covariances) {
        double left = variance;
        for (int i = 0; i < whitening.length; i++) {
            double[] row = whitening[i];
            double explained = 0;
            for (int j = 0; j <= i; j++) {
                explained += row[j] * covariances[j];
            }
            left -= explained * explained;
        }
        double mean = priorMean + InformationMatrix.dot(weights, covariances);
        return Math.exp(NormalTail.logSurvival(-mean / Math.sqrt(1 + Math.max(0, left))));
    }
}
