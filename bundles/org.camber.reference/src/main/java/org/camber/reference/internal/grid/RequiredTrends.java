package org.camber.reference.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Requirement;

/**
 * What a method that makes a model monotone takes from the rules. Bounds on the whole domain cost nothing: cutting
 * values off keeps them monotone, and cutting off the monotone projection gives the projection under both.
 *
 * @param unenforced the rules of any other form
 */
record RequiredTrends(List<Trend> trends, Interval bounds, List<Requirement> unenforced) {
    private static final Interval RISING = Interval.atLeast(0);
    private static final Interval FALLING = Interval.atMost(0);

    /**
     * Divides rules into trends, bounds and those that cannot be imposed.
     *
     * @param possible which trends the method can impose
     * @throws InputException if the bounds contradict each other
     */
    static RequiredTrends of(List<Requirement> requirements, RegularGrid grid, Predicate<Trend> possible) {
        Domain domain = grid.domain();
        List<Trend> trends = new ArrayList<>();
        List<Requirement> unenforced = new ArrayList<>();
        Interval bounds = Interval.ALL;
        for (Requirement requirement : requirements) {
            List<Constraint> constraints = requirement.isOpen() ? List.of() : requirement.constraints(domain);
            List<Trend> own = constraints.stream()
                    .filter(each -> isTrend(each) && !each.comparesLevels(domain))
                    .map(each ->
                            new Trend(each.derivative().get(0), each.limits().equals(RISING), grid.block(each.box())))
                    .toList();
            if (!own.isEmpty() && own.stream().allMatch(possible)) {
                trends.addAll(own);
            } else if (constraints.size() == 1 && isBound(constraints.get(0), domain)) {
                bounds = bounds.intersection(constraints.get(0).limits())
                        .orElseThrow(() -> new InputException(
                                requirement.stated() + " contradicts an earlier bound. Change or remove one of them."));
            } else {
                unenforced.add(requirement);
            }
        }
        return new RequiredTrends(trends, bounds, unenforced);
    }

    private static boolean isTrend(Constraint constraint) {
        return constraint.derivative().size() == 1
                && (constraint.limits().equals(RISING) || constraint.limits().equals(FALLING));
    }

    private static boolean isBound(Constraint constraint, Domain domain) {
        return constraint.derivative().isEmpty() && constraint.box().equals(domain.box());
    }

    /** The axes along which there are trends. */
    int[] axes() {
        return trends.stream().mapToInt(Trend::axis).distinct().sorted().toArray();
    }
}
