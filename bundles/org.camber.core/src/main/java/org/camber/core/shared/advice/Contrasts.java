package org.camber.core.shared.advice;

import java.util.List;
import java.util.Optional;
import org.camber.core.model.Model;
import org.camber.core.model.Uncertainty;

/** A model's predictions at some points, with the sizes of their weighted sums in standard errors. */
final class Contrasts {
    private final double[] values;
    private final Uncertainty.Joint joint;

    private Contrasts(double[] values, Uncertainty.Joint joint) {
        this.values = values;
        this.joint = joint;
    }

    /** Empty if the model cannot tell how its errors go together. */
    static Optional<Contrasts> at(Model model, List<double[]> points) {
        return model.uncertainty()
                .flatMap(known -> known.joint(points))
                .map(joint -> new Contrasts(
                        points.stream().mapToDouble(model::predict).toArray(), joint));
    }

    double value(int point) {
        return values[point];
    }

    /** The sum of the predictions at some points, each times its weight, over that sum's standard error. */
    double score(int[] points, double[] weights) {
        double sum = 0;
        double variance = 0;
        for (int a = 0; a < points.length; a++) {
            sum += weights[a] * values[points[a]];
            for (int b = 0; b <= a; b++) {
                variance += (a == b ? 1 : 2) * weights[a] * weights[b] * joint.covariance(points[a], points[b]);
            }
        }
        return sum / Math.sqrt(Math.max(variance, Double.MIN_NORMAL));
    }
}
