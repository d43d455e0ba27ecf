package org.camber.doe.internal.goals;

import org.camber.core.Interval;
import org.camber.core.model.Constraint;
import org.camber.doe.shared.Margins;

/**
 * Limits that one model's response must keep.
 *
 * @param unit the response's range, in which margins are measured
 */
public record ResponseLimits(int model, Interval limits, double unit) {
    /** How far a value lies inside the limits; negative outside. */
    public double margin(double value) {
        return Margins.inside(limits, value, value) / unit;
    }

    /** By as much as a proof allows, so that a model that rests on a bound meets a limit there. */
    boolean holds(double value) {
        return margin(value) >= -Constraint.ALLOWANCE;
    }
}
