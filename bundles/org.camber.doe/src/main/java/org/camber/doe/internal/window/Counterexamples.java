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
    private final List<ResponseLimits> specifications;
    private final UncontrolledInputs uncontrolled;
    private final Progress progress;
    private final Set<Counterexample> counterexamples = new LinkedHashSet<>();

    /** A point at which a limit was broken: its settings, or else its fractions of the box's sides. Uncontrolled inputs keep their values. */
    private record Counterexample(ResponseLimits specification, List<Double> at, boolean relative) {}

    Counterexamples(
            SearchSpace space,
            UncontrolledInputs uncontrolled,
            List<ResponseLimits> specifications,
            Progress progress) {
        this.uncontrolled = uncontrolled;
        this.space = space;
        this.specifications = specifications;
        this.progress = progress;
    }

    /** The {@link #excess} of only the counterexamples that come nearest to refuting a box, which saves predictions. */
    ToDoubleFunction<List<Interval>> tightest(List<Interval> near, int count) {
        Map<Counterexample, Double> margins = counterexamples.stream()
                .collect(Collectors.toMap(Function.identity(), counterexample -> margin(counterexample, near)));
        List<Counterexample> active = counterexamples.stream()
                .sorted(Comparator.comparing(margins::get))
                .limit(count)
                .toList();
        return box -> excess(box, active);
    }

    /**
     * By how much the worst counterexample misses its limit, beyond what a proof allows, or the box breaks a limit on a
     * sum or reaches to where runs fail.
     */
    double excess(List<Interval> box) {
        return excess(box, counterexamples);
    }

    private double excess(List<Interval> box, Iterable<Counterexample> some) {
        double most = Math.max(0, -space.margin(uncontrolled.widened(box)));
        for (Counterexample counterexample : some) {
            most = Math.max(most, -margin(counterexample, box) - Constraint.ALLOWANCE / 2);
        }
        return most;
    }

    private double margin(Counterexample counterexample, List<Interval> box) {
        double[] point = new double[box.size()];
        for (int j = 0; j < point.length; j++) {
            point[j] = space.wandering().isUncontrolled(j)
                    ? counterexample.at().get(j)
                    : counterexample.relative()
                            ? box.get(j).at(counterexample.at().get(j))
                            : box.get(j).clamp(counterexample.at().get(j));
        }
        return counterexample
                .specification()
                .margin(space.predict(counterexample.specification().model(), point));
    }

    /** The verdict on all limits on responses, whose violations become counterexamples. */
    Verdict decide(List<Interval> box) {
        return Verdict.worst(
                uncontrolled.byLevel(box).stream().map(this::decideAtOneLevel).toList());
    }

    private Verdict decideAtOneLevel(List<Interval> box) {

        List<Verdict> verdicts = new ArrayList<>();
        for (ResponseLimits specification : specifications) {
            progress.checkCancelled();
            List<Interval> own = space.boxOf(specification.model(), box);
            List<Constraint> sides = specification.sides().stream()
                    .map(side -> new Constraint(List.of(), side, own))
                    .toList();
            for (Verdict verdict :
                    space.models().get(specification.model()).surface().check(sides, progress.silent())) {
                verdicts.add(verdict);
                if (verdict instanceof Verdict.Violated violated) {
                    remember(specification, space.pointFrom(specification.model(), Points.array(violated.at())), box);
                }
            }
        }
        return Verdict.worst(verdicts);
    }

    private void remember(ResponseLimits specification, double[] point, List<Interval> box) {
        Arrays.setAll(point, j -> Double.isNaN(point[j]) ? box.get(j).low() : point[j]);
        double[] relative = IntStream.range(0, point.length)
                .mapToDouble(j -> space.wandering().isUncontrolled(j)
                        ? point[j]
                        : box.get(j).isPoint()
                                ? 0
                                : (point[j] - box.get(j).low()) / box.get(j).width())
                .toArray();
        counterexamples.add(new Counterexample(specification, Points.list(relative), true));
        if (IntStream.range(0, relative.length)
                .anyMatch(j -> !space.wandering().isUncontrolled(j) && relative[j] > 0 && relative[j] < 1)) {
            counterexamples.add(new Counterexample(specification, Points.list(point), false));
        }
    }
}
