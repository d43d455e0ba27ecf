package org.camber.solver.internal.auto;

import org.camber.solver.shared.algebra.Kernel;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.CoordinateFrame;

/** A stationary covariance of the standardised polynomial, with a length scale for each input, in unit coordinates. */
final class KernelCovariance {
    private final Kernel kernel;
    private final double signal;
    private final double[] rates;

    /**
     * A covariance.
     *
     * @param signal the variance at any point
     * @param rates for each input, one over the square of its length scale
     */
    KernelCovariance(Kernel kernel, double signal, double[] rates) {
        this.kernel = kernel;
        this.signal = signal;
        this.rates = rates.clone();
    }

    /** Two levels of a categorical input lie as far apart as the ends of a numeric one. */
    static double squaredDistance(CoordinateFrame frame, int input, double[] a, double[] b) {
        double distance = frame.isNumeric(input) || a[input] == b[input] ? a[input] - b[input] : 2;
        return distance * distance;
    }

    Kernel kernel() {
        return kernel;
    }

    double signal() {
        return signal;
    }

    double rate(int input) {
        return rates[input];
    }

    /** The squared distances of some pairs in length scales, from those along each input. */
    double[] separations(double[][] distances) {
        double[] separations = new double[distances[0].length];
        Vectors.addAll(separations, rates, distances, 0, rates.length);
        return separations;
    }

    /** The covariance at a squared distance in length scales. */
    double at(double separation) {
        return signal * kernel.correlation(separation);
    }

    double between(CoordinateFrame frame, double[] a, double[] b) {
        double separation = 0;
        for (int j = 0; j < rates.length; j++) {
            separation += rates[j] * squaredDistance(frame, j, a, b);
        }
        return at(separation);
    }
}
