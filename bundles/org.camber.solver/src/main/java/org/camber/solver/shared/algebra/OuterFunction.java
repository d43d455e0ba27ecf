package org.camber.solver.shared.algebra;

/** A smooth function of the values of several series, its parts. Together they make a function on the cube. */
public interface OuterFunction {
    double value(double[] parts);

    /** Overwrites the gradient and the whole Hessian with respect to the parts. */
    void derivatives(double[] parts, double[] gradient, double[][] hessian);
}
