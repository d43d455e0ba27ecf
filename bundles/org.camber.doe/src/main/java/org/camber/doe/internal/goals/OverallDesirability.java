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

    private final List<DesirabilityFunction> wishes;
    private final List<ResponseLimits> bands;
    private final double weight;
    private final boolean graded;

    private OverallDesirability(List<DesirabilityFunction> wishes) {
        this.wishes = wishes;
        bands = wishes.stream().flatMap(wish -> wish.band().stream()).toList();
        weight = wishes.stream()
                .filter(DesirabilityFunction::isRated)
                .mapToDouble(wish -> wish.rating().weight())
                .sum();
        graded = wishes.stream().anyMatch(DesirabilityFunction::isGraded);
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
        for (int i = 0; i < wishes.size(); i++) {
            for (DesirabilityFunction earlier : wishes.subList(0, i)) {
                checkTogether(earlier, wishes.get(i));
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
        if (a.band().isPresent() && b.band().isPresent()) {
            Interval first = a.band().get().limits();
            Interval second = b.band().get().limits();
            double gap = Math.max(first.low(), second.low()) - Math.min(first.high(), second.high());
            if (gap >= 0) {
                throw new InputException(
                        both + " leave no room between them. Loosen one by more than " + Numbers.brief(gap) + ".");
            }
        }
    }

    public List<DesirabilityFunction> all() {
        return wishes;
    }

    public List<ResponseLimits> bands() {
        return bands;
    }

    /** With the ends that the user left open set to the measured range, widened to what the model reaches. */
    public OverallDesirability ranged(GlobalSearch search, Progress progress) {
        return new OverallDesirability(wishes.stream()
                .map(wish -> {
                    if (!wish.isOpen()) {
                        return wish;
                    }
                    double sign = wish.goal() instanceof Goal.Maximize ? 1 : -1;
                    double unit = wish.ends().width();
                    GlobalSearch.Peak best = search.peaks(
                                    (point, values) -> sign * values[wish.model()] / unit, 4, progress)
                            .get(0);
                    return wish.withEnds(wish.ends()
                            .hull(search.span(wish.model()))
                            .hull(Interval.point(best.values()[wish.model()])));
                })
                .toList());
    }

    /**
     * With the same best settings, but a score that tells the lowest decades of a logarithmic response apart. That is
     * possible where one goal alone is graded, since any rising function of its ramp then has the same maximum.
     */
    public OverallDesirability forSearch(SearchSpace space) {
        boolean alone = wishes.stream().filter(DesirabilityFunction::isGraded).count() == 1;
        return new OverallDesirability(wishes.stream()
                .map(wish -> alone && wish.isOpen() ? wish.withAxis(space.scale(wish.model())::position) : wish)
                .toList());
    }

    /** The least margin of some bands. */
    public static double margin(List<ResponseLimits> bands, double[] values) {
        double least = Double.POSITIVE_INFINITY;
        for (ResponseLimits band : bands) {
            least = Math.min(least, band.margin(values[band.model()]));
        }
        return least;
    }

    /** Scores that merely charge for a missed band, lightly and heavily. They see good settings in a band's narrow parts. */
    public List<GlobalSearch.Objective> guides() {
        return bands.isEmpty() || !graded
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
        for (ResponseLimits band : bands) {
            missed += Math.max(0, -band.margin(values[band.model()]));
        }
        return missed;
    }

    private double rating(double[] values) {
        double beyond = 0;
        double logarithm = 0;
        double preference = 0;
        for (DesirabilityFunction wish : wishes) {
            if (wish.isGraded()) {
                double ramp = wish.ramp(values[wish.model()]);
                beyond += Math.max(0, -ramp);
                // Only a draw from a model's uncertainty passes an open end, and that is progress too.
                logarithm += wish.rating().weight()
                        * wish.rating().shape()
                        * Math.log(Math.max(0, wish.stated() ? Math.min(1, ramp) : ramp));
            }
            if (wish.isRated()) {
                preference += wish.rating().weight() / weight * wish.preference(values[wish.model()]);
            }
        }
        preference = bounded(
                weight > 0
                        ? preference + SAFETY * Math.min(MAX_USEFUL_MARGIN, leastMargin(values))
                        : margin(bands, values));
        if (!graded) {
            return 1 + preference;
        }
        return (beyond > 0 ? -bounded(beyond) : Math.exp(logarithm / weight)) + TIE * preference;
    }

    /** The least margin of the limits that are no targets. */
    private double leastMargin(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        for (DesirabilityFunction wish : wishes) {
            least = wish.isRated() ? least : Math.min(least, wish.preference(values[wish.model()]));
        }
        return least;
    }

    private static double bounded(double value) {
        return value / (1 + Math.abs(value));
    }

    public double desirability(double[] values) {
        double product = 1;
        for (DesirabilityFunction wish : wishes) {
            double value = values[wish.model()];
            product *= !wish.isReached(value)
                    ? 0
                    : wish.isRated()
                            ? Math.pow(wish.desirability(value), wish.rating().weight() / weight)
                            : 1;
        }
        return product;
    }
}
