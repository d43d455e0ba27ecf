package org.camber.core.shared.link;

import org.camber.core.Interval;
import org.camber.core.model.Expansion;

/**
 * The function that turns the value f of an {@link Expansion} into the response, where the expansion's own scales cannot say it.
 */
public sealed interface InverseLink {
    /** The response. NaN where there is none. */
    double response(double f);

    /** The value that gives a response which lies strictly inside the {@link #image}. */
    double predictor(double response);

    /** The responses that it takes or approaches. */
    Interval image();

    /** {@code low + (high - low) / (1 + exp(-f))}, between the ends of the image. */
    record Logistic(Interval image) implements InverseLink {
        @Override
        public double response(double f) {
            double distance = image.width() / (1 + Math.exp(Math.abs(f)));
            return f < 0 ? image.low() + distance : image.high() - distance;
        }

        @Override
        public double predictor(double response) {
            return Math.log((response - image.low()) / (image.high() - response));
        }
    }

    /** {@code f^2}, and 0 where f is negative. */
    record Square() implements InverseLink {
        @Override
        public double response(double f) {
            return f < 0 ? 0 : f * f;
        }

        @Override
        public double predictor(double response) {
            return Math.sqrt(response);
        }

        @Override
        public Interval image() {
            return Interval.atLeast(0);
        }
    }

    /** {@code 1 / f}, where f is positive. */
    record Reciprocal() implements InverseLink {
        @Override
        public double response(double f) {
            return f > 0 ? 1 / f : Double.NaN;
        }

        @Override
        public double predictor(double response) {
            return 1 / response;
        }

        @Override
        public Interval image() {
            return Interval.atLeast(0);
        }
    }
}
