package org.camber.solver.shared.options;

import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.fit.Task;
import org.camber.core.model.ResponseKind;
import org.camber.core.shared.likelihood.ModelScale;
import org.camber.solver.shared.surface.LinkFunction;
import org.camber.solver.shared.surface.LogisticLink;
import org.camber.solver.shared.surface.PowerLink;
import org.camber.solver.shared.surface.UnitScale;

/** The link that a fixed scale stands for. */
public final class ScaleLink {
    /** The least ratio of the ends of a link's range, which keeps it well conditioned where the response varies little. */
    private static final double MIN_RATIO = 1.5;

    private ScaleLink() {}

    /**
     * The link of a scale for a task's response. For {@code AUTO} it is linear. Counts and proportions have their own.
     *
     * @throws InputException if the runs have no values on that scale
     */
    public static LinkFunction of(ModelScale scale, Task task) {
        Interval measured = task.domain().response().range();
        if (task.runs().kind() == ResponseKind.PROPORTION) {
            return new LogisticLink(new Interval(0, 1));
        }
        if (task.runs().kind() == ResponseKind.COUNT) {
            return UnitScale.logarithmic(new Interval(0.5, Math.max(2, measured.high())), 0);
        }
        scale.check(task);
        return switch (scale) {
            case AUTO, LINEAR -> UnitScale.even(measured);
            case LOG -> UnitScale.logarithmic(measured.hull(Interval.point(MIN_RATIO * measured.low())), 0);
            case LOGIT -> new LogisticLink(ModelScale.logitLimits(task));
            case SQRT -> new PowerLink(PowerLink.Power.SQUARE_ROOT, measured);
            case INVERSE -> new PowerLink(PowerLink.Power.INVERSE, measured);
        };
    }
}
