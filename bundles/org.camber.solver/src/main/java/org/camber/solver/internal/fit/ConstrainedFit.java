package org.camber.solver.internal.fit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Requirement;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.solver.shared.options.Accuracy;
import org.camber.solver.shared.surface.Decision;

/**
 * Fits a problem under rules and, where they are to hold exactly, goes on until the prover agrees.
 *
 * <p>A violation that the prover finds becomes a further point. Where the prover runs out of budget, the margins are
 * widened while that is cheap, and after that the terms of the highest degree are given up.
 */
public final class ConstrainedFit {
    private static final int ROUNDS_FOR_EACH_MARGIN = 200;
    static final int ROUNDS_WITH_TOLERANCE = 1000;
    private static final int MAX_PROOFS = 60;

    /** A free interval below this share of its span is not halved again. */
    private static final double MIN_FREE_SHARE = 0.1;

    private ConstrainedFit() {}

    /**
     * Places the open turning points, and fits.
     *
     * @throws UnsolvableException if the rules cannot be imposed on the problem's basis
     */
    public static ConstrainedSolution solve(
            LeastSquaresProblem problem,
            List<Requirement> requirements,
            Accuracy accuracy,
            Remarks remarks,
            Progress progress) {
        boolean open = requirements.stream().anyMatch(Requirement::isOpen);
        List<Requirement> placed =
                TurningPointSearch.place(problem, requirements, accuracy, progress.part(0, open ? 0.7 : 0));
        Progress rest = progress.part(open ? 0.7 : 0, 1);
        while (true) {
            Remarks own = new Remarks();
            ConstrainedSolution solution = fitPlaced(problem, placed, accuracy, own, rest);
            List<Requirement> narrowed = placed.stream()
                    .map(rule -> solution.turnsTwice(rule, rest)
                            ? narrowed(rule, problem.frame().domain())
                            : rule)
                    .toList();
            if (narrowed.equals(placed)) {
                own.warnings().forEach(remarks::warn);
                return solution;
            }
            placed = narrowed;
        }
    }

    /**
     * The exchange loop measures a violation in the polynomial's units. Under a link or a logarithm it can be larger in the
     * table's, so a tolerance that the user has stated is checked there, and tightened until it is kept.
     */
    private static ConstrainedSolution fitPlaced(
            LeastSquaresProblem problem,
            List<Requirement> placed,
            Accuracy accuracy,
            Remarks remarks,
            Progress progress) {
        boolean checked = accuracy.stated() && !new Link(problem.frame()).keepsUnits();
        Accuracy current = accuracy;
        while (!current.isExact()) {
            ConstrainedSolution solution = approximate(problem, placed, current, progress);
            double worst = checked ? solution.worstViolation(progress) : 0;
            if (worst <= accuracy.tolerance()) {
                return solution;
            }
            current = current.tightened(Math.min(0.5, accuracy.tolerance() / worst));
        }
        return exact(problem, placed, current, remarks, progress);
    }

    /** The rule with the middle half of its free interval, or in the end with just a point. */
    private static Requirement narrowed(Requirement rule, Domain domain) {
        Interval turn = rule.found().orElseThrow();
        double span = rule.span(domain).width();
        double share = turn.width() > MIN_FREE_SHARE * span ? 0.25 : 0.5;
        return rule.turningAt(new Interval(
                turn.clamp(Numbers.roundWithin(turn.at(share), span, 3)),
                turn.clamp(Numbers.roundWithin(turn.at(1 - share), span, 3))));
    }

    private static ConstrainedSolution exact(
            LeastSquaresProblem problem, List<Requirement> placed, Accuracy accuracy, Remarks remarks, Progress rest) {
        LeastSquaresProblem current = problem;
        while (true) {
            Optional<ConstrainedSolution> proved = prove(current, placed, accuracy, rest);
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
                throw UnsolvableException.numerical("the rules could not be proved");
            }
            current = current.lowered();
        }
    }

    /** Fits placed rules to within a tolerance. */
    public static ConstrainedSolution approximate(
            LeastSquaresProblem problem, List<Requirement> placed, Accuracy accuracy, Progress progress) {
        ExchangeAlgorithm exchange = problem.exchange(placed, accuracy, progress);
        if (!exchange.converge(ROUNDS_WITH_TOLERANCE)) {
            throw UnsolvableException.numerical("the fit did not converge in " + ROUNDS_WITH_TOLERANCE + " rounds");
        }
        return new ConstrainedSolution(problem, placed, exchange);
    }

    private static Optional<ConstrainedSolution> prove(
            LeastSquaresProblem problem, List<Requirement> placed, Accuracy accuracy, Progress progress) {
        List<Constraint> constraints = new ArrayList<>();
        List<Integer> owners = new ArrayList<>();
        for (int rule = 0; rule < placed.size(); rule++) {
            for (Constraint constraint :
                    placed.get(rule).constraints(problem.frame().domain())) {
                constraints.add(constraint);
                owners.add(rule);
            }
        }
        new Link(problem.frame()).definedness().ifPresent(constraint -> {
            constraints.add(constraint);
            owners.add(SemiInfiniteConstraint.NO_RULE);
        });
        ExchangeAlgorithm exchange = problem.exchange(placed, accuracy, progress.part(0, 0.8));
        for (int attempt = 0; attempt < MAX_PROOFS; attempt++) {
            Set<Integer> stuck = new HashSet<>();
            boolean converged = exchange.converge(ROUNDS_FOR_EACH_MARGIN);
            if (exchange.marginsCostTooMuch()) {
                break;
            }
            if (converged) {
                progress.report("Proving the rules", 0.8);
                ConstrainedSolution solution = new ConstrainedSolution(problem, placed, exchange);
                List<Decision> decisions = solution.surface().decide(constraints, progress);
                if (decisions.stream().allMatch(decision -> decision.verdict().isProved())) {
                    return Optional.of(solution);
                }
                for (int i = 0; i < decisions.size(); i++) {
                    Decision decision = decisions.get(i);
                    if (!decision.verdict().isProved() && !exchange.imposeAt(owners.get(i), decision.witnesses())) {
                        stuck.add(owners.get(i));
                    }
                }
            } else {
                stuck.addAll(owners);
            }
            if (!stuck.isEmpty() && !exchange.widen(stuck::contains)) {
                break;
            }
        }
        return Optional.empty();
    }
}
