package org.camber.doe.shared;

import java.util.stream.Stream;
import org.camber.core.rules.Condition;
import org.camber.core.shared.text.LinearLimitText;
import org.camber.doe.Goal;

/** The goals that cut the region, and so are about no single input. */
public final class RegionGoals {
    private RegionGoals() {}

    /** Whether a goal limits a sum or forbids a combination. */
    public static boolean includes(Goal goal) {
        return goal instanceof Goal.Sum || goal instanceof Goal.Forbid;
    }

    /** The names that a goal uses, as they are written. */
    public static Stream<String> names(Goal goal) {
        if (goal instanceof Goal.Sum sum) {
            return LinearLimitText.parse(sum.text()).terms().stream().map(LinearLimitText.Term::name);
        }
        return goal instanceof Goal.Forbid
                ? Condition.parse(goal.name()).stream().map(Condition::name)
                : Stream.of(goal.name());
    }
}
