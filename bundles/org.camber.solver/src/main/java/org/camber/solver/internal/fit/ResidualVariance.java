package org.camber.solver.internal.fit;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.model.Censoring;
import org.camber.core.model.Runs;
import org.camber.core.shared.likelihood.VarianceFunction;
import org.camber.core.shared.likelihood.VarianceRegression;
import org.camber.solver.shared.surface.CoordinateFrame;

/** Looks in a fit's residuals for noise that varies, and weights the runs for it. */
public final class ResidualVariance {
    private ResidualVariance() {}

    /**
     * Empty unless the runs clearly show noise that varies.
     *
     * @param values the fit's, for each setting
     * @param leverage that of each setting
     * @param stated the runs with their own weights, which an earlier variance function may have changed in the likelihood
     */
    public static Optional<VarianceRegression.Estimate> estimate(
            Likelihood likelihood, double[] values, IntToDoubleFunction leverage, Runs stated) {
        SettingMeans settings = likelihood.settings();
        CoordinateFrame frame = likelihood.frame();
        VarianceRegression regression = new VarianceRegression(frame.domain());
        for (int i = 0; i < values.length; i++) {
            if (settings.censoring(i) == Censoring.NONE) {
                Likelihood.Working working = likelihood.at(i, values[i], 1);
                double[] unit = frame.toUnit(settings.point(i));
                double share = meanShare(frame, values[i]);
                // An earlier round's factor is the same for all of a setting's runs.
                double factor = stated.weight(settings.run(i)) / settings.runs().weight(settings.run(i));
                regression.addResidual(
                        unit, share, working.residual(), leverage.applyAsDouble(i), settings.weight(i) * factor);
                regression.addReplicates(unit, share, working.scatter() * factor, settings.count(i) - 1);
            }
        }
        return regression.estimate();
    }

    /** The runs, each with its weight divided by its variance's factor. */
    public static Runs weighted(Runs stated, CoordinateFrame frame, double[] values, VarianceFunction function) {
        int[] settings = SettingMeans.numbers(stated);
        return stated.withWeights(IntStream.range(0, stated.size())
                .mapToDouble(run -> stated.weight(run)
                        / function.factor(frame.toUnit(stated.point(run)), meanShare(frame, values[settings[run]])))
                .toArray());
    }

    private static double meanShare(CoordinateFrame frame, double u) {
        Interval measured = frame.domain().response().range();
        return (frame.response().fromUnit(u) - measured.low()) / measured.width();
    }
}
