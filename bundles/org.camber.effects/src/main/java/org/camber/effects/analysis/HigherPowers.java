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
    /** The chance with which a model that is right is doubted. */
    static final double ALPHA = 0.01;

    private HigherPowers() {}

    /** The third and fourth powers that the inputs' levels can show. */
    static List<Term> of(TermCandidates candidates) {
        return IntStream.range(0, candidates.domain().size())
                .boxed()
                .flatMap(j -> IntStream.rangeClosed(3, Math.min(4, candidates.maxPower(j)))
                        .mapToObj(power -> new Term(Collections.nCopies(power, j))))
                .toList();
    }

    /** The inputs whose squares are in the model, and whose higher powers would improve it significantly. */
    static List<Integer> neededBy(LinearFit fit) {
        List<Term> terms = fit.terms();
        Map<Integer, List<Term>> powers = fit.matrix().terms().stream()
                .filter(term -> term.degree() > 2 && term.inputs().size() == 1 && !terms.contains(term))
                .filter(term -> terms.contains(new Term(term.factors().subList(0, 2))))
                .collect(Collectors.groupingBy(term -> term.inputs().get(0), TreeMap::new, Collectors.toList()));
        return powers.keySet().stream()
                .filter(j -> fit.testAdding(powers.get(j))
                        .filter(test -> test.p() * powers.size() < ALPHA)
                        .isPresent())
                .toList();
    }
}
