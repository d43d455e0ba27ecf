package org.camber.solver.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Trace;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.solver.internal.fit.ImposedInequality.Cut;
import org.camber.solver.internal.qp.ActiveSetSolver;
import org.camber.solver.internal.qp.ConstraintRow;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.options.Accuracy;
import org.camber.solver.shared.surface.Cell;

/**
 * Adaptive discretisation: solve with the limits imposed at finitely many points, find where the result breaks them,
 * add those points, and repeat (von Kurnatowski et al., arXiv:2010.15955, Algorithm 1).
 *
 * <p>For exact rules each limit is imposed with one of the {@link SafetyMargins}, and the loop ends when a part of it is kept
 * everywhere.
 *
 * <p>A limit that is not linear in the weights is searched as it is, and imposed by tangents, which {@link Relinearisation}
 * keeps up to date. The first of them are taken at the solution under the linear limits.
 */
final class ExchangeAlgorithm {
    /**
     * A round only cuts the worst violation among its points to this share. The next search finds better points than
     * the remaining steps would be spent on.
     */
    private static final double LOOSENESS = 0.05;

    private static final int MIN_CUTS = 8;

    private final LeastSquares objective;
    private final Accuracy accuracy;
    private final Progress progress;
    private final EqualityReduction reduction;
    private final List<ImposedInequality> inequalities;
    private final SafetyMargins margins;
    private final Relinearisation tangents;
    private final List<Trace.Round> rounds = new ArrayList<>();
    private ActiveSetSolver solver;
    private double[] weights;
    private double looseness;

    private double worstViolation;

    /** Takes the number of observations behind the objective, by which it judges what a margin may cost. */
    ExchangeAlgorithm(
            LeastSquares objective,
            int observations,
            List<SemiInfiniteConstraint> limits,
            List<double[]> restrictions,
            Accuracy accuracy,
            Progress progress) {
        this.objective = objective;
        this.accuracy = accuracy;
        this.progress = progress;
        reduction = new EqualityReduction(limits, restrictions, objective.size());
        weights = new double[objective.size()];
        inequalities = Parallel.map(reduction.inequalities(), limit -> {
            ImposedInequality inequality = new ImposedInequality(
                    limit, reduction.equations(), accuracy.isExact() ? SafetyMargins.INITIAL : 0, accuracy.tolerance());
            if (limit.isLinear()) {
                inequality
                        .grid(accuracy.grid())
                        .forEach(point -> inequality.cutAt(point, weights).ifPresent(inequality.cuts()::add));
            }
            return inequality;
        });
        margins = new SafetyMargins(inequalities, observations);
        tangents = new Relinearisation(inequalities, reduction.nonlinearEquations(), observations, accuracy);
        solver = program(objective, row -> row);
    }

    private ActiveSetSolver program(LeastSquares minimised, UnaryOperator<ConstraintRow> take) {
        ActiveSetSolver program = new ActiveSetSolver(minimised);
        reduction.equations().rows().forEach(program::add);
        cuts().forEach(cut -> program.add(take.apply(cut.row())));
        tangents.rows().forEach(row -> program.add(take.apply(row)));
        return program;
    }

    /** A quadratic program with the points known so far, to be changed at will. */
    ActiveSetSolver copyOfProgram(LeastSquares other, ToDoubleFunction<double[]> leeway) {
        return program(other, row -> row.copy(leeway));
    }

    /**
     * Goes on until the search finds nothing.
     *
     * @return false if that takes more than so many rounds
     * @throws UnsolvableException if the limits cannot be met
     */
    boolean converge(int mostRounds) {
        solve();
        for (int round = 0; round < mostRounds; round++) {
            if (refine()) {
                return true;
            }
        }
        looseness = 0;
        solve();
        return false;
    }

    /**
     * One round after a {@link #solve}: searches, imposes what it finds, and solves again.
     *
     * @return true if nothing was left to do
     * @throws UnsolvableException if the limits cannot be met
     */
    boolean refine() {
        List<List<Cut>> found = Parallel.map(inequalities, inequality -> {
            progress.checkCancelled();
            return inequality.search(weights, weights, maxCuts(), 0);
        });
        record();
        boolean moved = tangents.follow(weights, objective(), solver);
        if (!impose(found)) {
            if (looseness == 0 && !moved) {
                return true;
            }
            looseness = 0;
        }
        solve();
        return false;
    }

    /**
     * What the objective will be at least once the loop has converged, since further points only raise it. New tangents can
     * lower it, so under nonlinear limits this is an estimate, which allows for twice their present gain.
     */
    double objectiveBound() {
        return objective() - 2 * tangents.gainOfRenewal(weights);
    }

    /** Imposes a rule's limits at further points, and returns whether the weights fell short at any of them. */
    boolean imposeAt(int rule, List<double[]> points) {
        List<List<Cut>> found = new ArrayList<>();
        for (ImposedInequality inequality : inequalities) {
            Cell cell = inequality.limit().derivative().cell();
            if (inequality.limit().rule() == rule || !inequality.limit().stemsFromRule()) {
                List<double[]> nearest = points.stream()
                        .map(point -> cell.toBox(cell.toCube(point)))
                        .toList();
                found.add(inequality.cutsAt(nearest, weights, weights, maxCuts()));
            }
        }
        return impose(found);
    }

    /** Widens the margins of some rules, and returns whether any could be. */
    boolean widen(IntPredicate rules) {
        return margins.widen(rules, solver);
    }

    /** No more rows can bind than there are weights, and every row costs time in every later round. */
    private int maxCuts() {
        return MIN_CUTS + weights.length / inequalities.size();
    }

    private boolean impose(List<List<Cut>> found) {
        boolean any = false;
        double worst = 0;
        for (List<Cut> cuts : found) {
            for (Cut cut : cuts) {
                cut.inequality().cuts().add(cut);
                solver.add(cut.row());
                worst = Math.max(worst, -cut.row().slackAt(weights));
                any = true;
            }
        }
        looseness = any ? LOOSENESS * worst : looseness;
        return any;
    }

    /**
     * Solves with the limits imposed at the points known so far.
     *
     * @throws UnsolvableException if they cannot be met there
     */
    void solve() {
        boolean failedBefore = false;
        while (true) {
            ActiveSetSolver.Status status = solver.solve(looseness, progress);
            if (status == ActiveSetSolver.Status.OPTIMAL) {
                weights = reduction.equations().enforce(solver.solution());
                if (!margins.narrowCostly(objective(), solver)) {
                    return;
                }
            } else if (status == ActiveSetSolver.Status.INFEASIBLE) {
                makeFeasible();
            } else if (failedBefore) {
                throw UnsolvableException.numerical("rounding errors overwhelmed the quadratic program");
            } else {
                failedBefore = true;
                solver = program(objective, row -> row);
            }
        }
    }

    /** Tries smaller margins, then other tangents, and then no margins, with which the tangents get a new start. */
    private void makeFeasible() {
        if (margins.shareRoom(solver) || tangents.retreat(weights, solver)) {
            return;
        }
        if (!margins.giveUp(solver)) {
            throw UnsolvableException.infeasible();
        }
        tangents.allowRetreats();
    }

    private void record() {
        double violation = 0;
        for (ImposedInequality inequality : inequalities) {
            violation = Math.max(violation, inequality.violation());
        }
        rounds.add(new Trace.Round(points(), objective(), violation));
        // Violations fall about geometrically, from the worst to the one that is aimed at.
        worstViolation = Math.max(worstViolation, violation);
        double aim = accuracy.isExact() ? SafetyMargins.INITIAL : accuracy.tolerance();
        progress.report(
                "Imposing the rules",
                violation <= aim ? 1 : Math.log(worstViolation / violation) / Math.log(worstViolation / aim));
    }

    /** Whether margins were widened so far that a lower degree is the better way to a proof. */
    boolean marginsCostTooMuch() {
        return margins.costTooMuch(objective());
    }

    double[] weights() {
        return weights.clone();
    }

    double objective() {
        return objective.value(weights);
    }

    /** By how much the objective would fall without the margins, to first order. */
    double marginCost() {
        return margins.cost();
    }

    /** The number of points at which limits are imposed. */
    int points() {
        int count = 0;
        for (ImposedInequality inequality : inequalities) {
            count += inequality.cuts().size();
        }
        return count;
    }

    /** How many parameters the runs determine in effect. */
    double parameters() {
        return solver.parameters();
    }

    /** Vectors that span the moves which keep the active constraints met; each adds 1 to the objective. */
    List<double[]> freeMoves() {
        return solver.freeMoves();
    }

    /**
     * Rows for the points at which other weights miss a limit by more than the looseness. Tangents are taken at the fit, so
     * that it meets them all.
     */
    List<ConstraintRow> missedBy(double[] other, double looseness) {
        return inequalities.stream()
                .flatMap(inequality -> inequality.search(other, weights, maxCuts(), looseness).stream())
                .map(Cut::row)
                .toList();
    }

    int activeConstraints() {
        return solver.activeRows();
    }

    List<Cut> cuts() {
        return inequalities.stream()
                .flatMap(inequality -> inequality.cuts().stream())
                .toList();
    }

    List<Trace.Round> rounds() {
        return rounds;
    }

    /** The rules that leave the model no room somewhere: those that hold with equality, stated or implied. */
    IntStream tightRules() {
        return IntStream.concat(
                reduction.rules(),
                inequalities.stream()
                        .filter(inequality -> inequality.margin() < 0)
                        .mapToInt(inequality -> inequality.limit().rule()));
    }
}
