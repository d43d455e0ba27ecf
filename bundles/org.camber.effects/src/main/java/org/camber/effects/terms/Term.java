package org.camber.effects.terms;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.model.Domain;
import org.camber.core.shared.region.Components;

/**
 * A product of powers of inputs, such as {@code a}, {@code a*b} or {@code a^2}. A categorical input has the power 1, and
 * gives the term several degrees of freedom. Terms sort by degree, and within a degree interactions come before powers.
 *
 * <p>In a mixture, the product may have a further factor: the differences among some components. Alone, and among all q of them, that is
 * the linear blending, with q - 1 degrees of freedom beside the constant. Among two, it makes the full cubic's {@code a*b*(a-b)}.
 *
 * @param factors the inputs' indexes in the domain, in rising order, each as often as its power says
 * @param contrasted the components whose differences are a factor, in rising order; or none
 */
public record Term(List<Integer> factors, List<Integer> contrasted) implements Comparable<Term> {

    /** The name of {@link #linearBlending}. */
    public static final String LINEAR_BLENDING = "linear blending";

    public Term {
        factors = factors.stream().sorted().toList();
        contrasted = contrasted.stream().sorted().toList();
        if (contrasted.size() == 1 || (factors.isEmpty() && contrasted.isEmpty())) {
            throw new IllegalArgumentException("A term needs an input, and a difference needs two.");
        }
    }

    /** The product of these inputs: {@code of(0, 0, 1)} is the square of the first times the second. */
    public static Term of(int... factors) {
        return of(Arrays.stream(factors).boxed().toList());
    }

    public static Term of(List<Integer> factors) {
        return new Term(factors, List.of());
    }

    /** Scheffé's linear terms, less the constant that their sum is. */
    public static Term linearBlending(Components components) {
        return new Term(List.of(), components.inputs());
    }

    public boolean isLinearBlending() {
        return factors.isEmpty();
    }

    /** The sum of the powers. */
    public int degree() {
        return factors.size() + (contrasted.isEmpty() ? 0 : 1);
    }

    /** The highest power of an input, which is 0 if the term lacks it. */
    public int power(int input) {
        return Collections.frequency(factors, input) + (contrasted.contains(input) ? 1 : 0);
    }

    /** The inputs, each once. */
    public List<Integer> inputs() {
        return Stream.concat(factors.stream(), contrasted.stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Whether an input has a power above 1. */
    public boolean hasPower() {
        return inputs().size() < degree();
    }

    public Term times(int input) {
        return new Term(Stream.concat(factors.stream(), Stream.of(input)).toList(), contrasted);
    }

    /** The part of the degree that a mixture's components make. */
    public int blendDegree(Domain domain) {
        return degree() - processPart(domain).map(Term::degree).orElse(0);
    }

    /** The product of the factors that are no components of a mixture, if there are any. */
    public Optional<Term> processPart(Domain domain) {
        return Optional.of(factors.stream()
                        .filter(input -> !domain.isComponent(input))
                        .toList())
                .filter(process -> !process.isEmpty())
                .map(Term::of);
    }

    /** The number of independent differences among the contrasted components, or 1 without any. */
    public int differenceCount() {
        return Math.max(1, contrasted.size() - 1);
    }

    /**
     * The weight of the contrasted component at a place in one of those differences. They are Helmert's, orthogonal and each as long as
     * {@code a - b}, so that a norm of their coefficients favours no component.
     */
    public double differenceWeight(int difference, int place) {
        int last = difference + 1;
        return (place < last ? 1 : place == last ? -last : 0) * Math.sqrt(2 / (last * (last + 1.0)));
    }

    /** Whether the other term divides this one. A term contains itself. */
    public boolean contains(Term other) {
        return other.inputs().stream().allMatch(input -> other.power(input) <= power(input))
                && (other.contrasted.isEmpty() || other.contrasted.equals(contrasted));
    }

    /** The other products that this term contains, in order. A hierarchical model holds them too. */
    public List<Term> marginalTerms() {
        Set<Term> found = new TreeSet<>();
        for (int input : factors) {
            List.copyOf(found).forEach(term -> found.add(term.times(input)));
            found.add(of(input));
        }
        found.remove(this);
        return List.copyOf(found);
    }

    /** The term as results show it: {@code oven temp*time^2}. */
    public String name(Domain domain) {
        return isLinearBlending()
                ? LINEAR_BLENDING
                : write(input -> domain.input(input).name());
    }

    String write(IntFunction<String> name) {
        List<String> components = contrasted.stream().map(name::apply).toList();
        if (isLinearBlending()) {
            return String.join(" + ", components);
        }
        String product = factors.stream()
                .distinct()
                .map(input -> {
                    int power = Collections.frequency(factors, input);
                    return name.apply(input) + (power > 1 ? "^" + power : "");
                })
                .collect(Collectors.joining("*"));
        return components.isEmpty() ? product : product + "*(" + String.join("-", components) + ")";
    }

    @Override
    public int compareTo(Term other) {
        int order = Integer.compare(degree(), other.degree());
        if (order == 0) {
            order = Integer.compare(other.inputs().size(), inputs().size());
        }
        if (order == 0) {
            order = compare(contrasted, other.contrasted);
        }
        return order == 0 ? compare(factors, other.factors) : order;
    }

    private static int compare(List<Integer> first, List<Integer> second) {
        int order = Integer.compare(first.size(), second.size());
        for (int i = 0; order == 0 && i < first.size(); i++) {
            order = first.get(i).compareTo(second.get(i));
        }
        return order;
    }
}
