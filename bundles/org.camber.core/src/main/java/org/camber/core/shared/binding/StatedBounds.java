package org.camber.core.shared.binding;

import org.camber.core.Interval;
import org.camber.core.fit.Task;
import org.camber.core.model.Requirement;
import org.camber.core.rules.Rule;

/** The bounds that rules put on a response throughout its domain. */
public final class StatedBounds {
    private StatedBounds() {}

    /** The narrowest that a task's rules state. A known value is no bound, and a bound that contradicts an earlier one is left out. */
    public static Interval of(Task task) {
        Interval bounds = Interval.ALL;
        for (Requirement requirement : task.requirements()) {
            if (requirement.rule() instanceof Rule.Bound bound
                    && !bound.limits().isPoint()
                    && requirement.regions(task.domain()).contains(task.domain().box())) {
                bounds = bounds.intersection(bound.limits()).orElse(bounds);
            }
        }
        return bounds;
    }
}
