package org.camber.effects.ambiguity;

import java.util.Optional;
import org.camber.core.Interval;
import org.camber.core.model.Response;
import org.camber.core.model.Surface;
import org.camber.core.shared.link.InverseLink;
import org.camber.core.shared.link.LinkedExpansion;

/** The scale on which a model's effects add up: that of its polynomial, or the response itself if it has none. */
final class AdditiveScale {
    /** Noise can carry a run past an asymptote. It then counts as this share of the measured range short of it. */
    private static final double SHORT_OF_ASYMPTOTE = 0.01;

    private final Optional<InverseLink> link;
    private final Interval image;
    private final double margin;

    AdditiveScale(Response response, Surface surface) {
        Optional<LinkedExpansion> polynomial = LinkedExpansion.of(surface);
        link = polynomial.flatMap(LinkedExpansion::link);
        image = polynomial.map(LinkedExpansion::image).orElse(Interval.ALL);
        margin = SHORT_OF_ASYMPTOTE * Math.min(response.range().width(), image.width());
    }

    double position(double value) {
        double inside =
                value <= image.low() ? image.low() + margin : value >= image.high() ? image.high() - margin : value;
        if (link.isPresent()) {
            return link.get().predictor(inside);
        }
        if (Double.isFinite(image.low())) {
            return Math.log(inside - image.low());
        }
        return Double.isFinite(image.high()) ? -Math.log(image.high() - inside) : inside;
    }

    /** The value whose position is greater by so much. */
    double shifted(double value, double shift) {
        if (link.isPresent()) {
            return shift == 0 ? value : link.get().response(position(value) + shift);
        }
        if (Double.isFinite(image.low())) {
            return image.low() + (value - image.low()) * Math.exp(shift);
        }
        return Double.isFinite(image.high()) ? image.high() - (image.high() - value) * Math.exp(-shift) : value + shift;
    }
}
