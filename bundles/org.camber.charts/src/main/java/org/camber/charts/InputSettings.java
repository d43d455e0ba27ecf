package org.camber.charts;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.charts.internal.model.DefaultSettings;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;

/**
 * The values at which charts hold the inputs, by name, so that models with different inputs can share them. An input
 * that is not set stands at the middle of its range, or at its first level. A number may lie outside the domain.
 * In a domain's {@link #point}, such an input lies inside the region, and a mixture's components always have their total.
 */
public record InputSettings(Map<String, Double> numbers, Map<String, String> levels) {
    /** Sets nothing. */
    public static final InputSettings MIDDLE = new InputSettings(Map.of(), Map.of());

    /** Beyond this, the length of an axis would overflow. */
    private static final double MAX_VALUE = 1e150;

    /** A blend that misses its total by a smaller share stays as it is. */
    private static final double ROUNDING = 1e-12;

    /** Typed amounts may miss it by this share, as three times 0.33 do. */
    private static final double TYPED_ROUNDING = 0.011;

    public InputSettings {
        numbers = Map.copyOf(numbers);
        levels = Map.copyOf(levels);
        numbers.forEach((input, value) -> {
            if (!(Math.abs(value) <= MAX_VALUE)) {
                throw new InputException(input + " cannot be set to " + value + ". Choose a value near its range.");
            }
        });
    }

    public InputSettings with(String input, double number) {
        Map<String, Double> changed = new HashMap<>(numbers);
        changed.put(input, number);
        return new InputSettings(changed, levels);
    }

    public InputSettings with(String input, String level) {
        Map<String, String> changed = new HashMap<>(levels);
        changed.put(input, level);
        return new InputSettings(numbers, changed);
    }

    /** With an input's value as a point has it: a number, or the index of a level. */
    public InputSettings with(Factor input, double value) {
        return input instanceof Factor.Categorical
                ? with(input.name(), input.describe(value))
                : with(input.name(), value);
    }

    /**
     * With a value that the user has typed.
     *
     * @throws InputException if it is no number, or none of the input's levels
     */
    public InputSettings withTyped(Factor input, String text) {
        if (input instanceof Factor.Categorical factor) {
            return with(
                    input,
                    factor.indexOf(text)
                            .orElseThrow(() -> new InputException(input.name() + " has no level '" + text
                                    + "'. Its levels are " + Words.list(factor.levels()) + ".")));
        }
        try {
            return with(input, new BigDecimal(text.strip().replace('−', '-')).doubleValue());
        } catch (NumberFormatException e) {
            throw new InputException(
                    input.name() + " takes a number with a decimal point, such as " + MIDDLE.text(input) + ", not '"
                            + text + "'.",
                    e);
        }
    }

    /** With every input of a domain moved to a point, such as that of a violation. */
    public InputSettings at(Domain domain, List<Double> point) {
        InputSettings moved = this;
        for (int j = 0; j < domain.size(); j++) {
            moved = moved.with(domain.input(j), point.get(j));
        }
        return moved;
    }

    /** An input's value as a point has it. A level that the input does not have counts as not set. */
    public double value(Factor input) {
        if (input instanceof Factor.Categorical factor) {
            return levels.containsKey(input.name())
                    ? Math.max(0, factor.levels().indexOf(levels.get(input.name())))
                    : 0;
        }
        Interval range = input.range();
        return numbers.containsKey(input.name())
                ? numbers.get(input.name())
                : Numbers.roundWithin(range.at(0.5), range.width(), 4);
    }

    /** An input's value as the user would type it. */
    public String text(Factor input) {
        return input.describe(value(input));
    }

    /** The point that {@link Model#predict} takes. */
    public double[] point(Domain domain) {
        double[] point = domain.inputs().stream().mapToDouble(this::value).toArray();
        if (!domain.region().cutsBox()) {
            return point;
        }
        List<Integer> open = IntStream.range(0, point.length)
                .filter(j -> !isSet(domain.input(j)))
                .boxed()
                .toList();
        open.forEach(j -> point[j] = DefaultSettings.of(domain).get(j));
        double[] blend = components(domain)
                .map(components -> blend(
                        domain,
                        components,
                        point,
                        open.stream().filter(components::contains).toList()))
                .orElse(point);
        return open.isEmpty() ? blend : DefaultSettings.mended(domain, blend, open);
    }

    /** The components that are not set make up the rest, within their ranges if they can. */
    private static double[] blend(Domain domain, Components components, double[] point, List<Integer> open) {
        if (hasTotal(components, point)) {
            return point;
        }
        double[] filled = components.filled(point, open);
        if (open.stream().anyMatch(j -> !domain.input(j).range().contains(filled[j]))) {
            List<Interval> box = IntStream.range(0, point.length)
                    .mapToObj(j -> open.contains(j) ? domain.input(j).range() : Interval.point(point[j]))
                    .toList();
            Optional<double[]> within = components.between(point, box);
            if (within.isPresent()) {
                return within.get();
            }
        }
        components.inputs().forEach(j -> filled[j] = Math.max(0, filled[j]));
        return hasTotal(components, filled) ? filled : components.filled(filled, components.inputs());
    }

    private static boolean hasTotal(Components components, double[] point) {
        return Math.abs(components.sum(point) - components.total()) <= ROUNDING * components.total();
    }

    private static Optional<Components> components(Domain domain) {
        return domain.region().mixture().map(mixture -> Components.of(mixture, domain.inputs()));
    }

    private boolean isSet(Factor input) {
        return input instanceof Factor.Categorical factor
                ? factor.levels().contains(levels.getOrDefault(input.name(), ""))
                : numbers.containsKey(input.name());
    }

    /** With the values of each domain's {@link #point}, for those whose region cuts their box. Then {@link #value} agrees with them. */
    public InputSettings within(List<Domain> domains) {
        InputSettings settings = this;
        for (Domain domain : domains) {
            double[] point = settings.point(domain);
            for (int j = 0; j < point.length && domain.region().cutsBox(); j++) {
                // A level that only another model has stays.
                if (!settings.levels.containsKey(domain.input(j).name())) {
                    settings = settings.with(domain.input(j), point[j]);
                }
            }
        }
        return settings;
    }

    /**
     * With the other components of a domain's mixture making up the total, in their proportions.
     *
     * @param kept the names of the inputs that the user has just set
     * @throws InputException if no blend has those amounts
     */
    public InputSettings balanced(Domain domain, Collection<String> kept) {
        Optional<Components> mixture = components(domain);
        Map<Boolean, List<Integer>> byKept = mixture.stream()
                .flatMap(components -> components.inputs().stream())
                .collect(Collectors.partitioningBy(
                        j -> kept.contains(domain.input(j).name())));
        List<Integer> set = byKept.get(true);
        List<Integer> others = byKept.get(false);
        if (set.isEmpty()) {
            return this;
        }
        double total = mixture.orElseThrow().total();
        double sum = set.stream().mapToDouble(j -> value(domain.input(j))).sum();
        if (set.stream().anyMatch(j -> value(domain.input(j)) < 0)
                || sum > (1 + TYPED_ROUNDING) * total
                || (others.isEmpty() && sum < (1 - TYPED_ROUNDING) * total)) {
            throw new InputException("No blend has "
                    + Words.list(set.stream()
                            .map(domain::input)
                            .map(input -> input.name() + " = " + Numbers.exact(value(input)))
                            .toList())
                    + ", since " + domain.region().mixture().orElseThrow()
                    + " and none is negative. Components that you leave out make up the rest.");
        }
        if (others.stream().noneMatch(j -> isSet(domain.input(j)))) {
            return this;
        }
        double[] blend = mixture.get()
                .filled(domain.inputs().stream().mapToDouble(this::value).toArray(), others);
        InputSettings settings = this;
        for (int j : others) {
            settings = settings.with(domain.input(j), Math.max(0, blend[j]));
        }
        return settings;
    }
}
