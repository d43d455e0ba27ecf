package org.camber.doe;

import java.util.List;
import org.camber.core.Interval;
import org.camber.core.model.Verdict;

/**
 * A box of settings in which no limit is known to be broken. It speaks of the models; single runs scatter around them.
 *
 * @param box an interval for each of the study's inputs; a point for a fixed one, and for a level's index; for an
 *     uncontrolled one, all its values or indexes
 * @param share of the volume that the searched ranges span, among the numeric inputs that are free; in a mixture, of all blends
 *     within those ranges
 * @param verdict on all limits throughout the box: proved, or undecided with the reason
 * @param remarks how to read it in a mixture, and what else to bear in mind: failed runs, and inputs that wander
 * @param balance for each mixture, the index of the component that makes up the rest of the total, wherever the others are set. Its
 *     interval is what then results. Only the points of the box that have the total belong to the window
 */
public record Window(List<Interval> box, double share, Verdict verdict, List<String> remarks, List<Integer> balance) {
    public Window {
        box = List.copyOf(box);
        remarks = List.copyOf(remarks);
        balance = List.copyOf(balance);
    }

    /** A window without remarks, and without a mixture. */
    public Window(List<Interval> box, double share, Verdict verdict) {
        this(box, share, verdict, List.of(), List.of());
    }
}
