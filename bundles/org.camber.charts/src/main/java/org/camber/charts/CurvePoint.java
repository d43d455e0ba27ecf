package org.camber.charts;

import java.util.List;
import org.camber.core.model.Domain;

/**
 * A place in a chart of curves.
 *
 * @param settings a value for each of the domain's inputs, with no more digits than a pixel resolves
 * @param value the response at the height of the place
 */
public record CurvePoint(Domain domain, List<Double> settings, double value) {
    public CurvePoint {
        settings = List.copyOf(settings);
    }
}
