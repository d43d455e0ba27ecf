package org.camber.doe;

import java.util.List;
import org.camber.core.Interval;
import org.camber.core.model.Verdict;

/**
 * A box of settings in which no limit is known to be broken. It speaks of the models; single runs scatter around them.
 *
 * @param box an interval for each of the study's inputs; a point for a fixed one, and for a level's index; for an
 *     uncontrolled one, all its values or indexes
 * @param share of the volume that the searched ranges span, among the numeric inputs that are free
 * @param verdict on all limits throughout the box: proved, or undecided with the reason
 * @param remarks what else to bear in mind: failed runs, and inputs that wander
 */
public record Window(List<Interval> box, double share, Verdict verdict, List<String> remarks) {
    public Window {
        box = List.copyOf(box);
        remarks = List.copyOf(remarks);
    }

    /** A window without remarks. */
    public Window(List<Interval> box, double share, Verdict verdict) {
        this(box, share, verdict, List.of());
    }
}
