package org.camber.core.shared.binding;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Requirement;
import org.camber.core.shared.region.FeasibleRegion;

/** The turning intervals that Camber accepts for a rule that names none. A wider one would leave little to prove. */
public final class TurningIntervals {
    /** As a share of the input's range in the rule's region. Stored models have such turns, so it can never shrink. */
    public static final double MAX_WIDTH = 0.5;

    /** The ends of a turn are rounded to a hundredth of that range. */
    private static final double MAX_ROUNDED_WIDTH = MAX_WIDTH + 0.02;

    private TurningIntervals() {}

    /** Whether a stored rule may turn in this interval. */
    public static boolean accepts(Requirement open, Interval turn, Domain domain) {
        return turn.width() <= MAX_ROUNDED_WIDTH * open.span(domain).width();
    }

    /** Whether no other input varies in the rule's region. Its turn then has nothing to move with, and is a point. */
    public static boolean turnsAtAPoint(Requirement open, Domain domain) {
        List<List<Interval>> regions = open.regions(domain);
        if (regions.size() != 1) {
            return false;
        }
        List<Interval> box = FeasibleRegion.of(domain).tightened(regions.get(0)).orElse(regions.get(0));
        int[] varying = IntStream.range(0, box.size())
                .filter(j -> !box.get(j).isPoint())
                .toArray();
        // The last component that varies follows from the others.
        return varying.length - (Arrays.stream(varying).anyMatch(domain::isComponent) ? 1 : 0) == 1;
    }

    /** The rule with an open turn in the middle of its span, for questions in which the turn's place does not matter. */
    public static Requirement placedAnywhere(Requirement rule, Domain domain) {
        return rule.isOpen() ? rule.turningAt(Interval.point(rule.span(domain).at(0.5))) : rule;
    }
}
