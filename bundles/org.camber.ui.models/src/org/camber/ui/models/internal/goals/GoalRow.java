package org.camber.ui.models.internal.goals;

import java.util.List;
import java.util.Optional;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.shared.text.Phrases;
import org.camber.doe.Goal;
import org.camber.ui.widgets.GridField;

/** The fields for one response's or input's goals. */
interface GoalRow {
    /** Of the grid that all rows share. */
    int COLUMNS = 10;

    String name();

    /**
     * What the fields say.
     *
     * @throws InputException if they make no sense yet
     */
    List<Goal> read();

    /** Shows goals, which are all about this row's name. */
    void show(List<Goal> goals);

    /** A limit, unless both of its fields are empty. */
    static Optional<Goal> limit(String name, GridField least, GridField most) {
        double low = least.number().orElse(Double.NEGATIVE_INFINITY);
        double high = most.number().orElse(Double.POSITIVE_INFINITY);
        return Double.isInfinite(low) && Double.isInfinite(high)
                ? Optional.empty()
                : Optional.of(new Goal.Limit(name, Phrases.span(name, low, high)));
    }

    /** Shows what all limits among some goals leave. */
    static void showLimit(List<Goal> goals, GridField least, GridField most) {
        List<Interval> limits = goals.stream()
                .filter(Goal.Limit.class::isInstance)
                .map(goal -> ((Goal.Limit) goal).limits())
                .toList();
        least.set(limits.stream().mapToDouble(Interval::low).max().orElse(Double.NaN));
        most.set(limits.stream().mapToDouble(Interval::high).min().orElse(Double.NaN));
    }
}
