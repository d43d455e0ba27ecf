package org.camber.doe.shared;

import org.camber.core.Interval;
import org.camber.core.model.Constraint;
import org.camber.core.model.Model;
import org.camber.core.rules.Rule;

/** What a model's proved rules promise of its response on the whole domain. */
public final class GuaranteedBounds {
    private GuaranteedBounds() {}

    /** The tightest such bounds; all numbers if there are none. */
    public static Interval of(Model model) {
        return model.findings().stream()
                .filter(finding ->
                        finding.verdict().isProved() && finding.requirement().rule() instanceof Rule.Bound)
                .flatMap(finding -> finding.requirement().constraints(model.domain()).stream())
                .filter(bound -> bound.box().equals(model.domain().box()))
                .map(Constraint::limits)
                .reduce(
                        Interval.ALL,
                        (first, second) -> first.intersection(second).orElse(first));
    }
}
