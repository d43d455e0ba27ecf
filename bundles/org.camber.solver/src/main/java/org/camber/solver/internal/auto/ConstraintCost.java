package org.camber.solver.internal.auto;

import java.util.List;
import org.camber.core.Progress;
import org.camber.core.model.Requirement;
import org.camber.solver.internal.fit.ConstrainedFit;
import org.camber.solver.internal.fit.ConstrainedSolution;
import org.camber.solver.internal.fit.LeastSquaresProblem;
import org.camber.solver.internal.fit.UnsolvableException;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.options.Accuracy;

/** How much the rules raise the objective, in noise variances. */
final class ConstraintCost {
    private ConstraintCost() {}

    /**
     * By how many noise variances those of some rules whose turn is not left to Camber raise a problem's objective; infinite if they cannot
     * be imposed.
     */
    static double of(LeastSquaresProblem problem, List<Requirement> requirements, Progress progress) {
        List<Requirement> placed =
                requirements.stream().filter(rule -> !rule.reopened().isOpen()).toList();
        try {
            return of(ConstrainedFit.approximate(problem, placed, Accuracy.DRAFT, progress.silent()));
        } catch (UnsolvableException e) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** By how many noise variances its rules have raised a solution's objective. */
    static double of(ConstrainedSolution solution) {
        LeastSquares objective = solution.problem().objective();
        return (solution.objective() - objective.value(objective.minimiser()))
                / solution.problem().noise().orElseThrow();
    }
}
