package org.camber.doe.internal.optimum;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Uncertainty;
import org.camber.core.shared.runs.KeptRuns;
import org.camber.doe.Optimum;
import org.camber.doe.internal.goals.ResponseLimits;
import org.camber.doe.internal.production.PartsSimulation;
import org.camber.doe.internal.production.ProductionResponse;
import org.camber.doe.internal.space.SearchSpace;

/** What the models expect at some settings: by their own distributions, or from simulated parts where inputs wander. */
public final class SettingsAssessment {
    /** Chances are given to four decimals. */
    private static final double RESOLUTION = 1e4;

    private final SearchSpace space;
    private final double[] settings;
    private final Progress progress;
    private Optional<PartsSimulation> parts = Optional.empty();

    public SettingsAssessment(SearchSpace space, double[] settings, Progress progress) {
        this.space = space;
        this.settings = settings.clone();
        this.progress = progress;
    }

    public PartsSimulation parts() {
        if (parts.isEmpty()) {
            parts = Optional.of(new PartsSimulation(space, settings, progress));
        }
        return parts.get();
    }

    public Optimum.Prediction prediction(int model) {
        ProductionResponse.Moments moments = space.moments(model, settings);
        Optional<Uncertainty> known = space.models().get(model).uncertainty();
        Optional<Interval> newRun;
        Optional<Interval> mean;
        if (space.wandering().isNone()) {
            double[] own = space.pointOf(model, settings);
            newRun = known.map(present -> present.newRun(own, Optimum.LEVEL));
            mean = known.map(present -> present.mean(own, Optimum.LEVEL));
        } else {
            newRun = Optional.of(parts().partsInterval(model, Optimum.LEVEL));
            mean = parts().meanInterval(model, moments.mean(), Optimum.LEVEL);
        }
        UnaryOperator<Interval> withValue =
                ends -> Double.isNaN(moments.mean()) ? ends : ends.hull(Interval.point(moments.mean()));
        // The mean of counts or trials is no value that a run can have.
        boolean discrete = KeptRuns.kind(space.models().get(model)) != ResponseKind.MEASUREMENT;
        return new Optimum.Prediction(
                space.response(model),
                moments.mean(),
                discrete ? newRun : newRun.map(withValue),
                mean.map(withValue),
                known.isPresent() || space.isOfProduction()
                        ? OptionalDouble.of(moments.spread())
                        : OptionalDouble.empty());
    }

    /** That one new run keeps some limits. A model without intervals gives one only in a study of production. */
    OptionalDouble probability(ResponseLimits limits) {
        return space.isOfProduction()
                        || space.models().get(limits.model()).uncertainty().isPresent()
                ? OptionalDouble.of(share(List.of(limits)))
                : OptionalDouble.empty();
    }

    /** The share of runs that keep all of some limits. At one point, the responses scatter independently of each other. */
    public double share(List<ResponseLimits> limits) {
        boolean exact = space.wandering().isNone()
                && limits.stream()
                        .allMatch(each ->
                                space.models().get(each.model()).uncertainty().isPresent());
        double share = exact
                ? limits.stream()
                        .collect(Collectors.toMap(
                                ResponseLimits::model,
                                ResponseLimits::limits,
                                (first, second) -> first.intersection(second).orElseThrow()))
                        .entrySet()
                        .stream()
                        .mapToDouble(entry -> probability(entry.getKey(), entry.getValue()))
                        .reduce(1, (first, second) -> first * second)
                : parts().shareWithin(limits);
        return Math.rint(RESOLUTION * share) / RESOLUTION;
    }

    /** Both ends count as inside, which matters for a count. */
    private double probability(int model, Interval limits) {
        Uncertainty known = space.models().get(model).uncertainty().orElseThrow();
        double[] own = space.pointOf(model, settings);
        double notAbove = Double.isFinite(limits.high()) ? known.cumulativeProbability(own, limits.high()) : 1;
        double below =
                Double.isFinite(limits.low()) ? known.cumulativeProbability(own, Math.nextDown(limits.low())) : 0;
        return Math.max(0, notAbove - below);
    }
}
