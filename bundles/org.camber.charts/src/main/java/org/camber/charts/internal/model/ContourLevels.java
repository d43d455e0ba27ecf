package org.camber.charts.internal.model;

import java.awt.Color;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import org.camber.charts.LogAxes;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.LogarithmicRange;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.ResponseAxis;
import org.camber.core.Interval;
import org.camber.core.model.Model;
import org.camber.core.model.Response;

/** Round levels that divide a range of the response into bands of one colour each, and the bar that explains them. */
final class ContourLevels {
    private final AxisScale scale;
    private final List<AxisScale.Tick> levels;

    ContourLevels(Model model, Interval range, LogAxes logAxes) {
        Response response = model.domain().response();
        Optional<LogarithmicRange> logarithmic = LogarithmicRange.ofResponse(model, range);
        // Rounding noise on a flat slice must not be drawn as contours.
        double spare = range.width() < 1e-9 * response.range().width()
                ? 0.01 * response.range().width()
                : 0;
        scale = AxisScale.tight(ResponseAxis.label(model), new Interval(range.low() - spare, range.high() + spare))
                .or(logarithmic.filter(any -> spare == 0))
                .drawn(logAxes);
        levels = spare > 0
                ? List.of()
                : scale.ticks(16).stream()
                        .filter(tick -> scale.share(tick.value()) > 1e-6 && scale.share(tick.value()) < 1 - 1e-6)
                        .toList();
    }

    /** The levels between the bands, ascending. */
    List<AxisScale.Tick> levels() {
        return levels;
    }

    /** The colour of the band above so many levels. */
    Color colour(int band) {
        return Palette.ramp(levels.isEmpty() ? 0.5 : (double) band / levels.size());
    }

    /** The room that the bar takes. It seldom depends on the levels, so that the panel stays put under a drag. */
    double width(ChartGraphics canvas) {
        return canvas.em(3.8) + Math.max(canvas.em(2.4), AxisScale.widest(canvas, scale.ticks(16)));
    }

    /** Paints the bar to the right of a panel. */
    void paint(ChartGraphics canvas, Rectangle panel) {
        Palette palette = canvas.palette();
        int x = (int) (panel.getMaxX() + canvas.em(0.9));
        int width = (int) canvas.em(1);
        for (int band = 0; band <= levels.size(); band++) {
            double share = band == 0 ? 0 : scale.share(levels.get(band - 1).value());
            canvas.fillSharp(
                    new Rectangle(x, panel.y, width, (int) Math.round(panel.height * (1 - share))), colour(band));
        }
        for (AxisScale.Tick tick : scale.verticalTicks(canvas, panel.height)) {
            double y = panel.getMaxY() - panel.height * scale.share(tick.value());
            canvas.text(tick.label(), x + width + canvas.em(0.4), y, 0, canvas.small(), palette.muted());
        }
        canvas.turnedText(
                canvas.abridge(scale.title(), canvas.font(), panel.height),
                panel.getMaxX() + width(canvas) - canvas.em(0.5),
                panel.getCenterY(),
                -Math.PI / 2,
                canvas.font(),
                palette.foreground());
    }
}
