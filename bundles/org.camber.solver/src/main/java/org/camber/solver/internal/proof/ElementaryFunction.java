package org.camber.solver.internal.proof;

import org.apache.commons.math3.util.CombinatoricsUtils;
import org.camber.core.Interval;

/** A rising function of one variable, with a bound on its derivatives. */
public enum ElementaryFunction {
    EXP {
        @Override
        double at(double x) {
            return Math.exp(x);
        }

        @Override
        double size(Interval range) {
            return Math.exp(range.high());
        }

        @Override
        double taylorCoefficient(int order, Interval range) {
            return size(range) / CombinatoricsUtils.factorialDouble(order);
        }
    },

    /**
     * It is the sum of {@code 1 / (x - z)} over its poles {@code z = (k + 1/2) π i}. So its n-th derivative over n! is at most
     * the sum of {@code |x - z|^-(n+1)}. Each distance is at least {@code √(x² + π²/4)}, and the sum of {@code |x - z|^-2} is
     * {@code tanh(x) / x}, which is at most 1 and at most {@code 1 / |x|}. All of that falls with |x|.
     */
    TANH {
        @Override
        double at(double x) {
            return Math.tanh(x);
        }

        @Override
        double size(Interval range) {
            return 1;
        }

        @Override
        double taylorCoefficient(int order, Interval range) {
            double x = Math.abs(range.clamp(0));
            return Math.pow(x * x + Math.PI * Math.PI / 4, (1 - order) / 2.0) / Math.max(1, x);
        }
    };

    /** The value, which the platform promises to within 2.5 units in its last place. */
    abstract double at(double x);

    /** A bound on the function and on its slope in a range. */
    abstract double size(Interval range);

    /** A bound on the derivative of some order from 1 on, over that order's factorial, in a range. */
    abstract double taylorCoefficient(int order, Interval range);
}
