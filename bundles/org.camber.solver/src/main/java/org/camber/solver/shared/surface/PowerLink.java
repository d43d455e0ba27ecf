package org.camber.solver.shared.surface;

import org.camber.core.Interval;

/**
 * A response whose square root, or whose inverse, is the linear predictor. The link is a rising function only where that is
 * positive. Elsewhere the square is taken as 0, and the inverse is not defined.
 *
 * @param range the responses where the polynomial is -1 and 1
 */
public record PowerLink(Power power, Interval range) implements LinkFunction {
    /** The power of the response that the polynomial stands for. */
    public enum Power {
        SQUARE_ROOT,
        INVERSE
    }

    public PowerLink {
        if (range.isPoint()
                || Double.isInfinite(range.width())
                || range.low() < 0
                || (power == Power.INVERSE && range.low() == 0)) {
            throw new IllegalArgumentException("No power scale for " + range);
        }
    }

    private double predictor(double response) {
        return power == Power.INVERSE ? 1 / response : Math.sqrt(response);
    }

    /** The linear predictor at a value of the polynomial. */
    public double predictorAtUnit(double u) {
        return centre() + radius() * u;
    }

    @Override
    public double toUnit(double response) {
        return response > 0 || (response == 0 && power == Power.SQUARE_ROOT)
                ? (predictor(response) - centre()) / radius()
                : Double.NaN;
    }

    @Override
    public double fromUnit(double u) {
        double f = predictorAtUnit(u);
        if (power == Power.INVERSE) {
            return f > 0 ? 1 / f : Double.NaN;
        }
        return f < 0 ? 0 : f * f;
    }

    @Override
    public double jacobian(double response) {
        return Math.abs(radius()) * (power == Power.INVERSE ? response * response : 2 * Math.sqrt(response));
    }

    @Override
    public double jacobianAtUnit(double u) {
        return jacobian(fromUnit(u));
    }

    @Override
    public double curvatureRatio(double u) {
        return (power == Power.INVERSE ? -2 : 1) * radius() / predictorAtUnit(u);
    }

    @Override
    public double centre() {
        return (predictor(range.low()) + predictor(range.high())) / 2;
    }

    /** Half the difference of the ends' predictors, in a form that does not cancel. Negative for the inverse. */
    @Override
    public double radius() {
        return power == Power.INVERSE ? -range.width() / range.high() / range.low() / 2 : range.width() / centre() / 4;
    }

    @Override
    public Interval image() {
        return Interval.atLeast(0);
    }
}
