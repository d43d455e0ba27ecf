package org.camber.doe.internal.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.shared.region.SettableValues;
import org.camber.doe.Goal;
import org.camber.doe.internal.goals.OverallDesirability;
import org.camber.doe.internal.search.GlobalSearch;
import org.camber.doe.internal.space.SearchSpace;
import org.camber.doe.shared.ResponseScale;
import org.camber.effects.ambiguity.Ambiguity;
import org.camber.effects.ambiguity.RivalModel;

/**
 * Finds the ambiguities on which the best settings depend: those with a rival model that predicts materially otherwise
 * there, or by which other settings are materially better.
 */
final class AmbiguityCheck {
    /** A smaller share of a response's range, or a smaller gain in desirability, is immaterial. */
    private static final double MATERIAL = 0.05;

    private static final int SAMPLE = 1024;
    private static final int SWEEPS = 3;
    private static final int SCAN_STEPS = 8;

    private final SearchSpace space;
    private final OverallDesirability overall;
    private final double[] best;
    private final double[] predicted;
    private final List<double[]> sample = new ArrayList<>();
    private final List<double[]> samplePredictions = new ArrayList<>();

    /**
     * An ambiguity of one model that matters to the best settings.
     *
     * @param predictions what the rivals predict there, if one differs materially
     * @param choices the settings that rivals find materially better
     */
    record Dependence(int model, Ambiguity ambiguity, Optional<Interval> predictions, List<double[]> choices) {}

    AmbiguityCheck(SearchSpace space, OverallDesirability overall, double[] best) {
        this.space = space;
        this.overall = overall;
        this.best = best;
        predicted = space.predict(best);
    }

    Optional<Dependence> dependence(int model, Ambiguity ambiguity) {
        Interval predictions = Interval.point(predicted[model]);
        boolean shifted = false;
        List<double[]> choices = new ArrayList<>();
        for (RivalModel rival : ambiguity.rivals()) {
            double own = space.predictBy(rival, model, best, predicted)[model];
            predictions = predictions.hull(Interval.point(own));
            shifted |= differ(model, predicted[model], own);
            betterSettings(model, rival).ifPresent(choices::add);
        }
        return shifted || !choices.isEmpty()
                ? Optional.of(new Dependence(
                        model, ambiguity, shifted ? Optional.of(predictions) : Optional.empty(), choices))
                : Optional.empty();
    }

    private boolean differ(int model, double first, double second) {
        ResponseScale scale = space.scale(model);
        double range = scale.position(scale.range().high())
                - scale.position(scale.range().low());
        return Math.abs(scale.position(first) - scale.position(second)) >= MATERIAL * range;
    }

    /** Scans each input in turn, from the best settings and from the rival's best in a sample. */
    private Optional<double[]> betterSettings(int model, RivalModel rival) {
        GlobalSearch.Objective objective = (point, values) -> {
            double score = overall.score(space.predictBy(rival, model, point, values));
            return Double.isNaN(score) ? Double.NEGATIVE_INFINITY : score;
        };
        double present = objective.at(best, predicted);
        if (present >= 0 && overall.all().stream().allMatch(function -> function.goal() instanceof Goal.Limit)) {
            // Settings that keep all limits are good enough, even if others have more room.
            return Optional.empty();
        }
        ToDoubleFunction<double[]> height = point -> objective.at(point, space.predict(point));
        return Stream.concat(Stream.of(best), bestOfSample(objective).stream())
                .map(start -> climb(start, height))
                .max(Comparator.comparingDouble(height))
                .filter(point -> height.applyAsDouble(point) >= present + MATERIAL);
    }

    private Optional<double[]> bestOfSample(GlobalSearch.Objective objective) {
        if (sample.isEmpty()) {
            space.spread(SAMPLE).stream().map(space::at).filter(space::allows).forEach(sample::add);
            sample.forEach(point -> samplePredictions.add(space.predict(point)));
        }
        double[] scores = new double[sample.size()];
        Arrays.setAll(scores, i -> objective.at(sample.get(i), samplePredictions.get(i)));
        return IntStream.range(0, scores.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> scores[i]))
                .map(sample::get);
    }

    private double[] climb(double[] start, ToDoubleFunction<double[]> height) {
        double[] top = start;
        double highest = height.applyAsDouble(top);
        for (int move = 0; move < SWEEPS * space.size(); move++) {
            SettableValues settable = space.settableValues().get(move % space.size());
            int steps = (int) Math.min(settable.categorical() ? Integer.MAX_VALUE : SCAN_STEPS, settable.count() - 1);
            for (int step = 0; step <= steps && steps > 0; step++) {
                double[] point = space.region()
                        .moved(top, move % space.size(), settable.at((double) step / steps))
                        .orElse(top);
                double score = space.allows(point) ? height.applyAsDouble(point) : Double.NEGATIVE_INFINITY;
                if (score > highest) {
                    highest = score;
                    top = point;
                }
            }
        }
        return top;
    }
}
