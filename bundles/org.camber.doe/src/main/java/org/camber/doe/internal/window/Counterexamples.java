package org.camber.doe.internal.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Verdict;
import org.camber.core.shared.runs.Points;
import org.camber.doe.internal.goals.ResponseLimits;
import org.camber.doe.internal.space.SearchSpace;

/**
 * The points at which surfaces have refuted boxes, by which further boxes are judged cheaply. A point counts at its place
 * relative to the box, and unless that is a corner, also at the box's nearest point to where it was found.
 */
final class Counterexamples {
    private final SearchSpace space;
    private final List<ResponseLimits> bands;
    private final Progress progress;
    private final Set<Witness> witnesses = new LinkedHashSet<>();

    /** A point at which a band failed: its settings, or else its fractions of the box's sides. */
    private record Witness(ResponseLimits band, List<Double> at, boolean relative) {}

    Counterexamples(SearchSpace space, List<ResponseLimits> bands, Progress progress) {
        this.space = space;
        this.bands = bands;
        this.progress = progress;
    }

    /** The {@link #excess} of so many witnesses as come nearest to failing a box. The others are not worth their predictions. */
    ToDoubleFunction<List<Interval>> tightest(List<Interval> near, int count) {
        Map<Witness, Double> margins =
                witnesses.stream().collect(Collectors.toMap(Function.identity(), witness -> margin(witness, near)));
        List<Witness> active = witnesses.stream()
                .sorted(Comparator.comparing(margins::get))
                .limit(count)
                .toList();
        return box -> excess(box, active);
    }

    /** By how much the worst witness misses its band, beyond what a proof allows, or the box reaches beyond a cut. */
    double excess(List<Interval> box) {
        return excess(box, witnesses);
    }

    private double excess(List<Interval> box, Iterable<Witness> some) {
        double most = Math.max(0, -space.cuts().margin(box));
        for (Witness witness : some) {
            most = Math.max(most, -margin(witness, box) - Constraint.ALLOWANCE / 2);
        }
        return most;
    }

    private double margin(Witness witness, List<Interval> box) {
        double[] point = new double[box.size()];
        for (int j = 0; j < point.length; j++) {
            point[j] = witness.relative()
                    ? box.get(j).at(witness.at().get(j))
                    : box.get(j).clamp(witness.at().get(j));
        }
        return witness.band().margin(space.predict(witness.band().model(), point));
    }

    /** The verdict on all bands, whose violations become witnesses. */
    Verdict decide(List<Interval> box) {

        List<Verdict> verdicts = new ArrayList<>();
        for (ResponseLimits band : bands) {
            progress.checkCancelled();
            List<Interval> own = space.boxOf(band.model(), box);
            List<Constraint> sides = band.sides().stream()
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

    private void remember(ResponseLimits band, double[] point, List<Interval> box) {
        Arrays.setAll(point, j -> Double.isNaN(point[j]) ? box.get(j).low() : point[j]);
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
}
