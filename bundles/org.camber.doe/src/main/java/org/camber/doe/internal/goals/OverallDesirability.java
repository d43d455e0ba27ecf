package org.camber.doe.internal.goals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Response;
import org.camber.core.shared.text.Numbers;
import org.camber.doe.Goal;
import org.camber.doe.internal.search.GlobalSearch;
import org.camber.doe.internal.space.SearchSpace;

/**
 * The goals about responses, as one score to maximise. Settings that miss a limit or a tolerance score below -2, the
 * lower the more they miss by. Those with a rating of 0 score from -1 to 0, by how far they lie beyond its end. All
 * others score their desirability, so a search is led from anywhere to where the goals can be met.
 */
public final class OverallDesirability {
    /** Small enough never to outweigh a visible difference in desirability. */
    private static final double TIE = 1e-7;

    /** Among equally desirable settings, room inside the limits counts this much beside nearness to a target. */
    private static final double SAFETY = 0.1;

    /** More room than this share of a response's range is worth no more. */
    private static final double MAX_USEFUL_MARGIN = 0.25;

    /** In the search for the steadiest settings, missing a limit by 1 % of a range costs as much as a factor of e in the spread. */
    private static final double STEADY_PRICE = 100;

    private final List<DesirabilityFunction> functions;
    private final List<ResponseLimits> specifications;
    private final double weight;
    private final boolean graded;

    private OverallDesirability(List<DesirabilityFunction> functions) {
        this.functions = functions;
        specifications = functions.stream()
                .flatMap(function -> function.specification().stream())
                .toList();
        weight = functions.stream()
                .filter(DesirabilityFunction::isRated)
                .mapToDouble(function -> function.rating().weight())
                .sum();
        graded = functions.stream().anyMatch(DesirabilityFunction::isGraded);
    }

    public OverallDesirability(SearchSpace space, List<Goal> goals) {
        this(goals.stream()
                .flatMap(goal -> function(space, goal, goals).stream())
                .distinct()
                .toList());
        for (int i = 0; i < functions.size(); i++) {
            for (DesirabilityFunction earlier : functions.subList(0, i)) {
                checkTogether(earlier, functions.get(i));
            }
        }
    }

    private static Optional<DesirabilityFunction> function(SearchSpace space, Goal goal, List<Goal> all) {
        if (!(space.subject(goal) instanceof Response response)) {
            return Optional.empty();
        }
        int model = space.responses().indexOf(response);
        if (goal instanceof Goal.Steady steady) {
            OptionalDouble target = all.stream()
                    .filter(other ->
                            other instanceof Goal.Target && space.subject(other).equals(response))
                    .mapToDouble(other -> ((Goal.Target) other).value())
                    .findFirst();
            return Optional.of(DesirabilityFunction.steady(steady, model, response.name(), space.scale(model), target));
        }
        return Optional.of(DesirabilityFunction.of(goal, model, response.name(), space.scale(model)));
    }

    private static void checkTogether(DesirabilityFunction a, DesirabilityFunction b) {
        if (a.model() != b.model() || a.isSteadiness() != b.isSteadiness()) {
            return;
        }
        String both = "'" + a.goal() + "' and '" + b.goal() + "'";
        if (a.isRated() && b.isRated()) {
            throw new InputException(both + " pull at the same response. Keep one, or make the other a limit.");
        }
        if (a.specification().isPresent() && b.specification().isPresent()) {
            Interval first = a.specification().get().limits();
            Interval second = b.specification().get().limits();
            double gap = Math.max(first.low(), second.low()) - Math.min(first.high(), second.high());
            if (gap >= 0) {
                throw new InputException(
                        both + " leave no room between them. Loosen one by more than " + Numbers.brief(gap) + ".");
            }
        }
    }

    public List<DesirabilityFunction> all() {
        return functions;
    }

    public List<ResponseLimits> specifications() {
        return specifications;
    }

    /** With the ends that the user left open set to the measured range, widened to what the model reaches. */
    public OverallDesirability ranged(GlobalSearch search, Progress progress) {
        return new OverallDesirability(functions.stream()
                .map(function -> {
                    if (!function.isOpen()) {
                        return function;
                    }
                    if (function.isSteadiness()) {
                        return function.withEnds(Interval.point(leastDeviation(function.quantity(), search, progress)));
                    }
                    double sign = function.goal() instanceof Goal.Maximize ? 1 : -1;
                    double unit = function.ends().width();
                    GlobalSearch.Peak best = search.peaks(
                                    (point, values) -> sign * values[function.model()] / unit, 4, progress)
                            .get(0);
                    return function.withEnds(function.ends()
                            .hull(search.span(function.model()))
                            .hull(Interval.point(best.values()[function.model()])));
                })
                .toList());
    }

    /** Among the settings that keep the limits, or come nearest to it. */
    private double leastDeviation(RatedQuantity deviation, GlobalSearch search, Progress progress) {
        return deviation.in(search.peaks(
                        (point, values) -> -Math.log(deviation.in(values)) - STEADY_PRICE * missed(values), 4, progress)
                .get(0)
                .values());
    }

    /** With steadiness rated 1 at the best settings, if no other goal is traded against it. */
    public OverallDesirability withBest(double[] best) {
        return new OverallDesirability(functions.stream()
                .map(function -> function.isSteadiness()
                                && (hasOneGraded()
                                        || function.quantity().in(best)
                                                < function.ends().low())
                        ? function.withEnds(Interval.point(function.quantity().in(best)))
                        : function)
                .toList());
    }

    private boolean hasOneGraded() {
        return functions.stream().filter(DesirabilityFunction::isGraded).count() == 1;
    }

    /**
     * With the same best settings, but a score that tells the lowest decades of a logarithmic response apart. That is
     * possible where one goal alone is graded, since any rising function of its ramp then has the same maximum.
     */
    public OverallDesirability forSearch(SearchSpace space) {

        return new OverallDesirability(functions.stream()
                .map(function -> hasOneGraded() && function.isOpen()
                        ? function.withAxis(space.scale(function.model())::position)
                        : function)
                .toList());
    }

    /** The least margin of some specifications. */
    public static double margin(List<ResponseLimits> specifications, double[] values) {
        double least = Double.POSITIVE_INFINITY;
        for (ResponseLimits specification : specifications) {
            least = Math.min(least, specification.margin(values[specification.model()]));
        }
        return least;
    }

    /**
     * Scores with a light and a heavy penalty for a missed limit, in place of a barrier. They find good settings where
     * the limits leave only a narrow region.
     */
    public List<GlobalSearch.Objective> guides() {
        return specifications.isEmpty() || !graded
                ? List.of()
                : DoubleStream.of(1, 10)
                        .<GlobalSearch.Objective>mapToObj(
                                price -> (point, values) -> rating(values) - price * missed(values))
                        .toList();
    }

    public double score(double[] values) {
        double missed = missed(values);
        return missed > 0 ? -2 - missed + (graded ? TIE * (bounded(rating(values)) - 1) : 0) : rating(values);
    }

    private double missed(double[] values) {
        double missed = 0;
        for (ResponseLimits specification : specifications) {
            missed += Math.max(0, -specification.margin(values[specification.model()]));
        }
        return missed;
    }

    private double rating(double[] values) {
        double beyond = 0;
        double logarithm = 0;
        double preference = 0;
        for (DesirabilityFunction function : functions) {
            if (function.isGraded()) {
                double ramp = function.ramp(function.quantity().in(values));
                beyond += Math.max(0, -ramp);
                // A draw from a model's uncertainty may pass an end that Camber chose, and then counts as an
                // improvement.
                logarithm += function.rating().weight()
                        * function.rating().shape()
                        * Math.log(Math.max(0, function.stated() ? Math.min(1, ramp) : ramp));
            }
            if (function.isRated()) {
                preference += function.rating().weight() / weight * function.preference(values);
            }
        }
        preference = bounded(
                weight > 0
                        ? preference + SAFETY * Math.min(MAX_USEFUL_MARGIN, leastMargin(values))
                        : leastMargin(values));
        if (!graded) {
            return 1 + preference;
        }
        return (beyond > 0 ? -bounded(beyond) : Math.exp(logarithm / weight)) + TIE * preference;
    }

    /** The least margin of the limits that are no targets. */
    private double leastMargin(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        for (DesirabilityFunction function : functions) {
            least = function.isRated() ? least : Math.min(least, function.preference(values));
        }
        return least;
    }

    private static double bounded(double value) {
        return value / (1 + Math.abs(value));
    }

    public double desirability(double[] values) {
        double product = 1;
        for (DesirabilityFunction function : functions) {
            double value = function.quantity().in(values);
            product *= !function.isReached(value)
                    ? 0
                    : function.isRated()
                            ? Math.pow(
                                    function.desirability(value),
                                    function.rating().weight() / weight)
                            : 1;
        }
        return product;
    }
}
