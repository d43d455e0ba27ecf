package org.camber.doe.internal.space;

import java.util.List;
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
    private InputRestrictions() {}

    /**
     * The values that the goals leave.
     *
     * @param otherLevels levels that a categorical input has in some model or table, but that are not searched
     */
    static SettableValues settableValues(Factor input, Interval known, List<String> otherLevels, List<Goal> goals) {
        Interval range = known;
        boolean categorical = input instanceof Factor.Categorical;
        double step = categorical ? 1 : 0;
        for (Goal goal : goals) {
            if (goal instanceof Goal.Uncontrolled || goal instanceof Goal.Varies) {
                continue;
            }
            if (goal instanceof Goal.Steady) {
                throw new InputException(
                        input.name()
                                + " is an input, and only a response can be made steady. For an input, say by how much it varies.");
            } else if (goal instanceof Goal.Fix fix) {
                range = narrow(input, range, Interval.point(value(input, otherLevels, fix.value())), goal);
            } else if (categorical) {
                throw new InputException(input.name() + " is a categorical input, so '" + goal
                        + "' cannot apply. It can be fixed at a level.");
            } else if (goal instanceof Goal.Limit limit) {
                range = narrow(input, range, limit.limits(), goal);
            } else if (goal instanceof Goal.Step given) {
                if (step > 0 && step != given.step()) {
                    throw new InputException(input.name() + " is given two steps. Keep one of them.");
                }
                step = given.step();
            } else {
                throw new InputException(input.name() + " is an input, so '" + goal
                        + "' cannot apply. An input can be fixed, limited or given a step.");
            }
        }
        SettableValues settable = new SettableValues(range, step, List.of(), categorical);
        if (settable.count() < 1) {
            double nearest = step * Math.rint(range.at(0.5) / step);
            throw new InputException(input.name() + " has no multiple of " + Numbers.exact(step)
                    + (range.isPoint() ? " at " : " within ") + range
                    + (known.contains(nearest)
                            ? ". The nearest is " + Numbers.brief(nearest) + ". Allow that, or choose a finer step."
                            : ". Choose a finer step."));
        }
        return settable;
    }

    private static Interval narrow(Factor input, Interval range, Interval wanted, Goal goal) {
        return range.intersection(wanted)
                .orElseThrow(() -> new InputException("'" + goal + "' cannot hold: "
                        + (range.equals(input.range())
                                ? "the models know " + input.name() + " only on " + range
                                : "it contradicts another goal for " + input.name()
                                        + ", or the rows that a model was fitted to")
                        + ". The nearest possible value is " + input.describe(range.clamp(wanted.low())) + "."));
    }

    private static double value(Factor input, List<String> otherLevels, String text) {
        if (input instanceof Factor.Categorical categorical) {
            if (otherLevels.contains(text)) {
                throw new InputException("The level '" + text + "' of " + input.name()
                        + " is one that a model was not fitted with. Choose " + Words.list(categorical.levels(), "or")
                        + ".");
            }
            return LevelNames.find(text, categorical.levels(), otherLevels)
                    .map(categorical.levels()::indexOf)
                    .orElseThrow(() -> new InputException(input.name() + " has no level '" + text + "'."
                            + Spelling.suggestion(text, categorical.levels()) + " Its levels are "
                            + Words.list(categorical.levels()) + "."));
        }
        if (!text.strip().matches(Phrases.NUMBER)) {
            throw new InputException(input.name() + " takes a number with a decimal point, from " + input.range()
                    + ", not '" + text + "'.");
        }
        return Phrases.number(text.strip());
    }
}
