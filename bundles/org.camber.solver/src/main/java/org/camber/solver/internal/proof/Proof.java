package org.camber.solver.internal.proof;

import java.util.List;

/**
 * The outcome of an attempt to prove that a function is nowhere negative.
 *
 * @param witnesses points of the cube at which it is negative, if any were found
 * @param work what the attempt took, in the units of its budget
 */
public record Proof(boolean holds, List<double[]> witnesses, long work) {
    public Proof {
        witnesses = List.copyOf(witnesses);
    }
}
