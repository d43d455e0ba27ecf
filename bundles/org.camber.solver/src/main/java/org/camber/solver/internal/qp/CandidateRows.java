package org.camber.solver.internal.qp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.camber.solver.shared.algebra.Vectors;

/**
 * The rows with the least slack, which sit in the factorisation's slots and are followed step by step. All rows are
 * looked at again only when these are met.
 *
 * <p>The next to enter is the one that lies farthest from the solution in the objective's own metric, along the moves
 * that keep the active rows met. That halves the number of steps against taking the largest violation.
 */
final class CandidateRows {
    /** Rows that are met are watched too, since they are the next to be missed: so many for each that is. */
    private static final int INACTIVE_PER_VIOLATED = 2;

    /** Of very many rows, the tightest are looked at first: so many for each unknown. */
    private static final int SHORT_LIST = 3;

    private final ActiveSetFactorisation factors;
    private final int n;
    private final ConstraintRow[] rows;

    // Indexed like the factorisation's columns, from n on.
    private final double[] slacks;
    private final double[] lengths;

    private final List<ConstraintRow> shortList = new ArrayList<>();

    /** How many rows there were when the short list was made. */
    private int known;

    CandidateRows(ActiveSetFactorisation factors, int n, int slots) {
        this.factors = factors;
        this.n = n;
        rows = new ConstraintRow[slots];
        slacks = new double[n + slots];
        lengths = new double[n + slots];
    }

    void forgetShortList() {
        shortList.clear();
    }

    /** Looks for rows that are missed, on the short list and then among all. False only if none at all is. */
    boolean choose(List<ConstraintRow> all, double[] x, double looseness) {
        return (known == all.size() && !shortList.isEmpty() && choose(shortList, false, x, looseness))
                || choose(all, true, x, looseness);
    }

    private boolean choose(List<ConstraintRow> all, boolean complete, double[] x, double looseness) {
        ConstraintRow[] idle = new ConstraintRow[all.size()];
        double[][] normals = new double[idle.length][];
        int count = 0;
        for (ConstraintRow row : all) {
            row.slack = 0;
            if (!row.active) {
                normals[count] = row.normal;
                idle[count++] = row;
            }
        }
        double[] products = new double[count];
        Vectors.dots(x, normals, 0, count, products);
        int missed = 0;
        for (int i = 0; i < count; i++) {
            idle[i].slack = products[i] - idle[i].bound;
            boolean isMissed = idle[i].isMissed(idle[i].slack, looseness);
            missed += isMissed ? 1 : 0;
            // Tolerances differ, and a row that is missed must not wait behind those that are not.
            products[i] = isMissed ? idle[i].slack : Math.max(0, idle[i].slack);
        }
        if (complete) {
            known = all.size();
            shortList.clear();
            if (missed > 0 && count > 2 * SHORT_LIST * n) {
                shortList.addAll(tightest(idle, products, SHORT_LIST * n));
                all.stream().filter(row -> row.active).forEach(shortList::add);
            }
        }
        if (missed > 0) {
            watch(tightest(
                    idle, products, Math.min(Math.min(count, rows.length), (INACTIVE_PER_VIOLATED + 1) * missed)));
        }
        return missed > 0;
    }

    private static List<ConstraintRow> tightest(ConstraintRow[] idle, double[] keys, int wanted) {
        double[] sorted = keys.clone();
        Arrays.sort(sorted);
        List<ConstraintRow> tightest = new ArrayList<>();
        for (int i = 0; i < keys.length; i++) {
            if (keys[i] < sorted[wanted - 1]) {
                tightest.add(idle[i]);
            }
        }
        for (int i = 0; tightest.size() < wanted; i++) {
            if (keys[i] == sorted[wanted - 1]) {
                tightest.add(idle[i]);
            }
        }
        return tightest;
    }

    /** Gives each of some rows a slot, in the place of others.  */
    void watch(List<ConstraintRow> wanted) {
        boolean[] taken = new boolean[rows.length];
        List<ConstraintRow> newcomers = new ArrayList<>();
        for (ConstraintRow row : wanted) {
            if (rows[row.slot] == row) {
                taken[row.slot] = true;
            } else {
                newcomers.add(row);
            }
        }
        int[] targets = new int[newcomers.size()];
        double[][] normals = new double[targets.length][];
        for (int i = 0, slot = 0; i < targets.length; i++, slot++) {
            while (taken[slot]) {
                slot++;
            }
            targets[i] = slot;
            rows[slot] = newcomers.get(i);
            rows[slot].slot = slot;
            normals[i] = rows[slot].normal;
        }
        factors.load(targets, normals);
        for (int slot = 0; slot < rows.length; slot++) {
            slacks[n + slot] = rows[slot] == null ? 0 : rows[slot].slack;
        }
    }

    /** Follows a step of the solution. */
    void advance(double step) {
        Vectors.add(slacks, step, factors.direction());
    }

    /** The row to enter next, if any here is missed. */
    Optional<ConstraintRow> steepest(double[] x, double looseness) {
        factors.freeLengths(lengths);
        while (true) {
            ConstraintRow steepest = null;
            double most = -1;
            for (int slot = 0; slot < rows.length; slot++) {
                double slack = slacks[n + slot];
                double distance = slack < 0 ? slack * slack / (lengths[n + slot] + Double.MIN_NORMAL) : -1;
                if (distance > most && isCandidate(slot, looseness)) {
                    most = distance;
                    steepest = rows[slot];
                }
            }
            if (steepest == null) {
                return Optional.empty();
            }
            // The slacks drift with each step, so the chosen one is taken from the solution itself.
            slacks[n + steepest.slot] = steepest.slackAt(x);
            if (isCandidate(steepest.slot, looseness)) {
                return Optional.of(steepest);
            }
        }
    }

    private boolean isCandidate(int slot, double looseness) {
        return !rows[slot].active && rows[slot].isMissed(slacks[n + slot], looseness);
    }
}
