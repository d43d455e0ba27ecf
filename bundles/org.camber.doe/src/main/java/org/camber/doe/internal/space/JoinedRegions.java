package org.camber.doe.internal.space;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.design.LinearLimit;
import org.camber.core.model.Factor;
import org.camber.core.model.Mixture;
import org.camber.core.model.Model;
import org.camber.core.model.Region;
import org.camber.core.rules.Condition;
import org.camber.core.shared.binding.LevelNames;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.region.SumLimit;
import org.camber.core.shared.text.LinearLimitText;
import org.camber.core.shared.text.Phrases;
import org.camber.doe.Goal;
import org.camber.doe.internal.goals.GoalText;
import org.camber.doe.shared.StudyNames;

/** What the regions of a study's models and its goals state together, by the exact names of the study's inputs. */
final class JoinedRegions {
    private final List<Model> models;
    private final List<Factor> inputs;
    private final List<Mixture> mixtures = new ArrayList<>();

    /** The limits and combinations of the models alone, and then with those of the goals. */
    private final Region ofModels;

    private final Region cuts;

    /**
     * Joins them.
     *
     * @param otherLevels gives the levels of an input that are known, but not searched
     * @throws InputException if the models' mixtures differ, or a goal names anything but inputs and their levels
     */
    JoinedRegions(
            List<Model> models, List<Factor> inputs, List<Goal> goals, Function<Factor, List<String>> otherLevels) {
        this.models = models;
        this.inputs = inputs;
        Region all = Region.BOX;
        for (Model model : models) {
            Region own = model.domain().region();
            own.mixture().ifPresent(this::add);
            for (String limit : own.limits()) {
                all = all.withLimit(limit(new Goal.Sum(limit)));
            }
            for (String combination : own.forbidden()) {
                all = all.withForbidden(GoalText.combination(combination));
            }
        }
        ofModels = all;
        for (Goal goal : goals) {
            if (goal instanceof Goal.Sum sum) {
                all = all.withLimit(limit(sum));
            } else if (goal instanceof Goal.Forbid) {
                all = all.withForbidden(Condition.parse(goal.name()).stream()
                        .map(condition -> exact(condition, goal, otherLevels).toString())
                        .collect(Collectors.joining(" and ")));
            }
        }
        cuts = all;
    }

    private void add(Mixture mixture) {
        for (Mixture known : mixtures) {
            if (Set.copyOf(known.components()).equals(Set.copyOf(mixture.components()))
                    && known.total() == mixture.total()) {
                return;
            }
            if (!Collections.disjoint(known.components(), mixture.components())) {
                throw new InputException("One model is of the mixture " + known + ", and another of " + mixture
                        + ". Fit both with the same components and total, or use them one at a time.");
            }
        }
        mixtures.add(mixture);
    }

    private String limit(Goal.Sum sum) {
        List<Factor> numeric =
                inputs.stream().filter(Factor.Numeric.class::isInstance).toList();
        return LinearLimitText.parse(sum.text())
                .renamed(name -> input(
                                name,
                                numeric,
                                sum,
                                "numeric input",
                                " A name with +, - or * in it goes in double quotes.")
                        .name())
                .toString();
    }

    private Factor input(String name, List<Factor> among, Goal goal, String kind, String advice) {
        return StudyNames.find(name, models)
                .flatMap(exact -> among.stream()
                        .filter(input -> input.name().equals(exact))
                        .findFirst())
                .orElseThrow(() -> new InputException("'" + goal + "' names '" + name + "', which is no " + kind
                        + " of the models." + StudyNames.hint(name, models, among) + advice));
    }

    private Condition exact(Condition condition, Goal goal, Function<Factor, List<String>> otherLevels) {
        Factor input = input(condition.name(), inputs, goal, "input", "");
        if (input instanceof Factor.Categorical factor) {
            List<String> known = Stream.concat(factor.levels().stream(), otherLevels.apply(input).stream())
                    .toList();
            List<String> written = condition instanceof Condition.OneOf among
                    ? among.levels()
                    : List.of(((Condition.Within) condition).asLevel());
            return new Condition.OneOf(
                    input.name(),
                    written.stream()
                            .map(level -> LevelNames.find(level, known, List.of())
                                    .orElseThrow(() -> InputRestrictions.noSuchLevel(factor, level)))
                            .toList());
        }
        if (condition instanceof Condition.OneOf among) {
            if (!among.levels().stream().allMatch(level -> level.matches(Phrases.NUMBER))) {
                throw new InputException(
                        "'" + goal + "' compares " + input.name() + " with text, but it takes numbers.");
            }
            return new Condition.OneOf(input.name(), among.levels());
        }
        return ((Condition.Within) condition).withName(input.name());
    }

    List<Factor> inputs() {
        return inputs;
    }

    /** No two share a component. */
    List<Mixture> mixtures() {
        return List.copyOf(mixtures);
    }

    /** The limits and forbidden combinations, with those of the models first. */
    Region cuts() {
        return cuts;
    }

    /** The mixtures' totals, and then some limits. */
    List<LinearLimit> sums(List<SumLimit> limits) {
        return Stream.concat(
                        mixtures.stream()
                                .map(mixture -> Components.of(mixture, inputs).asLimit(inputs)),
                        limits.stream().map(SumLimit::limit))
                .toList();
    }

    /** A limit or a combination as a message names it. */
    String subject(String text) {
        boolean limit = cuts.limits().contains(text);
        if (ofModels.limits().contains(text) || ofModels.forbidden().contains(text)) {
            return "The models' " + (limit ? "limit '" : "forbidden combination '") + text + "'";
        }
        return (limit ? "'limit " : "'forbid ") + text + "'";
    }

    /**
     * An input's values within a range, with the steps and lists of all models. There may be none.
     *
     * @throws InputException if the models have lists with no value in common
     */
    SettableValues settable(Factor input, Interval range) {
        if (input instanceof Factor.Categorical) {
            return new SettableValues(range, 1, List.of(), true);
        }
        double step = 0;
        Optional<List<Double>> values = Optional.empty();
        for (Model model : models) {
            Region own = model.domain().region();
            step = commonMultiple(step, own.steps().getOrDefault(input.name(), 0.0));
            if (own.values().containsKey(input.name())) {
                List<Double> listed = own.values().get(input.name());
                values = Optional.of(
                        values.orElse(listed).stream().filter(listed::contains).toList());
            }
        }
        if (values.filter(List::isEmpty).isPresent()) {
            throw new InputException(
                    "The models allow no value of " + input.name() + " in common. Use them one at a time.");
        }
        return new SettableValues(range, step, values.orElse(List.of()), false);
    }

    /** The least one, of numbers as they are written; the other number if one is 0. */
    private static double commonMultiple(double first, double second) {
        if (first == 0 || second == 0) {
            return first + second;
        }
        BigDecimal a = BigDecimal.valueOf(first);
        BigDecimal b = BigDecimal.valueOf(second);
        int scale = Math.max(a.scale(), b.scale());
        BigInteger divisor =
                a.setScale(scale).unscaledValue().gcd(b.setScale(scale).unscaledValue());
        return a.multiply(new BigDecimal(b.setScale(scale).unscaledValue().divide(divisor)))
                .doubleValue();
    }
}
