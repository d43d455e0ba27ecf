package org.camber.doe.internal.goals;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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
                .flatMap(goal -> {
                    int model = space.subject(goal) instanceof Response response
                            ? space.responses().indexOf(response)
                            : -1;
                    return model < 0
                            ? Stream.empty()
                            : Stream.of(DesirabilityFunction.of(
                                    goal, model, space.response(model).name(), space.scale(model)));
                })
                .distinct()
                .toList());
        for (int i = 0; i < functions.size(); i++) {
            for (DesirabilityFunction earlier : functions.subList(0, i)) {
                checkTogether(earlier, functions.get(i));
            }
        }
    }

    private static void checkTogether(DesirabilityFunction a, DesirabilityFunction b) {
        if (a.model() != b.model()) {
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

    /**
     * With the same best settings, but a score that tells the lowest decades of a logarithmic response apart. That is
     * possible where one goal alone is graded, since any rising function of its ramp then has the same maximum.
     */
    public OverallDesirability forSearch(SearchSpace space) {
        boolean alone =
                functions.stream().filter(DesirabilityFunction::isGraded).count() == 1;
        return new OverallDesirability(functions.stream()
                .map(function -> alone && function.isOpen()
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
                double ramp = function.ramp(values[function.model()]);
                beyond += Math.max(0, -ramp);
                // A draw from a model's uncertainty may pass an end that Camber chose, and then counts as an
                // improvement.
                logarithm += function.rating().weight()
                        * function.rating().shape()
                        * Math.log(Math.max(0, function.stated() ? Math.min(1, ramp) : ramp));
            }
            if (function.isRated()) {
                preference += function.rating().weight() / weight * function.preference(values[function.model()]);
            }
        }
        preference = bounded(
                weight > 0
                        ? preference + SAFETY * Math.min(MAX_USEFUL_MARGIN, leastMargin(values))
                        : margin(specifications, values));
        if (!graded) {
            return 1 + preference;
        }
        return (beyond > 0 ? -bounded(beyond) : Math.exp(logarithm / weight)) + TIE * preference;
    }

    /** The least margin of the limits that are no targets. */
    private double leastMargin(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        for (DesirabilityFunction function : functions) {
            least = function.isRated() ? least : Math.min(least, function.preference(values[function.model()]));
        }
        return least;
    }

    private static double bounded(double value) {
        return value / (1 + Math.abs(value));
    }

    public double desirability(double[] values) {
        double product = 1;
        for (DesirabilityFunction function : functions) {
            double value = values[function.model()];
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
