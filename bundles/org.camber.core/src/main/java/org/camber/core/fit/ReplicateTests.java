package org.camber.core.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.camber.core.Interval;
import org.camber.core.model.Model;
import org.camber.core.model.Response;
import org.camber.core.model.Runs;
import org.camber.core.shared.runs.PredictionErrors;
import org.camber.core.shared.runs.Replicates;

/** The F tests against pure error. They are made on the model's own scale, where its noise is taken to be even. */
final class ReplicateTests {
    private final Model model;
    private final Runs runs;
    private final DoubleUnaryOperator scale;
    private final Runs scaled;
    private final Replicates replicates;

    ReplicateTests(Model model, Runs runs) {
        this.model = model;
        this.runs = runs;
        scale = scale(model);
        scaled = runs.withResponses(values(run -> scale.applyAsDouble(runs.response(run))));
        replicates = new Replicates(scaled);
    }

    /** Maps the response to the scale on which a model was fitted, where its values are of the order of 1. */
    static DoubleUnaryOperator scale(Model model) {
        Response response = model.domain().response();
        OptionalDouble origin = model.surface()
                .expansion()
                .map(expansion -> expansion.response().origin())
                .orElse(
                        model.surface().logarithms().contains(response.name())
                                ? OptionalDouble.of(0)
                                : OptionalDouble.empty());
        Interval range = response.range();
        if (origin.isEmpty()) {
            return value -> (value - range.low()) / range.width();
        }
        double from = origin.getAsDouble();
        return value -> Math.log(Math.max(Double.MIN_NORMAL, (value - from) / (range.high() - from)));
    }

    /** Whether the model misses the replicates' means by more than they scatter; empty without replicates. */
    Optional<Diagnostics.LackOfFit> lackOfFit() {
        if (replicates.freedom() == 0) {
            return Optional.empty();
        }
        double lack = Arrays.stream(values(run ->
                        Math.pow(scale.applyAsDouble(model.surface().predictRun(runs, run)) - replicates.mean(run), 2)))
                .sum();
        double freedom = Math.max(0, runs.size() - replicates.freedom() - parameters(model, runs));
        double f = freedom >= 0.5 && replicates.pureError() > 0 ? f(lack, freedom) : Double.NaN;
        double scatter = PredictionErrors.of(runs, new Replicates(runs)::mean).rmse()
                * Math.sqrt(runs.size() / (double) replicates.freedom());
        return Optional.of(new Diagnostics.LackOfFit(scatter, replicates.freedom(), freedom, f, p(f, freedom)));
    }

    /**
     * The p value of the analysis of variance between settings, within blocks and whole plots: the chance that they would
     * differ so much if no input had any effect. NaN without replicates, or if those agree exactly, as copies do.
     */
    double noEffects() {
        Replicates groups = Replicates.ignoringSettings(scaled);
        int freedom = groups.freedom() - replicates.freedom();
        return freedom > 0 && replicates.pureError() > 0
                ? p(f(Math.max(0, groups.pureError() - replicates.pureError()), freedom), freedom)
                : Double.NaN;
    }

    /** How many parameters a model has in effect. Where its method does not tell, every term and block counts. */
    static double parameters(Model model, Runs runs) {
        return model.trace().parameters() > 0
                ? model.trace().parameters()
                : model.surface().terms()
                        + runs.blocks()
                                .map(blocks -> blocks.labels().size() - 1)
                                .orElse(0);
    }

    private double f(double squares, double freedom) {
        return squares / freedom / (replicates.pureError() / replicates.freedom());
    }

    private double p(double f, double freedom) {
        if (!Double.isFinite(f)) {
            return Double.isNaN(f) ? f : 0;
        }
        return 1 - new FDistribution(null, freedom, replicates.freedom()).cumulativeProbability(f);
    }

    private double[] values(IntToDoubleFunction value) {
        return IntStream.range(0, runs.size()).mapToDouble(value).toArray();
    }
}
