package org.camber.solver.internal.auto;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Runs;
import org.camber.solver.internal.fit.ConstrainedFit;
import org.camber.solver.internal.fit.ConstrainedSolution;
import org.camber.solver.internal.fit.LeastSquaresProblem;
import org.camber.solver.internal.fit.UnsolvableException;
import org.camber.solver.shared.options.Accuracy;
import org.camber.solver.shared.surface.Basis;

/**
 * The posterior mean puts a little weight on every term, also on those that the runs cannot show. This gives the problem
 * on just the terms that matter, so that the model has a readable equation and a quick proof.
 */
final class TermReduction {
    /** No prediction then moves by more than the root of this, in its own standard deviations. */
    private static final double BUDGET = 0.25;

    private TermReduction() {}

    /** The shorter problem; or the draft's own, if rules that did not bind there make the shorter one too costly. */
    static LeastSquaresProblem of(ConstrainedSolution draft, Runs runs, Progress progress) {
        return pruned(withoutPowersOfTwoLevels(draft, runs, progress), progress);
    }

    /** On two levels, a power cannot be told from a lower one. The lower one stands for both, if the rules allow. */
    private static ConstrainedSolution withoutPowersOfTwoLevels(
            ConstrainedSolution draft, Runs runs, Progress progress) {
        LeastSquaresProblem full = draft.problem();
        Basis basis = full.basis();
        int[] twoLevel = IntStream.range(0, runs.inputCount())
                .filter(j -> hasTwoLevels(runs, j))
                .toArray();
        LeastSquaresProblem plain = full.select(IntStream.range(0, basis.size())
                .filter(member -> Arrays.stream(twoLevel).allMatch(j -> basis.exponent(member, j) < 2))
                .toArray());
        if (plain.equals(full)) {
            return draft;
        }
        try {
            ConstrainedSolution simpler =
                    ConstrainedFit.approximate(plain, draft.requirements(), Accuracy.DRAFT, progress);
            return ConstraintCost.of(simpler) <= ConstraintCost.of(draft) + 1 ? simpler : draft;
        } catch (UnsolvableException e) {
            return draft;
        }
    }

    private static boolean hasTwoLevels(Runs runs, int input) {
        Interval range = runs.range(input);
        return IntStream.range(0, runs.size())
                .mapToDouble(run -> runs.input(run, input))
                .allMatch(value -> value == range.low() || value == range.high());
    }

    private static LeastSquaresProblem pruned(ConstrainedSolution draft, Progress progress) {
        LeastSquaresProblem full = draft.problem();
        double budget = BUDGET * full.noise().orElseThrow();
        for (double spent : new double[] {budget, budget / 10}) {
            LeastSquaresProblem shorter = draft.pruned(spent);
            try {
                if (ConstrainedFit.approximate(shorter, draft.requirements(), Accuracy.DRAFT, progress)
                                .objective()
                        <= draft.objective() + 2 * budget) {
                    return shorter;
                }
            } catch (UnsolvableException e) {
                return full;
            }
        }
        return full;
    }
}
