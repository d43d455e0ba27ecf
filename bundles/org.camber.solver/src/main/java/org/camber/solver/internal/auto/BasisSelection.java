package org.camber.solver.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.solver.shared.algebra.MultiIndexSet;
import org.camber.solver.shared.surface.Basis;

/** Picks the terms of the largest prior variance, so that the basis is fine where the response is rough. */
final class BasisSelection {
    /**
     * The highest degree in a mixture's components together, for two of them, three, and so on. A proof replaces one component by
     * the others, which turns a single power of it into every term of that degree.
     */
    private static final int[] MAX_BLEND_DEGREES = {Basis.MAX_DEGREE, 6, 5, 4, 4, 3};

    private final Domain domain;
    private final int maxBlendDegree;
    private final ToDoubleBiFunction<int[], List<Integer>> variance;
    private final int degree;
    private final Set<Term> seen = new HashSet<>();
    private final PriorityQueue<Offer> offers = new PriorityQueue<>();

    /** Exponents, and the categorical inputs of whose combinations of levels each gets this term as a departure. */
    private record Term(List<Integer> exponents, List<Integer> categorical) {
        int[] array() {
            return exponents.stream().mapToInt(Integer::intValue).toArray();
        }

        int[] categoricalArray() {
            return categorical.stream().mapToInt(Integer::intValue).toArray();
        }

        int degree() {
            return Arrays.stream(array()).sum() + categorical.size();
        }
    }

    private record Offer(Term term, double logVariance, int arrival) implements Comparable<Offer> {
        @Override
        public int compareTo(Offer other) {
            int byVariance = Double.compare(other.logVariance, logVariance);
            return byVariance != 0 ? byVariance : Integer.compare(arrival, other.arrival);
        }
    }

    private BasisSelection(Domain domain, ToDoubleBiFunction<int[], List<Integer>> variance, int degree) {
        this.domain = domain;
        this.variance = variance;
        this.degree = degree;
        int components = domain.region()
                .mixture()
                .map(mixture -> mixture.components().size())
                .orElse(0);
        maxBlendDegree = MAX_BLEND_DEGREES[Math.max(0, Math.min(components - 2, MAX_BLEND_DEGREES.length - 1))];
    }

    /**
     * The basis with all terms of degree 1, and then those of the largest variance, each after one that it extends.
     *
     * @param variance a term's, by its exponents and the categorical inputs whose levels' departure it is
     * @param degree the highest total degree
     * @param most the most functions, unless degree 1 needs more
     * @param least the smallest variance worth a term
     */
    static Basis basis(
            Domain domain, ToDoubleBiFunction<int[], List<Integer>> variance, int degree, int most, double least) {
        return new BasisSelection(domain, variance, degree).grow(most, Math.log(least));
    }

    private Basis grow(int most, double least) {
        List<Term> chosen = new ArrayList<>();
        offer(new Term(Collections.nCopies(domain.size(), 0), List.of()));
        double size = 0;
        while (!offers.isEmpty()) {
            Offer next = offers.remove();
            double copies = Basis.combinationCount(domain, next.term().categorical());
            if (next.term().categorical().size() > 1 && size + copies > most) {
                // Many combinations must not keep out the smaller terms that come after them.
                continue;
            }
            size += copies;
            if (next.term().degree() > 1 && (size > most || next.logVariance() < least)) {
                break;
            }
            chosen.add(next.term());
            extend(next.term());
        }
        MultiIndexSet terms = MultiIndexSet.closure(
                domain.size(), chosen.stream().map(Term::array).toList());
        chosen.sort(Comparator.comparing(Term::categoricalArray, Arrays::compare)
                .thenComparingInt(term -> terms.indexOf(term.array())));
        List<Basis.Member> members = new ArrayList<>();
        for (Term term : chosen) {
            for (List<Basis.Level> levels : Basis.combinations(domain, term.categorical())) {
                members.add(new Basis.Member(terms.indexOf(term.array()), levels));
            }
        }
        return new Basis(terms, members);
    }

    private void extend(Term term) {
        for (int j = 0; j < domain.size() && term.degree() < degree; j++) {
            if (domain.isComponent(j) && blendDegree(term) >= maxBlendDegree) {
                continue;
            }
            if (domain.input(j) instanceof Factor.Numeric) {
                List<Integer> higher = new ArrayList<>(term.exponents());
                higher.set(j, higher.get(j) + 1);
                offer(new Term(higher, term.categorical()));
            } else if (!term.categorical().contains(j)) {
                offer(new Term(
                        term.exponents(),
                        Stream.concat(term.categorical().stream(), Stream.of(j))
                                .sorted()
                                .toList()));
            }
        }
    }

    private int blendDegree(Term term) {
        return IntStream.range(0, domain.size())
                .filter(domain::isComponent)
                .map(term.exponents()::get)
                .sum();
    }

    private void offer(Term term) {
        if (seen.add(term)) {
            double logVariance = term.degree() <= 1
                    ? Double.POSITIVE_INFINITY
                    : Math.log(variance.applyAsDouble(term.array(), term.categorical()));
            offers.add(new Offer(term, logVariance, seen.size()));
        }
    }
}
