package org.camber.charts.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.charts.InputSettings;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.ChartHeader;
import org.camber.charts.internal.draw.IncompleteRuns;
import org.camber.charts.internal.draw.Lazy;
import org.camber.charts.internal.draw.LegendEntry;
import org.camber.charts.internal.draw.LogarithmicRange;
import org.camber.charts.internal.draw.Mark;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.Panel;
import org.camber.charts.internal.draw.RunMarks;
import org.camber.charts.internal.draw.Tooltips;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.FailedRun;
import org.camber.core.model.Model;
import org.camber.core.model.Runs;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.text.Words;

/** A point of a domain, and the one or two inputs that a chart varies from there. The others are held, except that a
 * mixture's other components make up its total, in their proportions. So every point of a slice is a blend. */
final class Slice {
    /** A run is near if each held input is within this share of its range, and has the same level. */
    private static final double NEAR = 0.25;

    private static final double EXACT = 0.002;

    private static final double ROUNDING = 1e-12;

    /** In a profiler, more runs than this would bury the curves and slow the dragging. */
    private static final int MAX_NEARBY = 150;

    /** The warning of settings that no run can have. */
    static final String OUTSIDE_REGION = "The settings lie outside the region.";

    private final Domain domain;
    private final double[] point;
    private final List<Integer> axes;

    private final Optional<Components> mixture;

    /** The components that follow the axes. */
    private final List<Integer> fillers;

    private final List<Interval> spans;

    /** Whether runs count as near at any setting of the held inputs. */
    private final boolean showsAllRuns;

    private final Lazy<SliceRegion> region = new Lazy<>(() -> new SliceRegion(this));

    /** The axes must leave a mixture one component. */
    Slice(Domain domain, double[] point, List<Integer> axes) {
        this(
                domain,
                point,
                axes,
                IntStream.range(0, domain.size())
                        .filter(j -> domain.isComponent(j)
                                && !axes.contains(j)
                                && axes.stream().anyMatch(domain::isComponent))
                        .boxed()
                        .toList(),
                axes.stream()
                        .map(j -> domain.input(j).range().hull(Interval.point(point[j])))
                        .toList(),
                false);
    }

    private Slice(
            Domain domain,
            double[] point,
            List<Integer> axes,
            List<Integer> fillers,
            List<Interval> spans,
            boolean showsAllRuns) {
        this.showsAllRuns = showsAllRuns;
        this.domain = domain;
        this.point = point.clone();
        this.axes = List.copyOf(axes);
        this.fillers = fillers;
        this.spans = spans;
        mixture = domain.region().mixture().map(found -> Components.of(found, domain.inputs()));
    }

    /** A slice along two components, in which a third alone makes up the total. It spans no more than the region does. If
     * there is no fourth, every run's blend lies on it. */
    static Slice ternary(Domain domain, double[] point, List<Integer> axes, int third) {
        boolean all = domain.region().mixture().orElseThrow().components().size() == 3;
        Slice whole = new Slice(
                domain,
                point,
                axes,
                List.of(third),
                axes.stream().map(j -> domain.input(j).range()).toList(),
                all);
        List<Interval> spans = axes.stream().map(whole::extent).toList();
        return spans.stream().anyMatch(Interval::isPoint)
                ? whole
                : new Slice(domain, point, axes, List.of(third), spans, all);
    }

    /** The values that an input takes in the region's part of a slice with two numeric axes. */
    Interval extent(int input) {
        return AxisScale.span(region().polygons().stream()
                .flatMap(List::stream)
                .mapToDouble(corner -> at(corner.getX(), corner.getY())[input]));
    }

    SliceRegion region() {
        return region.get();
    }

    /** Whether components follow the axes. */
    boolean hasFillers() {
        return !fillers.isEmpty();
    }

    /** The axes' inputs, and the components that follow them. */
    List<Integer> varied() {
        return Stream.concat(axes.stream(), fillers.stream()).toList();
    }

    /** The point itself. */
    double[] point() {
        return point.clone();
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
        return spans.get(axis);
    }

    /** The part of an axis that is not hatched. Beyond a component's range lies no part of the region. */
    Interval inside(int axis) {
        return input(axis) instanceof Factor.Categorical || domain.isComponent(index(axis))
                ? Interval.ALL
                : input(axis).range();
    }

    AxisScale scale(int axis) {
        return input(axis) instanceof Factor.Categorical factor
                ? AxisScale.ofLevels(factor.label(), factor.levels())
                : AxisScale.tight(input(axis).label(), span(axis));
    }

    /** The same for a model's chart, where it may be logarithmic. On a map, that would bend the straight edges of limits. */
    AxisScale scale(int axis, Model model) {
        return axes.size() > 1 && !domain.region().limits().isEmpty()
                ? scale(axis)
                : scale(axis).or(LogarithmicRange.ofInput(List.of(model), input(axis), span(axis)));
    }

    /** The point with the axes' inputs at these values. Values beyond the number of axes are ignored. */
    double[] at(double... values) {
        double[] moved = point.clone();
        for (int axis = 0; axis < axes.size(); axis++) {
            moved[index(axis)] = values[axis];
        }
        if (!hasFillers()) {
            return moved;
        }
        double[] blend = mixture.orElseThrow().filled(moved, fillers);
        for (int j : fillers) {
            // Rounding must not take a blend on the region's edge out of it.
            double end = domain.input(j).range().clamp(blend[j]);
            blend[j] = Math.abs(end - blend[j]) < ROUNDING * mixture.get().total() ? end : blend[j];
        }
        return blend;
    }

    /** The settings with the axes' inputs at these values, kept inside the domain and its region. */
    InputSettings moved(InputSettings settings, double... values) {
        double[] kept = IntStream.range(0, axes.size())
                .mapToDouble(axis -> input(axis).range().clamp(values[axis]))
                .toArray();
        InputSettings moved = settings.within(List.of(domain));
        double[] target = at(region().nearest(kept));
        if (fillers.stream().anyMatch(j -> target[j] < 0)) {
            return moved;
        }
        for (int j : varied()) {
            moved = moved.with(domain.input(j), target[j]);
        }
        return moved;
    }

    /** How far another point lies from the slice: the largest difference of a held input, in its range. */
    double distance(IntToDoubleFunction other) {
        double farthest = 0;
        double[] on = hasFillers()
                ? at(axes.stream().mapToDouble(other::applyAsDouble).toArray())
                : point;
        for (int j = 0; j < point.length; j++) {
            double difference = axes.contains(j) ? 0 : Math.abs(other.applyAsDouble(j) - on[j]);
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
        return distance(other) <= nearLimit();
    }

    private double nearLimit() {
        return showsAllRuns ? Double.MAX_VALUE : NEAR + 1e-9;
    }

    /** The runs to show: the nearest ones, all on the slice, and the selected ones. The nearest come last, on top. */
    int[] shown(Runs runs, ChartGraphics canvas) {
        double[] distances = IntStream.range(0, runs.size())
                .mapToDouble(run -> distance(j -> runs.input(run, j)))
                .toArray();
        double[] near = Arrays.stream(distances)
                .filter(distance -> distance <= nearLimit())
                .sorted()
                .toArray();
        double limit = near.length > MAX_NEARBY ? Math.max(EXACT, Math.nextDown(near[MAX_NEARBY])) : nearLimit();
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
        return describe(heading, true).keyIf(isCut(), LegendEntry.outsideRegion());
    }

    /** The same without the region's key, for a chart that may show the components that follow in another way. */
    ChartHeader describe(ChartHeader heading, boolean namesFillers) {
        List<Integer> held = held();
        List<String> outside = held.stream()
                .filter(this::isBeyondRange)
                .map(j -> domain.input(j).name())
                .toList();
        List<String> notes = new ArrayList<>();
        if (!held.isEmpty()) {
            notes.add(held.stream()
                    .map(j -> Tooltips.of(domain.input(j), point[j]))
                    .collect(Collectors.joining(", ", "at ", "")));
        }
        if (hasFillers() && namesFillers) {
            notes.add(
                    Words.list(fillers.stream().map(j -> domain.input(j).name()).toList())
                            + (fillers.size() == 1 ? " makes up the rest" : " make up the rest, in proportion"));
        }
        return heading.note(String.join("; ", notes))
                .warning(
                        !outside.isEmpty()
                                ? "Outside the domain in " + Words.list(outside) + "."
                                : isInRegion() ? "" : OUTSIDE_REGION)
                .keyIf(isHatched(), LegendEntry.outside());
    }

    private List<Integer> held() {
        return IntStream.range(0, point.length)
                .filter(j -> !axes.contains(j) && !fillers.contains(j))
                .boxed()
                .toList();
    }

    private boolean isBeyondRange(int input) {
        return !domain.isComponent(input) && !domain.input(input).range().contains(point[input]);
    }

    /** Whether an input other than a component is set beyond its range. */
    boolean isHatched() {
        return IntStream.range(0, point.length).anyMatch(this::isBeyondRange);
    }

    /** Whether the point itself lies in the region. */
    boolean isInRegion() {
        return !domain.region().cutsBox()
                || region().contains(axes.stream().mapToDouble(j -> point[j]).toArray());
    }

    /** Whether {@link #hatch} greys a part. */
    boolean isCut() {
        return domain.region().cutsBox() && region().cutsSlice();
    }

    /** Adds the marks of runs to a legend. */
    ChartHeader explain(ChartHeader heading, List<Runs> runs, Mark on, Mark near, Palette palette) {
        boolean holdsAny = !held().isEmpty() || fillers.size() > 1;
        heading.key(LegendEntry.of(holdsAny ? "run here" : "run", on))
                .keyIf(holdsAny, LegendEntry.of(showsAllRuns ? "run at other settings" : "run nearby", near))
                .selectedRuns();
        return IncompleteRuns.explainFailures(IncompleteRuns.explainLimits(heading, runs, on, false), runs, palette);
    }

    /** Whether a held input puts the whole slice outside the domain. */
    boolean isOutside() {
        return held().stream().anyMatch(this::isBeyondRange);
    }

    /** Hatches what lies outside the domain in a panel, and greys what lies outside its region. */
    void hatch(Panel panel) {
        hatch(panel, input(0));
    }

    /** The same in a panel whose first axis may be shared with other models. */
    void hatch(Panel panel, Factor shared) {
        panel.hatchOutside(
                isOutside() ? Interval.point(span(0).low()) : inside(0).equals(span(0)) ? Interval.ALL : inside(0),
                axes.size() > 1 ? inside(1) : Interval.ALL);
        if (isCut()) {
            panel.over(() -> RegionMask.paint(panel, this, shared));
        }
    }

    /** A tip for a place: the axes' values, the given lines, and a warning outside the domain. */
    String tooltip(Supplier<String> lines, double... values) {
        double[] at = at(values);
        boolean inside = region().contains(values);
        return varied().stream()
                        .filter(j -> axes.contains(j) || at[j] >= 0)
                        .map(j -> Tooltips.of(domain.input(j), at[j]) + "\n")
                        .collect(Collectors.joining())
                + (inside
                        ? lines.get() + (domain.contains(at) ? "" : "\nOutside the domain: no rule is promised here.")
                        : "Outside the region.");
    }
}
