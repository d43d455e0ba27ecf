package org.camber.solver.internal.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.camber.core.Progress;
import org.camber.core.internal.Remarks;
import org.camber.core.model.Constraint;
import org.camber.core.model.Requirement;
import org.camber.solver.internal.surface.Decision;

/**
 * Fits a problem under rules and, where they are to hold exactly, goes on until the prover agrees.
 *
 * <p>A violation that the prover finds becomes a further point. Where the prover runs out of budget, the margins are
 * widened while that is cheap, and after that the terms of the highest degree are given up.
 */
public final class Fitting {
    private static final int ROUNDS_FOR_EACH_MARGIN = 200;
    private static final int ROUNDS_WITH_TOLERANCE = 1000;
    private static final int MOST_PROOFS = 60;

    private Fitting() {}

    /**
     * Places the open turning points, and fits.
     *
     * @throws Unsolvable if the rules cannot be imposed on the problem's basis
     */
    public static Solution solve(
            Problem problem, List<Requirement> requirements, Accuracy accuracy, Remarks remarks, Progress progress) {
        boolean open = requirements.stream().anyMatch(Requirement::isOpen);
        List<Requirement> placed = Turns.place(problem, requirements, accuracy, progress.part(0, open ? 0.7 : 0));
        Progress rest = progress.part(open ? 0.7 : 0, 1);
        if (!accuracy.isExact()) {
            return approximate(problem, placed, accuracy, rest);
        }
        Problem current = problem;
        while (true) {
            Optional<Solution> proved = prove(current, placed, accuracy, rest);
            int degree = current.basis().degree();
            if (proved.isPresent()) {
                if (degree < problem.basis().degree()) {
                    remarks.warn("The rules could not be proved at degree "
                            + problem.basis().degree() + " within the prover's budget, so the model has degree "
                            + degree + ".");
                }
                return proved.get();
            }
            if (degree <= 1) {
                throw Unsolvable.numerical("the rules could not be proved");
            }
            current = current.lowered();
        }
    }

    /** Fits placed rules to within a tolerance. */
    public static Solution approximate(
            Problem problem, List<Requirement> placed, Accuracy accuracy, Progress progress) {
        Exchange exchange =
                new Exchange(problem, Limit.of(placed, problem.frame(), problem.basis()), accuracy, progress);
        if (!exchange.converge(ROUNDS_WITH_TOLERANCE)) {
            throw Unsolvable.numerical("the fit did not converge in " + ROUNDS_WITH_TOLERANCE + " rounds");
        }
        return new Solution(problem, placed, exchange);
    }

    private static Optional<Solution> prove(
            Problem problem, List<Requirement> placed, Accuracy accuracy, Progress progress) {
        List<Constraint> constraints = new ArrayList<>();
        List<Integer> owners = new ArrayList<>();
        for (int rule = 0; rule < placed.size(); rule++) {
            for (Constraint constraint :
                    placed.get(rule).constraints(problem.frame().domain())) {
                constraints.add(constraint);
                owners.add(rule);
            }
        }
        Exchange exchange = new Exchange(
                problem, Limit.of(placed, problem.frame(), problem.basis()), accuracy, progress.part(0, 0.8));
        for (int attempt = 0; attempt < MOST_PROOFS; attempt++) {
            BitSet stuck = new BitSet();
            boolean converged = exchange.converge(ROUNDS_FOR_EACH_MARGIN);
            if (exchange.isOverpriced()) {
                break;
            }
            if (converged) {
                progress.report("Proving the rules", 0.8);
                Solution solution = new Solution(problem, placed, exchange);
                List<Decision> decisions = solution.surface().decide(constraints, progress);
                if (decisions.stream().allMatch(decision -> decision.verdict().isProved())) {
                    return Optional.of(solution);
                }
                for (int i = 0; i < decisions.size(); i++) {
                    Decision decision = decisions.get(i);
                    if (!decision.verdict().isProved() && !exchange.imposeAt(owners.get(i), decision.witnesses())) {
                        stuck.set(owners.get(i));
                    }
                }
            } else {
                stuck.set(0, placed.size());
            }
            if (!stuck.isEmpty() && !exchange.widen(stuck::get)) {
                break;
            }
        }
        return Optional.empty();
    }
}
