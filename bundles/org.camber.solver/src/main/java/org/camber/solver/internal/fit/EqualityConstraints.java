package org.camber.solver.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.camber.solver.internal.qp.ConstraintRow;
import org.camber.solver.shared.algebra.Vectors;

/** Linear equations on the weights, kept as orthonormal rows. They leave an affine subspace. */
final class EqualityConstraints {
    /** A row depends on the others where less than this share of it is left. */
    private static final double DEPENDENT = 1e-9;

    private static final double CONSISTENT = 1e-10;

    private final List<double[]> normals = new ArrayList<>();

    /** The solution of least length. */
    private final double[] origin;

    EqualityConstraints(int size) {
        origin = new double[size];
    }

    boolean isEmpty() {
        return normals.isEmpty();
    }

    /**
     * Makes a limit hold with equality on its whole box, and so, being polynomial, on the flat that the box spans.
     *
     * @return whether that said anything new
     * @throws UnsolvableException if the equations then have no solution
     */
    boolean add(SemiInfiniteConstraint limit) {
        int before = normals.size();
        double[][] rows = limit.derivative().coefficientRows();
        for (int t = 0; t < rows.length; t++) {
            add(rows[t], t == 0 ? limit.bound() / limit.gain() : 0);
        }
        return normals.size() > before;
    }

    /** Makes a row's product with the weights zero. */
    void addHomogeneous(double[] row) {
        add(row.clone(), 0);
    }

    /** Orthonormal rows that, with those of the equations, span all weights. */
    List<double[]> complement() {
        EqualityConstraints all = new EqualityConstraints(origin.length);
        all.normals.addAll(normals);
        for (int k = 0; k < origin.length; k++) {
            double[] axis = new double[origin.length];
            axis[k] = 1;
            all.add(axis, 0);
        }
        return List.copyOf(all.normals.subList(normals.size(), all.normals.size()));
    }

    private void add(double[] row, double value) {
        double length = Vectors.norm(row);
        double missing = value - valueAtOrigin(row);
        double left = length == 0 ? 0 : Vectors.norm(project(row));
        if (left > DEPENDENT * length) {
            Vectors.scale(row, 1 / left);
            normals.add(row);
            Vectors.add(origin, missing / left, row);
        } else if (Math.abs(missing) > CONSISTENT * (1 + length * Vectors.norm(origin))) {
            throw UnsolvableException.infeasible();
        }
    }

    /** What a row gives for the solution of least length. */
    double valueAtOrigin(double[] row) {
        return Vectors.dot(row, origin);
    }

    /** Takes the equations' span out of a vector, in place. A second pass removes what rounding left of the first. */
    double[] project(double[] vector) {
        for (int pass = 0; pass < 2; pass++) {
            for (double[] normal : normals) {
                Vectors.add(vector, -Vectors.dot(normal, vector), normal);
            }
        }
        return vector;
    }

    /** Moves weights to the nearest that solve the equations, in place. */
    double[] enforce(double[] weights) {
        Vectors.add(project(weights), 1, origin);
        return weights;
    }

    /** A random solution: whatever vanishes for it vanishes for all. */
    double[] generic() {
        return enforce(new SplittableRandom(origin.length)
                .doubles(origin.length, -1, 1)
                .toArray());
    }

    List<ConstraintRow> rows() {
        return normals.stream()
                .map(normal -> ConstraintRow.equalTo(normal, valueAtOrigin(normal), CONSISTENT))
                .toList();
    }
}
