package org.camber.reference.internal.grid;

import java.util.Arrays;
import java.util.List;
import org.camber.core.Progress;

/**
 * The minimum cuts of {@link IsotonicRegression}. Each condition {@code x_i <= x_j} is an arc from i to j without a limit on its
 * flow. A node above its group's mean has that much to send, and one below it that much to receive. Once no more can be
 * sent, the nodes that still reach a receiver are the lower side.
 *
 * <p>The flow is found by push and relabel (Goldberg and Tarjan, J. ACM 35, 1988), first in, first out, with labels
 * renewed by breadth-first search. None crosses a minimum cut, so each side keeps its flow for its own next cut. Arcs
 * are bits: 2a leads forwards along axis a, and 2a + 1 backwards.
 */
final class MinimumCutNetwork {
    private static final int UNREACHED = Integer.MAX_VALUE - 1;

    /** What a node has left to send or receive counts as nothing below this share of its group's spread. */
    private static final double NEGLIGIBLE = 1e-13;

    /** Labels are renewed so many times for each relabelling of every node. */
    private static final int RENEWALS = 2;

    private static final int POLL_MASK = 0xFFFF;

    private final int axes;
    private final int[] offsets;
    private final double[] values;
    private final Progress progress;

    /** Each node's arcs to neighbours in its group, those of them that are conditions, and those that can take flow. */
    private final long[] linked;

    private final long[] unlimited;
    private final long[] open;

    /** For each node and axis, the net flow forwards. */
    private final double[] flows;

    private final double[] excess;
    private final int[] labels;
    private final int[] reached;
    private final int[] queue;
    private int head;
    private int waiting;
    private double least;

    MinimumCutNetwork(Lattice lattice, List<Trend> trends, double[] values, Progress progress) {
        this.values = values;
        this.progress = progress;
        int count = values.length;
        axes = lattice.axes();
        offsets = new int[2 * axes];
        Arrays.setAll(offsets, arc -> (arc % 2 == 0 ? 1 : -1) * lattice.stride(arc / 2));
        linked = new long[count];
        unlimited = new long[count];
        for (Trend trend : trends) {
            progress.checkCancelled();
            int forwards = 2 * trend.axis();
            lattice.forEach(trend.block().beforeLast(trend.axis()), node -> {
                int next = node + offsets[forwards];
                linked[node] |= 1L << forwards;
                linked[next] |= 2L << forwards;
                unlimited[trend.rises() ? node : next] |= (trend.rises() ? 1L : 2L) << forwards;
            });
        }
        open = unlimited.clone();
        flows = new double[count * axes];
        excess = Arrays.stream(values).map(value -> value - values[0]).toArray();
        labels = new int[count];
        reached = new int[count];
        queue = new int[count];
    }

    /** Whether these values meet the conditions that lead from a node to others of its group. */
    boolean obeys(int node, double[] given) {
        for (long arcs = unlimited[node] & linked[node]; arcs != 0; arcs &= arcs - 1) {
            if (given[node] > given[node + offsets[Long.numberOfTrailingZeros(arcs)]]) {
                return false;
            }
        }
        return true;
    }

    /** Whether the last cut of the node's group left it on the lower side. */
    boolean isBelow(int node) {
        return labels[node] < UNREACHED;
    }

    /** Removes the arcs between the lower side of a cut, whose nodes are given, and the upper one. */
    void separate(int[] nodes, int from, int to) {
        for (int i = from; i < to; i++) {
            int node = nodes[i];
            for (long arcs = linked[node]; arcs != 0; arcs &= arcs - 1) {
                int arc = Long.numberOfTrailingZeros(arcs);
                int other = node + offsets[arc];
                if (!isBelow(other)) {
                    linked[node] &= ~(1L << arc);
                    open[node] &= ~(1L << arc);
                    linked[other] &= ~(1L << (arc ^ 1));
                    open[other] &= ~(1L << (arc ^ 1));
                }
            }
        }
    }

    /** Cuts a group at its mean. */
    void cut(int[] nodes, int from, int to) {
        double sum = 0;
        double spread = 0;
        for (int i = from; i < to; i++) {
            sum += excess[nodes[i]];
            spread = Math.max(spread, Math.abs(values[nodes[i]] - values[nodes[from]]));
        }
        for (int i = from; i < to; i++) {
            excess[nodes[i]] -= sum / (to - from);
        }
        least = NEGLIGIBLE * spread;
        for (int live = relabelAll(nodes, from, to); waiting > 0; live = relabelAll(nodes, from, to)) {
            long relabels = 0;
            for (int turn = 1; waiting > 0 && relabels <= live / RENEWALS; turn++) {
                poll(turn);
                int node = queue[head];
                head = head + 1 == queue.length ? 0 : head + 1;
                waiting--;
                relabels += discharge(node, live);
            }
        }
    }

    private void poll(int turn) {
        if ((turn & POLL_MASK) == POLL_MASK) {
            progress.checkCancelled();
        }
    }

    /** Labels each node with its distance from a receiver, queues the senders among them, and counts those labelled. */
    private int relabelAll(int[] nodes, int from, int to) {
        progress.checkCancelled();
        int count = 0;
        for (int i = from; i < to; i++) {
            int node = nodes[i];
            labels[node] = excess[node] < -least ? 0 : UNREACHED;
            if (labels[node] == 0) {
                reached[count++] = node;
            }
        }
        for (int i = 0; i < count; i++) {
            poll(i);
            int node = reached[i];
            for (long arcs = linked[node]; arcs != 0; arcs &= arcs - 1) {
                int arc = Long.numberOfTrailingZeros(arcs);
                int other = node + offsets[arc];
                if (labels[other] == UNREACHED && (open[other] & (1L << (arc ^ 1))) != 0) {
                    labels[other] = labels[node] + 1;
                    reached[count++] = other;
                }
            }
        }
        head = 0;
        waiting = 0;
        // The farthest go first, and gather the others' excess on their way.
        for (int i = count - 1; i >= 0; i--) {
            if (excess[reached[i]] > least) {
                queue[waiting++] = reached[i];
            }
        }
        return count;
    }

    /** Sends a node's excess on until none is left or no receiver is in reach, and counts how often it relabelled. */
    private int discharge(int node, int live) {
        for (int relabels = 0; ; relabels++) {
            int nearest = UNREACHED;
            for (long arcs = open[node]; arcs != 0; arcs &= arcs - 1) {
                int arc = Long.numberOfTrailingZeros(arcs);
                int label = labels[node + offsets[arc]];
                if (label >= labels[node]) {
                    nearest = Math.min(nearest, label);
                } else if (push(node, arc)) {
                    return relabels;
                }
            }
            // No path is longer than the number of nodes that have one.
            if (nearest >= live) {
                labels[node] = UNREACHED;
                return relabels + 1;
            }
            labels[node] = nearest + 1;
        }
    }

    /** Sends what the arc takes, and says whether that was all. If not, the arc is closed. */
    private boolean push(int node, int arc) {
        int other = node + offsets[arc];
        boolean forwards = (arc & 1) == 0;
        int edge = (forwards ? node : other) * axes + (arc >> 1);
        double amount = excess[node];
        if ((unlimited[node] & (1L << arc)) == 0) {
            double undone = Math.abs(flows[edge]);
            if (undone <= amount) {
                amount = undone;
                open[node] &= ~(1L << arc);
            }
        }
        flows[edge] += forwards ? amount : -amount;
        open[other] |= 1L << (arc ^ 1);
        excess[node] -= amount;
        boolean idle = excess[other] <= least;
        excess[other] += amount;
        if (idle && excess[other] > least) {
            int tail = head + waiting++;
            queue[tail < queue.length ? tail : tail - queue.length] = other;
        }
        return excess[node] <= least;
    }
}
