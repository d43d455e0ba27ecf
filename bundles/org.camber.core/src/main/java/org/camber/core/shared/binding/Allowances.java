package org.camber.core.shared.binding;

import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;

/** What a proof allows for rounding, in the table's units. */
public final class Allowances {
    /** The allowance on a bound is never more than this share of the bound itself. */
    private static final double MAX_SHARE_OF_LIMIT = 1e-3;

    /** A bound of zero has no size of its own, and keeps at least this share of the usual allowance. */
    private static final double MIN_SHARE_AT_ZERO = 1e-3;

    private Allowances() {}

    /**
     * The allowance on one limit of a constraint: {@link Constraint#ALLOWANCE} with all ranges taken as 1. For a bound in the
     * low decades of a response that spans many, that could exceed the bound itself, so there it is less.
     */
    public static double of(Constraint constraint, double limit, Domain domain) {
        double usual = Constraint.ALLOWANCE * constraint.unit(domain);
        double smallest = domain.response().range().low();
        if (!constraint.derivative().isEmpty() || (limit == 0 && smallest <= 0)) {
            return usual;
        }
        return Math.min(
                usual,
                limit == 0
                        ? Math.max(MAX_SHARE_OF_LIMIT * smallest, MIN_SHARE_AT_ZERO * usual)
                        : MAX_SHARE_OF_LIMIT * Math.abs(limit));
    }
}
