package org.camber.solver.internal.qp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.algebra.Vectors;

/**
 * Minimises a sum of squares under linear constraints, by the dual active-set method of Goldfarb and Idnani
 * (Mathematical Programming 27, 1983).
 *
 * <p>The solution is always optimal for the active rows alone. New rows leave that true, so each solve goes on from the
 * last with its factorisation. Only a row that is missed by more than its tolerance enters, and that raises the
 * objective, so no active set comes twice; a step limit stands behind that argument in floating point. Active rows
 * are missed on purpose, each by another part of its tolerance: then no more of them meet in a point than must, and rows
 * that only touch do not seem to conflict. A solve ends only when every row has been checked against the final solution.
 */
public final class ActiveSetSolver {
    private static final int MAX_SLOTS = 192;
    private static final double GOLDEN_RATIO = 0.6180339887498949;
    private static final int STEPS_FOR_EACH_ROW = 50;
    private static final int MAX_REFINEMENTS = 4;

    /** Below this share of the largest, an entry of the dual direction is rounding. */
    private static final double DUAL_NOISE = 1e-11;

    private final LeastSquares objective;
    private final ActiveSetFactorisation factors;
    private final CandidateRows watched;
    private final List<ConstraintRow> rows = new ArrayList<>();
    private final List<ConstraintRow> active = new ArrayList<>();
    private final Map<ConstraintRow, Double> conflict = new LinkedHashMap<>();
    private double[] centre;
    private double[] x;
    private boolean settled = true;
    private long stepsLeft;
    private int added;

    /** Whether a step was so ill conditioned that the multipliers must be computed afresh before they are believed. */
    private boolean doubtful;

    /** How a solve ended. */
    public enum Status {
        OPTIMAL,
        /** The rows cannot all be met; {@link #conflict} shows why. */
        INFEASIBLE,
        /** Rounding defeated the method. */
        FAILED
    }

    public ActiveSetSolver(LeastSquares objective) {
        this.objective = objective;
        int slots = Math.min(MAX_SLOTS, objective.size() + 8);
        factors = new ActiveSetFactorisation(objective.inverseFactor(), slots);
        watched = new CandidateRows(factors, objective.size(), slots);
        centre = objective.minimiser();
        x = centre.clone();
    }

    /** Adds a row. Equations must come before the first solve. */
    public void add(ConstraintRow row) {
        row.active = false;
        row.give = row.equality ? 0 : 0.25 + 0.25 * (added * GOLDEN_RATIO % 1);
        added++;
        rows.add(row);
    }

    /** Takes an inequality out for good. */
    public void remove(ConstraintRow row) {
        if (row.active) {
            release(active.indexOf(row));
            settled = false;
        }
        // It may stay among the watched rows for a while, where it must never be missed.
        row.bound = Double.NEGATIVE_INFINITY;
        row.slack = Double.POSITIVE_INFINITY;
        rows.remove(row);
        watched.forgetShortList();
    }

    /** Gives a row another bound and tolerance. */
    public void move(ConstraintRow row, double bound, double tolerance) {
        row.bound = bound;
        row.tolerance = tolerance;
        settled &= !row.active;
    }

    /** Moves the objective so that, without rows, it is least at the given point. */
    public void recentre(double[] point) {
        centre = point.clone();
        settled = false;
    }

    public double[] solution() {
        return x.clone();
    }

    /**
     * After an infeasible solve, Farkas' certificate: weights, positive for inequalities, under which the normals sum
     * to zero and the bounds to more.
     */
    public Map<ConstraintRow, Double> conflict() {
        return Collections.unmodifiableMap(conflict);
    }

    /** Rounding leaves the certificate's normals a little from zero. It still excludes every point shorter than this. */
    public double conflictRadius() {
        double[] residual = new double[x.length];
        double gap = 0;
        double rounding = 0;
        for (Map.Entry<ConstraintRow, Double> entry : conflict.entrySet()) {
            ConstraintRow row = entry.getKey();
            Vectors.add(residual, entry.getValue(), row.normal);
            gap += entry.getValue() * row.bound;
            rounding += Vectors.ROUNDOFF * Math.abs(entry.getValue()) * Vectors.norm(row.normal);
        }
        return gap / (Vectors.norm(residual) + rounding);
    }

    public int activeRows() {
        return active.size();
    }

    /** The trace of the hat matrix: each direction that the active rows leave counts as far as the data set it. */
    public double parameters() {
        double trace = 0;
        for (double[] move : freeMoves()) {
            trace += Math.max(0, 1 - objective.penalty(move));
        }
        return trace;
    }

    /** Vectors that span the moves which keep the active rows met. They are orthonormal in the objective's metric. */
    public List<double[]> freeMoves() {
        return IntStream.range(active.size(), x.length)
                .mapToObj(factors::column)
                .toList();
    }

    public Status solve(Progress progress) {
        return solve(0, progress);
    }

    /** Solves with every inequality's tolerance raised to at least the looseness. */
    public Status solve(double looseness, Progress progress) {
        if (!settled) {
            settle();
        }
        stepsLeft = (long) STEPS_FOR_EACH_ROW * (rows.size() + x.length);
        for (ConstraintRow row : rows) {
            if (row.equality && !row.active) {
                watched.watch(List.of(row));
                if (!enter(row)) {
                    return Status.FAILED;
                }
            }
        }
        int refinements = 0;
        while (stepsLeft-- > 0) {
            if (watched.choose(rows, x, looseness)) {
                if (!meetWatchedRows(looseness, progress)) {
                    settled = false;
                    return Status.INFEASIBLE;
                }
            } else if (doubtful) {
                doubtful = false;
                settled = false;
                settle();
            } else if (activeRowsHold()) {
                return Status.OPTIMAL;
            } else if (++refinements > MAX_REFINEMENTS) {
                break;
            } else {
                refine();
            }
        }
        return Status.FAILED;
    }

    /** False if one of them cannot be met. */
    private boolean meetWatchedRows(double looseness, Progress progress) {
        while (stepsLeft > 0) {
            progress.checkCancelled();
            Optional<ConstraintRow> next = watched.steepest(x, looseness);
            if (next.isEmpty()) {
                break;
            }
            if (!enter(next.get())) {
                return false;
            }
        }
        return true;
    }

    private boolean activeRowsHold() {
        for (ConstraintRow row : active) {
            if (!(Math.abs(row.slackAt(x)) <= row.tolerance)) {
                return false;
            }
        }
        return Double.isFinite(Vectors.size(x));
    }

    /** Raises a row's multiplier until the row is met, releasing the rows whose multipliers reach zero on the way. */
    private boolean enter(ConstraintRow row) {
        factors.consider(row.slot);
        row.multiplier = 0;
        while (true) {
            stepsLeft--;
            double[] fall = factors.dualDirection();
            int blocking = blocking(fall);
            boolean dependent = factors.isDependent();
            doubtful |= factors.isNearlyDependent();
            if (dependent && blocking < 0) {
                recordConflict(row, fall);
                return false;
            }
            double dualStep =
                    blocking < 0 ? Double.POSITIVE_INFINITY : active.get(blocking).multiplier / fall[blocking];
            double fullStep = dependent ? Double.POSITIVE_INFINITY : row.shortfallAt(x) / factors.curvature();
            double step = Math.min(dualStep, fullStep);
            if (!dependent) {
                Vectors.add(x, step, factors.direction());
                watched.advance(step);
            }
            lowerMultipliers(step, fall);
            row.multiplier += step;
            if (blocking < 0 || fullStep <= dualStep) {
                factors.accept();
                active.add(row);
                row.active = true;
                return true;
            }
            release(blocking);
        }
    }

    /** The active inequality whose multiplier reaches zero first, or -1. */
    private int blocking(double[] fall) {
        double noise = factors.isDependent() ? DUAL_NOISE * Vectors.size(fall) : 0;
        int blocking = -1;
        double shortest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < fall.length; k++) {
            if (fall[k] > noise) {
                ConstraintRow row = active.get(k);
                if (!row.equality && row.multiplier < shortest * fall[k]) {
                    shortest = row.multiplier / fall[k];
                    blocking = k;
                }
            }
        }
        return blocking;
    }

    private void lowerMultipliers(double step, double[] fall) {
        for (int k = 0; k < fall.length; k++) {
            ConstraintRow row = active.get(k);
            row.multiplier -= step * fall[k];
            if (row.multiplier < 0 && !row.equality) {
                row.multiplier = 0;
            }
        }
    }

    private void release(int position) {
        factors.release(position);
        active.remove(position).active = false;
    }

    private void recordConflict(ConstraintRow row, double[] fall) {
        conflict.clear();
        conflict.put(row, 1.0);
        double noise = DUAL_NOISE * Vectors.size(fall);
        for (int k = 0; k < fall.length; k++) {
            if (Math.abs(fall[k]) > noise) {
                conflict.put(active.get(k), -fall[k]);
            }
        }
    }

    /** Recomputes the optimum for the active rows, releasing those that would have to pull instead of push. */
    private void settle() {
        while (!settled) {
            x = centre.clone();
            double[] multipliers = factors.shift(x, shortfalls());
            int worst = -1;
            for (int k = 0; k < multipliers.length; k++) {
                active.get(k).multiplier = multipliers[k];
                if (!active.get(k).equality && multipliers[k] < (worst < 0 ? 0 : multipliers[worst])) {
                    worst = k;
                }
            }
            settled = worst < 0;
            if (!settled) {
                release(worst);
            }
        }
        refine();
    }

    /** One step of iterative refinement, which takes rounding out of the active rows. */
    private void refine() {
        lowerMultipliers(-1, factors.shift(x, shortfalls()));
    }

    private double[] shortfalls() {
        double[] shortfalls = new double[active.size()];
        Arrays.setAll(shortfalls, k -> active.get(k).shortfallAt(x));
        return shortfalls;
    }
}
