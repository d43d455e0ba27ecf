package org.camber.doe;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camber.core.Interval;
import org.camber.core.model.Response;

/**
 * The best settings for a study's goals.
 *
 * @param best if the goals cannot all be reached, the settings that come nearest
 * @param alternatives the next best, which reach as many goals, and differ from each other and from the best in a level
 *     or by a quarter of some input's range
 * @param warnings among them, a sentence for each goal that is not reached, with the nearest result
 * @param settlingRuns if the best settings depend on what the runs cannot tell apart, the further runs that would settle
 *     it, each with a value for each of the study's inputs; else none
 * @param amongRuns if the runs fill only a thin slice of the ranges and the best settings lie outside it, the best ones within it.
 *     They need not have been run
 */
public record Optimum(
        Solution best,
        List<Solution> alternatives,
        List<String> notes,
        List<String> warnings,
        List<List<Double>> settlingRuns,
        Optional<Solution> amongRuns) {
    /** The probability with which the intervals hold. */
    public static final double LEVEL = 0.95;

    public Optimum {
        alternatives = List.copyOf(alternatives);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
        settlingRuns = settlingRuns.stream().map(List::copyOf).toList();
    }

    /** Best settings that lie among the runs, and need no further ones. */
    public Optimum(Solution best, List<Solution> alternatives, List<String> notes, List<String> warnings) {
        this(best, alternatives, notes, warnings, List.of(), Optional.empty());
    }

    /** Whether another model that fits the runs as well would choose other settings, or predict otherwise at these. */
    public boolean isProvisional() {
        return !settlingRuns.isEmpty();
    }

    /**
     * Settings, and what the models expect there.
     *
     * @param settings a value for each of the study's inputs; for a categorical one, the index of a level. An uncontrolled
     *     input has no setting, and stands at the middle of its range
     * @param predictions one for each model, in order
     * @param outcomes one for each goal about a response, in order
     * @param desirability the weighted geometric mean of the goals' ratings; 0 if a limit or a tolerance is missed
     * @param shareWithinLimits of the parts in production, those that keep all limits and tolerances at once; present if there are
     *     any, and the study {@linkplain Study#isOfProduction is of production}
     */
    public record Solution(
            List<Double> settings,
            List<Prediction> predictions,
            List<Outcome> outcomes,
            double desirability,
            OptionalDouble shareWithinLimits) {
        public Solution {
            settings = List.copyOf(settings);
            predictions = List.copyOf(predictions);
            outcomes = List.copyOf(outcomes);
        }

        /** A solution that says nothing of production. */
        public Solution(
                List<Double> settings, List<Prediction> predictions, List<Outcome> outcomes, double desirability) {
            this(settings, predictions, outcomes, desirability, OptionalDouble.empty());
        }

        /** Whether every goal is reached. */
        public boolean isReached() {
            return outcomes.stream().allMatch(Outcome::reached);
        }
    }

    /**
     * One model's prediction. Where inputs wander, it is of all parts that are made in production.
     *
     * @param newRun where one new run falls, if the model has intervals
     * @param mean where the mean of many runs lies, if the model has intervals
     * @param spread the standard deviation of single runs, from the fitted noise and the inputs' wandering
     */
    public record Prediction(
            Response response,
            double value,
            Optional<Interval> newRun,
            Optional<Interval> mean,
            OptionalDouble spread) {
        /** A prediction of unknown spread. */
        public Prediction(Response response, double value, Optional<Interval> newRun, Optional<Interval> mean) {
            this(response, value, newRun, mean, OptionalDouble.empty());
        }
    }

    /**
     * How one goal fares.
     *
     * @param goal with the response's exact name, and with the ends or the tolerance that Camber chose
     * @param value the response's prediction; for {@link Goal.Steady}, its spread
     * @param reached whether that keeps the limit or tolerance; without one, whether it is better than any bad end that was stated
     * @param probability that one new run keeps the limit or tolerance, if there is one, and the model has intervals or the
     *     study is of production
     */
    public record Outcome(Goal goal, double value, boolean reached, double desirability, OptionalDouble probability) {}
}
