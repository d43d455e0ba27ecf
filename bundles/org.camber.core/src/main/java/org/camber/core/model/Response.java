package org.camber.core.model;

import org.camber.core.Interval;
import org.camber.core.table.Named;

/**
 * The quantity that a model predicts.
 *
 * @param range the range of its measured values, which is the unit of every tolerance
 */
public record Response(String name, String unit, Interval range) implements Named {
    public Response {
        if (range.isPoint() || Double.isInfinite(range.width())) {
            throw new IllegalArgumentException(name + " cannot range over " + range + ".");
        }
    }
}
