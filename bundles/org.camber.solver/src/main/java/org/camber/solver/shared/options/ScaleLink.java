package org.camber.solver.shared.options;

import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.fit.Task;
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
     * The link of a scale for a task's response. For {@code AUTO} it is linear.
     *
     * @throws InputException if the runs have no values on that scale
     */
    public static LinkFunction of(ModelScale scale, Task task) {
        scale.check(task);
        Interval measured = task.domain().response().range();
        return switch (scale) {
            case AUTO, LINEAR -> UnitScale.even(measured);
            case LOG -> UnitScale.logarithmic(positive(measured), 0);
            case LOGIT -> new LogisticLink(ModelScale.logitLimits(task));
            case SQRT -> new PowerLink(PowerLink.Power.SQUARE_ROOT, measured);
            case INVERSE -> new PowerLink(PowerLink.Power.INVERSE, measured);
        };
    }

    /** Counts may be 0, which no mean is. */
    private static Interval positive(Interval measured) {
        double low = measured.low() > 0 ? measured.low() : Math.min(0.5, measured.high() / 10);
        return new Interval(low, Math.max(measured.high(), MIN_RATIO * low));
    }
}
