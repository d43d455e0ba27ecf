package org.camber.doe.internal.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.camber.core.Interval;
import org.camber.core.model.Model;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.region.SobolPoints;
import org.camber.doe.internal.goals.ResponseLimits;
import org.camber.doe.internal.space.SearchSpace;
import org.camber.doe.shared.GuaranteedBounds;

/**
 * The limits that a window asks the surfaces to prove. A proof allows for rounding, so each limit is moved inwards by
 * more than that allowance, and the user's own limit then holds exactly. A limit that a proved rule of the model
 * guarantees stays as it is, since the model may rest on that rule's bound.
 */
final class TightenedLimits {
    /** In allowances. The search itself spends half of one, and the proof less than one. */
    private static final double SHIFT = 1.5;

    private static final int SAMPLE = 512;

    private TightenedLimits() {}

    /** Empty if two limits lie too close together for any proof. */
    static Optional<List<ResponseLimits>> of(SearchSpace space, List<ResponseLimits> given) {
        return tightened(space, given, (limits, side) -> true);
    }

    /** As {@link #of}, but a limit on which a model has a plateau stays as it is. No proof can rely on these. */
    static Optional<List<ResponseLimits>> sparingPlateaus(SearchSpace space, List<ResponseLimits> given) {
        // Steps are ignored: a setting on them may hit a round limit by chance, where there is no plateau.
        List<SettableValues> ranges = space.settableValues().stream()
                .map(values -> values.categorical() ? values : new SettableValues(values.range(), 0, List.of(), false))
                .toList();
        List<double[]> predictions = SobolPoints.sobol(SAMPLE, space.size(), 5).stream()
                .map(fractions -> space.predict(SettableValues.at(ranges, fractions)))
                .toList();
        return tightened(
                space,
                given,
                (limits, side) -> predictions.stream()
                        .noneMatch(values -> Math.abs(values[limits.model()] - end(side))
                                <= SHIFT * limits.scale().allowance(end(side))));
    }

    private static Optional<List<ResponseLimits>> tightened(
            SearchSpace space, List<ResponseLimits> given, BiPredicate<ResponseLimits, Interval> moves) {
        List<ResponseLimits> all = new ArrayList<>();
        for (ResponseLimits limits : given) {
            Optional<Interval> kept = Optional.of(limits.limits());
            for (Interval side : limits.sides()) {
                if (!isGuaranteed(space.models().get(limits.model()), side) && moves.test(limits, side)) {
                    kept = kept.flatMap(inwards(side, SHIFT * limits.scale().allowance(end(side)))::intersection);
                }
            }
            if (kept.isEmpty()) {
                return Optional.empty();
            }
            all.add(new ResponseLimits(limits.model(), kept.get(), limits.scale()));
        }
        return Optional.of(all);
    }

    private static double end(Interval side) {
        return Double.isFinite(side.low()) ? side.low() : side.high();
    }

    /** By at least the shift, however the sum rounds. */
    private static Interval inwards(Interval side, double shift) {
        if (shift == 0) {
            return side;
        }
        return Double.isFinite(side.low())
                ? Interval.atLeast(Math.nextUp(side.low() + shift))
                : Interval.atMost(Math.nextDown(side.high() - shift));
    }

    /** Whether a proved rule bounds the response at least as tightly, on the whole domain. */
    private static boolean isGuaranteed(Model model, Interval side) {
        return side.hull(GuaranteedBounds.of(model)).equals(side);
    }
}
