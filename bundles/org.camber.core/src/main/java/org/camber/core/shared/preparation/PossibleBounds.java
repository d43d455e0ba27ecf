package org.camber.core.shared.preparation;

import java.util.List;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Requirement;
import org.camber.core.model.ResponseKind;
import org.camber.core.rules.Rule;
import org.camber.core.shared.text.Remarks;

/** Holds the bounds that rules state against what a count or a share can be. */
final class PossibleBounds {
    private PossibleBounds() {}

    /**
     * Warns of a bound above 1 for a share, which was meant as a percentage or a count, and would be proved for nothing.
     *
     * @throws InputException if a bound leaves no possible value
     */
    static void check(ResponseKind kind, String response, List<Requirement> requirements, Remarks remarks) {
        boolean share = kind == ResponseKind.PROPORTION;
        String fact = response
                + (share ? " is a share from 0 to 1. Write 90 %, or 18 of 20, as 0.9." : " is a count from 0 on.");
        for (Requirement requirement : requirements) {
            if (kind != ResponseKind.MEASUREMENT && requirement.rule() instanceof Rule.Bound bound) {
                Interval limits = bound.limits();
                if (limits.high() < 0 || (share && limits.low() > 1)) {
                    throw new InputException("No model can obey '" + requirement.text() + "', since " + fact);
                }
                if (share && limits.high() > 1 && Double.isFinite(limits.high())) {
                    remarks.warn("The rule '" + requirement.text() + "' names a value above 1, but " + fact);
                }
            }
        }
    }
}
