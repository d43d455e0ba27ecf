package org.camber.effects.terms;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.model.Domain;

/**
 * A product of powers of inputs, such as {@code a}, {@code a*b} or {@code a^2}. A categorical input has the power 1, and
 * gives the term several degrees of freedom. Terms sort by degree, and within a degree interactions come before powers.
 *
 * @param factors the inputs' indexes in the domain, in rising order, each as often as its power says
 */
public record Term(List<Integer> factors) implements Comparable<Term> {
    public Term {
        factors = factors.stream().sorted().toList();
        if (factors.isEmpty()) {
            throw new IllegalArgumentException("A term needs an input.");
        }
    }

    /** The product of these inputs: {@code of(0, 0, 1)} is the square of the first times the second. */
    public static Term of(int... factors) {
        return new Term(Arrays.stream(factors).boxed().toList());
    }

    /** The sum of the powers. */
    public int degree() {
        return factors.size();
    }

    /** The power of an input, which is 0 if the term lacks it. */
    public int power(int input) {
        return Collections.frequency(factors, input);
    }

    /** The inputs, each once. */
    public List<Integer> inputs() {
        return factors.stream().distinct().toList();
    }

    /** Whether an input has a power above 1. */
    public boolean hasPower() {
        return inputs().size() < degree();
    }

    public Term times(int input) {
        return new Term(Stream.concat(factors.stream(), Stream.of(input)).toList());
    }

    /** Whether the other term divides this one. A term contains itself. */
    public boolean contains(Term other) {
        return other.factors.stream().allMatch(input -> other.power(input) <= power(input));
    }

    /** The other terms that this one contains, in order. A hierarchical model holds them too. */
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
        return write(input -> domain.input(input).name());
    }

    String write(IntFunction<String> name) {
        return inputs().stream()
                .map(input -> name.apply(input) + (power(input) > 1 ? "^" + power(input) : ""))
                .collect(Collectors.joining("*"));
    }

    @Override
    public int compareTo(Term other) {
        int order = Integer.compare(degree(), other.degree());
        if (order == 0) {
            order = Integer.compare(other.inputs().size(), inputs().size());
        }
        for (int i = 0; order == 0 && i < degree(); i++) {
            order = factors.get(i).compareTo(other.factors.get(i));
        }
        return order;
    }
}
