package org.camber.charts.internal.draw;

import org.camber.core.Interval;
import org.camber.core.model.Model;
import org.camber.core.model.ResponseKind;
import org.camber.core.shared.runs.KeptRuns;

/** The axis of a model's response, which suits its kind: shares stay from 0 to 1, and counts are whole and not negative. */
public final class ResponseAxis {
    /** A narrower axis of counts would have too few whole numbers to label. */
    private static final double MIN_WHOLE_WIDTH = 3;

    private ResponseAxis() {}

    /** The response's name and unit. A proportion says that it is one, since its column holds numbers of successes. */
    public static String label(Model model) {
        String label = model.domain().response().label();
        return KeptRuns.kind(model) == ResponseKind.PROPORTION ? label + " (share)" : label;
    }

    /** Over as much of a range as is possible for the response, with room for marks at the ends. */
    public static AxisScale of(Model model, String title, Interval range) {
        Interval possible = switch (KeptRuns.kind(model)) {
            case MEASUREMENT -> Interval.ALL;
            case COUNT -> Interval.atLeast(0);
            case PROPORTION -> new Interval(0, 1);
        };
        Interval shown = range.intersection(possible).orElse(range);
        // Where only predictions reach 0, a logarithmic axis ends a little below the runs.
        double low = shown.low() > 0
                ? shown.low()
                : Math.min(shown.high(), model.domain().response().range().low() / 2);
        AxisScale scale = AxisScale.padded(title, shown)
                .or(LogarithmicRange.ofResponse(model, new Interval(low, shown.high()))
                        .map(LogarithmicRange::padded));
        return KeptRuns.kind(model) == ResponseKind.COUNT && scale.range().width() >= MIN_WHOLE_WIDTH
                ? scale.as(AxisScale.Kind.WHOLE_NUMBERS)
                : scale;
    }
}
