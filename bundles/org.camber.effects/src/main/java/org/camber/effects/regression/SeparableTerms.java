package org.camber.effects.regression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.model.Domain;
import org.camber.core.shared.text.Words;
import org.camber.effects.terms.Term;

/**
 * Those of a mixture's terms that the runs can tell apart. Of a tangle, to keep the first would favour the components that come first. So
 * terms are taken kind by kind, and all of one kind that are aliased with each other stay out, with the terms that contain them.
 *
 * @param kept in order. Where the products of a process term with each component are left out, that term itself may be here
 * @param leftOut in order
 */
public record SeparableTerms(List<Term> kept, List<Term> leftOut) {

    public SeparableTerms {
        kept = kept.stream().sorted().toList();
        leftOut = leftOut.stream().sorted().toList();
    }

    /** The terms that a matrix must hold for these to be examined. */
    public static List<Term> needed(List<Term> terms, Domain domain) {
        return Stream.concat(terms.stream(), terms.stream().flatMap(term -> term.processPart(domain).stream()))
                .distinct()
                .sorted()
                .toList();
    }

    /**
     * Examines terms. The linear blending and the named ones are always kept.
     *
     * @param matrix of the {@link #needed} terms
     */
    public static SeparableTerms of(DesignMatrix matrix, List<Term> terms, List<Term> named) {
        Domain domain = matrix.coding().domain();
        List<Term> kept = new ArrayList<>(terms.stream()
                .filter(term -> term.isLinearBlending() || named.contains(term))
                .sorted()
                .toList());
        Set<Term> leftOut = new HashSet<>();
        for (List<Term> kind :
                byKind(terms.stream().filter(term -> !kept.contains(term)).toList(), domain)) {
            List<Term> tried = kind.stream()
                    .filter(term -> leftOut.stream().noneMatch(term::contains))
                    .toList();
            List<Term> separable = separable(matrix, kept, tried);
            kept.addAll(separable);
            kind.stream().filter(term -> !separable.contains(term)).forEach(leftOut::add);
            List<Term> instead = kind.stream()
                    .filter(term -> leftOut.contains(term) && term.blendDegree(domain) == 1)
                    .flatMap(term -> term.processPart(domain).stream())
                    .filter(term -> !kept.contains(term) && !terms.contains(term))
                    .distinct()
                    .toList();
            kept.addAll(separable(matrix, kept, instead));
        }
        return new SeparableTerms(kept, List.copyOf(leftOut));
    }

    /** The terms by rising degree, and within one in the order {@code a*b*c}, {@code a*b*(a-b)}, {@code a*b*z}, {@code a*z*w}. */
    public static List<List<Term>> byKind(List<Term> terms, Domain domain) {
        Map<Term, List<Term>> kinds = new TreeMap<>(Comparator.comparingInt(Term::degree)
                .thenComparingInt(term -> -term.blendDegree(domain))
                .thenComparingInt(term -> term.contrasted().size()));
        terms.forEach(
                term -> kinds.computeIfAbsent(term, kind -> new ArrayList<>()).add(term));
        return List.copyOf(kinds.values());
    }

    private static List<Term> separable(DesignMatrix matrix, List<Term> earlier, List<Term> kind) {
        if (kind.isEmpty()) {
            return kind;
        }
        Estimability found = Estimability.of(
                matrix, Stream.concat(earlier.stream(), kind.stream()).toList());
        List<Term> separable = new ArrayList<>(kind);
        for (Term term : kind.stream().filter(each -> !found.isComplete(each)).toList()) {
            separable.remove(term);
            if (term.blendDegree(matrix.coding().domain()) > 0) {
                separable.removeAll(found.aliasedWith(term));
            }
        }
        return separable;
    }

    /**
     * Refuses runs that cannot estimate the linear blending in full, or a term that the user named.
     *
     * @throws InputException with the cause
     */
    public void require(DesignMatrix matrix, List<Term> named) {
        Estimability found = Estimability.of(matrix, kept);
        if (!found.isComplete(kept.get(0))) {
            Domain domain = matrix.coding().domain();
            throw new InputException("These runs cannot tell the effects of "
                    + Words.list(kept.get(0).inputs().stream()
                            .map(j -> domain.input(j).name())
                            .toList())
                    + " apart: there are too few blends, or some components keep their ratio"
                    + matrix.runs()
                            .blocks()
                            .map(blocks -> " within each " + blocks.column())
                            .orElse("")
                    + ". Add blends in which each component varies.");
        }
        found.require(named);
        Optional<Term> partial =
                named.stream().filter(term -> !found.isComplete(term)).findFirst();
        if (partial.isPresent()) {
            throw new InputException("These runs cannot estimate all of "
                    + partial.get().name(matrix.coding().domain()) + ". Leave the term out, or add runs.");
        }
    }
}
