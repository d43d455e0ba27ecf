package org.camber.solver.internal.qp;

import java.util.Arrays;
import org.camber.solver.shared.algebra.TriangularSolver;
import org.camber.solver.shared.algebra.Vectors;

/**
 * The factorisation of the dual active-set method: a matrix J with {@code J J' = H^-1}, whose first columns meet the
 * active normals N in a triangle, {@code J' N = [T; 0]}. The remaining columns span the moves that keep those rows met.
 *
 * <p>Each column of J also carries its products with the normals in some slots, which every update of J keeps current.
 * So a step needs no dot product, which the JIT cannot vectorise, but only sums of whole columns, which it can.
 */
final class ActiveSetFactorisation {
    /** A normal depends on the active ones where less than this share of it is left. */
    private static final double DEPENDENT = 1e-12;

    private final int n;
    private final int slots;

    /** n entries of J, and then one product for each slot. */
    private final double[][] columns;

    /** Work space for J by rows. */
    private final double[][] rows;

    private final double[][] triangle;
    private int size;

    // The candidate a: J' a, the move that it asks for, and the squared length of the part that the active rows leave.
    private final double[] image;
    private final double[] direction;
    private double curvature;
    private double noise;

    ActiveSetFactorisation(double[][] inverseFactor, int slots) {
        n = inverseFactor.length;
        this.slots = slots;
        columns = new double[n][];
        Arrays.setAll(columns, k -> Arrays.copyOf(inverseFactor[k], n + slots));
        rows = new double[n][n];
        triangle = new double[n][];
        image = new double[n];
        direction = new double[n + slots];
    }

    /** Puts normals into slots. */
    void load(int[] targets, double[][] normals) {
        for (int k = 0; k < n; k++) {
            scatter(columns[k], rows, k);
        }
        double[] products = new double[n];
        double[] entries = new double[n];
        double[][] needed = new double[n][];
        for (int i = 0; i < targets.length; i++) {
            Arrays.fill(products, 0);
            Vectors.addAll(products, entries, needed, 0, nonzeros(normals[i], entries, needed));
            scatter(products, columns, n + targets[i]);
        }
    }

    /** Lists a normal's entries that are not zero, as about half of a derivative's are, with their rows of J. */
    private int nonzeros(double[] normal, double[] entries, double[][] needed) {
        int count = 0;
        for (int j = 0; j < n; j++) {
            if (normal[j] != 0) {
                entries[count] = normal[j];
                needed[count++] = rows[j];
            }
        }
        return count;
    }

    private static void scatter(double[] values, double[][] arrays, int index) {
        for (int j = 0; j < arrays.length; j++) {
            arrays[j][index] = values[j];
        }
    }

    /** For each slot, from index n on, the squared length of the part of its normal that the active rows leave. */
    void freeLengths(double[] lengths) {
        Arrays.fill(lengths, 0);
        for (int k = size; k < n; k++) {
            Vectors.addSquares(lengths, columns[k], n, n + slots);
        }
    }

    /** Makes the normal in a slot the candidate for the next place among the active ones. */
    void consider(int slot) {
        curvature = 0;
        for (int k = 0; k < n; k++) {
            image[k] = columns[k][n + slot];
            curvature += k < size ? 0 : image[k] * image[k];
        }
        Arrays.fill(direction, 0);
        Vectors.addAll(direction, image, columns, size, n);
        noise = DEPENDENT * DEPENDENT * Vectors.dot(image, image);
    }

    /** A column of J. It adds 1 to the objective's quadratic part. */
    double[] column(int index) {
        return Arrays.copyOf(columns[index], n);
    }

    /** Whether the candidate is a combination of the active normals. */
    boolean isDependent() {
        return curvature <= noise;
    }

    /** Whether the candidate is so near to such a combination that its step loses half the digits. */
    boolean isNearlyDependent() {
        return curvature <= noise / DEPENDENT;
    }

    /** How the solution, and after it each slot's slack, moves for each unit of the candidate's multiplier. */
    double[] direction() {
        return direction;
    }

    /** How the candidate's slack grows for each unit of its multiplier. */
    double curvature() {
        return curvature;
    }

    /** How the active multipliers fall for each unit of the candidate's. */
    double[] dualDirection() {
        return TriangularSolver.solve(triangle, size, Arrays.copyOf(image, size));
    }

    /** Makes the candidate active, by one Householder reflection of the free columns. */
    void accept() {
        double length = Math.copySign(Math.sqrt(curvature), image[size]);
        double head = image[size] + length;
        Vectors.add(direction, length, columns[size]);
        double scale = -1 / (length * head);
        for (int k = size; k < n; k++) {
            Vectors.add(columns[k], scale * (k == size ? head : image[k]), direction);
        }
        triangle[size] = Arrays.copyOf(image, size + 1);
        triangle[size][size] = -length;
        size++;
    }

    /** Releases an active normal, by Givens rotations. The candidate stays. */
    void release(int position) {
        size--;
        System.arraycopy(triangle, position + 1, triangle, position, size - position);
        triangle[size] = image;
        for (int k = position; k < size; k++) {
            double diagonal = triangle[k][k];
            double below = triangle[k][k + 1];
            double length = Math.sqrt(diagonal * diagonal + below * below);
            rotateRows(k, diagonal / length, below / length);
            Vectors.rotate(columns[k], columns[k + 1], diagonal / length, below / length);
        }
        Vectors.add(direction, image[size], columns[size]);
        curvature += image[size] * image[size];
    }

    /** Rotates two rows of the triangle, and of the candidate's image, which stands behind its last column. */
    private void rotateRows(int row, double c, double s) {
        for (int k = row; k <= size; k++) {
            double[] column = triangle[k];
            double upper = column[row];
            double lower = column[row + 1];
            column[row] = c * upper + s * lower;
            column[row + 1] = c * lower - s * upper;
        }
    }

    /**
     * Moves x at least cost so that each active row's value grows by its entry of the array.
     *
     * @return the array, which then holds the growth of the multipliers
     */
    double[] shift(double[] x, double[] growth) {
        TriangularSolver.solveTransposed(triangle, size, growth);
        Vectors.addAll(x, growth, columns, 0, size);
        return TriangularSolver.solve(triangle, size, growth);
    }
}
