package org.camber.doe.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.design.LinearLimit;
import org.camber.core.model.Factor;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.region.ForbiddenCombination;
import org.camber.core.shared.region.NearestSettings;
import org.camber.core.shared.region.Polytope;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.region.SumLimit;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;

/** Refuses goals and regions that leave no setting, with the cause and the nearest way out. */
final class RoomCheck {
    private final JoinedRegions stated;
    private final List<Factor> inputs;
    private final List<SettableValues> settables;
    private final List<Components> mixtures;
    private final List<SumLimit> limits;

    /** From each input's first value to its last. */
    private final List<Interval> box;

    RoomCheck(JoinedRegions stated, List<SettableValues> settables, List<Components> mixtures, List<SumLimit> limits) {
        this.stated = stated;
        this.settables = settables;
        this.mixtures = mixtures;
        this.limits = limits;
        inputs = stated.inputs();
        box = settables.stream()
                .map(settable -> new Interval(settable.at(0), settable.at(1)))
                .toList();
    }

    /**
     * Checks the sums, then their steps, and then the combinations.
     *
     * @throws InputException unless there is a setting
     */
    void require(List<ForbiddenCombination> forbidden) {
        if (find(settables, forbidden).isPresent()) {
            return;
        }
        mixtures.forEach(this::requireTotal);
        requireLimits();
        if (find(settables, List.of()).isEmpty()) {
            throw offSteps();
        }
        for (int count = 1; count <= forbidden.size(); count++) {
            if (find(settables, forbidden.subList(0, count)).isEmpty()) {
                throw allForbidden(
                        forbidden.get(count - 1),
                        find(settables, List.of(forbidden.get(count - 1))).isPresent());
            }
        }
    }

    private Optional<double[]> find(List<SettableValues> values, List<ForbiddenCombination> forbidden) {
        return new NearestSettings(values, mixtures, limits, forbidden)
                .any(values.stream().mapToDouble(settable -> settable.at(0.5)).toArray());
    }

    private void requireTotal(Components mixture) {
        SumLimit sum = SumLimit.of(
                mixture.asLimit(inputs), inputs.stream().map(Factor::range).toList());
        if (sum.canHold(box)) {
            return;
        }
        boolean over = sum.span(box).low() > mixture.total();
        double nearest = sum.span(box).clamp(mixture.total());
        List<String> ends = mixture.inputs().stream()
                .map(j -> inputs.get(j).name()
                        + (box.get(j).isPoint() ? " is " : over ? " is at least " : " is at most ")
                        + Numbers.exact(over ? box.get(j).low() : box.get(j).high()))
                .toList();
        List<String> narrowed = mixture.inputs().stream()
                .filter(j -> over
                        ? box.get(j).low() > inputs.get(j).range().low()
                        : box.get(j).high() < inputs.get(j).range().high())
                .map(j -> inputs.get(j).name())
                .toList();
        throw new InputException("No blend adds up to " + Numbers.exact(mixture.total()) + ": " + Words.list(ends)
                + ", which makes " + Numbers.exact(Numbers.round(nearest, 12)) + ". "
                + (narrowed.isEmpty()
                        ? "The models share no blend, so use them one at a time."
                        : "Allow "
                                + Numbers.exact(
                                        Numbers.roundWithin(Math.abs(nearest - mixture.total()), mixture.total(), 12))
                                + (over ? " less of " : " more of ") + Words.list(narrowed, "or") + "."));
    }

    private void requireLimits() {
        for (SumLimit limit : limits) {
            if (!limit.canHold(box) && mixtures.isEmpty()) {
                throw cannotHold(limit, List.of(), limit.span(box));
            }
        }
        Optional<Polytope.Infeasibility> found = new Polytope(box).infeasibility(stated.sums(limits));
        if (found.isPresent() && found.get().earlier().size() >= mixtures.size()) {
            List<LinearLimit> earlier = found.get().earlier();
            throw cannotHold(
                    limits.get(earlier.size() - mixtures.size()),
                    earlier,
                    found.get().span());
        }
    }

    private InputException cannotHold(SumLimit sum, List<LinearLimit> earlier, Interval span) {
        return new InputException(
                stated.subject(sum.limit().text()) + " cannot hold within the ranges and the other goals"
                        + (earlier.isEmpty() ? "" : ", together with " + quoted(earlier))
                        + ". The nearest possible value of the sum is "
                        + Numbers.within(span.clamp(sum.limit().limits().clamp(span.low())), sum.unit()) + ".");
    }

    private static String quoted(List<LinearLimit> limits) {
        return Words.list(limits.stream().map(limit -> "'" + limit.text() + "'").toList());
    }

    /** Names the first input that would leave a setting if it could take any value, with that setting. */
    private InputException offSteps() {
        NearestSettings sums = new NearestSettings(settables, mixtures, limits, List.of());
        int[] tied = IntStream.range(0, inputs.size()).filter(sums::isTied).toArray();
        int[] discrete =
                Arrays.stream(tied).filter(j -> settables.get(j).isDiscrete()).toArray();
        String cause = "No setting keeps " + quoted(stated.sums(limits));
        if (discrete.length == 0) {
            return new InputException(cause + " together with the other goals for inputs. Loosen a limit.");
        }
        cause += " with "
                + Words.list(Arrays.stream(discrete)
                        .mapToObj(j -> InputRestrictions.describe(inputs.get(j), settables.get(j)))
                        .toList());
        for (int input : discrete) {
            List<SettableValues> freed = new ArrayList<>(settables);
            freed.set(input, new SettableValues(settables.get(input).range(), 0, List.of(), false));
            Optional<double[]> found = find(freed, List.of())
                    .flatMap(point -> new NearestSettings(freed, mixtures, limits, List.of()).rounded(point, 2));
            if (found.isPresent()) {
                return new InputException(cause + ". Choose finer steps for "
                        + inputs.get(input).name() + ", which would allow "
                        + Words.list(Arrays.stream(tied)
                                .mapToObj(j -> inputs.get(j).name() + " = " + Numbers.exact(found.get()[j]))
                                .toList())
                        + ".");
            }
        }
        return new InputException(cause + ". Loosen a limit, or choose finer steps.");
    }

    private InputException allForbidden(ForbiddenCombination combination, boolean withOthers) {
        List<String> narrowed = IntStream.range(0, inputs.size())
                .filter(j -> combination.names(j)
                        && !settables.get(j).range().equals(inputs.get(j).range()))
                .mapToObj(j -> inputs.get(j).name())
                .toList();
        return new InputException(stated.subject(combination.text()) + " rules out every setting that the "
                + (withOthers ? "combinations before it and the " : "") + "goals for inputs leave. "
                + (narrowed.isEmpty()
                        ? "Narrow the combination by a further condition, or loosen the limits."
                        : "Allow other values of " + Words.list(narrowed, "or") + "."));
    }
}
