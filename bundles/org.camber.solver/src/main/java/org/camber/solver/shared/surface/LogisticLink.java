package org.camber.solver.shared.surface;

import org.camber.core.Interval;

/**
 * A response between two asymptotes: {@code low + (high - low) / (1 + exp(-f))}, with f four times the polynomial.
 *
 * @param image the asymptotes
 */
public record LogisticLink(Interval image) implements LinkFunction {
    /** The polynomial's -1 and 1 then lie 2 % of the way from the asymptotes. A power of two scales without rounding. */
    private static final double RADIUS = 4;

    public LogisticLink {
        if (image.isPoint() || Double.isInfinite(image.width())) {
            throw new IllegalArgumentException("No logistic curve for " + image);
        }
    }

    @Override
    public double toUnit(double response) {
        return response > image.low() && response < image.high()
                ? Math.log((response - image.low()) / (image.high() - response)) / RADIUS
                : Double.NaN;
    }

    @Override
    public double fromUnit(double u) {
        double distance = image.width() / (1 + Math.exp(RADIUS * Math.abs(u)));
        return u < 0 ? image.low() + distance : image.high() - distance;
    }

    @Override
    public double jacobian(double response) {
        return RADIUS * (response - image.low()) * ((image.high() - response) / image.width());
    }

    @Override
    public double jacobianAtUnit(double u) {
        double odds = Math.exp(-RADIUS * Math.abs(u));
        return RADIUS * image.width() * odds / ((1 + odds) * (1 + odds));
    }

    @Override
    public double curvatureRatio(double u) {
        // This is -RADIUS tanh(RADIUS u / 2). A search asks for it at every grid point, and Math.tanh is slow.
        return RADIUS * (2 / (1 + Math.exp(RADIUS * u)) - 1);
    }

    @Override
    public double centre() {
        return 0;
    }

    @Override
    public double radius() {
        return RADIUS;
    }

    @Override
    public Interval range() {
        return new Interval(fromUnit(-1), fromUnit(1));
    }
}
