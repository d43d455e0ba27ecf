package org.camber.solver.shared.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.camber.core.model.Verdict;

/**
 * The verdict on a constraint.
 *
 * @param witnesses points in unit coordinates at which it fails
 */
public record Decision(Verdict verdict, List<double[]> witnesses) {
    private static final int SHORT_ATTEMPTS = 100;

    public Decision {
        witnesses = List.copyOf(witnesses);
    }

    static Decision undecided(String reason) {
        return new Decision(new Verdict.Undecided(reason), List.of());
    }

    /**
     * The decision on the cells of a constraint. Without any, its box lies outside the region, where nothing is asked. A mixture's
     * cell that a short attempt does not decide is tried in parts.
     *
     * @param attempt decides one cell within a budget
     */
    static Decision onCells(List<Cell> cells, long budget, BiFunction<Cell, Long, Decision> attempt) {
        List<Decision> decisions = new ArrayList<>();
        for (Cell cell : cells) {
            List<Cell> parts = cell.byMainComponent();
            Decision whole = attempt.apply(cell, parts.isEmpty() ? budget : budget / SHORT_ATTEMPTS);
            if (parts.isEmpty() || !(whole.verdict() instanceof Verdict.Undecided)) {
                decisions.add(whole);
            } else {
                parts.forEach(part -> decisions.add(attempt.apply(part, budget / parts.size())));
            }
        }
        return decisions.isEmpty() ? new Decision(new Verdict.Proved(), List.of()) : ofAll(decisions);
    }

    static Decision ofAll(List<Decision> parts) {
        return new Decision(
                Verdict.worst(parts.stream().map(Decision::verdict).toList()),
                parts.stream().flatMap(part -> part.witnesses().stream()).toList());
    }
}
