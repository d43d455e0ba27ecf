package org.camber.charts.internal.model;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.Mark;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.PixelMapping;
import org.camber.charts.internal.draw.Strokes;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.shared.text.Numbers;

/**
 * The triangle of a ternary plot, with its scales. Each side is the smallest amount of the component at the opposite corner, so it is
 * the triangle of the pseudo-components. Its two axes are the amounts of the components at the right and at the top.
 */
final class TernaryFrame implements PixelMapping {

    private static final double HEIGHT = Math.sqrt(3) / 2;

    /** The room around the triangle, in font sizes. */
    private static final double BESIDE = 2.2;

    private static final double ABOVE = 1.9;
    private static final double BELOW = 3.9;

    private final ChartGraphics canvas;

    /** At the left, at the right and at the top. */
    private final List<Factor> components;

    private final List<Double> lows;
    private final double width;
    private final double side;
    private final Point2D origin;

    /**
     * Places the triangle in the middle of an area.
     *
     * @param width what the smallest amounts leave of the three components' sum
     */
    TernaryFrame(ChartGraphics canvas, Rectangle area, List<Factor> components, List<Double> lows, double width) {
        this.canvas = canvas;
        this.components = components;
        this.lows = lows;
        this.width = width;
        side = Math.max(
                12, Math.min(area.width - canvas.em(2 * BESIDE), (area.height - canvas.em(ABOVE + BELOW)) / HEIGHT));
        double spare = Math.max(0, area.height - canvas.em(ABOVE + BELOW) - HEIGHT * side);
        origin =
                new Point2D.Double(area.getCenterX() - side / 2, area.y + spare / 2 + canvas.em(ABOVE) + HEIGHT * side);
    }

    @Override
    public Point2D pixel(double right, double top) {
        return place((right - lows.get(1)) / width, (top - lows.get(2)) / width);
    }

    private Point2D place(double right, double top) {
        return new Point2D.Double(origin.getX() + side * (right + top / 2), origin.getY() - HEIGHT * side * top);
    }

    /** The amounts at the right and at the top for a pixel, with no more digits than that resolves. */
    double[] values(double x, double y) {
        double top = (origin.getY() - y) / (HEIGHT * side);
        double right = (x - origin.getX()) / side - top / 2;
        return new double[] {
            Numbers.roundWithin(lows.get(1) + width * right, width / side, 1),
            Numbers.roundWithin(lows.get(2) + width * top, width / side, 1)
        };
    }

    Shape triangle() {
        return Mark.polygon(
                origin.getX(),
                origin.getY(),
                origin.getX() + side,
                origin.getY(),
                origin.getX() + side / 2,
                origin.getY() - HEIGHT * side);
    }

    /** The triangle's bounds, with its scales. */
    Rectangle bounds() {
        Rectangle bounds = triangle().getBounds();
        bounds.grow((int) canvas.em(BESIDE), 0);
        return bounds;
    }

    /** Where a component has a share on the side that carries its scale. The scales run round anticlockwise, each towards its corner. */
    private Point2D onScale(int component, double share) {
        return switch (component) {
            case 0 -> place(0, 1 - share);
            case 1 -> place(share, 0);
            default -> place(1 - share, share);
        };
    }

    /** The line on which a component has an amount. */
    Line2D line(int component, double amount) {
        double share = (amount - lows.get(component)) / width;
        return new Line2D.Double(onScale(component, share), onScale((component + 1) % 3, 1 - share));
    }

    private List<AxisScale.Tick> ticks(int component) {
        AxisScale scale = AxisScale.tight("", new Interval(lows.get(component), lows.get(component) + width));
        return scale.ticks(Math.min(10, side / canvas.em(4.5)));
    }

    /** The lines of all ticks. */
    Shape grid() {
        Path2D grid = new Path2D.Double();
        for (int component = 0; component < 3; component++) {
            for (AxisScale.Tick tick : ticks(component)) {
                grid.append(line(component, tick.value()), false);
            }
        }
        return grid;
    }

    void paintScales() {
        Palette palette = canvas.palette();
        for (int component = 0; component < 3; component++) {
            // A tick continues its line beyond the side, which tells the lines of one component from the others'.
            double angle = Math.toRadians(120.0 * (2 - component));
            double right = Math.cos(angle);
            double down = Math.sin(angle);
            for (AxisScale.Tick tick : ticks(component)) {
                Point2D at = line(component, tick.value()).getP1();
                double length = canvas.em(0.45);
                canvas.stroke(
                        new Line2D.Double(at.getX(), at.getY(), at.getX() + length * right, at.getY() + length * down),
                        palette.grey(0.5),
                        Strokes.THIN);
                double reach = canvas.em(component == 1 ? 1.2 : component == 0 ? 0.85 : 0.7);
                canvas.text(
                        tick.label(),
                        at.getX() + reach * right,
                        at.getY() + reach * down,
                        component == 0 ? 0.9 : component == 1 ? 0.5 : 0,
                        canvas.small(),
                        palette.muted());
            }
            paintTitle(component);
        }
    }

    /** A component's name beside its scale, with an arrow towards its corner. */
    private void paintTitle(int component) {
        Point2D middle = onScale(component, 0.5);
        double along = Math.atan2(
                onScale(component, 1).getY() - middle.getY(),
                onScale(component, 1).getX() - middle.getX());
        double distance =
                component == 1 ? canvas.em(2.7) : canvas.em(2.5) + HEIGHT * AxisScale.widest(canvas, ticks(component));
        double x = middle.getX() - distance * Math.sin(along);
        double y = middle.getY() + distance * Math.cos(along);
        String label = components.get(component).label();
        String title = canvas.abridge(label, canvas.font(), side - canvas.em(6));
        canvas.turnedText(
                title,
                x,
                y,
                Math.atan(Math.tan(along)),
                canvas.font(),
                canvas.palette().foreground());
        double start = canvas.width(title, canvas.font()) / 2 + canvas.em(0.5);
        double end = start + canvas.em(1.8);
        double head = canvas.em(0.25);
        Path2D arrow = new Path2D.Double(new Line2D.Double(start, 0, end, 0));
        arrow.moveTo(end - 1.6 * head, -head);
        arrow.lineTo(end, 0);
        arrow.lineTo(end - 1.6 * head, head);
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.rotate(along);
        canvas.stroke(place.createTransformedShape(arrow), canvas.palette().muted(), Strokes.THIN);
        canvas.hits()
                .addTip(
                        place.createTransformedShape(
                                new Rectangle2D.Double(-start, -canvas.em(0.6), 2 * start, canvas.em(1.2))),
                        (px, py) -> label);
    }
}
