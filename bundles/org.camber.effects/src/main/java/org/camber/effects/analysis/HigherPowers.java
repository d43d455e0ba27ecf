package org.camber.effects.analysis;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.effects.regression.TermFit;
import org.camber.effects.terms.Term;
import org.camber.effects.terms.TermCandidates;

/** Looks for a bend that a model's squares cannot follow. Unlike the test of lack of fit, it needs no repeated runs. */
final class HigherPowers {
    private static final int MAX_POWER = 8;

    /** Each power beyond the fourth needs so many runs for each input. */
    private static final int RUNS_PER_POWER = 15;

    private HigherPowers() {}

    /** The powers from the third on that the inputs' levels can show, and that so many runs can test. */
    static List<Term> of(TermCandidates candidates, int runs) {
        int highest = Math.min(
                MAX_POWER, 4 + runs / RUNS_PER_POWER / candidates.domain().size());
        return IntStream.range(0, candidates.domain().size())
                .boxed()
                .flatMap(j -> IntStream.rangeClosed(3, Math.min(highest, candidates.maxPower(j)))
                        .mapToObj(power -> Term.of(Collections.nCopies(power, j))))
                .toList();
    }

    /** For each input whose square is in the model, the p value of its higher powers, with the number of such inputs allowed for. */
    static SortedMap<Integer, Double> test(TermFit fit) {
        List<Term> terms = fit.terms();
        Map<Integer, List<Term>> powers = fit.matrix().terms().stream()
                .filter(term -> term.degree() > 2 && term.inputs().size() == 1 && !terms.contains(term))
                .filter(term -> terms.contains(Term.of(term.factors().subList(0, 2))))
                .collect(Collectors.groupingBy(term -> term.inputs().get(0)));
        SortedMap<Integer, Double> found = new TreeMap<>();
        powers.forEach((input, higher) ->
                fit.testAdding(higher).ifPresent(test -> found.put(input, test.p() * powers.size())));
        return found;
    }

    /** The inputs whose higher powers would improve the model, but for a chance of alpha in all. */
    static List<Integer> needed(SortedMap<Integer, Double> tested, double alpha) {
        return tested.keySet().stream()
                .filter(input -> tested.get(input) < alpha)
                .toList();
    }
}
