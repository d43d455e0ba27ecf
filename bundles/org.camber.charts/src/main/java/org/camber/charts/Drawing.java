package org.camber.charts;

import java.util.Optional;
import java.util.OptionalInt;

/** Tells what lies where in a chart as it was drawn, in the coordinates of its {@link Size}. Immutable. */
public interface Drawing {
    /** The values at a place, as plain text of a few lines. */
    Optional<String> tip(double x, double y);

    /** The table line of the run that is drawn at a place. */
    OptionalInt run(double x, double y);

    /** The name of the model's term that is drawn at a place. */
    Optional<String> term(double x, double y);

    /**
     * The chart's settings as a drag changes them. The drag stays in the panel where it began, and inside the domain.
     * Ask the latest drawing, with the place where the button went down.
     *
     * @return empty if nothing can be dragged where it began
     */
    Optional<InputSettings> drag(double fromX, double fromY, double x, double y);

    /** The chart's settings as a click changes them. */
    default Optional<InputSettings> click(double x, double y) {
        return drag(x, y, x, y);
    }

    /** The settings and the response at a place, in a chart in which a value can be pinned. */
    Optional<CurvePoint> point(double x, double y);
}
