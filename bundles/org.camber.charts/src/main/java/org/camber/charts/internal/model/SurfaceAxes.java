package org.camber.charts.internal.model;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.camber.charts.Camera;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.Mark;
import org.camber.charts.internal.draw.Strokes;

/** The floor, the two back walls and the labelled axes behind a surface. */
final class SurfaceAxes {
    private final ChartGraphics canvas;
    private final List<AxisScale> scales;
    private final ParallelProjection view;
    private final List<Rectangle2D> written = new ArrayList<>();

    /** Axes with the scales of x, y and z. */
    SurfaceAxes(ChartGraphics canvas, Rectangle area, List<AxisScale> scales, Camera camera) {
        this.canvas = canvas;
        this.scales = scales;
        double side = canvas.em(2.4) + AxisScale.widest(canvas, scales.get(2).ticks(6));
        view = new ParallelProjection(
                camera,
                new Rectangle2D.Double(
                        area.x + side,
                        area.y,
                        area.width - 1.6 * side,
                        area.height - canvas.em(camera.elevation() < 15 ? 3.2 : 2.4)));
    }

    ParallelProjection view() {
        return view;
    }

    /** A value's coordinate in the projection's box. */
    double unit(int axis, double value) {
        double share = scales.get(axis).share(value);
        return axis == 2 ? share : 2 * share - 1;
    }

    /** The value at a coordinate of the floor. */
    double value(int axis, double unit) {
        return scales.get(axis).at((unit + 1) / 2);
    }

    Point2D at(double x, double y, double z) {
        return view.at(unit(0, x), unit(1, y), unit(2, z));
    }

    static Path2D facet(Point2D a, Point2D b, Point2D c, Point2D d) {
        return Mark.polygon(a.getX(), a.getY(), b.getX(), b.getY(), c.getX(), c.getY(), d.getX(), d.getY());
    }

    void paint() {
        paintWall(facet(view.at(-1, -1, 0), view.at(1, -1, 0), view.at(1, 1, 0), view.at(-1, 1, 0)), 0.05);
        for (int axis = 0; axis < 2; axis++) {
            int back = view.back(1 - axis);
            paintWall(
                    facet(on(axis, -1, back, 0), on(axis, 1, back, 0), on(axis, 1, back, 1), on(axis, -1, back, 1)),
                    0.025);
        }
        paintFloorAxis(0);
        paintFloorAxis(1);
        paintVerticalAxis();
    }

    /** The point so far along an axis of the floor, and so far across it. */
    private Point2D on(int axis, double along, double across, double z) {
        return axis == 0 ? view.at(along, across, z) : view.at(across, along, z);
    }

    private void paintWall(Shape wall, double shade) {
        canvas.fillSharp(wall, canvas.palette().grey(shade));
        canvas.stroke(wall, canvas.palette().grey(0.25), Strokes.THIN);
    }

    private void paintGridLine(Point2D from, Point2D over, Point2D to) {
        canvas.stroke(new Line2D.Double(from, over), canvas.palette().grey(0.13), Strokes.THIN);
        canvas.stroke(new Line2D.Double(over, to), canvas.palette().grey(0.13), Strokes.THIN);
    }

    /** Where axes meet, only the first label is written. */
    private void writeLabel(String label, double left, double y, double width) {
        Rectangle2D box = new Rectangle2D.Double(
                left - canvas.em(0.35), y - canvas.em(0.4), width + canvas.em(0.7), canvas.em(0.8));
        if (written.stream().noneMatch(box::intersects)) {
            written.add(box);
            canvas.text(label, left, y, 0, canvas.small(), canvas.palette().muted());
        }
    }

    /** Labels the front edge, on its outer side. */
    private void paintFloorAxis(int axis) {
        AxisScale scale = scales.get(axis);
        int back = view.back(1 - axis);
        Point2D start = on(axis, -1, -back, 0);
        Point2D end = on(axis, 1, -back, 0);
        double length = start.distance(end);
        if (length < canvas.em(3)) {
            return;
        }
        double alongX = (end.getX() - start.getX()) / length;
        double alongY = (end.getY() - start.getY()) / length;
        Point2D middle = on(axis, 0, -back, 0);
        Point2D centre = view.at(0, 0, 0.01);
        double outward =
                (middle.getX() - centre.getX()) * -alongY + (middle.getY() - centre.getY()) * alongX >= 0 ? 1 : -1;
        double outX = -alongY * outward;
        double outY = alongX * outward;
        // On a slanted edge, labels stand clear of each other by their height.
        List<AxisScale.Tick> ticks = scale.kind() == AxisScale.Kind.LEVELS
                        && Math.abs(alongY) * length
                                > canvas.em(1.1) * scale.levels().size()
                ? scale.verticalTicks(canvas, length)
                : scale.horizontalTicks(canvas, Math.min(length, canvas.em(30)));
        double reach = 0;
        for (AxisScale.Tick tick : ticks) {
            double along = unit(axis, tick.value());
            Point2D at = on(axis, along, -back, 0);
            paintGridLine(at, on(axis, along, back, 0), on(axis, along, back, 1));
            double width = canvas.width(tick.label(), canvas.small());
            double align = Math.max(0, Math.min(1, 0.5 - 1.6 * outX));
            writeLabel(
                    tick.label(),
                    at.getX() + outX * canvas.em(0.7) - align * width,
                    at.getY() + outY * canvas.em(0.9),
                    width);
            reach = Math.max(reach, Math.abs(outX) * width);
        }
        double away = reach + canvas.em(2.2);
        canvas.turnedText(
                canvas.abridge(scale.title(), canvas.font(), Math.max(length, canvas.em(8))),
                middle.getX() + outX * away,
                middle.getY() + outY * away,
                Math.atan(alongY / alongX),
                canvas.font(),
                canvas.palette().foreground());
    }

    /** Labels the leftmost vertical edge. */
    private void paintVerticalAxis() {
        int backX = view.back(0);
        int backY = view.back(1);
        int left = view.at(backX, -backY, 0).getX() < view.at(-backX, backY, 0).getX() ? 1 : -1;
        DoubleFunction<Point2D> edge = z -> view.at((double) left * backX, (double) -left * backY, z);
        double length = edge.apply(0).distance(edge.apply(1));
        if (length < canvas.em(2.5)) {
            return;
        }
        List<AxisScale.Tick> ticks = scales.get(2).verticalTicks(canvas, 0.8 * length);
        double x = edge.apply(0).getX() - canvas.em(0.5);
        for (AxisScale.Tick tick : ticks) {
            double z = unit(2, tick.value());
            paintGridLine(view.at(backX, -backY, z), view.at(backX, backY, z), view.at(-backX, backY, z));
            double width = canvas.width(tick.label(), canvas.small());
            writeLabel(tick.label(), x - width, edge.apply(z).getY(), width);
        }
        canvas.turnedText(
                canvas.abridge(scales.get(2).title(), canvas.font(), length + canvas.em(4)),
                x - AxisScale.widest(canvas, ticks) - canvas.em(1.1),
                edge.apply(0.5).getY(),
                -Math.PI / 2,
                canvas.font(),
                canvas.palette().foreground());
    }
}
