package org.camber.doe.internal.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.model.Domain;
import org.camber.core.model.Runs;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.region.SobolPoints;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Names;
import org.camber.doe.internal.goals.OverallDesirability;
import org.camber.doe.internal.space.SearchSpace;
import org.camber.effects.ambiguity.Ambiguity;
import org.camber.effects.regression.GramSchmidt;
import org.camber.effects.terms.Term;

/**
 * Chooses runs at which the rival models differ. Each run gets a vector of the rivals' shifts, and runs are added until
 * their vectors span those of all allowed settings: the results then fix every prediction that the goals can ask for.
 * Curvature gets the usual axial runs. Of about equally informative runs, the most desirable is taken.
 */
final class SettlingRuns {
    static final int MAX_RUNS = 16;

    /** Up to so many inputs get an axial run at both ends, and more only at the better one. */
    private static final int MAX_INPUTS_WITH_BOTH_ENDS = 4;

    private static final int CORNERS = 512;
    /** A vector that adds less than this share of the longest one tells nothing new. */
    private static final double MIN_NEWS = 0.15;

    private static final double NEARLY_BEST = 0.75;
    private static final int DIGITS = 3;

    private final SearchSpace space;
    private final OverallDesirability overall;
    private final List<AmbiguityCheck.Dependence> dependences;
    private final double[] best;
    private final Map<List<Double>, double[]> candidates = new LinkedHashMap<>();
    private final List<List<Double>> chosen = new ArrayList<>();
    private final double least;

    SettlingRuns(
            SearchSpace space,
            OverallDesirability overall,
            List<AmbiguityCheck.Dependence> dependences,
            double[] best) {
        this.space = space;
        this.overall = overall;
        this.dependences = dependences;
        this.best = best;
        List<List<Double>> axial = dependences.stream()
                .flatMap(this::axialRuns)
                .flatMap(this::allowed)
                .distinct()
                .toList();
        Stream<double[]> corners =
                SobolPoints.sequence(space.size(), 1).limit(CORNERS).map(this::corner);
        Stream<double[]> contested = Stream.concat(
                Stream.of(best), dependences.stream().flatMap(dependence -> dependence.choices().stream()));
        Stream.concat(axial.stream(), Stream.concat(contested, corners).flatMap(this::allowed))
                .forEach(point -> candidates.computeIfAbsent(point, this::shifts));
        least = MIN_NEWS * longest();
        Set<List<Double>> made = space.runs().stream().map(Points::list).collect(Collectors.toSet());
        axial.stream().filter(point -> !made.contains(point)).limit(MAX_RUNS).forEach(this::choose);
        while (chosen.size() < MAX_RUNS && !isComplete()) {
            double enough = NEARLY_BEST * longest();
            choose(candidates.keySet().stream()
                    .filter(point -> length(candidates.get(point)) >= enough)
                    .max(Comparator.comparingDouble(point -> score(Points.array(point))))
                    .orElseThrow());
        }
    }

    List<List<Double>> runs() {
        return List.copyOf(chosen);
    }

    /** Whether the runs settle all; else more would be needed than {@link #MAX_RUNS}. */
    boolean isComplete() {
        return longest() <= least;
    }

    /** Whether the new runs get a shift of their own, since a model has blocks. That costs one more run. */
    boolean formBlock() {
        return dependences.stream()
                .anyMatch(dependence -> runsOf(dependence).blocks().isPresent()
                        || !space.models()
                                .get(dependence.model())
                                .provenance()
                                .confoundedWithBlocks()
                                .isEmpty());
    }

    private Runs runsOf(AmbiguityCheck.Dependence dependence) {
        return space.models().get(dependence.model()).training().runs().orElseThrow();
    }

    private Stream<double[]> axialRuns(AmbiguityCheck.Dependence dependence) {
        List<Term> terms = dependence.ambiguity().terms();
        if (!terms.stream().allMatch(Term::hasPower)) {
            return Stream.empty();
        }
        Domain domain = space.models().get(dependence.model()).domain();
        Runs runs = runsOf(dependence);
        double[] centre = best.clone();
        List<Integer> axes = new ArrayList<>();
        for (Term term : terms) {
            int own = term.inputs().get(0);
            int axis = Names.of(space.inputs()).indexOf(domain.input(own).name());
            double middle = runs.range(own).at(0.5);
            centre[axis] = IntStream.range(0, runs.size())
                    .mapToObj(run -> runs.input(run, own))
                    .min(Comparator.comparingDouble(value -> Math.abs(value - middle)))
                    .orElseThrow();
            axes.add(axis);
        }
        Stream<double[]> ends = axes.stream()
                .filter(axis -> space.settableValues().get(axis).count() > 1)
                .flatMap(axis -> {
                    List<double[]> both = DoubleStream.of(0, 1)
                            .mapToObj(end -> space.region()
                                    .withInput(
                                            centre,
                                            axis,
                                            space.settableValues().get(axis).at(end)))
                            .toList();
                    return axes.size() <= MAX_INPUTS_WITH_BOTH_ENDS
                            ? both.stream()
                            : both.stream().max(Comparator.comparingDouble(this::score)).stream();
                });
        return Stream.concat(ends, Stream.of(centre));
    }

    private double[] corner(double[] fractions) {
        double[] ends = fractions.clone();
        Arrays.setAll(ends, j -> space.settableValues().get(j).categorical() ? ends[j] : Math.rint(ends[j]));
        return space.at(ends);
    }

    /** The nearest settings within the ranges, steps and limits, if there are any. */
    private Stream<List<Double>> allowed(double[] point) {
        double[] fractions = new double[point.length];
        Arrays.setAll(fractions, j -> {
            SettableValues settable = space.settableValues().get(j);
            return settable.fraction(settable.nearest(settable.range().clamp(point[j])));
        });
        return space
                .region()
                .nearest()
                .rounded(space.at(fractions), DIGITS)
                .filter(space::allows)
                .map(Points::list)
                .stream();
    }

    private double[] shifts(List<Double> point) {
        DoubleStream shifts = dependences.stream().flatMapToDouble(dependence -> {
            double[] own = space.pointOf(dependence.model(), Points.array(point));
            Ambiguity ambiguity = dependence.ambiguity();
            double unit = ambiguity.size() * Math.sqrt(ambiguity.rivals().size());
            return ambiguity.rivals().stream().mapToDouble(rival -> rival.shift(own) / unit);
        });
        return DoubleStream.concat(shifts, DoubleStream.of(formBlock() ? 0.5 : 0))
                .toArray();
    }

    /** Takes a run, and leaves of each candidate's vector what that run does not tell. */
    private void choose(List<Double> point) {
        chosen.add(point);
        GramSchmidt told = new GramSchmidt();
        told.add(candidates.remove(point), least / 2);
        candidates.values().forEach(told::project);
    }

    private double longest() {
        return candidates.values().stream()
                .mapToDouble(SettlingRuns::length)
                .max()
                .orElse(0);
    }

    private static double length(double[] vector) {
        return Math.sqrt(GramSchmidt.dot(vector, vector));
    }

    private double score(double[] point) {
        return overall.score(space.predict(point));
    }
}
