package org.camber.charts.internal.model;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.charts.CurvePoint;
import org.camber.charts.InputSettings;
import org.camber.charts.RuleEffect;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.ChartHeader;
import org.camber.charts.internal.draw.ChartNumbers;
import org.camber.charts.internal.draw.Figure;
import org.camber.charts.internal.draw.IncompleteRuns;
import org.camber.charts.internal.draw.Lazy;
import org.camber.charts.internal.draw.LegendEntry;
import org.camber.charts.internal.draw.Mark;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.Panel;
import org.camber.charts.internal.draw.ResponseAxis;
import org.camber.charts.internal.draw.RunMarks;
import org.camber.charts.internal.draw.Strokes;
import org.camber.charts.internal.draw.Tooltips;
import org.camber.charts.internal.draw.Trellis;
import org.camber.core.Interval;
import org.camber.core.design.Layout;
import org.camber.core.fit.Predictions;
import org.camber.core.model.Domain;
import org.camber.core.model.Model;
import org.camber.core.model.Requirement;
import org.camber.core.model.Runs;
import org.camber.core.rules.Rule;
import org.camber.core.shared.region.Components;
import org.camber.core.table.Table;

/**
 * A panel for each input, with the model under some rules and, faintly, without them. All runs show at their measured
 * values. The response's axis is that of the model without rules, so that it stands still while rules come and go.
 */
public final class RuleCurves extends Figure {
    private static final int SAMPLES = 49;
    private static final Predictions.Band BAND = Predictions.Band.MEAN;

    /** A logarithmic axis changes the look of the shapes that rules state, so it takes this ratio of an axis' ends. */
    private static final double MIN_LOGARITHMIC_RATIO = 1000;

    private final RuleEffect effect;
    private final InputSettings settings;
    private final Model model;
    private final Domain domain;
    private final Lazy<List<Curves>> curves = new Lazy<>(this::predict);

    /** The curves along one input. */
    private record Curves(ProfileTrace without, Optional<ProfileTrace> with) {
        ProfileTrace front() {
            return with.orElse(without);
        }
    }

    public RuleCurves(RuleEffect effect, InputSettings settings) {
        this.effect = effect;
        model = effect.with().orElse(effect.without());
        domain = model.domain();
        this.settings = settings.within(List.of(domain));
    }

    @Override
    public String title() {
        return domain.response().name() + " along each input" + (domain.size() > 1 ? ", from the knobs' settings" : "");
    }

    @Override
    public Table numbers() {
        ChartNumbers<ProfileTrace.Sample> sheet = new ChartNumbers<>(curves.get().stream()
                        .flatMap(pair -> Stream.concat(
                                pair.with().stream(), Stream.of(pair.without()).filter(any -> showsWithout())))
                        .flatMap(ProfileTrace::samples)
                        .toList())
                .text(
                        "rules",
                        sample ->
                                effect.with().equals(Optional.of(sample.trace().model())) ? "with" : "without")
                .text("varied", sample -> sample.trace().slice().input(0).name());
        domain.inputs().forEach(input -> sheet.input(input, sample -> sample.value(input)));
        return ProfileTrace.Sample.finish(sheet, domain.response().unit());
    }

    @Override
    protected Layout layout(int mostInARow) {
        return Layout.flowing(domain.size(), Math.min(5, mostInARow));
    }

    private boolean showsWithout() {
        return effect.with().filter(with -> with.findings().isEmpty()).isEmpty();
    }

    private List<Curves> predict() {
        double[] point = settings.point(domain);
        return IntStream.range(0, domain.size())
                .mapToObj(j -> new Slice(domain, point, List.of(j)))
                .map(slice -> new Curves(
                        new ProfileTrace(effect.without(), slice, SAMPLES, BAND),
                        effect.with().map(with -> new ProfileTrace(with, slice, SAMPLES, BAND))))
                .toList();
    }

    @Override
    protected void paint(ChartGraphics canvas) {
        Trellis trellis = new Trellis(canvas, explain(canvas).paint(), canvas.em(1.6), 0);
        List<Panel> panels = trellis.flow(
                curves.get().stream()
                        .map(pair -> pair.front().slice())
                        .map(slice -> linearUnlessWide(
                                slice.scale(0, effect.without()), slice.input(0).range()))
                        .toList(),
                linearUnlessWide(
                        ResponseAxis.of(effect.without(), ResponseAxis.label(model), reach()),
                        domain.response().range()));
        for (int j = 0; j < panels.size(); j++) {
            Slice slice = curves.get().get(j).front().slice();
            paintPanel(panels.get(j), curves.get().get(j));
            SettingKnob.paint(
                    panels.get(j),
                    slice.input(0),
                    slice.setting(0),
                    trellis.footOf(panels.get(j)),
                    x -> slice.moved(settings, x));
        }
    }

    private static AxisScale linearUnlessWide(AxisScale scale, Interval values) {
        return values.high() >= MIN_LOGARITHMIC_RATIO * values.low() ? scale : scale.or(Optional.empty());
    }

    /** A doubt may be about a value far beyond the runs, and a pin may draw the curve there. */
    private Interval reach() {
        Interval reach = DomainSample.of(effect.without()).reach();
        Interval far = new Interval(reach.at(-1), reach.at(2));
        double[] shown = curves.get().stream()
                .flatMap(pair -> pair.with().stream())
                .flatMapToDouble(trace -> Arrays.stream(trace.predictions().values()))
                .filter(Double::isFinite)
                .map(far::clamp)
                .toArray();
        return shown.length == 0 ? reach : reach.hull(Interval.spanning(shown));
    }

    private ChartHeader explain(ChartGraphics canvas) {
        Palette palette = canvas.palette();
        List<Slice> slices =
                curves.get().stream().map(pair -> pair.front().slice()).toList();
        List<Runs> runs = model.training().runs().stream().toList();
        ChartHeader heading = heading(canvas)
                .note(
                        slices.stream().anyMatch(Slice::hasFillers)
                                ? "As a component changes, the others keep their proportions."
                                : "")
                .keyIf(effect.with().isPresent(), LegendEntry.line(effect.label(), palette.accent(), Strokes.CURVE))
                .keyIf(showsWithout(), LegendEntry.line("without rules", faint(palette), Strokes.series(1)))
                // A draft has no band, but its key stays, lest the panels move when the proof arrives.
                .keyIf(
                        effect.with().isPresent()
                                && effect.without().surface().uncertainty().isPresent(),
                        ProfileTrace.bandKey(palette, BAND))
                .key(LegendEntry.of("run here", ProfileTrace.runHere(palette)))
                .keyIf(domain.size() > 1, LegendEntry.of("nearby", ProfileTrace.runNearby(palette)))
                .keyIf(domain.size() > 1, LegendEntry.of("elsewhere", runElsewhere(palette)))
                .keyIf(!effect.disputes().isEmpty(), LegendEntry.of("against a rule", runDisputing(palette)));
        RuleAnnotations.explain(heading, List.of(model), palette);
        IncompleteRuns.explainLimits(heading, runs, ProfileTrace.runHere(palette), false);
        return IncompleteRuns.explainFailures(heading, runs, palette)
                .keyIf(DomainSample.of(effect.without()).cutsRanges(), LegendEntry.outsideRegion());
    }

    private static Color faint(Palette palette) {
        return palette.grey(0.42);
    }

    private static Mark runElsewhere(Palette palette) {
        return Mark.dot(palette.grey(0.17));
    }

    private static Mark runDisputing(Palette palette) {
        return new Mark(Mark.Glyph.CROSS, palette.warning());
    }

    private void paintPanel(Panel panel, Curves pair) {
        ChartGraphics canvas = panel.canvas();
        Palette palette = canvas.palette();
        ProfileTrace front = pair.front();
        Slice slice = front.slice();
        Optional.ofNullable(effect.doubted().get(slice.input(0).name())).ifPresent(part -> paintDoubt(panel, part));
        if (showsWithout()) {
            pair.without().plotLine(panel, faint(palette), Strokes.series(1));
        }
        pair.with().ifPresent(trace -> trace.plot(panel, 0, true, x -> x));
        panel.handle((x, y) -> slice.moved(settings, x));
        panel.tip((x, y) -> {
            double at = slice.span(0).clamp(x);
            return slice.tooltip(() -> front.tooltip(at) + "\nClick to pin a value.", at);
        });
        canvas.hits().addPoints(panel.area(), (px, py) -> pointAt(slice, panel.x(px), panel.y(py)));
        slice.hatch(panel);
        panel.verticalLine(slice.setting(0), palette.grey(0.3), Strokes.THIN);
        RuleAnnotations.plot(panel, front);
        model.requirements().forEach(requirement -> plotPin(panel, slice, requirement));
        model.training().runs().ifPresent(runs -> plotRuns(panel, front, runs));
        panel.draw();
    }

    private static void paintDoubt(Panel panel, Interval part) {
        ChartGraphics canvas = panel.canvas();
        Rectangle2D box = panel.box(part, Interval.ALL);
        double more = Math.max(0, canvas.em(1.2) - box.getWidth()) / 2;
        box.setRect(box.getX() - more, box.getY(), box.getWidth() + 2 * more, box.getHeight());
        panel.over(() -> canvas.fill(
                box.createIntersection(panel.area()),
                Palette.faded(canvas.palette().warning(), 0.14)));
    }

    private Optional<CurvePoint> pointAt(Slice slice, double x, double y) {
        double at = slice.input(0).range().clamp(x);
        return slice.region().contains(at)
                ? Optional.of(new CurvePoint(
                        domain, Arrays.stream(slice.at(at)).boxed().toList(), y))
                : Optional.empty();
    }

    /** A bound at one point shows as a bar between its limits, which is pale unless it lies on the slice. */
    private void plotPin(Panel panel, Slice slice, Requirement requirement) {
        if (!(requirement.rule() instanceof Rule.Bound bound) || bound.where().isEmpty()) {
            return;
        }
        for (List<Interval> box : requirement.regions(domain)) {
            List<Integer> open = IntStream.range(0, box.size())
                    .filter(j -> !box.get(j).isPoint())
                    .boxed()
                    .toList();
            if (open.size() > 1 || !open.stream().allMatch(domain::isComponent)) {
                continue;
            }
            double[] corner = box.stream().mapToDouble(Interval::low).toArray();
            double[] point = open.isEmpty()
                    ? corner
                    : Components.of(domain.region().mixture().orElseThrow(), domain.inputs())
                            .filled(corner, open);
            if (slice.isNear(j -> point[j])) {
                panel.whiskers(
                        new double[] {point[slice.index(0)]},
                        new double[] {bound.limits().low()},
                        new double[] {bound.limits().high()},
                        Palette.faded(panel.canvas().palette().good(), slice.holds(j -> point[j]) ? 1 : 0.4));
            }
        }
    }

    private void plotRuns(Panel panel, ProfileTrace trace, Runs runs) {
        Palette palette = panel.canvas().palette();
        Slice slice = trace.slice();
        Set<Integer> lines = effect.disputes().stream()
                .filter(dispute -> dispute.requirement().rule() instanceof Rule.Bound
                        || dispute.requirement()
                                .rule()
                                .inputs()
                                .contains(slice.input(0).name()))
                .flatMap(dispute -> dispute.lines().stream())
                .collect(Collectors.toSet());
        IntPredicate disputes = run -> lines.contains(runs.line(run));
        RunMarks far = marks(
                slice,
                runs,
                run -> !disputes.test(run) && !slice.isNear(j -> runs.input(run, j)),
                run -> IncompleteRuns.mark(runs.censoring(run), runElsewhere(palette), false));
        panel.runsBeneath(far);
        trace.runs(panel.canvas()).ifPresent(panel::runs);
        trace.plotFailures(panel, slice.input(0));
        panel.runs(marks(slice, runs, disputes, run -> runDisputing(palette)));
    }

    private RunMarks marks(Slice slice, Runs runs, IntPredicate wanted, IntFunction<Mark> mark) {
        int[] shown = IntStream.range(0, runs.size()).filter(wanted).toArray();
        return new RunMarks(
                shown.length,
                i -> runs.input(shown[i], slice.index(0)),
                i -> runs.response(shown[i]),
                i -> runs.line(shown[i]),
                i -> mark.apply(shown[i]),
                i -> Tooltips.run(domain, runs, shown[i]));
    }
}
