package org.camber.doe.internal.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.region.Margins;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.region.SobolPoints;
import org.camber.core.shared.runs.Points;
import org.camber.doe.internal.goals.OverallDesirability;
import org.camber.doe.internal.goals.ResponseLimits;
import org.camber.doe.internal.space.SearchSpace;

/** A window must hold whatever the uncontrolled inputs do. It is searched with them at their middles, and judged with them free. */
final class UncontrolledInputs {
    private static final int MAX_CORNERS = 16;
    private static final int INNER_STATES = 8;

    /** Each combination of levels needs a proof of its own. */
    private static final int MAX_COMBINATIONS = 256;

    private final SearchSpace space;
    private final MixtureBalance balance;
    private final int[] inputs;
    private final List<double[]> states;

    UncontrolledInputs(SearchSpace space, MixtureBalance balance) {
        this.space = space;
        this.balance = balance;
        inputs = space.uncontrolled();
        if (Arrays.stream(inputs)
                        .filter(this::isCategorical)
                        .mapToDouble(j -> range(j).width() + 1)
                        .reduce(1, (a, b) -> a * b)
                > MAX_COMBINATIONS) {
            throw new InputException("The uncontrolled inputs have more than " + MAX_COMBINATIONS
                    + " combinations of levels, which is too many for a process window.");
        }
        states = inputs.length == 0
                ? List.of(new double[0])
                : Stream.concat(
                                SobolPoints.outwards(MAX_CORNERS, inputs.length, 0.999, 1).stream(),
                                SobolPoints.sobol(INNER_STATES, inputs.length, 1).stream())
                        .map(fractions -> IntStream.range(0, inputs.length)
                                .mapToObj(k -> value(inputs[k], fractions[k]))
                                .toList())
                        .distinct()
                        .map(Points::array)
                        .toList();
    }

    private boolean isCategorical(int input) {
        return space.settableValues().get(input).categorical();
    }

    private Interval range(int input) {
        return space.wandering().range(input);
    }

    private double value(int input, double fraction) {
        return isCategorical(input)
                ? new SettableValues(range(input), 1, List.of(), true).at(fraction)
                : range(input).at(fraction);
    }

    /** The least margin that some settings leave, at corners and some inner points of the uncontrolled inputs. */
    double margin(List<ResponseLimits> limits, double[] settings, double[] values) {
        double least = Math.min(space.region().margin(settings), blendRoom(settings));
        if (inputs.length == 0) {
            return Math.min(OverallDesirability.margin(limits, values), least);
        }
        if (Arrays.stream(inputs).anyMatch(space.region()::isComponent)) {
            least = Math.min(
                    least,
                    balance.margin(widened(
                            Arrays.stream(settings).mapToObj(Interval::point).toList())));
        }
        double[] point = settings.clone();
        for (double[] state : states) {
            for (int k = 0; k < inputs.length; k++) {
                point[inputs[k]] = state[k];
            }
            balance.complete(point);
            for (ResponseLimits each : limits) {
                least = Math.min(least, each.margin(space.predict(each.model(), point)));
            }
            least = space.failures().isNone() ? least : Math.min(least, space.failureMargin(point));
        }
        return least;
    }

    /** How far the components lie from the ends of their ranges. No window can grow around a vertex of a mixture's region. */
    private double blendRoom(double[] settings) {
        double least = Double.POSITIVE_INFINITY;
        for (Components mixture : space.region().mixtures()) {
            for (int j : mixture.inputs()) {
                SettableValues values = space.settableValues().get(j);
                if (values.hasMiddle()) {
                    least = Math.min(
                            least,
                            Margins.inside(values.range(), settings[j], settings[j])
                                    / values.range().width());
                }
            }
        }
        return least;
    }

    MixtureBalance balance() {
        return balance;
    }

    /** The least margin that the region and the failed runs leave a widened box. */
    double margin(List<Interval> wide) {
        return Math.min(balance.margin(wide), space.failures().boxMargin(wide));
    }

    /** A box of settings, with all values of the uncontrolled inputs, and all that result for the mixtures' balances. */
    List<Interval> widened(List<Interval> box) {
        List<Interval> wide = new ArrayList<>(box);
        Arrays.stream(inputs).forEach(j -> wide.set(j, range(j)));
        return balance.completed(wide);
    }

    /** The widened box in parts, each with one level of every categorical input. */
    List<List<Interval>> byLevel(List<Interval> box) {
        List<List<Interval>> parts = List.of(widened(box));
        for (int input : Arrays.stream(inputs).filter(this::isCategorical).toArray()) {
            parts = parts.stream()
                    .flatMap(part -> IntStream.rangeClosed(
                                    (int) range(input).low(), (int) range(input).high())
                            .<List<Interval>>mapToObj(level -> {
                                List<Interval> one = new ArrayList<>(part);
                                one.set(input, Interval.point(level));
                                return one;
                            }))
                    .toList();
        }
        return parts;
    }
}
