package org.camber.doe.internal.space;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.shared.binding.LevelNames;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Phrases;
import org.camber.core.shared.text.Spelling;
import org.camber.core.shared.text.Words;
import org.camber.doe.Goal;

/** Narrows an input by the goals that are about it. */
final class InputRestrictions {
    private final Factor input;
    private final List<String> otherLevels;
    private Interval range;
    private double step;
    private List<Double> values = List.of();
    private boolean fixed;

    private InputRestrictions(Factor input, Interval range, List<String> otherLevels) {
        this.input = input;
        this.range = range;
        this.otherLevels = otherLevels;
    }

    /**
     * The values that the goals leave. A goal's value, step or list takes the place of the models' step and list.
     *
     * @param known what the models allow
     * @param otherLevels levels that a categorical input has in some model or table, but that are not searched
     */
    static SettableValues settableValues(
            Factor input, SettableValues known, List<String> otherLevels, List<Goal> goals, Consumer<String> notes) {
        InputRestrictions stated = new InputRestrictions(input, known.range(), otherLevels);
        goals.forEach(stated::add);
        if (known.categorical() || !(stated.fixed || stated.step > 0 || !stated.values.isEmpty())) {
            return stated.settable(known, known.step(), known.levels());
        }
        SettableValues own = stated.settable(known, stated.step, stated.values);
        List<Double> unknown = stated.values.stream()
                .filter(value -> !known.range().contains(value))
                .toList();
        if (!unknown.isEmpty()) {
            notes.accept("The models know " + input.name() + " only on " + known.range() + ", so "
                    + listed(unknown, "and") + (unknown.size() == 1 ? " is" : " are") + " not tried.");
        }
        if (known.isDiscrete() && !isAmong(own, known)) {
            notes.accept("The plan has " + describe(input, known) + ". The goals allow other values, and they count.");
        }
        return own;
    }

    /** As in "a in steps of 5", or "nozzle at 0.25 or 0.4". */
    static String describe(Factor input, SettableValues settable) {
        return input.name()
                + (settable.levels().isEmpty()
                        ? " in steps of " + Numbers.exact(settable.step())
                        : " at " + listed(settable.levels(), "or"));
    }

    private static String listed(List<Double> values, String conjunction) {
        return Words.list(values.stream().map(Numbers::exact).toList(), conjunction);
    }

    /** Two neighbours on a step stand for all of its multiples. */
    private static boolean isAmong(SettableValues own, SettableValues known) {
        double tried = Math.min(
                own.count(),
                Math.max(Math.max(2, own.levels().size()), known.levels().size() + 1));
        return IntStream.range(0, (int) tried)
                .mapToDouble(index -> own.isDiscrete() ? own.value(index) : own.at(0))
                .allMatch(value -> known.nearest(value) == value);
    }

    private void add(Goal goal) {
        if (goal instanceof Goal.Uncontrolled || goal instanceof Goal.Varies) {
            return;
        }
        if (goal instanceof Goal.Steady) {
            throw new InputException(input.name()
                    + " is an input, and only a response can be made steady. For an input, say by how much it varies.");
        } else if (goal instanceof Goal.Fix fix) {
            narrow(Interval.point(value(fix.value())), goal);
            fixed = true;
        } else if (input instanceof Factor.Categorical) {
            throw new InputException(input.name() + " is a categorical input, so '" + goal
                    + "' cannot apply. It can be fixed at a level, and levels can be forbidden.");
        } else if (goal instanceof Goal.Limit limit) {
            narrow(limit.limits(), goal);
        } else if (goal instanceof Goal.Step given) {
            if (step > 0 && step != given.step()) {
                throw new InputException(input.name() + " is given two steps. Keep one of them.");
            }
            step = given.step();
        } else if (goal instanceof Goal.Values given) {
            if (!values.isEmpty() && !values.equals(given.values())) {
                throw new InputException(input.name() + " is given two lists of values. Keep one of them.");
            }
            values = given.values();
        } else {
            throw new InputException(input.name() + " is an input, so '" + goal
                    + "' cannot apply. An input can be fixed, limited or given a step.");
        }
    }

    private SettableValues settable(SettableValues known, double multiple, List<Double> list) {
        SettableValues stepped = new SettableValues(range, multiple, List.of(), known.categorical());
        if (list.isEmpty()) {
            if (stepped.count() < 1) {
                double nearest = multiple * Math.rint(range.at(0.5) / multiple);
                throw new InputException(input.name() + " has no multiple of " + Numbers.exact(multiple)
                        + (range.isPoint() ? " at " : " within ") + range
                        + (known.range().contains(nearest)
                                ? ". The nearest is " + Numbers.brief(nearest) + ". Allow that, or choose a finer step."
                                : ". Choose a finer step."));
            }
            return stepped;
        }
        List<Double> left = list.stream()
                .filter(value -> range.contains(value) && stepped.count() >= 1 && stepped.nearest(value) == value)
                .toList();
        if (left.isEmpty()) {
            boolean outside = list.stream().noneMatch(known.range()::contains);
            throw new InputException(input.name() + " can only be " + listed(list, "or") + ", but "
                    + (outside
                            ? "the models know it only on " + known.range()
                            : "the goals ask for "
                                    + (multiple > 0 ? "a multiple of " + Numbers.exact(multiple) : "a value")
                                    + (range.isPoint() ? " at " : " within ") + range)
                    + (outside
                            ? ". Name a value in that range, or make runs further out."
                            : ". Allow one of those values, or name others."));
        }
        return new SettableValues(range, 0, left, false);
    }

    private void narrow(Interval wanted, Goal goal) {
        range = range.intersection(wanted)
                .orElseThrow(() -> new InputException("'" + goal + "' cannot hold: "
                        + (range.equals(input.range())
                                ? "the models know " + input.name() + " only on " + range
                                : "it contradicts another goal for " + input.name()
                                        + ", or the rows that a model was fitted to")
                        + ". The nearest possible value is " + input.describe(range.clamp(wanted.low())) + "."));
    }

    private double value(String text) {
        if (input instanceof Factor.Categorical categorical) {
            if (otherLevels.contains(text)) {
                throw new InputException("The level '" + text + "' of " + input.name()
                        + " is one that a model was not fitted with. Choose " + Words.list(categorical.levels(), "or")
                        + ".");
            }
            return LevelNames.find(text, categorical.levels(), otherLevels)
                    .map(categorical.levels()::indexOf)
                    .orElseThrow(() -> noSuchLevel(categorical, text));
        }
        if (!text.strip().matches(Phrases.NUMBER)) {
            throw new InputException(input.name() + " takes a number with a decimal point, from " + input.range()
                    + ", not '" + text + "'.");
        }
        return Phrases.number(text.strip());
    }

    static InputException noSuchLevel(Factor.Categorical input, String text) {
        return new InputException(input.name() + " has no level '" + text + "'."
                + Spelling.suggestion(text, input.levels()) + " Its levels are " + Words.list(input.levels()) + ".");
    }
}
