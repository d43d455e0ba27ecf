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
import org.camber.core.model.Domain;
import org.camber.core.model.Verdict;
import org.camber.core.shared.region.FeasibleRegion;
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

    /**
     * A point at which a limit was broken: its settings, or else its fractions of the box's sides. Uncontrolled inputs keep their values.
     *
     * @param blend whether it is one. A surface that does not know the mixture decides on the whole box
     */
    private record Counterexample(ResponseLimits specification, List<Double> at, boolean relative, boolean blend) {}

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
        List<Interval> wide = uncontrolled.widened(near);
        Map<Counterexample, Double> margins = counterexamples.stream()
                .collect(Collectors.toMap(Function.identity(), counterexample -> margin(counterexample, wide)));
        List<Counterexample> active = counterexamples.stream()
                .sorted(Comparator.comparing(margins::get))
                .limit(count)
                .toList();
        return box -> excess(box, active);
    }

    /**
     * By how much the worst counterexample misses its limit, beyond what a proof allows, or the box leaves the
     * region or reaches to where runs fail.
     */
    double excess(List<Interval> box) {
        return excess(box, counterexamples);
    }

    private double excess(List<Interval> box, Iterable<Counterexample> some) {
        List<Interval> wide = uncontrolled.widened(box);
        double most = Math.max(0, -uncontrolled.margin(wide));
        for (Counterexample counterexample : some) {
            most = Math.max(most, -margin(counterexample, wide) - Constraint.ALLOWANCE / 2);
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
        if (counterexample.blend()) {
            uncontrolled.balance().complete(point);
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
                    remember(specification, Points.array(violated.at()), box);
                }
            }
        }
        return Verdict.worst(verdicts);
    }

    private void remember(ResponseLimits specification, double[] own, List<Interval> box) {
        Domain domain = space.models().get(specification.model()).domain();
        boolean blend = domain.region().mixture().isPresent()
                && FeasibleRegion.of(domain).brokenBy(own).isEmpty();
        double[] point = space.pointFrom(specification.model(), own);
        Arrays.setAll(point, j -> Double.isNaN(point[j]) ? box.get(j).low() : point[j]);
        double[] relative = IntStream.range(0, point.length)
                .mapToDouble(j -> space.wandering().isUncontrolled(j)
                        ? point[j]
                        : box.get(j).isPoint()
                                ? 0
                                : (point[j] - box.get(j).low()) / box.get(j).width())
                .toArray();
        counterexamples.add(new Counterexample(specification, Points.list(relative), true, blend));
        if (IntStream.range(0, relative.length)
                .filter(j -> !(blend && uncontrolled.balance().inputs().contains(j)))
                .anyMatch(j -> !space.wandering().isUncontrolled(j) && relative[j] > 0 && relative[j] < 1)) {
            counterexamples.add(new Counterexample(specification, Points.list(point), false, blend));
        }
    }
}
