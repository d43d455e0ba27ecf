package org.camber.solver.internal.auto;

import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Task;
import org.camber.core.model.Censoring;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.shared.likelihood.VarianceFunction;
import org.camber.core.shared.likelihood.VarianceRegression;
import org.camber.solver.internal.fit.Likelihood;
import org.camber.solver.internal.fit.SettingMeans;
import org.camber.solver.shared.surface.CoordinateFrame;

/**
 * A tuning that allows for noise which varies with the inputs or the mean, where the runs clearly show that. Each run's weight is
 * divided by its variance's factor, and the prior is tuned again.
 *
 * @param estimate empty where the noise is taken as equal
 */
record VaryingNoise(TunedPrior tuning, Optional<VarianceRegression.Estimate> estimate) {
    private static final int ROUNDS = 2;

    /** Takes a tuning on the final basis, for equal noise. */
    static VaryingNoise of(TunedPrior equal, int degree, Progress progress) {
        VaryingNoise result = new VaryingNoise(equal, Optional.empty());
        Task task = equal.task();
        for (int round = 0; round < ROUNDS && task.runs().kind() == ResponseKind.MEASUREMENT; round++) {
            TunedPrior tuning = result.tuning();
            double[] values = tuning.modeValues(progress);
            Optional<VarianceRegression.Estimate> found = estimate(tuning, values, task.runs());
            if (found.isEmpty()) {
                break;
            }
            Runs weighted = weighted(task.runs(), tuning, values, found.get().function());
            result = new VaryingNoise(
                    HyperparameterSearch.complete(tuning, task.withRuns(weighted), degree, progress), found);
        }
        return result;
    }

    /** By how much a variance function would raise a form's log evidence; 0 unless the runs clearly ask for one. */
    static double gain(TunedPrior equal) {
        Runs runs = equal.task().runs();
        return runs.kind() == ResponseKind.MEASUREMENT
                ? estimate(equal, equal.modeValues(Progress.NONE), runs)
                        .map(found -> Math.max(0, found.gain()))
                        .orElse(0.0)
                : 0;
    }

    private static Optional<VarianceRegression.Estimate> estimate(TunedPrior tuning, double[] values, Runs stated) {
        Likelihood likelihood = tuning.noiseModel().likelihood();
        SettingMeans settings = likelihood.settings();

        VarianceRegression regression = new VarianceRegression(tuning.frame().domain());
        for (int i = 0; i < values.length; i++) {
            if (settings.censoring(i) == Censoring.NONE) {
                Likelihood.Working working = likelihood.at(i, values[i], 1);
                double[] unit = tuning.frame().toUnit(settings.point(i));
                double share = meanShare(tuning.frame(), values[i]);
                // An earlier round's factor is the same for all of a setting's runs.
                double factor = stated.weight(settings.run(i)) / settings.runs().weight(settings.run(i));
                double leverage = tuning.hasPosterior() ? tuning.posterior().leverage(i) : 0;
                regression.addResidual(unit, share, working.residual(), leverage, settings.weight(i) * factor);
                regression.addReplicates(unit, share, working.scatter() * factor, settings.count(i) - 1);
            }
        }
        return regression.estimate();
    }

    private static Runs weighted(Runs stated, TunedPrior tuning, double[] values, VarianceFunction function) {
        int[] settings = SettingMeans.numbers(stated);
        CoordinateFrame frame = tuning.frame();
        return stated.withWeights(IntStream.range(0, stated.size())
                .mapToDouble(run -> stated.weight(run)
                        / function.factor(frame.toUnit(stated.point(run)), meanShare(frame, values[settings[run]])))
                .toArray());
    }

    private static double meanShare(CoordinateFrame frame, double u) {
        Interval measured = frame.domain().response().range();
        return (frame.response().fromUnit(u) - measured.low()) / measured.width();
    }

    VarianceFunction function() {
        return estimate.map(VarianceRegression.Estimate::function).orElse(VarianceFunction.CONSTANT);
    }
}
