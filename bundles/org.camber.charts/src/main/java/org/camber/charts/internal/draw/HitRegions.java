package org.camber.charts.internal.draw;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.camber.charts.CurvePoint;
import org.camber.charts.Drawing;
import org.camber.charts.InputSettings;

/** Records what lies where while a chart is drawn, and answers hit tests afterwards. All places are in pixels. */
public final class HitRegions implements Drawing {
    private static final double REACH = 6;

    private final List<Zone<String>> tips = new ArrayList<>();
    private final List<Zone<InputSettings>> handles = new ArrayList<>();
    private final List<Zone<String>> terms = new ArrayList<>();
    private final List<Zone<Optional<CurvePoint>>> points = new ArrayList<>();
    private final List<Patch> patches = new ArrayList<>();

    /** Something that depends on a place. */
    public interface At<T> {
        T at(double x, double y);
    }

    private record Zone<T>(Shape area, At<T> answer) {}

    private record Patch(Rectangle area, RunMarks runMarks) {}

    private record Found(RunMarks runMarks, int index) {}

    HitRegions() {}

    /** A later tip covers an earlier one, and a run's covers both. */
    public void addTip(Shape area, At<String> tip) {
        tips.add(new Zone<>(area, tip));
    }

    public void addHandle(Shape area, At<InputSettings> change) {
        handles.add(new Zone<>(area, change));
    }

    public void addPoints(Shape area, At<Optional<CurvePoint>> point) {
        points.add(new Zone<>(area, point));
    }

    /** A later term covers an earlier one. */
    public void addTerm(Shape area, String name) {
        terms.add(new Zone<>(area, (x, y) -> name));
    }

    void addRuns(Rectangle area, RunMarks runMarks) {
        patches.add(new Patch(area, runMarks));
    }

    @Override
    public Optional<String> tip(double x, double y) {
        return nearest(x, y)
                .map(found -> found.runMarks().tip().apply(found.index()))
                .or(() -> topmost(tips, x, y).map(tip -> tip.at(x, y)));
    }

    @Override
    public OptionalInt run(double x, double y) {
        return nearest(x, y).stream()
                .mapToInt(found -> found.runMarks().line().applyAsInt(found.index()))
                .findFirst();
    }

    @Override
    public Optional<String> term(double x, double y) {
        return topmost(terms, x, y).map(term -> term.at(x, y));
    }

    @Override
    public Optional<InputSettings> drag(double fromX, double fromY, double x, double y) {
        return topmost(handles, fromX, fromY).map(handle -> handle.at(x, y));
    }

    @Override
    public Optional<CurvePoint> point(double x, double y) {
        return topmost(points, x, y).flatMap(point -> point.at(x, y));
    }

    private static <T> Optional<At<T>> topmost(List<Zone<T>> zones, double x, double y) {
        for (int i = zones.size() - 1; i >= 0; i--) {
            if (zones.get(i).area().contains(x, y)) {
                return Optional.of(zones.get(i).answer());
            }
        }
        return Optional.empty();
    }

    private Optional<Found> nearest(double x, double y) {
        Optional<Found> nearest = Optional.empty();
        double least = REACH * REACH;
        for (Patch patch : patches) {
            if (patch.area().intersects(x - REACH, y - REACH, 2 * REACH, 2 * REACH)) {
                RunMarks runMarks = patch.runMarks();
                for (int i = 0; i < runMarks.size(); i++) {
                    double distance = Point2D.distanceSq(
                            x, y, runMarks.x().applyAsDouble(i), runMarks.y().applyAsDouble(i));
                    if (distance <= least) {
                        least = distance;
                        nearest = Optional.of(new Found(runMarks, i));
                    }
                }
            }
        }
        return nearest;
    }
}
