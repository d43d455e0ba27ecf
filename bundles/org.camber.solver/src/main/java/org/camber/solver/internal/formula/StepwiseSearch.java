package org.camber.solver.internal.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.effects.terms.Term;

/**
 * Stepwise selection of a formula's terms. Each step adds the best term, and then drops terms or changes inputs to and from their
 * logarithms while that improves the score. It goes on past the best formula, since rules may need a longer one.
 */
final class StepwiseSearch {
    /** The search ends after so many steps that did not beat the best formula. */
    private static final int PATIENCE = 3;

    /** Among more inputs, a product is tried only if it brings in no more than one new input. */
    private static final int MAX_INPUTS_FOR_ALL_PAIRS = 8;

    private final FormulaSpace space;
    private final LinearisedProblem problem;
    private final Map<FormulaTerms, Double> scores = new LinkedHashMap<>();
    private final Set<FormulaTerms> visited = new LinkedHashSet<>();

    private StepwiseSearch(FormulaSpace space, LinearisedProblem problem) {
        this.space = space;
        this.problem = problem;
    }

    /** The formulas on the search's path, the best first. */
    static List<FormulaTerms> of(FormulaSpace space, LinearisedProblem problem, Progress progress) {
        StepwiseSearch search = new StepwiseSearch(space, problem);
        search.walk(FormulaTerms.CONSTANT, progress);
        // Where all inputs matter alike, none may stand out by itself.
        FormulaTerms plane = FormulaTerms.CONSTANT;
        for (int j = 0; j < space.domain().size(); j++) {
            plane = plane.with(Term.of(j));
        }
        search.walk(plane, progress);
        return search.visited.stream()
                .sorted(Comparator.comparingDouble(search.scores::get))
                .toList();
    }

    private void walk(FormulaTerms start, Progress progress) {
        Optional<FormulaTerms> current = Optional.of(start)
                .filter(terms -> Double.isFinite(score(terms)))
                .map(this::improved);
        double best = Double.POSITIVE_INFINITY;
        int idle = 0;
        while (current.isPresent() && visited.add(current.get()) && idle < PATIENCE) {
            progress.checkCancelled();
            idle = score(current.get()) < best ? 0 : idle + 1;
            best = Math.min(best, score(current.get()));
            current = longer(current.get()).map(this::improved);
        }
    }

    private double score(FormulaTerms terms) {
        return scores.computeIfAbsent(terms, key -> score(problem.project(key)));
    }

    private static double score(Optional<LinearisedProblem.Projection> fit) {
        return fit.map(LinearisedProblem.Projection::score).orElse(Double.POSITIVE_INFINITY);
    }

    /** The best formula with one more term, and those that it contains. */
    private Optional<FormulaTerms> longer(FormulaTerms present) {
        int inputs = space.domain().size();
        Set<Term> stems = new TreeSet<>(present.terms());
        Set<Term> added = new TreeSet<>();
        for (int j = 0; j < inputs; j++) {
            added.addAll(List.of(Term.of(j), Term.of(j, j)));
            if (inputs <= MAX_INPUTS_FOR_ALL_PAIRS) {
                stems.add(Term.of(j));
            }
        }
        for (int j = 0; j < inputs; j++) {
            for (Term stem : stems) {
                if (inputs <= MAX_INPUTS_FOR_ALL_PAIRS || present.uses(j) || stem.degree() == 1) {
                    added.add(stem.times(j));
                }
            }
        }
        added.removeIf(term -> present.terms().contains(term) || !space.allows(term));
        List<FormulaTerms> candidates = new ArrayList<>();
        for (Term term : added) {
            FormulaTerms more = present.with(term);
            candidates.add(more);
            term.inputs().stream()
                    .filter(j -> !present.uses(j) && space.hasLogarithm(j))
                    .forEach(j -> candidates.add(more.toggled(j)));
        }
        problem.project(present)
                .ifPresent(fit ->
                        candidates.forEach(more -> scores.computeIfAbsent(more, key -> score(fit.extendedTo(key)))));
        return best(candidates.stream());
    }

    /** The formula after all changes that shorten it or keep its length, improve it, and do not lead back. */
    private FormulaTerms improved(FormulaTerms start) {
        FormulaTerms present = start;
        while (true) {
            FormulaTerms from = present;
            Optional<FormulaTerms> better = best(Stream.concat(
                            from.terms().stream().map(from::without),
                            IntStream.range(0, space.domain().size())
                                    .filter(j -> from.uses(j) && space.hasLogarithm(j))
                                    .mapToObj(from::toggled)))
                    .filter(other -> score(other) < score(from));
            if (better.isEmpty()) {
                return present;
            }
            present = better.get();
        }
    }

    private Optional<FormulaTerms> best(Stream<FormulaTerms> candidates) {
        return candidates
                .filter(terms -> !visited.contains(terms) && Double.isFinite(score(terms)))
                .min(Comparator.comparingDouble(this::score));
    }
}
