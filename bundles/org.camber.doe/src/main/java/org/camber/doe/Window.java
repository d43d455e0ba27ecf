package org.camber.doe;

import java.util.List;
import org.camber.core.Interval;
import org.camber.core.model.Verdict;

/**
 * A box of settings in which no limit is known to be broken. It speaks of the models; single runs scatter around them.
 *
 * @param box an interval for each of the study's inputs; a point for a fixed one, and for a level's index
 * @param share of the volume that the searched ranges span, among the numeric inputs that are free
 * @param verdict on all limits throughout the box: proved, or undecided with the reason
 */
public record Window(List<Interval> box, double share, Verdict verdict) {
    public Window {
        box = List.copyOf(box);
    }
}
