package org.camber.core.shared.advice;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.fit.Diagnostics;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Task;
import org.camber.core.model.Model;
import org.camber.core.shared.region.FeasibleRegion;

/**
 * What a model's rules have bought. Each figure is that with the rules over that without, and is empty where it cannot be had.
 *
 * @param error of the cross-validated root mean square errors, on the same folds
 * @param width of the mean widths of the 95 % intervals of the mean, over the region
 */
public record KnowledgeGain(OptionalDouble error, OptionalDouble width) {
    private static final int POINTS = 200;

    /** A smaller change is within what another choice of folds would give. */
    private static final double NOTICEABLE = 0.02;

    /**
     * Measures it, by two refits for each fold, unless the fitter has kept them.
     *
     * @param task that of the model with the rules
     * @param free the same method's model without them
     */
    public static KnowledgeGain measure(Fitter fitter, Task task, Model ruled, Model free, Progress progress) {
        List<double[]> points = FeasibleRegion.of(ruled.domain()).sample(POINTS, 1);
        double with = error(fitter.validate(ruled, task, progress.part(0, 0.7)));
        double without = error(fitter.validate(ruled, task.with(List.of()), progress.part(0.7, 1)));
        return new KnowledgeGain(ratio(with, without), ratio(width(ruled, points), width(free, points)));
    }

    private static double error(Optional<Diagnostics.Validation> validation) {
        return validation.map(Diagnostics.Validation::rmse).orElse(Double.NaN);
    }

    private static double width(Model model, List<double[]> points) {
        return model.uncertainty()
                .map(known -> points.stream()
                        .mapToDouble(point -> known.mean(point, 0.95).width())
                        .average()
                        .orElse(Double.NaN))
                .orElse(Double.NaN);
    }

    private static OptionalDouble ratio(double with, double without) {
        return Double.isFinite(with / without) ? OptionalDouble.of(with / without) : OptionalDouble.empty();
    }

    /** As in "With your rules, the error on unseen runs is 12 % lower, and the intervals are 30 % narrower." */
    public String sentence() {
        List<String> parts = Stream.concat(
                        error.stream()
                                .mapToObj(ratio -> "the error on unseen runs is " + change(ratio, "lower", "higher")),
                        width.stream().mapToObj(ratio -> "the intervals are " + change(ratio, "narrower", "wider")))
                .toList();
        return parts.isEmpty()
                ? "These runs are too few to measure what your rules have bought."
                : "With your rules, " + String.join(", and ", parts) + ".";
    }

    private static String change(double ratio, String less, String more) {
        return Math.abs(ratio - 1) < NOTICEABLE
                ? "about the same"
                : Math.round(100 * Math.abs(ratio - 1)) + " % " + (ratio < 1 ? less : more);
    }
}
