package org.camber.solver.internal.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.effects.terms.Term;
import org.camber.solver.shared.algebra.MultiIndexSet;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.LinkFunction;
import org.camber.solver.shared.surface.UnitScale;

/**
 * The terms of a formula beside its constant, and the inputs that enter them by their logarithm. With each term go all that it
 * contains, so what the formula can say does not depend on the zero of any unit.
 */
record FormulaTerms(SortedSet<Term> terms, Set<Integer> logarithms) {
    static final FormulaTerms CONSTANT = new FormulaTerms(new TreeSet<>(), Set.of());

    FormulaTerms {
        SortedSet<Term> sorted = Collections.unmodifiableSortedSet(new TreeSet<>(terms));
        terms = sorted;
        logarithms = logarithms.stream()
                .filter(input -> sorted.contains(Term.of(input)))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** With a term, and all that it contains. */
    FormulaTerms with(Term term) {
        SortedSet<Term> more = new TreeSet<>(terms);
        more.addAll(term.marginalTerms());
        more.add(term);
        return new FormulaTerms(more, logarithms);
    }

    /** Without a term, and all that contain it. */
    FormulaTerms without(Term term) {
        SortedSet<Term> fewer = new TreeSet<>(terms);
        fewer.removeIf(other -> other.contains(term));
        return new FormulaTerms(fewer, logarithms);
    }

    /** With an input's logarithm in its place, or the other way round. */
    FormulaTerms toggled(int input) {
        Set<Integer> other = new HashSet<>(logarithms);
        if (!other.remove(input)) {
            other.add(input);
        }
        return new FormulaTerms(terms, other);
    }

    /** Whether the terms are one term and all that it contains. */
    boolean isFullFactorial() {
        return !terms.isEmpty() && terms.stream().allMatch(terms.last()::contains);
    }

    boolean uses(int input) {
        return terms.contains(Term.of(input));
    }

    /** The number of coefficients, the constant included. */
    int size(Domain domain) {
        return 1
                + terms.stream()
                        .mapToInt(term -> term.inputs().stream()
                                .mapToInt(j -> domain.input(j) instanceof Factor.Categorical factor
                                        ? factor.levels().size() - 1
                                        : 1)
                                .reduce(1, (a, b) -> Math.min(Short.MAX_VALUE, a * b)))
                        .sum();
    }

    /** The combinations of levels for which a term has a coefficient. Each input's first level is the baseline, and has none. */
    static List<List<Basis.Level>> levels(Domain domain, Term term) {
        List<Integer> categorical = term.inputs().stream()
                .filter(j -> domain.input(j) instanceof Factor.Categorical)
                .toList();
        return Basis.combinations(domain, categorical).stream()
                .filter(levels -> levels.stream().allMatch(level -> level.index() > 0))
                .toList();
    }

    /** A frame with even scales, changed to these logarithms and a link. */
    CoordinateFrame frame(CoordinateFrame even, LinkFunction link) {
        List<UnitScale> scales = new ArrayList<>(even.inputs());
        logarithms.forEach(
                j -> scales.set(j, UnitScale.logarithmic(even.input(j).range(), 0)));
        return new CoordinateFrame(even.domain(), scales, link);
    }

    /** A function for each coefficient, by rising degree. */
    Basis basis(Domain domain) {
        Function<Term, int[]> exponents = term -> IntStream.range(0, domain.size())
                .map(j -> domain.input(j) instanceof Factor.Numeric ? term.power(j) : 0)
                .toArray();
        MultiIndexSet powers = MultiIndexSet.closure(
                domain.size(), terms.stream().map(exponents).toList());
        List<Basis.Member> members = new ArrayList<>(List.of(Basis.Member.shared(0)));
        for (Term term : terms) {
            levels(domain, term)
                    .forEach(levels -> members.add(new Basis.Member(powers.indexOf(exponents.apply(term)), levels)));
        }
        return new Basis(powers, members);
    }
}
