package org.camber.core.shared.binding;

import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Requirement;

/** The turning intervals that Camber accepts for a rule that names none. A wider one would leave little to prove. */
public final class TurningIntervals {
    /** As a share of the input's range in the rule's region. Stored models have such turns, so it can never shrink. */
    public static final double MAX_WIDTH = 0.5;

    /** The ends of a turn are rounded to a hundredth of that range. */
    private static final double ROUNDING = 0.02;

    private TurningIntervals() {}

    /** Whether an open rule may turn in this interval. */
    public static boolean accepts(Requirement open, Interval turn, Domain domain) {
        return turn.width() <= (MAX_WIDTH + ROUNDING) * open.span(domain).width();
    }
}
