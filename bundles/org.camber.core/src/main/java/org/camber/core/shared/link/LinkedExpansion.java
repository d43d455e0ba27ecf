package org.camber.core.shared.link;

import java.util.Optional;
import java.util.OptionalDouble;
import org.camber.core.Interval;
import org.camber.core.model.Expansion;
import org.camber.core.model.Surface;

/**
 * A polynomial under any link. The public {@link Expansion} is a closed form that knows only the linear and the exponential one.
 *
 * @param expansion it gives the response itself, or with a link the argument of that, on an even scale
 */
public record LinkedExpansion(Expansion expansion, Optional<InverseLink> link) {
    /** A surface that can be written out so, even where it offers no plain expansion. */
    public interface Source {
        LinkedExpansion linkedExpansion();
    }

    /** The polynomial of a surface of Camber's or of a plug-in's, if it has one. */
    public static Optional<LinkedExpansion> of(Surface surface) {
        return surface instanceof Source source
                ? Optional.of(source.linkedExpansion())
                : surface.expansion().map(expansion -> new LinkedExpansion(expansion, Optional.empty()));
    }

    /** The floor or ceiling of an exponential response. */
    public OptionalDouble origin() {
        return expansion.response().origin();
    }

    /** The responses that the surface can take or approach. */
    public Interval image() {
        if (origin().isEmpty()) {
            return link.map(InverseLink::image).orElse(Interval.ALL);
        }
        double origin = origin().getAsDouble();
        return origin < expansion.response().range().low() ? Interval.atLeast(origin) : Interval.atMost(origin);
    }
}
