package org.camber.doe.shared;

import org.camber.doe.Goal;

/** The goals that ask how a process behaves in production. */
public final class ProductionGoals {
    private ProductionGoals() {}

    /** Whether a goal says how an input wanders, or asks for a steady response. */
    public static boolean includes(Goal goal) {
        return goal instanceof Goal.Uncontrolled || goal instanceof Goal.Varies || goal instanceof Goal.Steady;
    }
}
