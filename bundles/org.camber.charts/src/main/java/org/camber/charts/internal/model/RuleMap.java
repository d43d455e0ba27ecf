package org.camber.charts.internal.model;

import java.awt.Color;
import java.awt.Shape;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.charts.InputSettings;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.ChartHeader;
import org.camber.charts.internal.draw.ChartNumbers;
import org.camber.charts.internal.draw.Figure;
import org.camber.charts.internal.draw.Lazy;
import org.camber.charts.internal.draw.LegendEntry;
import org.camber.charts.internal.draw.Mark;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.Panel;
import org.camber.charts.internal.draw.Strokes;
import org.camber.charts.internal.draw.Trellis;
import org.camber.core.Interval;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Requirement;
import org.camber.core.model.Trace;
import org.camber.core.model.Verdict;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.wording.Quantities;
import org.camber.core.table.Named;
import org.camber.core.table.Table;

/** Where a model breaks a rule and where the rule binds: a map over two inputs, or a curve if the model has one. */
public final class RuleMap extends Figure {
    private static final int MAP_SAMPLES = 61;
    private static final int CURVE_SAMPLES = 301;

    /** With a smaller margin than this, all ranges taken as 1, a rule counts as at its limit. */
    private static final double TIGHT = 0.02;

    private final Model model;
    private final Domain domain;
    private final Finding finding;
    private final InputSettings settings;
    private final Lazy<Slice> slice;
    private final Lazy<RuleSlack> slack;
    private final Lazy<SliceValues> slackValues = new Lazy<>(this::measure);

    public RuleMap(Model model, Domain domain, Finding finding, InputSettings settings, List<String> axes) {
        this.model = model;
        this.domain = domain;
        this.finding = finding;
        this.settings = settings;
        List<String> names = Stream.concat(axes.stream(), finding.requirement().rule().inputs().stream())
                .toList();
        slice = new Lazy<>(() -> new Slice(domain, settings.point(domain), DomainSample.axes(model, names, 2)));
        slack = new Lazy<>(() -> RuleSlack.of(
                model,
                domain,
                finding.requirement(),
                1.0 / ((slice.get().axisCount() > 1 ? MAP_SAMPLES : CURVE_SAMPLES) - 1)));
    }

    /** The point of a rule's violation, else the nearest at which it binds, else the nearest of its region. */
    public static List<Double> focus(Model model, Domain domain, Finding finding, double[] from) {
        if (finding.verdict() instanceof Verdict.Violated violated) {
            return violated.at();
        }
        Slice here = new Slice(domain, from, List.of());
        Comparator<List<Double>> nearest = Comparator.comparingDouble(point -> here.distance(point::get));
        return binding(model, finding)
                .min(nearest)
                .or(() -> finding.requirement().regions(domain).stream()
                        .flatMap(box -> nearestIn(domain, box, from).stream())
                        .min(nearest))
                .orElse(Arrays.stream(from).boxed().toList());
    }

    /** The nearest point of a box, or where that lies outside the domain's region, some point of both. */
    private static Optional<List<Double>> nearestIn(Domain domain, List<Interval> box, double[] from) {
        double[] nearest = IntStream.range(0, from.length)
                .mapToDouble(j -> box.get(j).clamp(from[j]))
                .toArray();
        return Optional.of(nearest)
                .filter(domain::contains)
                .or(() -> DomainSample.draw(domain, box, 1).stream().findFirst())
                .map(point -> Arrays.stream(point).boxed().toList());
    }

    /** Where the solver found that the rule is active. Nowhere, if the model was not fitted with it. */
    private static Stream<List<Double>> binding(Model model, Finding finding) {
        int index = model.requirements().stream()
                .map(Requirement::rule)
                .toList()
                .indexOf(finding.requirement().rule());
        return model.trace().locations().stream()
                .filter(location -> location.binds() && location.rule() == index)
                .map(Trace.Location::at);
    }

    @Override
    public String title() {
        return finding.requirement().text() + ": " + finding.verdict().word();
    }

    @Override
    public Table numbers() {
        Slice plane = slice.get();
        double[] second = plane.axisCount() > 1 ? positions(1) : new double[1];
        List<double[]> points = Arrays.stream(second)
                .boxed()
                .flatMap(y -> Arrays.stream(positions(0))
                        .filter(x -> plane.region().contains(x, y))
                        .mapToObj(x -> plane.at(x, y)))
                .toList();
        List<RuleSlack.Reading> readings =
                points.stream().map(slack.get()::read).toList();
        Named quantity = slack.get().quantity();
        return ChartNumbers.counting(points.size())
                .inputs(domain, points::get)
                .number(quantity.name(), quantity.unit(), i -> readings.get(i).value())
                .text("rule", i -> state(readings.get(i).margin()))
                .table();
    }

    private static String state(double margin) {
        return Double.isNaN(margin)
                ? "does not apply"
                : margin < 0 ? "broken" : margin < TIGHT ? "at its limit" : "holds";
    }

    /** Evenly spaced, and also the ends of the rule's region and the point of a violation, however narrow that is. */
    private double[] positions(int axis) {
        Slice plane = slice.get();
        int input = plane.index(axis);
        double[] even = ProfileTrace.positions(
                plane.input(axis), plane.span(axis), plane.axisCount() > 1 ? MAP_SAMPLES : CURVE_SAMPLES);
        DoubleStream ends = slack.get().constraints().stream()
                .map(constraint -> constraint.box().get(input))
                .flatMapToDouble(side -> DoubleStream.of(side.low(), side.high()));
        return Stream.of(Arrays.stream(even), ends, violation().stream().mapToDouble(at -> at.get(input)))
                .flatMapToDouble(values -> values)
                .map(value -> value + 0.0)
                .sorted()
                .distinct()
                .toArray();
    }

    private Optional<List<Double>> violation() {
        return finding.verdict() instanceof Verdict.Violated violated ? Optional.of(violated.at()) : Optional.empty();
    }

    /** A node outside the region takes the margin at its edge, so that the colours reach that. */
    private SliceValues measure() {
        Slice plane = slice.get();
        return new SliceValues(
                plane,
                positions(0),
                positions(1),
                point -> plane.region().isEmpty()
                        ? Double.NaN
                        : slack.get()
                                .read(plane.at(plane.region().nearest(point[plane.index(0)], point[plane.index(1)])))
                                .margin());
    }

    @Override
    protected void paint(ChartGraphics canvas) {
        Slice plane = slice.get();
        Palette palette = canvas.palette();
        Mark binds = new Mark(Mark.Glyph.TRIANGLE, palette.foreground());
        Mark worst = new Mark(Mark.Glyph.TARGET, palette.warning());
        List<List<Double>> binding =
                binding(model, finding).filter(at -> plane.isNear(at::get)).toList();
        Optional<List<Double>> violation = violation().filter(at -> plane.holds(at::get));
        ChartHeader heading = plane.describe(heading(canvas));
        if (violation().isPresent() && violation.isEmpty() && !plane.isOutside()) {
            heading.warning("The verdict's point lies at other settings.");
        } else if (finding.requirement().isOpen() && !plane.isOutside()) {
            heading.warning("Shown with the turn at "
                    + slack.get().requirement().found().orElseThrow() + ".");
        }
        heading.key(LegendEntry.area("holds", holds(palette)))
                .keyIf(plane.axisCount() > 1, LegendEntry.area("at its limit", tight(palette)))
                .keyIf(!finding.verdict().isProved(), LegendEntry.area("broken", broken(palette)))
                .keyIf(
                        plane.axisCount() > 1 && slackValues.get().hasGaps(),
                        new LegendEntry("does not apply", (on, box) -> on.stroke(box, palette.grey(0.4), Strokes.THIN)))
                .keyIf(!binding.isEmpty(), LegendEntry.of("binds", binds))
                .keyIf(violation().isPresent(), LegendEntry.of("verdict's point", worst));
        Trellis trellis = new Trellis(canvas, heading.paint());
        Panel panel = plane.axisCount() > 1 ? plotMap(trellis) : plotCurve(trellis, palette);
        plane.hatch(panel);
        panel.tip(this::tooltip);
        binding.forEach(at -> mark(panel, at, binds));
        violation.ifPresent(at -> mark(panel, at, worst));
        panel.draw();
    }

    private void mark(Panel panel, List<Double> at, Mark mark) {
        Slice plane = slice.get();
        double x = at.get(plane.index(0));
        panel.mark(
                x,
                plane.axisCount() > 1
                        ? at.get(plane.index(1))
                        : slack.get().read(plane.at(x)).value(),
                mark);
    }

    private String tooltip(double x, double y) {
        return slice.get().tooltip(() -> describe(x, y), x, y);
    }

    private String describe(double x, double y) {
        RuleSlack.Reading reading = slack.get().read(slice.get().at(x, y));
        Named quantity = slack.get().quantity();
        String value = Double.isFinite(reading.value())
                ? quantity.name() + " = " + Numbers.brief(reading.value()) + Quantities.unit(quantity) + "\n"
                : "";
        String state = state(reading.margin());
        return value + "The rule " + (reading.margin() < TIGHT ? "is " : "") + state + ".";
    }

    private static Color holds(Palette palette) {
        return Palette.mix(palette.background(), palette.accent(), 0.22);
    }

    private static Color tight(Palette palette) {
        return Palette.mix(palette.background(), palette.accent(), 0.6);
    }

    private static Color broken(Palette palette) {
        return Palette.mix(palette.background(), palette.warning(), 0.75);
    }

    private Panel plotMap(Trellis trellis) {
        Slice plane = slice.get();
        Panel panel = trellis.single(plane.scale(0), plane.scale(1));
        ChartGraphics canvas = panel.canvas();
        panel.paintBackground(() -> {
            Mesh margin = slackValues.get().mesh(0.5);
            Mesh lack = new Mesh(
                    margin.x(),
                    margin.y(),
                    Arrays.stream(margin.z())
                            .map(column ->
                                    Arrays.stream(column).map(value -> -value).toArray())
                            .toArray(double[][]::new));
            paintRegion(panel, lack, -Double.MAX_VALUE, holds(canvas.palette()));
            paintRegion(panel, lack, -TIGHT, tight(canvas.palette()));
            Shape broken = panel.path(lack.outlines(Double.MIN_VALUE));
            canvas.fill(broken, broken(canvas.palette()));
            canvas.stroke(broken, canvas.palette().warning(), Strokes.CURVE);
            Crosshair.paintStrips(panel);
            if (slackValues.get().isBlank()) {
                canvas.centredText("The rule does not apply at these settings.", panel.area(), canvas.font());
            }
        });
        Crosshair.plot(panel, plane, settings);
        return panel;
    }

    /** The outline shows a region that is only a line or a point. */
    private static void paintRegion(Panel panel, Mesh mesh, double level, Color colour) {
        Shape region = panel.path(mesh.outlines(level));
        panel.canvas().fill(region, colour);
        panel.canvas().stroke(region, colour, Strokes.MARK);
    }

    /** The limited quantity along the only input, over the range that the rule allows it. */
    private Panel plotCurve(Trellis trellis, Palette palette) {
        Slice line = slice.get();
        double[] x = positions(0);
        List<RuleSlack.Reading> readings = Arrays.stream(x)
                .mapToObj(at -> line.region().contains(at) ? slack.get().read(line.at(at)) : RuleSlack.Reading.NONE)
                .toList();
        double[] values =
                readings.stream().mapToDouble(RuleSlack.Reading::value).toArray();
        List<Constraint> constraints = slack.get().constraints();
        Interval range = AxisScale.span(DoubleStream.concat(
                Arrays.stream(values),
                constraints.stream()
                        .flatMapToDouble(each -> DoubleStream.of(
                                each.limits().low(), each.limits().high()))));
        Panel panel = trellis.single(
                line.scale(0), AxisScale.padded(slack.get().quantity().label(), range));
        double half = line.input(0) instanceof Factor.Categorical ? 0.5 : 0;
        for (Constraint constraint : constraints) {
            Interval side = constraint.box().get(line.index(0));
            Interval limits = slack.get().limits(constraint);
            panel.band(
                    new double[] {side.low() - half, side.high() + half},
                    new double[] {limits.low(), limits.low()},
                    new double[] {limits.high(), limits.high()},
                    palette.accent());
        }
        double[] broken = readings.stream()
                .mapToDouble(reading -> reading.margin() < 0 ? reading.value() : Double.NaN)
                .toArray();
        if (half > 0) {
            IntStream.range(0, x.length)
                    .forEach(i -> panel.mark(
                            x[i],
                            values[i],
                            new Mark(
                                    Mark.Glyph.DIAMOND,
                                    Double.isNaN(broken[i]) ? palette.accent() : palette.warning())));
        } else {
            panel.line(x, values, palette.accent(), Strokes.CURVE);
            panel.line(x, broken, palette.warning(), Strokes.BOLD);
        }
        return panel;
    }
}
