package org.camber.solver.shared.surface;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.camber.core.shared.region.Components;

/**
 * Rewrites a polynomial in powers as Scheffé wrote it, by the identities that a mixture's total T gives:
 *
 * <pre>
 * a² = T a - a b - a c        1 = (a + b + c) / T
 * </pre>
 *
 * Each holds times any term of the process inputs, and is used only where the polynomial has the terms on its right anyway.
 */
public final class ScheffeForm {

    private final List<Move> moves = new ArrayList<>();

    /** A term's coefficient goes to others, each with a factor. */
    private record Move(int from, Map<Integer, Double> to) {}

    /**
     * The rewriting for a list of terms.
     *
     * @param exponents of each term, by input
     * @param present whether the term at a place is in the polynomial
     */
    public ScheffeForm(Components components, List<List<Integer>> exponents, IntPredicate present) {
        Map<List<Integer>, Integer> places = new HashMap<>();
        IntStream.range(0, exponents.size()).forEach(place -> places.put(exponents.get(place), place));
        for (int place = 0; place < exponents.size(); place++) {
            List<Integer> term = exponents.get(place);
            List<Integer> held =
                    components.inputs().stream().filter(j -> term.get(j) > 0).toList();
            Map<List<Integer>, Double> equal = new LinkedHashMap<>();
            if (held.isEmpty()) {
                components.inputs().forEach(j -> equal.put(raised(term, j, 1), 1 / components.total()));
            } else if (held.size() == 1 && term.get(held.get(0)) == 2) {
                List<Integer> single = raised(term, held.get(0), -1);
                components.inputs().stream()
                        .filter(j -> !held.contains(j))
                        .forEach(j -> equal.put(raised(single, j, 1), -1.0));
                equal.put(single, components.total());
            }
            // One more term on the right takes the place of the one on the left.
            if (!equal.isEmpty()
                    && places.keySet().containsAll(equal.keySet())
                    && equal.keySet().stream()
                                    .filter(other -> !present.test(places.get(other)))
                                    .count()
                            <= 1) {
                Map<Integer, Double> to = new LinkedHashMap<>();
                equal.forEach((other, factor) -> to.put(places.get(other), factor));
                moves.add(new Move(place, to));
            }
        }
    }

    private static List<Integer> raised(List<Integer> exponents, int input, int by) {
        List<Integer> changed = new ArrayList<>(exponents);
        changed.set(input, changed.get(input) + by);
        return changed;
    }

    /** The same function of blends, with an entry for each term. */
    public double[] of(double[] coefficients) {
        double[] rewritten = coefficients.clone();
        for (Move move : moves) {
            rewritten[move.from()] = 0;
            move.to().forEach((place, factor) -> rewritten[place] += factor * coefficients[move.from()]);
        }
        return rewritten;
    }
}
