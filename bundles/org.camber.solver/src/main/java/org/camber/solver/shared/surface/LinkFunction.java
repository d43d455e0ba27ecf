package org.camber.solver.shared.surface;

import org.camber.core.Interval;

/**
 * How the mean response follows from a polynomial's value u. The polynomial makes the linear predictor
 * {@code centre + radius u}, of which the response is a fixed function. It rises with u, so trends, peaks and bounds carry over
 * to the polynomial exactly.
 */
public sealed interface LinkFunction permits UnitScale, LogisticLink, PowerLink {
    /** The polynomial's value for a response. NaN for one that the link does not reach. */
    double toUnit(double response);

    double fromUnit(double u);

    /** How fast the response grows with the polynomial, at a response. */
    double jacobian(double response);

    /** The same at a value of the polynomial. It keeps its digits close to an asymptote. */
    double jacobianAtUnit(double u);

    /** The link's second derivative over its first. */
    double curvatureRatio(double u);

    /** The linear predictor where the polynomial is 0. */
    double centre();

    /** How much the linear predictor grows with one unit of the polynomial. */
    double radius();

    /** The responses where the polynomial is -1 and 1. */
    Interval range();

    /** The responses that the link can take, and the asymptotes that it approaches. */
    Interval image();

    /** Whether the response is a linear function of the polynomial. */
    default boolean isLinear() {
        return false;
    }

    /** Whether the linear predictor is the logarithm of the response's distance from an origin. */
    default boolean logarithmic() {
        return false;
    }
}
