package org.camber.solver.shared.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Runs;
import org.camber.solver.shared.algebra.Legendre;
import org.camber.solver.shared.algebra.MultiIndexSet;

/**
 * The functions of which a surface is a weighted sum. Each is a product of Legendre polynomials in the numeric inputs.
 * It is shared by all levels of the categorical inputs, or is the departure of one level, or one combination of levels,
 * from the shared surface.
 */
public final class Basis {
    /** The highest degree at which the proof's rounding bound stays well within its allowance. */
    public static final int MAX_DEGREE = 20;

    /** A full basis has products of categorical inputs only as far as it stays within so many functions. */
    private static final int MAX_SIZE_WITH_PRODUCTS = 1000;

    private final MultiIndexSet terms;
    private final List<Member> members;
    private final boolean plain;

    /** A level of a categorical input, both by their indexes. */
    public record Level(int input, int index) {}

    /**
     * One function.
     *
     * @param term the index of its exponents
     * @param levels where it applies, by rising input; none if it is shared
     */
    public record Member(int term, List<Level> levels) {
        public Member {
            levels = List.copyOf(levels);
        }

        public static Member shared(int term) {
            return new Member(term, List.of());
        }

        public boolean isShared() {
            return levels.isEmpty();
        }

        /** The categorical inputs that it depends on. */
        public List<Integer> inputs() {
            return levels.stream().map(Level::input).toList();
        }

        public Member withTerm(int other) {
            return new Member(other, levels);
        }

        /** Whether it applies at a point, of which only the categorical coordinates count. */
        public boolean appliesAt(double[] point) {
            for (int i = 0; i < levels.size(); i++) {
                if (point[levels.get(i).input()] != levels.get(i).index()) {
                    return false;
                }
            }
            return true;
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
        for (List<Integer> inputs : categoricalProducts(domain, degree, limits, departures)) {
            for (List<Level> levels : combinations(domain, inputs)) {
                for (int t = 0;
                        t < terms.size() && terms.totalDegree(t) <= Math.min(departures, degree - inputs.size());
                        t++) {
                    members.add(new Member(t, levels));
                }
            }
        }
        return new Basis(terms, members);
    }

    /** The size of {@link #upTo}, without building it. */
    public static double count(Domain domain, int degree, int[] limits, int departures) {
        return count(domain, categoricalProducts(domain, degree, limits, departures), degree, limits, departures);
    }

    private static double count(Domain domain, List<List<Integer>> products, int degree, int[] limits, int departures) {
        double count = MultiIndexSet.count(degree, limits);
        for (List<Integer> inputs : products) {
            count += combinationCount(domain, inputs)
                    * MultiIndexSet.count(Math.min(departures, degree - inputs.size()), limits);
        }
        return count;
    }

    /** Each categorical input, then all their pairs, and so on, while the degree and the basis's size allow. */
    private static List<List<Integer>> categoricalProducts(Domain domain, int degree, int[] limits, int departures) {
        List<Integer> categorical = categoricalInputs(domain);
        List<List<Integer>> products = List.of();
        List<List<Integer>> last = List.of(List.of());
        for (int order = 1; order <= degree; order++) {
            last = last.stream()
                    .flatMap(inputs -> categorical.stream()
                            .filter(j -> inputs.isEmpty() || j > inputs.get(inputs.size() - 1))
                            .map(j -> appended(inputs, j)))
                    .toList();
            List<List<Integer>> more =
                    Stream.concat(products.stream(), last.stream()).toList();
            if (order > 1 && count(domain, more, degree, limits, departures) > MAX_SIZE_WITH_PRODUCTS) {
                break;
            }
            products = more;
        }
        return products;
    }

    /** The indexes of a domain's categorical inputs. */
    public static List<Integer> categoricalInputs(Domain domain) {
        return IntStream.range(0, domain.size())
                .filter(j -> levels(domain, j) > 0)
                .boxed()
                .toList();
    }

    /** Every combination of some categorical inputs' levels. Of no input, there is one. */
    public static List<List<Level>> combinations(Domain domain, List<Integer> inputs) {
        List<List<Level>> combinations = List.of(List.of());
        for (int input : inputs) {
            combinations = combinations.stream()
                    .flatMap(known -> IntStream.range(0, levels(domain, input))
                            .mapToObj(level -> appended(known, new Level(input, level))))
                    .toList();
        }
        return combinations;
    }

    /** The number of {@link #combinations}. */
    public static double combinationCount(Domain domain, List<Integer> inputs) {
        return inputs.stream().mapToDouble(input -> levels(domain, input)).reduce(1, (a, b) -> a * b);
    }

    private static <T> List<T> appended(List<T> items, T last) {
        return Stream.concat(items.stream(), Stream.of(last)).toList();
    }

    /** Whether some function depends on two categorical inputs or more. */
    public boolean hasCategoricalProducts() {
        return members.stream().anyMatch(member -> member.levels().size() > 1);
    }

    /** No limit on any numeric input's exponent. */
    public static int[] unlimited(Domain domain) {
        return IntStream.range(0, domain.size())
                .map(j -> levels(domain, j) == 0 ? MAX_DEGREE : 0)
                .toArray();
    }

    /** For each numeric input, the highest exponent that its levels in some runs can show, and at least 1. */
    public static int[] shownBy(Domain domain, Runs runs) {
        int[] limits = unlimited(domain);
        Arrays.setAll(
                limits,
                j -> limits[j] == 0
                        ? 0
                        : Math.max(
                                1,
                                (int) IntStream.range(0, runs.size())
                                                .mapToDouble(run -> runs.input(run, j) + 0.0)
                                                .distinct()
                                                .limit(MAX_DEGREE + 1)
                                                .count()
                                        - 1));
        return limits;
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
                + members.get(member).levels().size();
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
            selected.add(members.get(kept[i]).withTerm(fewer.indexOf(exponents.get(i))));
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
}
