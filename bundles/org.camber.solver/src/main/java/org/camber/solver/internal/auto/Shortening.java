package org.camber.solver.internal.auto;

import org.camber.core.Progress;
import org.camber.solver.internal.fit.Accuracy;
import org.camber.solver.internal.fit.Fitting;
import org.camber.solver.internal.fit.Problem;
import org.camber.solver.internal.fit.Solution;
import org.camber.solver.internal.fit.Unsolvable;

/**
 * The posterior mean puts a little weight on every term, also on those that the runs cannot show. This gives the problem
 * on just the terms that matter, so that the model has a readable equation and a quick proof.
 */
final class Shortening {
    /** No prediction then moves by more than the root of this, in its own standard deviations. */
    private static final double BUDGET = 0.25;

    private Shortening() {}

    /** The shorter problem; or the draft's own, if rules that did not bind there make the shorter one too costly. */
    static Problem of(Solution draft, Progress progress) {
        Problem full = draft.problem();
        double budget = BUDGET * full.noise().orElseThrow();
        for (double spent : new double[] {budget, budget / 10}) {
            Problem shorter = draft.pruned(spent);
            try {
                if (Fitting.approximate(shorter, draft.requirements(), Accuracy.DRAFT, progress)
                                .objective()
                        <= draft.objective() + 2 * budget) {
                    return shorter;
                }
            } catch (Unsolvable e) {
                return full;
            }
        }
        return full;
    }
}
