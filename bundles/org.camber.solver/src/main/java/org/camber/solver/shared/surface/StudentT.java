package org.camber.solver.shared.surface;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/** Student's distribution. It remembers the quantiles that are asked for again and again. */
final class StudentT {
    /** Beyond this, the t distribution is the normal one, and only harder to compute. */
    private static final double MAX_FREEDOM = 1e5;

    private static final int MAX_REMEMBERED = 1000;

    private final TDistribution distribution;
    private final Map<Double, Double> quantiles = new ConcurrentHashMap<>();

    StudentT(double freedom) {
        distribution = new TDistribution(null, Math.min(MAX_FREEDOM, freedom));
    }

    double quantile(double probability) {
        if (quantiles.size() > MAX_REMEMBERED) {
            quantiles.clear();
        }
        return probability == 0.5
                ? 0
                : quantiles.computeIfAbsent(probability, distribution::inverseCumulativeProbability);
    }

    double cumulativeProbability(double t) {
        return distribution.cumulativeProbability(t);
    }
}
