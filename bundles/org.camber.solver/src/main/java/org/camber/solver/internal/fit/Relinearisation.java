package org.camber.solver.internal.fit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.camber.solver.internal.fit.ImposedInequality.Cut;
import org.camber.solver.internal.qp.ActiveSetSolver;
import org.camber.solver.internal.qp.ConstraintRow;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.options.Accuracy;

/**
 * Keeps the cuts of nonlinear limits true to the weights.
 *
 * <p>Such a cut is a tangent at the weights of its round. Where the limit is a convex constraint, a tangent asks too little
 * elsewhere, and the search adds what is missing. Where it is not, an old tangent asks too much. Those are replaced by
 * tangents at the present weights, as in the convex-concave procedure, for as long as that lowers the objective.
 */
final class Relinearisation {
    /** After so many rounds with new tangents, cuts are only added, which must come to an end. */
    private static final int MAX_RENEWALS = 25;

    private static final int MAX_RETREATS = 6;

    /** An equation's tangent turns so many times, and after that only while the equation is missed by much. */
    private static final int NEWTON_STEPS = 8;

    private static final double LARGE_SHORTFALL = 0.01;

    /** New tangents are worth a further round if they lower the objective by this share of one observation's part in it. */
    private static final double WORTHWHILE = 0.02;

    private static final double WORTHWHILE_IN_DRAFT = 0.2;

    private final List<ImposedInequality> inequalities;
    private final List<NonlinearEquation> equations;
    private final double worthwhile;
    private int renewals;
    private int retreats;
    private int newtonSteps;

    /** A cut, and the one at its point for other weights. There is none where the equations settle the limit. */
    private record Renewal(Cut old, Optional<Cut> fresh) {}

    Relinearisation(
            List<ImposedInequality> all, List<SemiInfiniteConstraint> equations, int observations, Accuracy accuracy) {
        inequalities = all.stream()
                .filter(inequality -> !inequality.limit().isLinear())
                .toList();
        this.equations = equations.stream()
                .map(limit -> new NonlinearEquation(limit, accuracy.tolerance()))
                .toList();
        worthwhile = (accuracy.isExact() ? WORTHWHILE : WORTHWHILE_IN_DRAFT) / Math.max(1, observations);
    }

    /** The rows of the equations. */
    Stream<ConstraintRow> rows() {
        return equations.stream().flatMap(equation -> equation.rows().stream());
    }

    /** Brings the tangents up to date with the solver's solution, and returns whether it must solve again. */
    boolean follow(double[] weights, double objective, ActiveSetSolver solver) {
        boolean renewed = renewals < MAX_RENEWALS && gainOfRenewal(weights) > worthwhile * objective;
        if (renewed) {
            renewals++;
            replace(
                    cuts().map(cut -> renewal(cut, weights))
                            .filter(renewal -> strictness(renewal, weights) > 0)
                            .toList(),
                    solver);
        }
        boolean moved = false;
        for (NonlinearEquation equation : equations) {
            double shortfall = equation.shortfall(weights);
            if (shortfall > 0) {
                moved = true;
                if (newtonSteps < NEWTON_STEPS
                        || shortfall > LARGE_SHORTFALL
                        || equation.rows().isEmpty()) {
                    equation.linearise(weights, solver);
                } else {
                    equation.shift(weights, solver);
                }
            }
        }
        newtonSteps += moved ? 1 : 0;
        return renewed || moved;
    }

    /** By how much new tangents would lower the objective, to first order. */
    double gainOfRenewal(double[] weights) {
        return cuts().filter(cut -> cut.row().isActive())
                .mapToDouble(cut ->
                        2 * cut.row().multiplier() * Math.max(0, strictness(renewal(cut, weights), weights)))
                .sum();
    }

    /** By how much a cut asks more of these weights than its limit does, beyond what does not matter. */
    private static double strictness(Renewal renewal, double[] weights) {
        Cut old = renewal.old();
        return renewal.fresh().map(fresh -> fresh.row().slackAt(weights)).orElse(1.0)
                - old.row().slackAt(weights)
                - old.inequality().acceptable() / 2;
    }

    /**
     * Answers an infeasible program, and returns whether it could. Tangents from different rounds, or at weights far from
     * any solution, may contradict each other where their limits do not. So all are taken anew: first at the last weights,
     * and then ever closer to a flat model, for which the link hardly matters.
     */
    boolean retreat(double[] weights, ActiveSetSolver solver) {
        Set<ConstraintRow> conflict = solver.conflict().keySet();
        if (retreats == MAX_RETREATS
                || Stream.concat(rows(), cuts().map(Cut::row)).noneMatch(conflict::contains)) {
            return false;
        }
        double[] flatter = weights.clone();
        Vectors.scale(flatter, Math.pow(0.5, retreats++));
        replace(cuts().map(cut -> renewal(cut, flatter)).toList(), solver);
        equations.forEach(equation -> equation.linearise(flatter, solver));
        return true;
    }

    /** Starts the count of retreats anew. */
    void allowRetreats() {
        retreats = 0;
    }

    private Stream<Cut> cuts() {
        return inequalities.stream().flatMap(inequality -> inequality.cuts().stream());
    }

    private static Renewal renewal(Cut cut, double[] weights) {
        return new Renewal(cut, cut.inequality().cutAt(cut.point(), weights));
    }

    private static void replace(List<Renewal> renewed, ActiveSetSolver solver) {
        for (Renewal renewal : renewed) {
            List<Cut> cuts = renewal.old().inequality().cuts();
            cuts.remove(renewal.old());
            solver.remove(renewal.old().row());
            renewal.fresh().ifPresent(fresh -> {
                cuts.add(fresh);
                solver.add(fresh.row());
            });
        }
    }
}
