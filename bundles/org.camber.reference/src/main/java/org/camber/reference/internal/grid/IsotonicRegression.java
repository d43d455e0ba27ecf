package org.camber.reference.internal.grid;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;

/**
 * Isotonic regression on a lattice: the x that minimises {@code Σ (x_i - y_i)²} and follows some trends.
 *
 * <p>It partitions recursively (Maxwell and Muckstadt, Oper. Res. 33, 1985; Spouge, Wan and Wilbur, J. Optim. Theory
 * Appl. 117, 2003). With t the mean of y on a group, the nodes whose x exceeds t form the upper set with the greatest
 * {@code Σ (y_i - t)}, which is one side of a minimum cut. The two sides are then independent problems, and a group that
 * does not split has x = t. So the result is the optimum up to rounding, after finitely many steps. Each side is held to
 * its own side of t, which makes it monotone to the last bit.
 */
final class IsotonicRegression {
    private final MinimumCutNetwork network;
    private final double[] given;
    private final double[] result;

    /** The nodes, with each group's together. */
    private final int[] order;

    private final int[] spare;
    private final Deque<Group> groups = new ArrayDeque<>();
    private int settled;

    /** The nodes from one place in the order to before another, and what earlier cuts leave for their values. */
    private record Group(int from, int to, Interval limits) {}

    private IsotonicRegression(MinimumCutNetwork network, double[] given) {
        this.network = network;
        this.given = given;
        result = new double[given.length];
        order = IntStream.range(0, given.length).toArray();
        spare = new int[given.length];
    }

    static double[] project(Lattice lattice, List<Trend> trends, double[] values, Progress progress) {
        IsotonicRegression work =
                new IsotonicRegression(new MinimumCutNetwork(lattice, trends, values, progress), values);
        work.groups.push(new Group(0, values.length, Interval.ALL));
        int reported = 0;
        while (!work.groups.isEmpty()) {
            progress.checkCancelled();
            work.split(work.groups.pop());
            if (work.settled - reported > values.length / 100) {
                reported = work.settled;
                progress.report("Making the model monotone", reported / (double) values.length);
            }
        }
        return work.result;
    }

    private void split(Group group) {
        int from = group.from();
        int to = group.to();
        if (isMonotone(from, to)) {
            for (int i = from; i < to; i++) {
                result[order[i]] = group.limits().clamp(given[order[i]]);
            }
            settled += to - from;
            return;
        }
        double level = group.limits().clamp(mean(from, to));
        network.cut(order, from, to);
        int middle = partition(from, to);
        if (middle == from || middle == to) {
            for (int i = from; i < to; i++) {
                result[order[i]] = level;
            }
            settled += to - from;
        } else {
            network.separate(order, from, middle);
            groups.push(new Group(middle, to, new Interval(level, group.limits().high())));
            groups.push(new Group(from, middle, new Interval(group.limits().low(), level)));
        }
    }

    private boolean isMonotone(int from, int to) {
        for (int i = from; i < to; i++) {
            if (!network.obeys(order[i], given)) {
                return false;
            }
        }
        return true;
    }

    private double mean(int from, int to) {
        double origin = given[order[from]];
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += given[order[i]] - origin;
        }
        return origin + sum / (to - from);
    }

    /** Puts the lower side first, and keeps the order within each, in which neighbours lie close in memory. */
    private int partition(int from, int to) {
        int lower = from;
        int upper = 0;
        for (int i = from; i < to; i++) {
            if (network.isBelow(order[i])) {
                order[lower++] = order[i];
            } else {
                spare[upper++] = order[i];
            }
        }
        System.arraycopy(spare, 0, order, lower, upper);
        return lower;
    }
}
