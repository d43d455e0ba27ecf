package org.camber.core.fit;

import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.model.Censoring;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.shared.likelihood.ExponentialFamily;
import org.camber.core.shared.likelihood.RunScatter;
import org.camber.core.shared.likelihood.VarianceFunction;
import org.camber.core.shared.likelihood.VarianceRegression;

/**
 * The weights by which suspicious runs are judged. A model takes its noise as even unless the runs clearly show otherwise, but a
 * run must not be accused of what a mere hint of uneven noise explains. So where the other runs give such a hint, it weighs less.
 */
final class CautiousWeights {
    private final Surface surface;
    private final RunScatter scatter;
    private final Domain domain;
    private final Runs others;
    private final double[] means;
    private final VarianceFunction unevenness;

    /** Takes a surface, the same as a scatter, and the task that it was fitted to. */
    CautiousWeights(Surface surface, RunScatter scatter, Task task) {
        this.surface = surface;
        this.scatter = scatter;
        domain = task.domain();
        others = task.runs();
        means = IntStream.range(0, others.size())
                .mapToDouble(run -> surface.predictRun(others, run))
                .toArray();
        unevenness = others.kind() == ResponseKind.MEASUREMENT ? unevenness() : VarianceFunction.CONSTANT;
    }

    private VarianceFunction unevenness() {
        VarianceRegression regression = new VarianceRegression(domain);
        for (int run = 0; run < others.size(); run++) {
            if (others.censoring(run) == Censoring.NONE) {
                double[] point = others.point(run);
                double residual =
                        scatter.standardisedResidual(point, means[run], others.response(run), others.weight(run));
                regression.addResidual(unit(point), share(domain.response().range(), means[run]), residual, 0, 1);
            }
        }
        return regression
                .tentativeEstimate()
                .map(VarianceRegression.Estimate::function)
                .orElse(VarianceFunction.CONSTANT);
    }

    private double[] unit(double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(j -> domain.input(j) instanceof Factor.Numeric factor
                        ? 2 * share(factor.range(), point[j]) - 1
                        : point[j])
                .toArray();
    }

    private static double share(Interval range, double value) {
        return (value - range.low()) / range.width();
    }

    /** The weight for a run at a point, which is never above its own. */
    double at(double[] point, double weight) {
        double mean = surface.predict(point);
        double factor = others.kind() == ResponseKind.MEASUREMENT
                ? unevenness.factor(unit(point), share(domain.response().range(), mean))
                : growth(mean, weight);
        return factor > 1 && Double.isFinite(factor) ? weight / factor : weight;
    }

    /** What exceeds Poisson's or the binomial scatter may grow with the number of events that a run expects. */
    private double growth(double mean, double weight) {
        ExponentialFamily family = ExponentialFamily.of(others.kind());
        double usual = IntStream.range(0, others.size())
                .mapToDouble(run -> others.weight(run) * family.variance(means[run]))
                .average()
                .orElseThrow();
        return (1 + (scatter.dispersion() - 1) * weight * family.variance(mean) / usual) / scatter.dispersion();
    }
}
