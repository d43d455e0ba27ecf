package org.camber.charts.internal.model;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.region.SumLimit;
import org.camber.core.shared.text.Numbers;

/**
 * The part of a slice that lies in its domain's region, as convex polygons in the values of its axes. A slice is flat, so each limit cuts
 * them along a line (Sutherland and Hodgman's clipping). A level is a strip one wide, and a slice with one axis is one high.
 *
 * <p>Only a component's range counts here. Other inputs may be set beyond theirs, which charts hatch.
 */
final class SliceRegion {

    private static final Interval UNIT = new Interval(0, 1);

    /** A corner that lies outside by this share of a range lies on its end. */
    private static final double ROUNDING = 1e-11;

    private static final int EDGE_STEPS = 16;

    private final Slice slice;
    private final Domain domain;
    private final FeasibleRegion region;
    private final List<Part> parts;

    /** A convex polygon. On a categorical axis it is the strip of one level. */
    private record Part(List<Point2D> corners) {

        Interval along(ToDoubleFunction<Point2D> coordinate) {
            return AxisScale.span(corners.stream().mapToDouble(coordinate));
        }
    }

    SliceRegion(Slice slice) {
        this.slice = slice;
        domain = slice.domain();
        region = FeasibleRegion.of(domain)
                .within(IntStream.range(0, domain.size())
                        .mapToObj(j -> domain.isComponent(j) ? domain.input(j).range() : Interval.ALL)
                        .toList());
        parts = clip(whole(0), whole(1), region.box());
    }

    private Interval whole(int axis) {
        if (axis >= slice.axisCount()) {
            return UNIT;
        }
        Interval span = slice.span(axis);
        return isLevels(axis) ? new Interval(span.low() - 0.5, span.high() + 0.5) : span;
    }

    private boolean isLevels(int axis) {
        return axis < slice.axisCount() && slice.input(axis) instanceof Factor.Categorical;
    }

    boolean contains(double... values) {
        return !domain.region().cutsBox() || region.contains(slice.at(values));
    }

    boolean isEmpty() {
        return parts.isEmpty();
    }

    /** Whether it leaves out a visible part of the slice. */
    boolean cutsSlice() {
        return area() < (1 - 1e-4) * whole(0).width() * whole(1).width();
    }

    /** In the units of the axes. */
    double area() {
        double area = 0;
        for (Part part : parts) {
            for (int i = 0; i < part.corners().size(); i++) {
                Point2D from = share(part.corners().get(i));
                Point2D to = share(part.corners().get((i + 1) % part.corners().size()));
                area += (from.getX() * to.getY() - to.getX() * from.getY()) / 2;
            }
        }
        return area * whole(0).width() * whole(1).width();
    }

    private Point2D share(Point2D values) {
        return new Point2D.Double(
                (values.getX() - whole(0).low()) / whole(0).width(),
                (values.getY() - whole(1).low()) / whole(1).width());
    }

    List<List<Point2D>> polygons() {
        return parts.stream().map(Part::corners).toList();
    }

    /** Values of the two axes along the region's edges. */
    List<double[]> edgePoints() {
        List<double[]> points = new ArrayList<>();
        for (Part part : parts) {
            List<Point2D> corners = part.corners();
            for (int step = 0; step < EDGE_STEPS * corners.size(); step++) {
                int from = step / EDGE_STEPS;
                points.add(inside(
                        part,
                        between(
                                corners.get(from),
                                corners.get((from + 1) % corners.size()),
                                step % EDGE_STEPS / (double) EDGE_STEPS)));
            }
        }
        return points;
    }

    /** Those parts of the polygons that lie in a box of the domain. */
    List<List<Point2D>> polygonsWithin(List<Interval> box) {
        return clip(whole(0), whole(1), box).stream().map(Part::corners).toList();
    }

    /** Those that lie within some values of the two axes. */
    List<List<Point2D>> polygonsOver(Interval x, Interval y) {
        return clip(x, y, region.box()).stream().map(Part::corners).toList();
    }

    /** The values of the first axis that lie in the region and in a box, in ascending order. */
    List<Interval> intervalsWithin(List<Interval> box) {
        return joined(clip(whole(0), whole(1), box));
    }

    List<Interval> intervals() {
        return joined(parts);
    }

    private static List<Interval> joined(List<Part> parts) {
        List<Interval> joined = new ArrayList<>();
        for (Interval next : parts.stream()
                .map(part -> part.along(Point2D::getX))
                .sorted(Comparator.comparingDouble(Interval::low))
                .toList()) {
            boolean touches = !joined.isEmpty() && joined.get(joined.size() - 1).high() >= next.low();
            joined.add(touches ? joined.remove(joined.size() - 1).hull(next) : next);
        }
        return joined;
    }

    /** The values themselves if they lie in the region, or if nothing does; otherwise the nearest that do, with the axes equally long. */
    double[] nearest(double... values) {
        if (contains(values)) {
            return values;
        }
        Point2D wanted = share(new Point2D.Double(values[0], slice.axisCount() > 1 ? values[1] : 0.5));
        double[] nearest = values;
        double least = Double.POSITIVE_INFINITY;
        for (Part part : parts) {
            for (int i = 0; i < part.corners().size(); i++) {
                Point2D foot = foot(
                        wanted,
                        part.corners().get(i),
                        part.corners().get((i + 1) % part.corners().size()));
                double distance = share(foot).distance(wanted);
                if (distance < least) {
                    least = distance;
                    nearest = inside(part, foot);
                }
            }
        }
        return nearest;
    }

    private Point2D foot(Point2D wanted, Point2D from, Point2D to) {
        Point2D start = share(from);
        double right = share(to).getX() - start.getX();
        double up = share(to).getY() - start.getY();
        double along = ((wanted.getX() - start.getX()) * right + (wanted.getY() - start.getY()) * up)
                / (right * right + up * up);
        return between(from, to, along > 0 ? Math.min(1, along) : 0);
    }

    /** A place on a part's edge as settings, with few digits. Where the edge itself is forbidden, it moves in by a hair. */
    private double[] inside(Part part, Point2D edge) {
        Point2D middle = new Point2D.Double(
                part.corners().stream().mapToDouble(Point2D::getX).average().orElseThrow(),
                part.corners().stream().mapToDouble(Point2D::getY).average().orElseThrow());
        double[] values = {};
        for (double step : new double[] {0, 1e-9, 1e-4}) {
            Point2D place = between(edge, middle, step);
            values = new double[] {
                isLevels(0) ? Math.rint(middle.getX()) + 0.0 : Numbers.roundWithin(place.getX(), whole(0).width(), 13),
                isLevels(1) ? Math.rint(middle.getY()) + 0.0 : Numbers.roundWithin(place.getY(), whole(1).width(), 13)
            };
            if (contains(values)) {
                break;
            }
        }
        return values;
    }

    private static Point2D between(Point2D from, Point2D to, double share) {
        return new Point2D.Double(
                from.getX() + share * (to.getX() - from.getX()), from.getY() + share * (to.getY() - from.getY()));
    }

    private List<Part> clip(Interval x, Interval y, List<Interval> box) {
        List<Part> found = new ArrayList<>();
        for (Interval across : strips(0, x)) {
            for (Interval up : strips(1, y)) {
                Function<Point2D, double[]> point = corner -> slice.at(
                        isLevels(0) ? Math.rint(across.at(0.5)) + 0.0 : corner.getX(),
                        isLevels(1) ? Math.rint(up.at(0.5)) + 0.0 : corner.getY());
                List<Point2D> corners = List.of(
                        new Point2D.Double(across.low(), up.low()),
                        new Point2D.Double(across.high(), up.low()),
                        new Point2D.Double(across.high(), up.high()),
                        new Point2D.Double(across.low(), up.high()));
                List<Interval> cell = IntStream.range(0, domain.size())
                        .mapToObj(j -> AxisScale.span(corners.stream().mapToDouble(corner -> point.apply(corner)[j])))
                        .toList();
                List<Point2D> polygon = within(within(corners, point, region.box()), point, box);
                for (SumLimit sum : region.limits()) {
                    polygon = within(
                            polygon,
                            corner -> sum.limit().sum(point.apply(corner)),
                            sum.limit().limits(),
                            sum.slack());
                }
                for (List<Interval> allowed : region.withoutForbidden(cell)) {
                    Part part = new Part(within(polygon, point, allowed));
                    if (!part.corners().isEmpty()) {
                        found.add(part);
                    }
                }
            }
        }
        return found;
    }

    /** An axis' values, with a part for each level. */
    private List<Interval> strips(int axis, Interval values) {
        if (!isLevels(axis)) {
            return List.of(values);
        }
        return IntStream.rangeClosed((int) Math.ceil(values.low()), (int) Math.floor(values.high()))
                .mapToObj(level -> new Interval(values.clamp(level - 0.5), values.clamp(level + 0.5)))
                .toList();
    }

    private List<Point2D> within(List<Point2D> polygon, Function<Point2D, double[]> point, List<Interval> box) {
        List<Point2D> left = polygon;
        for (int j = 0; j < box.size(); j++) {
            int input = j;
            left = within(
                    left,
                    corner -> point.apply(corner)[input],
                    box.get(j),
                    ROUNDING * domain.input(j).range().width());
        }
        return left;
    }

    private static List<Point2D> within(
            List<Point2D> polygon, ToDoubleFunction<Point2D> value, Interval allowed, double slack) {
        if (allowed.equals(Interval.ALL)) {
            return polygon;
        }
        List<Point2D> above = cut(polygon, corner -> value.applyAsDouble(corner) - allowed.low(), slack);
        return cut(above, corner -> allowed.high() - value.applyAsDouble(corner), slack);
    }

    /** The part of a polygon in which a linear function is not negative. */
    private static List<Point2D> cut(List<Point2D> polygon, ToDoubleFunction<Point2D> margin, double slack) {
        double[] margins = polygon.stream()
                .mapToDouble(margin)
                .map(value -> Math.abs(value) <= slack ? 0 : value)
                .toArray();
        List<Point2D> left = new ArrayList<>();
        for (int i = 0; i < margins.length; i++) {
            int next = (i + 1) % margins.length;
            if (margins[i] >= 0) {
                left.add(polygon.get(i));
            }
            if (Math.signum(margins[i]) * Math.signum(margins[next]) < 0) {
                left.add(between(polygon.get(i), polygon.get(next), margins[i] / (margins[i] - margins[next])));
            }
        }
        return left;
    }
}
