package org.camber.solver.internal.auto;

import java.util.Optional;
import org.camber.core.Progress;
import org.camber.core.fit.Task;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.shared.likelihood.VarianceFunction;
import org.camber.core.shared.likelihood.VarianceRegression;
import org.camber.solver.internal.fit.ResidualVariance;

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
            Runs weighted = ResidualVariance.weighted(
                    task.runs(), tuning.frame(), values, found.get().function());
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
        return ResidualVariance.estimate(
                tuning.noiseModel().likelihood(),
                values,
                i -> tuning.hasPosterior() ? tuning.posterior().leverage(i) : 0,
                stated);
    }

    VarianceFunction function() {
        return estimate.map(VarianceRegression.Estimate::function).orElse(VarianceFunction.CONSTANT);
    }
}
