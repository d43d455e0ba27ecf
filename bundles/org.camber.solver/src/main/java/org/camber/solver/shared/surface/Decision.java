package org.camber.solver.shared.surface;

import java.util.List;
import org.camber.core.model.Verdict;

/**
 * The verdict on a constraint.
 *
 * @param witnesses points in unit coordinates at which it fails
 */
public record Decision(Verdict verdict, List<double[]> witnesses) {
    public Decision {
        witnesses = List.copyOf(witnesses);
    }

    static Decision undecided(String reason) {
        return new Decision(new Verdict.Undecided(reason), List.of());
    }

    /** On the cells of a constraint. Without any, its box lies outside the region, where nothing is asked. */
    static Decision ofCells(List<Decision> cells) {
        return cells.isEmpty() ? new Decision(new Verdict.Proved(), List.of()) : ofAll(cells);
    }

    static Decision ofAll(List<Decision> parts) {
        return new Decision(
                Verdict.worst(parts.stream().map(Decision::verdict).toList()),
                parts.stream().flatMap(part -> part.witnesses().stream()).toList());
    }
}
