package org.camber.core.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.rules.Condition;
import org.camber.core.shared.text.LinearLimitText;

/**
 * Where, within the inputs' ranges, runs can be made. It speaks of inputs by their names, so that one region serves a plan, its
 * table and its models. Immutable.
 */
public final class Region {
    /** Allows everything within the ranges. */
    public static final Region BOX = new Region(Optional.empty(), List.of(), List.of(), Map.of(), Map.of(), List.of());

    private final Optional<Mixture> mixture;
    private final List<String> limits;
    private final List<String> forbidden;
    private final Map<String, Double> steps;
    private final Map<String, List<Double>> values;
    private final List<String> logarithmic;

    private Region(
            Optional<Mixture> mixture,
            List<String> limits,
            List<String> forbidden,
            Map<String, Double> steps,
            Map<String, List<Double>> values,
            List<String> logarithmic) {
        this.logarithmic = logarithmic;
        this.mixture = mixture;
        this.limits = limits;
        this.forbidden = forbidden;
        this.steps = steps;
        this.values = values;
    }

    public Optional<Mixture> mixture() {
        return mixture;
    }

    /** The limits on sums of inputs, such as {@code resin + filler <= 100}. */
    public List<String> limits() {
        return limits;
    }

    /** The combinations that no run can have, such as {@code tool = "A" and coolant = "dry"}. */
    public List<String> forbidden() {
        return forbidden;
    }

    /** For each input that can be set only to multiples of a step, that step. */
    public Map<String, Double> steps() {
        return steps;
    }

    /** For each numeric input that can be set only to some values, those values in ascending order. */
    public Map<String, List<Double>> values() {
        return values;
    }

    /** The inputs whose settings are spaced by equal ratios, so that the middle of 1..100 is 10. */
    public List<String> logarithmic() {
        return logarithmic;
    }

    /** Whether a part of the box is cut off. Steps and lists of values do not count: a model is smooth between them. */
    public boolean cutsBox() {
        return mixture.isPresent() || !limits.isEmpty() || !forbidden.isEmpty();
    }

    public Region withMixture(Mixture other) {
        return new Region(Optional.of(other), limits, forbidden, steps, values, logarithmic);
    }

    public Region withoutMixture() {
        return new Region(Optional.empty(), limits, forbidden, steps, values, logarithmic);
    }

    /**
     * With one more limit, such as {@code a + 2*b <= 10}, {@code a >= b} or {@code a - b between 1 and 4}.
     *
     * @throws InputException if the text is anything else
     */
    public Region withLimit(String text) {
        LinearLimitText.parse(text);
        return new Region(mixture, appended(limits, text), forbidden, steps, values, logarithmic);
    }

    /**
     * With one more forbidden combination, written as conditions joined by {@code and}.
     *
     * @throws InputException if the text is anything else
     */
    public Region withForbidden(String text) {
        Condition.parse(text);
        return new Region(mixture, limits, appended(forbidden, text), steps, values, logarithmic);
    }

    /**
     * With a step for an input.
     *
     * @throws InputException unless the step is above 0
     */
    public Region withStep(String input, double step) {
        if (!(step > 0 && Double.isFinite(step))) {
            throw new InputException("The step of " + input + " must be above 0.");
        }
        return new Region(mixture, limits, forbidden, with(steps, input, step), values, logarithmic);
    }

    /**
     * With the only values of an input.
     *
     * @throws InputException if there are none
     */
    public Region withValues(String input, List<Double> allowed) {
        if (allowed.isEmpty() || !allowed.stream().allMatch(Double::isFinite)) {
            throw new InputException("The values of " + input + " must be one number or more.");
        }
        List<Double> sorted =
                allowed.stream().map(value -> value + 0.0).sorted().distinct().toList();
        return new Region(mixture, limits, forbidden, steps, with(values, input, sorted), logarithmic);
    }

    /** With one more input on a logarithmic scale. */
    public Region withLogarithmic(String input) {
        return new Region(mixture, limits, forbidden, steps, values, appended(logarithmic, input));
    }

    /** With all that another region states, too. That one's mixture, steps and values replace its own. */
    public Region and(Region other) {
        Region both = other.mixture.map(this::withMixture).orElse(this);
        for (String limit : other.limits) {
            both = both.withLimit(limit);
        }
        for (String combination : other.forbidden) {
            both = both.withForbidden(combination);
        }
        for (Map.Entry<String, Double> step : other.steps.entrySet()) {
            both = both.withStep(step.getKey(), step.getValue());
        }
        for (Map.Entry<String, List<Double>> allowed : other.values.entrySet()) {
            both = both.withValues(allowed.getKey(), allowed.getValue());
        }
        for (String input : other.logarithmic) {
            both = both.withLogarithmic(input);
        }
        return both;
    }

    private static List<String> appended(List<String> texts, String text) {
        return Stream.concat(texts.stream(), Stream.of(text.strip())).distinct().toList();
    }

    private static <T> Map<String, T> with(Map<String, T> known, String input, T value) {
        Map<String, T> changed = new LinkedHashMap<>(known);
        changed.put(input, value);
        return Collections.unmodifiableMap(changed);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Region region && content().equals(region.content());
    }

    @Override
    public int hashCode() {
        return content().hashCode();
    }

    private List<Object> content() {
        return List.of(mixture, limits, forbidden, steps, values, logarithmic);
    }
}
