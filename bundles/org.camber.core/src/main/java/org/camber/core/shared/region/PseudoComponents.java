package org.camber.core.shared.region;

import java.util.List;
import org.camber.core.Interval;

/**
 * A mixture's lower-bound pseudo-components: each component's share of what the lower bounds leave of the total. They add up to 1,
 * and so spread a narrow region over the smallest simplex that holds it. Without lower bounds they are the proportions.
 *
 * @param lows a lower bound for every input, of which only the components' count
 */
public record PseudoComponents(Components components, List<Double> lows) {

    public PseudoComponents {
        lows = List.copyOf(lows);
    }

    /** Takes the low ends of the inputs' ranges. */
    public static PseudoComponents of(Components components, List<Interval> box) {
        return new PseudoComponents(components, box.stream().map(Interval::low).toList());
    }

    /** What the lower bounds leave of the total. */
    public double width() {
        return components.total()
                - components.inputs().stream().mapToDouble(lows::get).sum();
    }

    /** The amounts of a component at which its pseudo-component is 0 and 1. */
    public Interval span(int input) {
        return Interval.spanning(lows.get(input), lows.get(input) + width());
    }

    /** Whether every lower bound is 0. */
    public boolean areProportions() {
        return components.inputs().stream().allMatch(input -> lows.get(input) == 0);
    }
}
