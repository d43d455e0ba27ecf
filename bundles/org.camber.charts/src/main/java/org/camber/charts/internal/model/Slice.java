package org.camber.charts.internal.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.charts.InputSettings;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.ChartHeader;
import org.camber.charts.internal.draw.IncompleteRuns;
import org.camber.charts.internal.draw.LegendEntry;
import org.camber.charts.internal.draw.Mark;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.Panel;
import org.camber.charts.internal.draw.RunMarks;
import org.camber.charts.internal.draw.Tooltips;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.FailedRun;
import org.camber.core.model.Runs;
import org.camber.core.shared.text.Words;

/** A point of a domain, and the one or two inputs that a chart varies from there. The others are held. */
final class Slice {
    /** A run is near if each held input is within this share of its range, and has the same level. */
    private static final double NEAR = 0.25;

    private static final double EXACT = 0.002;

    /** In a profiler, more runs than this would bury the curves and slow the dragging. */
    private static final int MAX_NEARBY = 150;

    private final Domain domain;
    private final double[] point;
    private final List<Integer> axes;

    Slice(Domain domain, double[] point, List<Integer> axes) {
        this.domain = domain;
        this.point = point.clone();
        this.axes = List.copyOf(axes);
    }

    Domain domain() {
        return domain;
    }

    /** The index in the domain of an axis' input. */
    int index(int axis) {
        return axes.get(axis);
    }

    int axisCount() {
        return axes.size();
    }

    Factor input(int axis) {
        return domain.input(index(axis));
    }

    double setting(int axis) {
        return point[index(axis)];
    }

    /** An axis' range: the domain's, and as far beyond as the setting lies. */
    Interval span(int axis) {
        return input(axis).range().hull(Interval.point(setting(axis)));
    }

    /** The part of an axis that lies in the domain. */
    Interval inside(int axis) {
        return input(axis) instanceof Factor.Categorical
                ? Interval.ALL
                : input(axis).range();
    }

    AxisScale scale(int axis) {
        return input(axis) instanceof Factor.Categorical factor
                ? AxisScale.ofLevels(factor.label(), factor.levels())
                : AxisScale.tight(input(axis).label(), span(axis));
    }

    /** The point with the axes' inputs at these values. Values beyond the number of axes are ignored. */
    double[] at(double... values) {
        double[] moved = point.clone();
        for (int axis = 0; axis < axes.size(); axis++) {
            moved[index(axis)] = values[axis];
        }
        return moved;
    }

    /** The settings with the axes' inputs at these values, kept inside the domain. */
    InputSettings moved(InputSettings settings, double... values) {
        InputSettings moved = settings;
        for (int axis = 0; axis < axes.size(); axis++) {
            moved = moved.with(input(axis), input(axis).range().clamp(values[axis]));
        }
        return moved;
    }

    /** How far another point lies from the slice: the largest difference of a held input, in its range. */
    double distance(IntToDoubleFunction other) {
        double farthest = 0;
        for (int j = 0; j < point.length; j++) {
            double difference = axes.contains(j) ? 0 : Math.abs(other.applyAsDouble(j) - point[j]);
            if (difference != 0) {
                boolean numeric = domain.input(j) instanceof Factor.Numeric;
                farthest = Math.max(
                        farthest, numeric ? difference / domain.input(j).range().width() : 1);
            }
        }
        return farthest;
    }

    boolean holds(IntToDoubleFunction other) {
        return distance(other) <= EXACT;
    }

    boolean isNear(IntToDoubleFunction other) {
        return distance(other) <= NEAR + 1e-9;
    }

    /** The runs to show: the nearest ones, all on the slice, and the selected ones. The nearest come last, on top. */
    int[] shown(Runs runs, ChartGraphics canvas) {
        double[] distances = IntStream.range(0, runs.size())
                .mapToDouble(run -> distance(j -> runs.input(run, j)))
                .toArray();
        double[] near = Arrays.stream(distances)
                .filter(distance -> distance <= NEAR + 1e-9)
                .sorted()
                .toArray();
        double limit = near.length > MAX_NEARBY ? Math.max(EXACT, Math.nextDown(near[MAX_NEARBY])) : NEAR + 1e-9;
        return IntStream.range(0, runs.size())
                .filter(run -> distances[run] <= limit || canvas.isSelected(runs.line(run)))
                .boxed()
                .sorted(Comparator.comparingDouble(run -> -distances[run]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The runs at and near the slice, over its two axes, or over its one and the response. */
    RunMarks runMarks(Runs runs, ChartGraphics canvas, Mark on, Mark near) {
        int[] shown = shown(runs, canvas);
        return new RunMarks(
                shown.length,
                i -> runs.input(shown[i], index(0)),
                i -> axes.size() > 1 ? runs.input(shown[i], index(1)) : runs.response(shown[i]),
                i -> runs.line(shown[i]),
                i -> IncompleteRuns.mark(
                        runs.censoring(shown[i]), holds(j -> runs.input(shown[i], j)) ? on : near, false),
                i -> Tooltips.run(domain, runs, shown[i]));
    }

    /** The failed runs at and near the slice, and the selected ones. */
    List<FailedRun> failures(Runs runs, ChartGraphics canvas) {
        return runs.failures().stream()
                .filter(run -> isNear(run::input) || canvas.isSelected(run.line()))
                .toList();
    }

    /** Those runs over the slice's two axes, or over its one and along the foot of the panel. */
    RunMarks failureMarks(Runs runs, Panel panel) {
        return IncompleteRuns.failures(
                domain,
                failures(runs, panel.canvas()),
                run -> run.input(index(0)),
                run -> axes.size() > 1 ? run.input(index(1)) : IncompleteRuns.edge(panel.up()),
                run -> holds(run::input),
                panel.canvas().palette());
    }

    /** Adds the held settings to a heading, with a warning if one lies outside the domain. */
    ChartHeader describe(ChartHeader heading) {
        List<Integer> held = IntStream.range(0, point.length)
                .filter(j -> !axes.contains(j))
                .boxed()
                .toList();
        List<String> outside = held.stream()
                .filter(j -> !domain.input(j).range().contains(point[j]))
                .map(j -> domain.input(j).name())
                .toList();
        return heading.note(
                        held.isEmpty()
                                ? ""
                                : held.stream()
                                        .map(j -> Tooltips.of(domain.input(j), point[j]))
                                        .collect(Collectors.joining(", ", "at ", "")))
                .warning(outside.isEmpty() ? "" : "Outside the domain in " + Words.list(outside) + ".")
                .keyIf(!domain.contains(point), LegendEntry.outside());
    }

    /** Adds the marks of runs to a legend. */
    ChartHeader explain(ChartHeader heading, List<Runs> runs, Mark on, Mark near, Palette palette) {
        boolean holdsAny = axes.size() < point.length;
        heading.key(LegendEntry.of(holdsAny ? "run here" : "run", on))
                .keyIf(holdsAny, LegendEntry.of("run nearby", near));
        return IncompleteRuns.explainFailures(IncompleteRuns.explainLimits(heading, runs, on, false), runs, palette);
    }

    /** Whether a held input puts the whole slice outside the domain. */
    boolean isOutside() {
        return !domain.contains(
                at(axes.stream().mapToDouble(j -> domain.input(j).range().low()).toArray()));
    }

    /** Hatches what lies outside the domain in a panel. */
    void hatch(Panel panel) {
        panel.hatchOutside(
                isOutside() ? Interval.point(span(0).low()) : inside(0).equals(span(0)) ? Interval.ALL : inside(0),
                axes.size() > 1 ? inside(1) : Interval.ALL);
    }

    /** A tip for a place: the axes' values, the given lines, and a warning outside the domain. */
    String tooltip(String lines, double... values) {
        return IntStream.range(0, axes.size())
                        .mapToObj(axis -> Tooltips.of(input(axis), values[axis]) + "\n")
                        .collect(Collectors.joining())
                + lines
                + (domain.contains(at(values)) ? "" : "\nOutside the domain: no rule is promised here.");
    }
}
