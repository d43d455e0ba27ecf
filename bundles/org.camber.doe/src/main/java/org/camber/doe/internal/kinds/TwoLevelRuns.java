package org.camber.doe.internal.kinds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignRequest;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.runs.Points;
import org.camber.doe.internal.plan.DesignRegion;

/**
 * The runs of a design that sets each factor to one of two values, apart from its centre points.
 *
 * @param spans each factor's two values
 * @param signs the runs other than centre points, coded as -1 and 1
 * @param centrePoints how many runs have some factors halfway
 */
record TwoLevelRuns(List<Interval> spans, List<double[]> signs, int centrePoints) {
    /** A table may hold the settings as they really were, up to this share of the half range from their levels. */
    private static final double SCATTER = 0.12;

    /**
     * Codes some runs.
     *
     * @throws InputException if they are of any other design
     */
    static TwoLevelRuns of(List<DesignFactor> factors, List<double[]> points) {
        List<Interval> spans = IntStream.range(0, factors.size())
                .mapToObj(j -> span(
                        factors.get(j),
                        points.stream().mapToDouble(point -> point[j]).sorted().toArray()))
                .toList();
        List<double[]> signs = new ArrayList<>();
        for (double[] point : points) {
            double[] coded = IntStream.range(0, point.length)
                    .mapToDouble(j ->
                            2 * (point[j] - spans.get(j).at(0.5)) / spans.get(j).width())
                    .map(value -> Math.abs(value) > 1 - 2 * SCATTER ? Math.signum(value) : 0)
                    .toArray();
            if (Arrays.stream(coded).allMatch(sign -> sign != 0)) {
                signs.add(coded);
            }
        }
        TwoLevelRuns runs = new TwoLevelRuns(spans, signs, points.size() - signs.size());
        runs.requireCommonCentre(factors, points);
        return runs;
    }

    /** The medians of the settings near each end. */
    private static Interval span(DesignFactor factor, double[] sorted) {
        Interval all = Interval.spanning(sorted);
        if (all.isPoint()) {
            throw new InputException(factor.name() + " has one value in all runs that were made. Leave it out.");
        }
        if (factor.isCategorical() && Arrays.stream(sorted).distinct().count() > 2) {
            throw new InputException(
                    factor.name()
                            + " has more than two levels, so the runs are no two-level design. Add runs with d-optimal instead.");
        }
        double[] low =
                Arrays.stream(sorted).filter(value -> value < all.at(SCATTER)).toArray();
        double[] high = Arrays.stream(sorted)
                .filter(value -> value > all.at(1 - SCATTER))
                .toArray();
        return new Interval(low[low.length / 2], high[(high.length - 1) / 2]);
    }

    /** A factor that is set between its ends at all is so in every centre point, and to one value. */
    private void requireCommonCentre(List<DesignFactor> factors, List<double[]> points) {
        for (int j = 0; j < factors.size(); j++) {
            int factor = j;
            Interval span = spans.get(j);
            double[] between = points.stream()
                    .mapToDouble(point -> point[factor])
                    .filter(new Interval(span.at(SCATTER), span.at(1 - SCATTER))::contains)
                    .toArray();
            if (between.length > 0
                    && (between.length < centrePoints
                            || signs.size() < 2
                            || Interval.spanning(between).width() > SCATTER * span.width())) {
                throw new InputException(factors.get(j).name()
                        + " has more than two values apart from centre points, so the runs are no two-level design."
                        + " Add runs with d-optimal or i-optimal instead.");
            }
        }
    }

    /**
     * The request's existing runs.
     *
     * @throws InputException if there are none, or they are of any other design
     */
    static TwoLevelRuns existing(DesignRequest request) {
        if (request.existing().isEmpty()) {
            throw new InputException("This design adds to runs that were made. Name their table.");
        }
        return of(
                request.factors(),
                request.existing().stream().map(Points::array).toList());
    }

    /**
     * Checks that runs which follow these can be made, wherever the ranges end.
     *
     * @throws InputException if one breaks a limit or has a forbidden combination
     */
    static void requireAllowed(DesignRequest request, List<double[]> points) {
        FeasibleRegion region = unbounded(request);
        points.stream()
                .flatMap(point -> region.brokenBy(point).stream())
                .findFirst()
                .ifPresent(text -> {
                    throw new InputException("One of the new runs cannot be made, because of '" + text
                            + "'. Add runs with d-optimal or i-optimal instead.");
                });
    }

    /** The request's region without its ranges. */
    static FeasibleRegion unbounded(DesignRequest request) {
        return FeasibleRegion.of(
                        request.factors().stream().map(DesignFactor::factor).toList(), request.region())
                .within(Collections.nCopies(request.factors().size(), Interval.ALL));
    }

    /** A coded run in the factors' units. */
    double[] decode(double[] coded) {
        return IntStream.range(0, coded.length)
                .mapToDouble(j -> new SettableValues(spans.get(j), 0, List.of(), false).decode(coded[j]))
                .toArray();
    }

    /** Runs halfway between each factor's two values. Factors without a middle take their levels in turn. */
    List<double[]> centres(List<DesignFactor> factors, int count) {
        List<Integer> halved = IntStream.range(0, factors.size())
                .filter(j -> SettableValues.of(factors.get(j)).hasMiddle())
                .boxed()
                .toList();
        if (count > 0 && halved.isEmpty()) {
            throw new InputException(
                    "No factor has a value between its ends, so there is no centre. Ask for 0 centre points.");
        }
        List<double[]> centres = new DesignRegion(DesignRequest.of(factors)).centres(count);
        centres.forEach(centre -> halved.forEach(j -> centre[j] = spans.get(j).at(0.5)));
        return centres;
    }
}
