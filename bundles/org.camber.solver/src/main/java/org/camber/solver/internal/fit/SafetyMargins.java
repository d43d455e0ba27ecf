package org.camber.solver.internal.fit;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.camber.solver.internal.fit.ImposedInequality.Cut;
import org.camber.solver.internal.qp.ActiveSetSolver;
import org.camber.solver.internal.qp.ConstraintRow;

/**
 * Decides how much room a fit keeps from its limits, for the prover's sake. A margin shrinks where it costs too much or
 * leaves no solution, and grows where the prover needs more. Where no margin at all leaves a solution, the limit is held
 * to within a part of the proof's allowance instead.
 */
final class SafetyMargins {
    static final double INITIAL = 1e-4;

    private static final double MIN_MARGIN = 1e-8;
    private static final double MAX_MARGIN = 0.03;
    private static final double WIDENING = 6;

    /** The margins may raise the objective by this share, or the root mean square error by 1e-5 of the range. */
    private static final double AFFORDABLE_SHARE = 2e-3;

    private static final double AFFORDABLE_FOR_EACH_RUN = 4e-10;
    private static final double MAX_WIDENED_SHARE = 0.2;

    private final List<ImposedInequality> inequalities;
    private final double negligible;
    private boolean widened;

    SafetyMargins(List<ImposedInequality> inequalities, int runs) {
        this.inequalities = inequalities;
        negligible = AFFORDABLE_FOR_EACH_RUN * runs;
    }

    /** By how much the objective would fall without the margins, to first order. */
    double cost() {
        double cost = 0;
        for (ImposedInequality inequality : inequalities) {
            cost += inequality.marginCost();
        }
        return cost;
    }

    /** Narrows the margins that cost more than their share of the objective, and returns whether there were any. */
    boolean narrowCostly(double objective, ActiveSetSolver solver) {
        double affordable = AFFORDABLE_SHARE * objective + negligible;
        if (widened || cost() <= affordable) {
            return false;
        }
        boolean changed = false;
        for (ImposedInequality inequality : inequalities) {
            if (inequality.marginCost() > affordable / inequalities.size()) {
                inequality.setMargin(
                        inequality.margin() > MIN_MARGIN ? inequality.margin() / 4 : inequality.noRoom(), solver);
                changed = true;
            }
        }
        return changed;
    }

    /**
     * Narrows the margins that made the program infeasible, if there is room for smaller ones. The solver's certificate
     * weighs the cuts so that their excesses sum to a constant: the room that they have to share.
     */
    boolean shareRoom(ActiveSetSolver solver) {
        Map<ConstraintRow, Double> certificate = solver.conflict();
        List<Cut> involved = involved(solver);
        double total = 0;
        double room = 0;
        for (Cut cut : involved) {
            total += certificate.get(cut.row());
            room -= certificate.get(cut.row()) * cut.bound();
        }
        double share = room / total / 4;
        return share > MIN_MARGIN && narrow(involved, share, solver);
    }

    /** Gives up the margins that made the program infeasible, and returns whether there were any. */
    boolean giveUp(ActiveSetSolver solver) {
        return narrow(involved(solver), 0, solver);
    }

    private List<Cut> involved(ActiveSetSolver solver) {
        return inequalities.stream()
                .flatMap(inequality -> inequality.cuts().stream())
                .filter(cut -> solver.conflict().containsKey(cut.row()))
                .toList();
    }

    private static boolean narrow(List<Cut> cuts, double margin, ActiveSetSolver solver) {
        boolean changed = false;
        for (Cut cut : cuts) {
            if (cut.inequality().margin() > margin) {
                cut.inequality()
                        .setMargin(margin > 0 ? margin : cut.inequality().noRoom(), solver);
                changed = true;
            }
        }
        return changed;
    }

    /** Widens the margins of some rules, and returns whether any could be. */
    boolean widen(IntPredicate rules, ActiveSetSolver solver) {
        boolean changed = false;
        widened = true;
        for (ImposedInequality inequality : inequalities) {
            if (rules.test(inequality.limit().rule()) && inequality.margin() > 0 && inequality.margin() < MAX_MARGIN) {
                inequality.setMargin(Math.min(MAX_MARGIN, WIDENING * inequality.margin()), solver);
                changed = true;
            }
        }
        return changed;
    }

    /** Whether they were widened so far that a lower degree is the better way to a proof. */
    boolean costTooMuch(double objective) {
        return widened && cost() > MAX_WIDENED_SHARE * objective + negligible;
    }
}
