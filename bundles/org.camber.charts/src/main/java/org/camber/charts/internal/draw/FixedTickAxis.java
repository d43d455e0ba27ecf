package org.camber.charts.internal.draw;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.camber.core.shared.text.Words;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** A JFreeChart axis with given ticks, so that the panels of a row or column agree and only the outer one has labels. */
final class FixedTickAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;

    private final transient List<NumberTick> ticks;
    private final transient AxisScale scale;

    FixedTickAxis(ChartGraphics canvas, AxisScale scale, List<NumberTick> ticks, boolean labelled) {
        this.ticks = ticks;
        this.scale = scale;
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

    @Override
    public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
        return super.valueToJava2D(
                scale.kind() == AxisScale.Kind.LOGARITHMIC ? scale.range().at(scale.share(value)) : value, area, edge);
    }

    /** Ticks below a panel. A label that would reach the next panel's is moved inwards; one that would touch another is left out. */
    static List<NumberTick> below(ChartGraphics canvas, AxisScale scale, double length) {
        double overhang = canvas.em(0.25);
        double free = Double.NEGATIVE_INFINITY;
        List<NumberTick> placed = new ArrayList<>();
        for (AxisScale.Tick tick : scale.horizontalTicks(canvas, length)) {
            double width = canvas.width(tick.label(), canvas.small());
            double at = scale.share(tick.value()) * length;
            double align = at - width / 2 < -overhang ? 0 : at + width / 2 > length + overhang ? 1 : 0.5;
            boolean fits = at - align * width >= free;
            free = fits ? at + (1 - align) * width + overhang : free;
            TextAnchor anchor =
                    align == 0 ? TextAnchor.TOP_LEFT : align == 1 ? TextAnchor.TOP_RIGHT : TextAnchor.TOP_CENTER;
            placed.add(tick(tick.value(), fits ? tick.label() : "", anchor));
        }
        return placed;
    }

    /** Ticks left of a panel. */
    static List<NumberTick> beside(List<AxisScale.Tick> ticks) {
        return ticks.stream()
                .map(tick -> tick(tick.value(), tick.label(), TextAnchor.CENTER_RIGHT))
                .toList();
    }

    private static NumberTick tick(double value, String label, TextAnchor anchor) {
        return new NumberTick(value, Words.printable(label), anchor, TextAnchor.CENTER, 0);
    }
}
