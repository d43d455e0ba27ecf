package org.camber.effects.analysis;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.effects.regression.LinearFit;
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
                        .mapToObj(power -> new Term(Collections.nCopies(power, j))))
                .toList();
    }

    /** The inputs whose squares are in the model, and whose higher powers would improve it, but for a chance of alpha in all. */
    static List<Integer> neededBy(LinearFit fit, double alpha) {
        List<Term> terms = fit.terms();
        Map<Integer, List<Term>> powers = fit.matrix().terms().stream()
                .filter(term -> term.degree() > 2 && term.inputs().size() == 1 && !terms.contains(term))
                .filter(term -> terms.contains(new Term(term.factors().subList(0, 2))))
                .collect(Collectors.groupingBy(term -> term.inputs().get(0), TreeMap::new, Collectors.toList()));
        return powers.keySet().stream()
                .filter(j -> fit.testAdding(powers.get(j))
                        .filter(test -> test.p() * powers.size() < alpha)
                        .isPresent())
                .toList();
    }
}
