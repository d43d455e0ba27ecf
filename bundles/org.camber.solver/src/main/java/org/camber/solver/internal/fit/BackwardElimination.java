package org.camber.solver.internal.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.Basis;

/**
 * Finds the terms that a fit can do without, by backward elimination.
 *
 * <p>With Σ the inverse curvature of the objective along the moves that keep the active rows met, forcing the weight w_i
 * to zero raises the objective by {@code w_i² / Σ_ii}. The cheapest goes, weights and Σ are updated, and so on.
 */
final class BackwardElimination {
    private BackwardElimination() {}

    /**
     * The functions to keep. All up to degree 1 are.
     *
     * @param moves vectors whose outer products sum to Σ
     * @param budget by how much the objective may rise in all
     */
    static int[] kept(Basis basis, double[] fit, List<double[]> moves, double budget) {
        int size = fit.length;
        double[] weights = fit.clone();
        double[][] covariance = new double[size][size];
        for (double[] move : moves) {
            for (int i = 0; i < size; i++) {
                Vectors.add(covariance[i], move[i], move);
            }
        }
        double[] floors = new double[size];
        // What the updates leave of a variance that has fallen this far is rounding.
        Arrays.setAll(floors, i -> basis.degree(i) > 1 ? 1e-8 * covariance[i][i] : Double.POSITIVE_INFINITY);
        BitSet dropped = new BitSet();
        double left = budget;
        while (true) {
            int cheapest = -1;
            double least = left;
            for (int i = dropped.nextClearBit(0); i < size; i = dropped.nextClearBit(i + 1)) {
                if (covariance[i][i] > floors[i] && weights[i] * weights[i] < least * covariance[i][i]) {
                    least = weights[i] * weights[i] / covariance[i][i];
                    cheapest = i;
                }
            }
            if (cheapest < 0) {
                return IntStream.range(0, size).filter(i -> !dropped.get(i)).toArray();
            }
            double[] column = covariance[cheapest].clone();
            Vectors.add(weights, -weights[cheapest] / column[cheapest], column);
            for (int i = 0; i < size; i++) {
                Vectors.add(covariance[i], -column[i] / column[cheapest], column);
            }
            dropped.set(cheapest);
            left -= least;
        }
    }
}
