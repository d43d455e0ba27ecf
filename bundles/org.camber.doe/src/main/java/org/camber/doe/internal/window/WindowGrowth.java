package org.camber.doe.internal.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Verdict;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.text.Numbers;
import org.camber.doe.Window;
import org.camber.doe.internal.goals.ResponseLimits;
import org.camber.doe.internal.search.CmaEsSearch;
import org.camber.doe.internal.search.GlobalSearch;
import org.camber.doe.internal.space.SearchSpace;

/**
 * Finds a box of great volume in which limits hold, by exchange: it maximises the volume while the limits hold at some
 * {@link Counterexamples}, and the models' surfaces then decide the box and add the violations that they find. The
 * first rounds may move the box anywhere. Later ones keep within a trust region around the best box that is not
 * refuted.
 *
 * <p>A box is searched as its ends: for each free input, two fractions of its range.
 */
final class WindowGrowth {
    private static final int MAX_ROUNDS = 30;
    private static final int FREE_ROUNDS = 6;
    private static final int MAX_CONTRACTIONS = 15;
    private static final double MAX_RADIUS = 0.4;
    private static final Interval UNIT = new Interval(0, 1);

    private final List<SettableValues> settables;
    private final SearchSpace space;
    private final UncontrolledInputs uncontrolled;
    private final double[] anchor;
    private final Progress progress;
    private final int[] free;
    private final double penalty;
    private final int generations;
    private final Counterexamples counterexamples;

    WindowGrowth(
            SearchSpace space,
            UncontrolledInputs uncontrolled,
            List<ResponseLimits> specifications,
            GlobalSearch.Peak anchor,
            Progress progress) {
        this.anchor = anchor.point();
        this.progress = progress;
        settables = uncontrolled.balance().sides(this.anchor);
        this.space = space;
        this.uncontrolled = uncontrolled;
        free = IntStream.range(0, settables.size())
                .filter(j -> !settables.get(j).categorical() && settables.get(j).count() > 1)
                .toArray();
        counterexamples = new Counterexamples(space, uncontrolled, specifications, progress);
        generations = Math.min(40, 15 + 5 * free.length);
        // Shrinking all sides by a small share regains about that share of the anchor's margin.
        penalty = 20.0 * free.length / Math.max(1e-6, Math.min(1, anchor.score()));
    }

    Optional<Window> window() {
        List<Interval> box = settled(box(refine(explore())));
        if (isCutOff(box)) {
            return Optional.empty();
        }
        Verdict verdict = counterexamples.decide(box);
        if (verdict instanceof Verdict.Violated) {
            return Optional.empty();
        }
        for (int face = 0; face < 2 * free.length; face++) {
            box = pushed(box, free[face / 2], face % 2 == 1, verdict.isProved());
        }
        double share = 1;
        for (int j = 0; j < box.size(); j++) {
            boolean searched = !settables.get(j).categorical()
                    && !uncontrolled.balance().inputs().contains(j);
            share *= searched && space.region().given(j).count() > 1 ? share(box, j) : 1;
        }
        share /= uncontrolled
                .balance()
                .blendShare(j -> space.wandering().isUncontrolled(j)
                        ? space.wandering().range(j)
                        : space.region().given(j).range());
        return Optional.of(new Window(
                uncontrolled.widened(box),
                share <= 1 ? share : 1,
                counterexamples.decide(box),
                List.of(),
                uncontrolled.balance().inputs()));
    }

    private boolean isCutOff(List<Interval> box) {
        return uncontrolled.margin(uncontrolled.widened(box)) < 0;
    }

    private boolean isRefuted(List<Interval> box) {
        return isCutOff(box) || counterexamples.decide(box) instanceof Verdict.Violated;
    }

    private double share(List<Interval> box, int input) {
        SettableValues settable = space.region().given(input);
        return settable.isDiscrete()
                ? (settable.index(box.get(input).high())
                                - settable.index(box.get(input).low())
                                + 1)
                        / settable.count()
                : box.get(input).width() / settable.range().width();
    }

    private double[] explore() {
        double[] ends =
                IntStream.range(0, 2 * free.length).mapToDouble(k -> k % 2).toArray();
        double[] best = anchorEnds();
        for (int round = 0; round < FREE_ROUNDS; round++) {
            double[] kept = contracted(ends);
            best = volume(kept) > volume(best) ? kept : best;
            if (Arrays.equals(kept, ends)) {
                break;
            }
            CmaEsSearch ascent = new CmaEsSearch(meritFunction(UnaryOperator.identity(), box(best)), best, progress);
            ascent.ascend(IntStream.range(0, ends.length).toArray(), 0.15, generations);
            ends = ascent.best();
        }
        return best;
    }

    private double[] refine(double[] start) {
        double[] best = start;
        double radius = MAX_RADIUS;
        for (int round = 0; round < MAX_ROUNDS && radius > 0.01 && volume(best) < -1e-9; round++) {
            double[] from = best;
            double reach = radius;
            UnaryOperator<double[]> moved = shifts -> {
                double[] ends = new double[from.length];
                Arrays.setAll(
                        ends,
                        k -> UNIT.clamp(from[k]
                                + (2 * shifts[k] - 1)
                                        * reach
                                        * Math.max(least(k / 2), Math.abs(from[k] - from[k ^ 1]))));
                return ends;
            };
            CmaEsSearch ascent = new CmaEsSearch(
                    meritFunction(moved, box(best)),
                    DoubleStream.generate(() -> 0.5).limit(from.length).toArray(),
                    progress);
            ascent.ascend(IntStream.range(0, from.length).toArray(), 0.25, generations);
            double[] kept = contracted(moved.apply(ascent.best()));
            double gain = volume(kept) - volume(best);
            best = gain > 0 ? kept : best;
            radius = Math.min(MAX_RADIUS, radius * (gain > 0.1 * radius ? 1.3 : 0.6));
        }
        return best;
    }

    /** The least width that a side counts as having, so that a side of width 0 can still move. */
    private double least(int side) {
        return Math.max(0.02, 2 / settables.get(free[side]).count());
    }

    /** The ends of the box that is just the anchor. */
    private double[] anchorEnds() {
        return IntStream.range(0, 2 * free.length)
                .mapToDouble(k -> settables.get(free[k / 2]).fraction(anchor[free[k / 2]]))
                .toArray();
    }

    /** The logarithm of the box's share. */
    private double volume(double[] ends) {
        List<Interval> box = box(ends);
        double sum = 0;
        for (int j : free) {
            sum += Math.log(1e-12 + share(box, j));
        }
        return sum;
    }

    private ToDoubleFunction<double[]> meritFunction(UnaryOperator<double[]> decode, List<Interval> near) {
        ToDoubleFunction<List<Interval>> excess = counterexamples.tightest(near, 8 + 3 * free.length);
        return trial -> {
            double[] ends = decode.apply(trial);
            return volume(ends) - penalty * excess.applyAsDouble(box(ends));
        };
    }

    /** The box, shrunk until no surface refutes it: towards its centre if that keeps the limits, else the anchor. */
    private double[] contracted(double[] ends) {
        double[] current = ends;
        for (int round = 0; round < MAX_CONTRACTIONS; round++) {
            if (!isRefuted(box(current))) {
                return current;
            }
            double[] outer = current;
            double[] middle = IntStream.range(0, ends.length)
                    .mapToDouble(k -> (outer[k] + outer[k ^ 1]) / 2)
                    .toArray();
            double[] inner = counterexamples.excess(box(middle)) > 0 ? anchorEnds() : middle;
            DoubleFunction<double[]> scaled = scale -> IntStream.range(0, ends.length)
                    .mapToDouble(k -> inner[k] + scale * (outer[k] - inner[k]))
                    .toArray();
            double holds = 0;
            for (double stride = 0.5; stride > 5e-4; stride /= 2) {
                holds += counterexamples.excess(box(scaled.apply(holds + stride))) > 0 ? 0 : stride;
            }
            // The worst point moves as the box shrinks, so later rounds shrink it by more.
            current = scaled.apply(holds * (1 - 0.002 * round * round));
        }
        return anchorEnds();
    }

    private List<Interval> box(double[] ends) {
        List<Interval> box = new ArrayList<>(anchor.length);
        for (double value : anchor) {
            box.add(Interval.point(value));
        }
        for (int k = 0; k < free.length; k++) {
            SettableValues settable = settables.get(free[k]);
            box.set(free[k], Interval.spanning(settable.at(ends[2 * k]), settable.at(ends[2 * k + 1])));
        }
        return box;
    }

    /** With round ends, unless they are refuted. */
    private List<Interval> settled(List<Interval> box) {
        List<Interval> rounded = rounded(box);
        return isRefuted(rounded) ? box : rounded;
    }

    /** The last digit of a side's ends: the third of the input's range, or the second of a narrow side. */
    private double unit(int input, Interval side) {
        SettableValues settable = settables.get(input);
        double width = Math.min(
                settable.range().width() / 100,
                Math.max(side.width() / 10, 1e-8 * settable.range().width()));
        return Numbers.round(Math.pow(10, Math.floor(Math.log10(width))), 1);
    }

    /** Rounded inwards. An end of the input's range stays. */
    private List<Interval> rounded(List<Interval> box) {
        List<Interval> rounded = new ArrayList<>(box);
        for (int j : free) {
            Interval side = box.get(j);
            SettableValues settable = settables.get(j);
            SettableValues inside = new SettableValues(side, unit(j, side), List.of(), false);
            if (!settable.isDiscrete() && inside.count() >= 1) {
                rounded.set(
                        j,
                        new Interval(
                                side.low() == settable.range().low() ? side.low() : inside.at(0),
                                side.high() == settable.range().high() ? side.high() : inside.at(1)));
            }
        }
        return rounded;
    }

    /** Moves one face outwards, in doubling and then halving strides, for as long as the verdict is no worse. */
    private List<Interval> pushed(List<Interval> box, int input, boolean upper, boolean proved) {
        SettableValues settable = settables.get(input);
        double unit = unit(input, box.get(input));
        SettableValues digits = new SettableValues(Interval.ALL, unit, List.of(), false);
        Interval room = new Interval(settable.at(0), settable.at(1));
        List<Interval> current = box;
        boolean growing = true;
        for (double stride = 1; stride >= 1; stride = growing ? 2 * stride : stride / 2) {
            Interval side = current.get(input);
            double from = upper ? side.high() : side.low();
            double steps = upper ? stride : -stride;
            double end = settable.isDiscrete()
                    ? settable.at(settable.fraction(from) + steps / settable.count())
                    : room.clamp(digits.nearest(from + steps * unit));
            if (side.contains(end)) {
                break;
            }
            List<Interval> wider = new ArrayList<>(current);
            wider.set(input, side.hull(Interval.point(end)));
            if (counterexamples.excess(wider) == 0 && holds(counterexamples.decide(wider), proved)) {
                current = wider;
            } else {
                growing = false;
            }
        }
        return current;
    }

    private static boolean holds(Verdict verdict, boolean proved) {
        return proved ? verdict.isProved() : !(verdict instanceof Verdict.Violated);
    }
}
