package org.camber.charts.internal.draw;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** A JFreeChart axis with given ticks, so that the panels of a row or column agree and only the outer one has labels. */
final class RuledAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;

    private final transient List<NumberTick> ticks;

    RuledAxis(Canvas canvas, Scale scale, List<NumberTick> ticks, boolean labelled) {
        this.ticks = ticks;
        setRange(scale.range().low(), scale.range().high());
        setAxisLineVisible(false);
        setTickMarksVisible(false);
        setTickLabelsVisible(labelled);
        setTickLabelFont(canvas.small());
        setTickLabelPaint(canvas.palette().muted());
        setTickLabelInsets(new RectangleInsets(canvas.em(0.2), canvas.em(0.42), canvas.em(0.2), canvas.em(0.42)));
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        return ticks;
    }

    /** Ticks below a panel. A label that would reach the next panel's is moved inwards, or else left out. */
    static List<NumberTick> below(Canvas canvas, Scale scale, double length) {
        List<Scale.Tick> ticks = scale.ticksAcross(canvas, length);
        double overhang = canvas.em(0.25);
        double spacing = ticks.size() < 2
                ? length
                : length
                        * (ticks.get(1).value() - ticks.get(0).value())
                        / scale.range().width();
        List<NumberTick> placed = new ArrayList<>();
        for (Scale.Tick tick : ticks) {
            double width = canvas.width(tick.label(), canvas.small());
            double at = scale.share(tick.value()) * length;
            TextAnchor anchor = at - width / 2 < -overhang
                    ? TextAnchor.TOP_LEFT
                    : at + width / 2 > length + overhang ? TextAnchor.TOP_RIGHT : TextAnchor.TOP_CENTER;
            double needed = anchor.equals(TextAnchor.TOP_CENTER) ? 0 : 1.5 * width + 2 * overhang;
            placed.add(tick(tick.value(), needed <= spacing ? tick.label() : "", anchor));
        }
        return placed;
    }

    /** Ticks left of a panel. */
    static List<NumberTick> beside(List<Scale.Tick> ticks) {
        return ticks.stream()
                .map(tick -> tick(tick.value(), tick.label(), TextAnchor.CENTER_RIGHT))
                .toList();
    }

    private static NumberTick tick(double value, String label, TextAnchor anchor) {
        return new NumberTick(value, Canvas.printable(label), anchor, TextAnchor.CENTER, 0);
    }
}
