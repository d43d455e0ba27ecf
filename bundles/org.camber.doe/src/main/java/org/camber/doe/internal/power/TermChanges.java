package org.camber.doe.internal.power;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.design.DesignRequest;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.region.ForbiddenCombination;
import org.camber.core.shared.region.PseudoComponents;
import org.camber.core.shared.runs.Points;
import org.camber.doe.internal.plan.Blends;
import org.camber.doe.internal.plan.ModelTerms;
import org.camber.effects.terms.Term;

/**
 * What it means that a term changes the response by some amount (Oehlert and Whitcomb, Quality and Reliability Engineering
 * International 17, 2001). Each meaning is a weighted sum of the term's coefficients.
 *
 * <ul>
 *   <li>A product of ranges changes it from its lowest value to its highest: a square from the middle to the ends.
 *   <li>A categorical factor changes it between two of its levels, and there is a meaning for each pair. In an interaction, those two
 *       levels count as the ends of a range.
 *   <li>The linear blending changes it as one component takes the place of another, as far as their bounds allow.
 *   <li>A product of components bends it away from the linear blending, as they take each other's place.
 * </ul>
 */
final class TermChanges {
    /** The span of {@code a*b*(a-b)} for {@code a + b = 1}. */
    private static final double CUBIC_SPAN = Math.sqrt(3) / 9;

    private final DesignRequest request;
    private final ModelTerms model;
    private final FeasibleRegion region;
    private final Optional<PseudoComponents> pseudo;

    /** For each component, the span of its pseudo-component within the region. */
    private final Map<Integer, Double> reaches = new HashMap<>();

    TermChanges(DesignRequest request, ModelTerms model, FeasibleRegion region) {
        this.request = request;
        this.model = model;
        this.region = region;
        pseudo = Blends.pseudoComponents(request);
        pseudo.ifPresent(found -> found.components()
                .inputs()
                .forEach(j -> reaches.put(j, region.extent(j).orElseThrow().width() / found.width())));
    }

    /** Whether a term holds a component of a mixture. */
    boolean blends(Term term) {
        return term.inputs().stream().anyMatch(reaches::containsKey);
    }

    /** The weights of the term's columns, for each meaning. */
    Stream<double[]> of(Term term) {
        int[] columns = model.columnsOf(term);
        if (term.isLinearBlending()) {
            return pairs(term.inputs()).map(pair -> exchange(columns, pair[0], pair[1]));
        }
        List<Integer> categorical = term.inputs().stream()
                .filter(j -> request.factors().get(j).isCategorical())
                .toList();
        Stream<List<int[]>> choices = Stream.of(List.of());
        for (int j : categorical) {
            List<Integer> levels = IntStream.rangeClosed(
                            0, (int) request.factors().get(j).range().high())
                    .boxed()
                    .toList();
            choices = choices.flatMap(head -> pairs(levels)
                    .map(pair -> Stream.concat(head.stream(), Stream.of(pair)).toList()));
        }
        return choices.flatMap(levels -> between(term, columns, categorical, levels).stream());
    }

    private static Stream<int[]> pairs(List<Integer> items) {
        return IntStream.range(0, items.size())
                .boxed()
                .flatMap(i -> IntStream.range(0, i).mapToObj(j -> new int[] {items.get(i), items.get(j)}));
    }

    private double[] exchange(int[] columns, int gaining, int losing) {
        double[] from = Points.array(pseudo.orElseThrow().lows());
        double[] to = from.clone();
        double amount = Math.min(reaches.get(gaining), reaches.get(losing))
                * pseudo.orElseThrow().width();
        from[losing] += amount;
        to[gaining] += amount;
        return Arrays.stream(columns)
                .mapToDouble(column -> model.value(column, to) - model.value(column, from))
                .toArray();
    }

    /** The meaning for a pair of levels of each categorical factor, unless they meet in a forbidden combination. */
    private Optional<double[]> between(Term term, int[] columns, List<Integer> categorical, List<int[]> levels) {
        double[] point = new double[request.factors().size()];
        Arrays.fill(point, Double.NaN);
        term.inputs()
                .forEach(j -> point[j] = reaches.containsKey(j)
                        ? pseudo.orElseThrow().span(j).high()
                        : request.factors().get(j).range().high());
        // All other parts of the term are now coded as 1, but a difference of two components needs them unequal: 1 × ½
        // × (1 - ½).
        term.contrasted().stream()
                .skip(1)
                .forEach(j -> point[j] = pseudo.orElseThrow().span(j).at(0.5));
        double scale = span(term) / (term.contrasted().isEmpty() ? 1 : 0.25) / (1 << categorical.size());
        double[] weights = new double[columns.length];
        for (int corner = 0; corner < 1 << categorical.size(); corner++) {
            for (int k = 0; k < categorical.size(); k++) {
                point[categorical.get(k)] = levels.get(k)[corner >> k & 1];
            }
            if (categorical.size() > 1
                    && region.forbidden().stream().anyMatch(combination -> rulesOut(combination, categorical, point))) {
                return Optional.empty();
            }
            double signed = Integer.bitCount(corner) % 2 == 0 ? scale : -scale;
            Arrays.setAll(weights, k -> weights[k] + signed * model.value(columns[k], point));
        }
        return Optional.of(weights);
    }

    private static boolean rulesOut(ForbiddenCombination combination, List<Integer> factors, double[] point) {
        return IntStream.range(0, point.length).filter(combination::names).allMatch(factors::contains)
                && combination.isMetBy(point);
    }

    /** From a term's lowest value to its highest, with each categorical factor as a range from -1 to 1. */
    private double span(Term term) {
        Map<Boolean, List<Integer>> inputs =
                term.inputs().stream().collect(Collectors.partitioningBy(reaches::containsKey));
        double process = inputs.get(false).stream().anyMatch(j -> term.power(j) % 2 == 1) ? 2 : 1;
        List<Integer> components = inputs.get(true);
        if (components.isEmpty()) {
            return process;
        }
        double reach = components.stream().mapToDouble(reaches::get).min().orElseThrow();
        int degree = components.stream()
                .mapToInt(j -> Collections.frequency(term.factors(), j))
                .sum();
        double blend = term.contrasted().isEmpty()
                ? components.stream()
                        .mapToDouble(j -> Math.pow(reach * term.power(j) / degree, term.power(j)))
                        .reduce(1, (a, b) -> a * b)
                : CUBIC_SPAN * Math.pow(reach, degree + 1);
        return inputs.get(false).isEmpty() ? blend : blend * process / 2;
    }
}
