package org.camber.doe.internal.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Uncertainty;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.doe.internal.plan.InformationMatrix;

/**
 * One model's uncertainty at some points, as it will be once runs are made at some of them. A run at p with the noise
 * variance s lowers each covariance k(a, b) by {@code k(a, p) k(p, b) / (k(p, p) + s)}, whatever its result (Cohn,
 * Ghahramani and Jordan 1996). The covariance that it starts from is that of the model under its rules.
 *
 * <p>The points are first those over which the variance is averaged, then the candidates whose gain will be asked for, then any others.
 */
final class ConditionedCovariance {
    private final Uncertainty.Joint joint;
    private final int references;
    private final double[] variances;
    private final double[][] shared;
    private final List<double[]> updates = new ArrayList<>();
    private final double first;

    ConditionedCovariance(Uncertainty.Joint joint, int references, int candidates, int points, Progress progress) {
        this.joint = joint;
        this.references = references;
        variances = new double[points];
        for (int i = 0; i < points; i++) {
            progress.checkCancelled();
            variances[i] = Math.max(0, joint.covariance(i, i));
        }
        shared = Parallel.map(candidates, candidate -> {
                    progress.checkCancelled();
                    return IntStream.range(0, references)
                            .mapToDouble(reference -> joint.covariance(reference, references + candidate))
                            .toArray();
                })
                .toArray(double[][]::new);
        first = Math.max(Double.MIN_NORMAL, total());
    }

    private double total() {
        return Arrays.stream(variances, 0, references).sum();
    }

    /** The average variance, as a share of what it was at first. */
    double left() {
        return Math.min(1, total() / first);
    }

    double deviation(int candidate) {
        return Math.sqrt(variances[references + candidate]);
    }

    /** By what share of the first average variance a run at the candidate lowers it. */
    double gain(int candidate) {
        return InformationMatrix.dot(shared[candidate], shared[candidate])
                / runVariance(references + candidate)
                / first;
    }

    /** The variance of a run's result. The noise has a minimum, so that rounding errors never count as information. */
    private double runVariance(int point) {
        return variances[point] + Math.max(joint.noise(point), 1e-8 * first / references);
    }

    /** Counts a run as made, at a candidate or at one of the points after them. */
    void condition(int index) {
        int point = references + index;
        double[] update = new double[variances.length];
        Arrays.setAll(update, i -> joint.covariance(i, point));
        for (double[] earlier : updates) {
            for (int i = 0; i < update.length; i++) {
                update[i] -= earlier[i] * earlier[point];
            }
        }
        double scale = Math.sqrt(runVariance(point));
        for (int i = 0; i < update.length; i++) {
            update[i] /= scale;
            variances[i] = Math.max(0, variances[i] - update[i] * update[i]);
        }
        for (int candidate = 0; candidate < shared.length; candidate++) {
            double[] row = shared[candidate];
            double own = update[references + candidate];
            for (int reference = 0; reference < references; reference++) {
                row[reference] -= own * update[reference];
            }
        }
        updates.add(update);
    }
}
