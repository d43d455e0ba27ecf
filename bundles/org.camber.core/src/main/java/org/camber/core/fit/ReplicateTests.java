package org.camber.core.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.camber.core.model.Model;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.shared.likelihood.ExponentialFamily;
import org.camber.core.shared.runs.PredictionErrors;
import org.camber.core.shared.runs.Replicates;
import org.camber.core.shared.runs.StandardisedResiduals;
import org.camber.core.shared.runs.TrainingQuality;

/**
 * The F tests against pure error. They are made on the model's own scale, where its noise is taken to be even, and for counts and
 * proportions on Pearson's residuals. Settings with a censored run have no known mean or scatter, and take no part.
 */
final class ReplicateTests {
    private final Model model;
    private final Runs runs;

    /** The parameters that fall to these runs. */
    private final double parameters;

    ReplicateTests(Model model, Runs all) {
        this.model = model;
        runs = all.isCensored()
                ? all.select(IntStream.range(0, all.size())
                        .filter(new Replicates(all)::isExact)
                        .toArray())
                : all;
        parameters = TrainingQuality.parameters(model, all) * (runs.settingCount() / (double) all.settingCount());
    }

    /** Whether the model misses the replicates' means by more than they scatter; empty without replicates. */
    Optional<Diagnostics.LackOfFit> lackOfFit() {
        Replicates measured = new Replicates(runs);
        if (measured.freedom() == 0) {
            return Optional.empty();
        }
        Replicates residuals = new Replicates(runs.withResponses(residuals()));
        double lack = Arrays.stream(values(run -> runs.weight(run) * Math.pow(residuals.mean(run), 2)))
                .sum();
        double freedom = Math.max(0, runs.size() - measured.freedom() - parameters);
        double scatter =
                PredictionErrors.of(runs, measured::mean).rmse() * Math.sqrt(runs.size() / (double) measured.freedom());
        double f =
                freedom >= 0.5 && scatter > 0 && residuals.pureError() > 0 ? f(lack, freedom, residuals) : Double.NaN;
        return Optional.of(
                new Diagnostics.LackOfFit(scatter, measured.freedom(), freedom, f, p(f, freedom, residuals)));
    }

    /** Each run's residual, in the standard deviations of a run of the weight 1. */
    private double[] residuals() {
        if (runs.kind() == ResponseKind.MEASUREMENT) {
            StandardisedResiduals standardised = new StandardisedResiduals(model, runs);
            return values(run -> standardised.of(run) / Math.sqrt(runs.weight(run)));
        }
        ExponentialFamily family = ExponentialFamily.of(runs.kind());
        return values(run -> {
            double mean = model.surface().predictRun(runs, run);
            return (runs.response(run) - mean) / Math.sqrt(Math.max(1e-12, family.variance(mean)));
        });
    }

    /**
     * The p value of the analysis of variance between settings, within blocks and whole plots: the chance that they would
     * differ so much if no input had any effect. NaN without replicates, or if those agree exactly, as copies do.
     */
    double noEffects() {
        if (runs.settingCount() == runs.size()) {
            return Double.NaN;
        }
        Runs scaled = runs.kind() == ResponseKind.MEASUREMENT
                ? runs.withResponses(new StandardisedResiduals(model, runs).scaledResponses())
                : runs;
        Replicates replicates = new Replicates(scaled);
        Replicates groups = Replicates.ignoringSettings(scaled);
        int freedom = groups.freedom() - replicates.freedom();
        return freedom > 0 && replicates.pureError() > 0
                ? p(
                        f(Math.max(0, groups.pureError() - replicates.pureError()), freedom, replicates),
                        freedom,
                        replicates)
                : Double.NaN;
    }

    private static double f(double squares, double freedom, Replicates replicates) {
        return squares / freedom / (replicates.pureError() / replicates.freedom());
    }

    private static double p(double f, double freedom, Replicates replicates) {
        if (!Double.isFinite(f)) {
            return Double.isNaN(f) ? f : 0;
        }
        return 1 - new FDistribution(null, freedom, replicates.freedom()).cumulativeProbability(f);
    }

    private double[] values(IntToDoubleFunction value) {
        return IntStream.range(0, runs.size()).mapToDouble(value).toArray();
    }
}
