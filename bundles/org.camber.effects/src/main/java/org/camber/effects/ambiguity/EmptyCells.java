package org.camber.effects.ambiguity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Runs;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.effects.regression.DesignMatrix;
import org.camber.effects.regression.Estimability;
import org.camber.effects.terms.InputCoding;
import org.camber.effects.terms.Term;
import org.camber.effects.terms.TermCandidates;

/**
 * Combinations of two inputs' levels that no run has, where that leaves their interaction undetermined. The runs then
 * set no bound on the response there. It is taken to be open by the larger of the two inputs' effects. Where a factorial
 * of two categorical inputs lacks only a few cells, each is open by the whole range: untried pairs of materials can surprise.
 */
final class EmptyCells {
    /** An input that moves the response by a smaller share of its range is negligible. */
    private static final double MIN_SWING = 0.1;

    /** Up to this share of the cells are few. */
    private static final double FEW_CELLS = 0.25;

    private static final int MAX_CELLS = 200;
    /** A numeric input with more levels is no factor of a factorial. */
    private static final int MAX_POWER = 2;

    private final InputCoding coding;
    private final Domain domain;
    private final Runs runs;
    private final TermCandidates candidates;
    private final AdditiveScale scale;

    EmptyCells(InputCoding coding, Runs runs, AdditiveScale scale) {
        this.coding = coding;
        this.runs = runs.withoutBlocks().withoutWholePlots();
        this.scale = scale;
        domain = coding.domain();
        candidates = TermCandidates.of(domain, runs);
    }

    /**
     * Those of some interactions.
     *
     * @param range of the responses, on the additive scale
     */
    List<Ambiguity> find(List<Term> interactions, SurfaceContrasts surface, double range) {
        List<Ambiguity> found = new ArrayList<>();
        Map<Integer, Double> swings = new HashMap<>();
        for (Term term : interactions) {
            if (found.size() >= MAX_CELLS || term.inputs().stream().anyMatch(j -> candidates.maxPower(j) > MAX_POWER)) {
                continue;
            }
            List<List<Double>> cells = emptyCells(term);
            if (cells.isEmpty()) {
                continue;
            }
            Interval effects = Interval.spanning(term.inputs().stream()
                    .mapToDouble(j -> swings.computeIfAbsent(j, surface::swing))
                    .toArray());
            if (effects.low() >= MIN_SWING * range && !isDetermined(term)) {
                double size = isGapInCategories(term, cells.size()) ? range : effects.high();
                cells.stream().limit(MAX_CELLS).forEach(cell -> found.add(ambiguity(term, cell, size)));
            }
        }
        return found;
    }

    private boolean isGapInCategories(Term term, int empty) {
        double cells = term.inputs().stream()
                .mapToDouble(j -> domain.input(j) instanceof Factor.Categorical factor
                        ? factor.levels().size()
                        : 0)
                .reduce(1, (a, b) -> a * b);
        return empty <= FEW_CELLS * cells;
    }

    private List<List<Double>> emptyCells(Term term) {
        int first = term.inputs().get(0);
        int second = term.inputs().get(1);
        Set<List<Double>> filled = new HashSet<>();
        for (int run = 0; run < runs.size(); run++) {
            filled.add(List.of(level(first, runs.input(run, first)), level(second, runs.input(run, second))));
        }
        List<List<Double>> empty = new ArrayList<>();
        for (double one : SurfaceContrasts.levels(coding, first, false)) {
            for (double other : SurfaceContrasts.levels(coding, second, false)) {
                List<Interval> cell = new ArrayList<>(domain.box());
                cell.set(first, Interval.point(one));
                cell.set(second, Interval.point(other));
                // No run is missing where none can be made.
                if (!filled.contains(List.of(level(first, one), level(second, other)))
                        && (!domain.region().cutsBox()
                                || FeasibleRegion.of(domain).meets(cell))) {
                    empty.add(List.of(one, other));
                }
            }
        }
        return empty;
    }

    /** The index of a level; for a numeric input -1 or 1 at its ends, and 0 between them. */
    private double level(int input, double value) {
        Interval range = runs.range(input);
        return domain.input(input) instanceof Factor.Categorical
                ? value + 0.0
                : value <= range.low() ? -1 : value >= range.high() ? 1 : 0;
    }

    /** Runs at the centres can determine an interaction without one of its corners. */
    private boolean isDetermined(Term term) {
        if (term.inputs().stream().allMatch(j -> candidates.maxPower(j) == 1)) {
            return false;
        }
        List<Term> terms = new ArrayList<>(term.marginalTerms());
        term.inputs().stream().filter(j -> candidates.maxPower(j) > 1).forEach(j -> terms.add(Term.of(j, j)));
        terms.add(term);
        return Estimability.of(DesignMatrix.of(coding, runs, terms, Progress.NONE), terms)
                .isComplete(term);
    }

    private Ambiguity ambiguity(Term term, List<Double> cell, double size) {
        int first = term.inputs().get(0);
        int second = term.inputs().get(1);
        ToDoubleFunction<double[]> one = nearness(first, cell.get(0));
        ToDoubleFunction<double[]> other = nearness(second, cell.get(1));
        String subject = setting(first, cell.get(0)) + " with " + setting(second, cell.get(1));
        return new Ambiguity(
                Ambiguity.Kind.EMPTY_CELL,
                List.of(term),
                subject,
                "No run has " + subject + ", so the prediction of "
                        + domain.response().name() + " there is a guess.",
                size,
                DoubleStream.of(size, -size)
                        .mapToObj(shift -> new RivalModel(
                                scale, point -> shift * one.applyAsDouble(point) * other.applyAsDouble(point)))
                        .toList());
    }

    /** 1 at a level, and 0 at the input's other levels. */
    private ToDoubleFunction<double[]> nearness(int input, double level) {
        if (domain.input(input) instanceof Factor.Categorical) {
            return point -> point[input] == level ? 1 : 0;
        }
        double neighbour = IntStream.range(0, runs.size())
                .mapToObj(run -> runs.input(run, input))
                .filter(value -> level(input, value) != level(input, level))
                .min(Comparator.comparingDouble(value -> Math.abs(value - level)))
                .orElseThrow();
        return point -> Math.max(0, (point[input] - neighbour) / (level - neighbour));
    }

    private String setting(int input, double value) {
        return domain.input(input).name() + " = " + domain.input(input).describe(value);
    }
}
