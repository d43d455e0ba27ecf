package org.camber.solver.internal.fit;

import org.camber.solver.shared.algebra.Vectors;

/** An excess at one point as a linear function of the weights, {@code row · weights - bound}. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and whoever asks for one owns its row.
record Tangent(double[] row, double bound) {
    double excessAt(double[] weights) {
        return Vectors.dot(row, weights) - bound;
    }
}
