package org.camber.core.shared.advice;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Method;
import org.camber.core.fit.Task;
import org.camber.core.model.Model;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.runs.CrossValidationFolds;
import org.camber.core.shared.runs.SpareRuns;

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
     * Measures it, by two refits for each fold.
     *
     * @param task that of the model with the rules
     * @param free the same method's model without them
     */
    public static KnowledgeGain measure(Method method, Task task, Model ruled, Model free, Progress progress) {
        CrossValidationFolds folds = CrossValidationFolds.forReport(SpareRuns.of(ruled, task.runs()));
        List<double[]> points = FeasibleRegion.of(ruled.domain()).sample(POINTS, 1);
        double with = error(method, task, folds, progress.part(0, 0.7));
        double without = error(method, task.with(List.of()), folds, progress.part(0.7, 1));
        return new KnowledgeGain(ratio(with, without), ratio(width(ruled, points), width(free, points)));
    }

    private static double error(Method method, Task task, CrossValidationFolds folds, Progress progress) {
        try {
            return folds.isRepresentative()
                    ? folds.errors(folds.predictions(
                                    runs -> method.fit(task.draftOn(runs), progress.silent())
                                            .surface(),
                                    progress))
                            .rmse()
                    : Double.NaN;
        } catch (InputException unfit) {
            return Double.NaN;
        }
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
