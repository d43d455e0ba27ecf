package org.camber.charts;

import java.util.List;
import java.util.Map;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Model;

/**
 * Limits on responses, for a contour chart to show where all of them are met.
 *
 * @param box by input, the ranges of a box in which they hold throughout; empty if none is known
 * @param proved whether that is proved of the box
 */
public record ProcessWindow(List<Limit> limits, Map<String, Interval> box, boolean proved) {
    /** Sets no limits. */
    public static final ProcessWindow NONE = new ProcessWindow(List.of(), Map.of(), false);

    public ProcessWindow {
        limits = List.copyOf(limits);
        box = Map.copyOf(box);
    }

    /** What one model's response must keep to. */
    public record Limit(Model model, Interval allowed) {}

    /** The least room that any limit leaves, in its response's range. It is negative where one is broken. */
    public double room(Settings settings) {
        double least = 1;
        for (Limit limit : limits) {
            Domain domain = limit.model().domain();
            double value = limit.model().predict(settings.point(domain));
            double inside =
                    Math.min(value - limit.allowed().low(), limit.allowed().high() - value);
            least = Math.min(least, inside / domain.response().range().width());
        }
        return least;
    }
}
