package org.camber.reference.internal.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.camber.core.Progress;
import org.camber.solver.shared.algebra.Vectors;

/**
 * The multivariate rearrangement (Chernozhukov, Fernández-Val and Galichon, Biometrika 96, 2009): sorts along each
 * monotone axis in turn, and averages over the orders of the axes. Sorting along one axis keeps the others sorted, and
 * rounded sums keep an order that all their terms have, so the result is monotone to the last bit.
 */
final class SortingRearrangement {
    /** Up to so many axes, every order is taken. Of more, the rotations of their order and of its reverse. */
    private static final int MAX_PERMUTED = 4;

    private SortingRearrangement() {}

    /** Each trend must span the whole lattice, and no two on one axis may disagree. */
    static double[] rearrange(Lattice lattice, List<Trend> trends, double[] values, Progress progress) {
        List<Trend> distinct = new ArrayList<>();
        for (Trend trend : trends) {
            if (distinct.stream().noneMatch(known -> known.axis() == trend.axis())) {
                distinct.add(trend);
            }
        }
        // The order of the rules must not matter.
        distinct.sort((a, b) -> Integer.compare(a.axis(), b.axis()));
        List<List<Trend>> orders = distinct.size() <= MAX_PERMUTED ? permutations(distinct) : rotations(distinct);
        double[] mean = new double[values.length];
        for (int i = 0; i < orders.size(); i++) {
            double[] sorted = values.clone();
            for (Trend trend : orders.get(i)) {
                progress.checkCancelled();
                sort(lattice, trend, sorted);
            }
            Vectors.add(mean, 1.0 / orders.size(), sorted);
            progress.report("Making the model monotone", (i + 1.0) / orders.size());
        }
        return mean;
    }

    private static void sort(Lattice lattice, Trend trend, double[] values) {
        int size = lattice.size(trend.axis());
        int stride = lattice.stride(trend.axis());
        double[] line = new double[size];
        for (int layer = 0; layer < values.length; layer += size * stride) {
            for (int start = layer; start < layer + stride; start++) {
                for (int i = 0; i < size; i++) {
                    line[i] = values[start + i * stride];
                }
                Arrays.sort(line);
                for (int i = 0; i < size; i++) {
                    values[start + i * stride] = line[trend.rises() ? i : size - 1 - i];
                }
            }
        }
    }

    private static List<List<Trend>> permutations(List<Trend> trends) {
        if (trends.isEmpty()) {
            return List.of(List.of());
        }
        List<List<Trend>> orders = new ArrayList<>();
        for (List<Trend> shorter : permutations(trends.subList(1, trends.size()))) {
            for (int place = 0; place <= shorter.size(); place++) {
                List<Trend> order = new ArrayList<>(shorter);
                order.add(place, trends.get(0));
                orders.add(order);
            }
        }
        return orders;
    }

    private static List<List<Trend>> rotations(List<Trend> trends) {
        List<List<Trend>> orders = new ArrayList<>();
        for (int i = 0; i < 2 * trends.size(); i++) {
            List<Trend> order = new ArrayList<>(trends);
            Collections.rotate(order, i / 2);
            if (i % 2 == 1) {
                Collections.reverse(order);
            }
            orders.add(order);
        }
        return orders;
    }
}
