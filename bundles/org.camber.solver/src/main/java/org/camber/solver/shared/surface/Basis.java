package org.camber.solver.shared.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.solver.shared.algebra.Legendre;
import org.camber.solver.shared.algebra.MultiIndexSet;

/**
 * The functions of which a surface is a weighted sum. Each is a product of Legendre polynomials in the numeric inputs.
 * It is shared by all levels of the categorical inputs, or is one level's departure from the shared surface.
 */
public final class Basis {
    /** The highest degree at which the proof's rounding bound stays well within its allowance. */
    public static final int MAX_DEGREE = 20;

    private final MultiIndexSet terms;
    private final List<Member> members;
    private final boolean plain;

    /**
     * One function.
     *
     * @param term the index of its exponents
     * @param input the categorical input at one of whose levels it applies, or -1 if it is shared
     */
    public record Member(int term, int input, int level) {
        public static Member shared(int term) {
            return new Member(term, -1, 0);
        }

        public boolean isShared() {
            return input < 0;
        }

        /** Whether it applies at a point, of which only the categorical coordinates count. */
        public boolean appliesAt(double[] point) {
            return input < 0 || point[input] == level;
        }
    }

    public Basis(MultiIndexSet terms, List<Member> members) {
        this.terms = terms;
        this.members = List.copyOf(members);
        plain = members.size() == terms.size()
                && IntStream.range(0, members.size())
                        .allMatch(
                                i -> members.get(i).isShared() && members.get(i).term() == i);
    }

    /**
     * All functions up to a total degree, to which a level counts 1, as in a classical response surface.
     *
     * @param limits each input's own highest exponent; 0 for a categorical one
     * @param departures the highest degree of a level's departure, if that is less than the total degree allows
     */
    public static Basis upTo(Domain domain, int degree, int[] limits, int departures) {
        MultiIndexSet terms = MultiIndexSet.upTo(degree, limits);
        List<Member> members = new ArrayList<>();
        for (int t = 0; t < terms.size(); t++) {
            members.add(Member.shared(t));
        }
        for (int j = 0; j < domain.size(); j++) {
            for (int level = 0; level < levels(domain, j); level++) {
                for (int t = 0; t < terms.size() && terms.totalDegree(t) <= Math.min(departures, degree - 1); t++) {
                    members.add(new Member(t, j, level));
                }
            }
        }
        return new Basis(terms, members);
    }

    /** The size of {@link #upTo}, without building it. */
    public static double count(Domain domain, int degree, int[] limits, int departures) {
        int levels =
                IntStream.range(0, domain.size()).map(j -> levels(domain, j)).sum();
        return MultiIndexSet.count(degree, limits)
                + levels * MultiIndexSet.count(Math.min(departures, degree - 1), limits);
    }

    /** No limit on any numeric input's exponent. */
    public static int[] unlimited(Domain domain) {
        return IntStream.range(0, domain.size())
                .map(j -> levels(domain, j) == 0 ? MAX_DEGREE : 0)
                .toArray();
    }

    private static int levels(Domain domain, int input) {
        return domain.input(input) instanceof Factor.Categorical factor
                ? factor.levels().size()
                : 0;
    }

    public MultiIndexSet terms() {
        return terms;
    }

    public int size() {
        return members.size();
    }

    public Member member(int index) {
        return members.get(index);
    }

    public int exponent(int member, int input) {
        return terms.exponent(members.get(member).term(), input);
    }

    /** A function's total degree, to which a level counts 1. */
    public int degree(int member) {
        return terms.totalDegree(members.get(member).term())
                + (members.get(member).isShared() ? 0 : 1);
    }

    /** The highest total degree. */
    public int degree() {
        return IntStream.range(0, size()).map(this::degree).max().orElse(0);
    }

    /** The mean of the square of a function's Legendre product over the cube. */
    public double meanSquare(int member) {
        double mean = 1;
        for (int j = 0; j < terms.dimension(); j++) {
            mean /= 2 * exponent(member, j) + 1;
        }
        return mean;
    }

    /** The basis of the given functions only. */
    public Basis select(int[] kept) {
        List<int[]> exponents = Arrays.stream(kept)
                .mapToObj(i -> terms.exponents(members.get(i).term()))
                .toList();
        MultiIndexSet fewer = MultiIndexSet.closure(terms.dimension(), exponents);
        List<Member> selected = new ArrayList<>();
        for (int i = 0; i < kept.length; i++) {
            Member member = members.get(kept[i]);
            selected.add(new Member(fewer.indexOf(exponents.get(i)), member.input(), member.level()));
        }
        return new Basis(fewer, selected);
    }

    /** Each function's value at a point in unit coordinates. */
    public double[] values(double[] unit) {
        double[][] factors = new double[unit.length][];
        for (int j = 0; j < unit.length; j++) {
            factors[j] = Legendre.values(terms.degree(j), unit[j]);
        }
        double[] products = new double[terms.size()];
        terms.products(factors, products);
        return spread(products, unit);
    }

    /** For each function, its term's entry if it applies at the point, and otherwise 0. */
    double[] spread(double[] byTerm, double[] point) {
        if (plain) {
            return byTerm;
        }
        double[] values = new double[members.size()];
        for (int i = 0; i < values.length; i++) {
            Member member = members.get(i);
            values[i] = member.appliesAt(point) ? byTerm[member.term()] : 0;
        }
        return values;
    }

    /** For each term, the sum of the weights of its functions that apply at the point. */
    double[] gather(double[] weights, double[] point) {
        double[] byTerm = new double[terms.size()];
        for (int i = 0; i < weights.length; i++) {
            Member member = members.get(i);
            if (member.appliesAt(point)) {
                byTerm[member.term()] += weights[i];
            }
        }
        return byTerm;
    }
}
