package org.camber.core.model;

import java.util.List;
import java.util.OptionalDouble;
import org.camber.core.Interval;

/**
 * A polynomial surface, written out for those who evaluate it elsewhere. Each input's {@link Axis} turns its value into
 * a list of functions {@code f[j][0], f[j][1], ...}, and the response's unit coordinate is
 *
 * <pre>
 * v = sum over the terms of  weight * f[0][indexes[0]] * f[1][indexes[1]] * ...
 * </pre>
 *
 * <p>Within the domain no function exceeds 1 in size, so the sum loses no digits at high degree, as one of powers does.
 *
 * <p>This form is closed. A surface that needs more than it can say offers no expansion, so code that reads one stays
 * right in later releases.
 *
 * @param inputs an axis for each input of the domain, in order
 * @param response the scale on which {@code v} is the unit coordinate
 * @param terms at least one
 */
public record Expansion(List<Axis> inputs, Scale response, List<Term> terms) {
    public Expansion {
        inputs = List.copyOf(inputs);
        terms = List.copyOf(terms);
        int size = inputs.size();
        if (terms.isEmpty() || terms.stream().anyMatch(term -> term.indexes().size() != size)) {
            throw new IllegalArgumentException("An expansion needs terms, each with an index for every input.");
        }
    }

    /** The highest index that a term has for an input. For a numeric input, that is its degree. */
    public int highestIndex(int input) {
        return terms.stream().mapToInt(term -> term.indexes().get(input)).max().orElseThrow();
    }

    /** What turns an input's value into its functions. Function 0 is always the constant 1. */
    public sealed interface Axis {}

    /**
     * The axis of a number. It maps {@code x} to a unit coordinate {@code u}, which runs from -1 to 1 over the range:
     *
     * <pre>
     * without an origin   u = 2 (x - low) / (high - low) - 1
     * with one            u = 2 ln((x - origin) / (low - origin)) / ln((high - origin) / (low - origin)) - 1
     * </pre>
     *
     * <p>Function {@code k} is the Legendre polynomial {@code P_k(u)}: {@code P_0 = 1}, {@code P_1 = u}, and {@code k
     * P_k = (2k - 1) u P_(k-1) - (k - 1) P_(k-2)}.
     *
     * @param range it can be wider than the domain
     * @param origin for a logarithmic scale, a value below or above the range
     */
    public record Scale(Interval range, OptionalDouble origin) implements Axis {}

    /** The axis of a categorical input. Function {@code k + 1} is 1 at the level with index {@code k}, and else 0. */
    public record Levels() implements Axis {}

    /**
     * One term of the sum.
     *
     * @param indexes for each input, which of its functions the term takes
     */
    public record Term(double weight, List<Integer> indexes) {
        public Term {
            indexes = List.copyOf(indexes);
        }
    }
}
