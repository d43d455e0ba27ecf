package org.camber.doe.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.internal.Numbers;
import org.camber.core.internal.Points;
import org.camber.core.model.Constraint;
import org.camber.core.model.Verdict;
import org.camber.doe.Window;
import org.camber.doe.internal.Dial;

/**
 * Finds a box of great volume in which limits hold, by exchange. It maximises the volume while the limits hold at some
 * witnesses, asks the models' surfaces to decide the box, and adds the violations that they find as witnesses. A
 * witness counts twice: at its place relative to the box, and at the box's nearest point to where it was found.
 */
final class Growth {
    private static final int MOST_ROUNDS = 30;

    private final Space space;
    private final List<Dial> dials;
    private final List<Band> bands;
    private final double[] anchor;
    private final Progress progress;
    private final int[] free;
    private final double penalty;
    private final Set<Witness> witnesses = new LinkedHashSet<>();

    /** A point at which a band failed: its settings, or else its fractions of the box's sides. */
    private record Witness(Band band, List<Double> at, boolean relative) {}

    Growth(Space space, List<Band> bands, Search.Peak anchor, Progress progress) {
        this.space = space;
        this.bands = bands;
        this.anchor = anchor.point();
        this.progress = progress;
        dials = space.dials();
        free = IntStream.range(0, dials.size())
                .filter(j -> !dials.get(j).categorical() && dials.get(j).count() > 1)
                .toArray();
        // Shrinking all sides by a small share regains about that share of the anchor's margin.
        penalty = 20.0 * free.length / Math.max(1e-6, Math.min(1, anchor.score()));
    }

    Optional<Window> window() {
        List<Interval> box = shrunk(exchange());
        Verdict verdict = decide(box);
        if (verdict instanceof Verdict.Violated) {
            return Optional.empty();
        }
        for (int face = 0; face < 2 * free.length; face++) {
            box = pushed(box, free[face / 2], face % 2 == 1, verdict.isProved());
        }
        double share = 1;
        for (int j : free) {
            share *= share(box, j);
        }
        return Optional.of(new Window(box, share, decide(box)));
    }

    private double share(List<Interval> box, int input) {
        Dial dial = dials.get(input);
        return dial.isDiscrete()
                ? (Math.rint(box.get(input).width() / dial.step()) + 1) / dial.count()
                : box.get(input).width() / dial.range().width();
    }

    private List<Interval> exchange() {
        double[] ends =
                IntStream.range(0, 2 * free.length).mapToDouble(k -> k % 2).toArray();
        double[] small = IntStream.range(0, ends.length)
                .mapToDouble(k -> Math.max(
                        0, Math.min(1, dials.get(free[k / 2]).fraction(anchor[free[k / 2]]) + (k % 2 - 0.5) * 1e-3)))
                .toArray();
        int[] all = IntStream.range(0, ends.length).toArray();
        for (int round = 0; round < MOST_ROUNDS && decide(rounded(box(ends))) instanceof Verdict.Violated; round++) {
            double[] last = ends;
            List<Witness> active = tightest(box(last));
            Climb climb = new Climb(trial -> merit(box(trial), active), small, progress);
            for (double scale = 1; scale > 0.01; scale *= 0.8) {
                double share = scale;
                climb.visit(IntStream.range(0, last.length)
                        .mapToDouble(k -> small[k] + share * (last[k] - small[k]))
                        .toArray());
            }
            List<Interval> start = box(climb.best());
            double side = Math.exp(Arrays.stream(free)
                    .mapToDouble(j -> Math.log(1e-3 + share(start, j)))
                    .average()
                    .orElse(0));
            climb.ascend(all, 0.15 * side / (1 + round / 8.0), Math.min(100, 40 + 20 * free.length));
            ends = climb.best();
        }
        return box(ends);
    }

    private List<Interval> box(double[] ends) {
        List<Interval> box = new ArrayList<>(anchor.length);
        for (double value : anchor) {
            box.add(Interval.point(value));
        }
        for (int k = 0; k < free.length; k++) {
            Dial dial = dials.get(free[k]);
            box.set(free[k], Interval.spanning(dial.at(ends[2 * k]), dial.at(ends[2 * k + 1])));
        }
        return box;
    }

    /** A box rests on about one witness for each face, so those with much room are not worth their predictions. */
    private List<Witness> tightest(List<Interval> box) {
        return witnesses.stream()
                .sorted(Comparator.comparingDouble(witness -> margin(witness, box)))
                .limit(8 + Math.min(16, 4L * free.length))
                .toList();
    }

    private double merit(List<Interval> box, List<Witness> active) {
        double merit = -penalty * excess(box, active);
        for (int j : free) {
            merit += Math.log(1e-12 + share(box, j));
        }
        return merit;
    }

    /** By how much the worst witness misses its band. */
    private double excess(List<Interval> box, Iterable<Witness> some) {
        double most = 0;
        for (Witness witness : some) {
            most = Math.max(most, -margin(witness, box));
        }
        return most;
    }

    private double margin(Witness witness, List<Interval> box) {
        double[] point = anchor.clone();
        for (int j : free) {
            point[j] = witness.relative()
                    ? box.get(j).at(witness.at().get(j))
                    : box.get(j).clamp(witness.at().get(j));
        }
        return witness.band().margin(space.predict(witness.band().model(), point));
    }

    /** The verdict on all bands, whose violations become witnesses. */
    private Verdict decide(List<Interval> box) {
        List<Verdict> verdicts = new ArrayList<>();
        for (Band band : bands) {
            progress.checkCancelled();
            double[] low = space.pointOf(
                    band.model(), box.stream().mapToDouble(Interval::low).toArray());
            double[] high = space.pointOf(
                    band.model(), box.stream().mapToDouble(Interval::high).toArray());
            List<Interval> own = IntStream.range(0, low.length)
                    .mapToObj(j -> new Interval(low[j], high[j]))
                    .toList();
            List<Constraint> sides = Stream.of(
                            Interval.atLeast(band.limits().low()),
                            Interval.atMost(band.limits().high()))
                    .filter(side -> !side.equals(Interval.ALL))
                    .map(side -> new Constraint(List.of(), side, own))
                    .toList();
            for (Verdict verdict : space.models().get(band.model()).surface().check(sides, progress.silent())) {
                verdicts.add(verdict);
                if (verdict instanceof Verdict.Violated violated) {
                    remember(band, space.pointFrom(band.model(), Points.array(violated.at())), box);
                }
            }
        }
        return Verdict.worst(verdicts);
    }

    private void remember(Band band, double[] point, List<Interval> box) {
        Arrays.setAll(point, j -> Double.isNaN(point[j]) ? anchor[j] : point[j]);
        double[] relative = IntStream.range(0, point.length)
                .mapToDouble(j -> box.get(j).isPoint()
                        ? 0
                        : (point[j] - box.get(j).low()) / box.get(j).width())
                .toArray();
        witnesses.add(new Witness(band, Points.list(relative), true));
        if (Arrays.stream(relative).anyMatch(fraction -> fraction > 0 && fraction < 1)) {
            witnesses.add(new Witness(band, Points.list(point), false));
        }
    }

    /** The box, or a smaller one that no surface refutes: towards its centre, or else towards the anchor. */
    private List<Interval> shrunk(List<Interval> box) {
        double[] centre = IntStream.range(0, anchor.length)
                .mapToDouble(j -> dials.get(j).nearest(box.get(j).at(0.5)))
                .toArray();
        for (double[] towards : List.of(centre, anchor)) {
            for (double scale : new double[] {1, 0.995, 0.98, 0.95, 0.9, 0.8, 0.6, 0.4, 0.2, 0.05, 0.01, 0.001}) {
                List<Interval> smaller = rounded(IntStream.range(0, anchor.length)
                        .mapToObj(j -> scale == 1
                                ? box.get(j)
                                : new Interval(
                                        towards[j] + scale * (box.get(j).low() - towards[j]),
                                        towards[j] + scale * (box.get(j).high() - towards[j])))
                        .toList());
                if (!(decide(smaller) instanceof Verdict.Violated)) {
                    return smaller;
                }
            }
        }
        return Arrays.stream(anchor).mapToObj(Interval::point).toList();
    }

    /** The last digit of a side's ends: the third of the input's range, or the second of a narrow side. */
    private double unit(int input, Interval side) {
        Dial dial = dials.get(input);
        double width = Math.min(
                dial.range().width() / 100,
                Math.max(side.width() / 10, 1e-8 * dial.range().width()));
        return dial.isDiscrete() ? dial.step() : Numbers.round(Math.pow(10, Math.floor(Math.log10(width))), 1);
    }

    /** Rounded inwards. An end of the input's range stays. */
    private List<Interval> rounded(List<Interval> box) {
        List<Interval> rounded = new ArrayList<>(box);
        for (int j : free) {
            Interval side = box.get(j);
            Dial dial = dials.get(j);
            Dial inside = new Dial(side, unit(j, side), List.of(), false);
            boolean stepped = dial.isDiscrete();
            if (inside.count() >= 1) {
                rounded.set(
                        j,
                        new Interval(
                                !stepped && side.low() == dial.range().low() ? side.low() : inside.at(0),
                                !stepped && side.high() == dial.range().high() ? side.high() : inside.at(1)));
            } else if (stepped) {
                rounded.set(j, Interval.point(dial.nearest(side.at(0.5))));
            }
        }
        return rounded;
    }

    /** Moves one face outwards, in doubling and then halving strides, for as long as the verdict is no worse. */
    private List<Interval> pushed(List<Interval> box, int input, boolean upper, boolean proved) {
        Dial dial = dials.get(input);
        double unit = unit(input, box.get(input));
        Dial digits = new Dial(Interval.ALL, unit, List.of(), false);
        Interval room = new Interval(dial.at(0), dial.at(1));
        List<Interval> current = box;
        boolean growing = true;
        for (double stride = 1; stride >= 1; stride = growing ? 2 * stride : stride / 2) {
            Interval side = current.get(input);
            double end = room.clamp(digits.nearest(upper ? side.high() + stride * unit : side.low() - stride * unit));
            if (side.contains(end)) {
                break;
            }
            List<Interval> wider = new ArrayList<>(current);
            wider.set(input, side.hull(Interval.point(end)));
            if (excess(wider, witnesses) <= Constraint.ALLOWANCE && holds(decide(wider), proved)) {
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
