package org.camber.charts.internal.model;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.charts.InputSettings;
import org.camber.charts.LabelledModel;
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
import org.camber.charts.internal.draw.ResponseAxis;
import org.camber.charts.internal.draw.RunMarks;
import org.camber.charts.internal.draw.Strokes;
import org.camber.charts.internal.draw.Tooltips;
import org.camber.charts.internal.draw.Trellis;
import org.camber.core.Interval;
import org.camber.core.fit.Predictions;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Response;
import org.camber.core.model.Runs;
import org.camber.core.model.Trace;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Table;

/** Models over one input, with the runs and, along the bottom, the points at which the solver imposed the rules. */
public final class CurvePlot extends Figure {
    private static final int SAMPLES = 201;

    private final List<LabelledModel> models;
    private final Model first;
    private final SharedInputs shared;
    private final Predictions.Band band;
    private final Lazy<Factor> input;
    private final Lazy<List<Line>> lines = new Lazy<>(this::predict);

    /** A model that has the input and can predict at the settings, with its number among all. */
    private record Line(String label, int series, ProfileTrace trace) {}

    public CurvePlot(List<LabelledModel> models, InputSettings settings, List<String> axes, Predictions.Band band) {
        this.models = List.copyOf(models);
        this.band = band;
        first = models.get(0).model();
        shared = new SharedInputs(models.stream().map(LabelledModel::model).toList(), settings);
        List<String> names = List.copyOf(axes);
        // The first model's inputs come first among the shared ones.
        input = new Lazy<>(
                () -> shared.inputs().get(DomainSample.axes(first, names, 1).get(0)));
    }

    @Override
    public String title() {
        return Words.list(responses().stream().map(Response::name).distinct().toList()) + " against "
                + input.get().name();
    }

    @Override
    public Table numbers() {
        Map<ProfileTrace, String> labels = lines.get().stream().collect(Collectors.toMap(Line::trace, Line::label));
        ChartNumbers<ProfileTrace.Sample> sheet = new ChartNumbers<>(lines.get().stream()
                        .flatMap(line -> line.trace().samples())
                        .toList())
                .text("model", sample -> labels.get(sample.trace()));
        shared.inputs().forEach(each -> sheet.input(each, sample -> sample.value(each)));
        boolean oneUnit = responses().stream().map(Response::unit).distinct().count() == 1;
        return ProfileTrace.Sample.finish(sheet, oneUnit ? responses().get(0).unit() : "");
    }

    private List<Response> responses() {
        return models.stream().map(each -> each.model().domain().response()).toList();
    }

    private List<Line> predict() {
        List<Line> found = new ArrayList<>();
        for (int i = 0; i < models.size(); i++) {
            Model model = models.get(i).model();
            int index = SharedInputs.indexIn(model.domain(), input.get());
            if (index >= 0 && shared.unknownTo(model).isEmpty()) {
                Slice slice = new Slice(model.domain(), shared.settings().point(model.domain()), List.of(index));
                found.add(new Line(models.get(i).label(), i, new ProfileTrace(model, slice, SAMPLES, band)));
            }
        }
        return found;
    }

    @Override
    protected void paint(ChartGraphics canvas) {
        if (lines.get().isEmpty()) {
            canvas.centredText(
                    "The model was not fitted for " + shared.unknownTo(first).orElseThrow() + ". Choose another level.",
                    heading(canvas).paint(),
                    canvas.font());
            return;
        }
        ProfileTrace lead = lines.get().get(0).trace();
        Factor own = lead.slice().input(0);
        List<Trace.Location> locations = lead.model().trace().locations().stream()
                .filter(location -> lead.slice().isNear(location.at()::get))
                .sorted(Comparator.comparing(Trace.Location::binds))
                .toList();
        Set<String> seen = new HashSet<>();
        List<RunMarks> runMarks = lines.get().stream()
                .map(Line::trace)
                .filter(trace -> seen.add(trace.model().domain().response().name()))
                .flatMap(trace ->
                        trace
                                .runs(canvas)
                                .map(runs -> SharedInputs.translate(
                                        runs, trace.slice().input(0), input.get()))
                                .stream())
                .toList();
        Panel panel = new Trellis(canvas, paintHeading(canvas, lead, locations))
                .single(shared.scale(input.get()), responseScale(lead, runMarks, !locations.isEmpty()));
        for (Line line : lines.get()) {
            Factor from = line.trace().slice().input(0);
            line.trace()
                    .plot(
                            panel,
                            line.series(),
                            line.trace() == lead,
                            x -> SharedInputs.translate(x, from, input.get()));
        }
        lead.slice().hatch(panel, input.get());
        panel.tip((x, y) -> tooltip(lead, x));
        // Over several curves, the signs of the first would seem to apply to all.
        if (models.size() == 1) {
            RuleAnnotations.plot(panel, lead);
        }
        for (Trace.Location location : locations) {
            double x = SharedInputs.translate(location.at().get(lead.slice().index(0)), own, input.get());
            panel.over(() -> paintLocation(panel, lead.model(), location, panel.px(x)));
        }
        runMarks.forEach(panel::runs);
        lines.get().forEach(line -> line.trace().plotFailures(panel, input.get()));
        panel.draw();
    }

    private Rectangle paintHeading(ChartGraphics canvas, ProfileTrace lead, List<Trace.Location> locations) {
        Palette palette = canvas.palette();
        ChartHeader heading = lead.slice().describe(heading(canvas));
        for (int i = 0; i < models.size() && models.size() > 1; i++) {
            int series = i;
            boolean shown = lines.get().stream().anyMatch(line -> line.series() == series);
            heading.key(LegendEntry.line(
                    models.get(i).label() + (shown ? "" : " (no curve here)"), palette.series(i), Strokes.series(i)));
        }
        LegendEntry interval = ProfileTrace.bandKey(palette, band);
        heading.keyIf(
                lead.predictions().hasBand(),
                models.size() == 1
                        ? interval
                        : new LegendEntry(lines.get().get(0).label() + ": " + interval.label(), interval.swatch()));
        if (lead.model().training().runs().isPresent()) {
            List<Runs> runs = models.stream()
                    .flatMap(each -> each.model().training().runs().stream())
                    .toList();
            lead.slice()
                    .explain(heading, runs, ProfileTrace.runHere(palette), ProfileTrace.runNearby(palette), palette);
        }
        return RuleAnnotations.explain(heading, models.size() == 1 ? List.of(lead.model()) : List.of(), palette)
                .keyIf(
                        locations.stream().anyMatch(location -> !location.binds()),
                        LegendEntry.of("rule imposed", mark(palette, false)))
                .keyIf(
                        locations.stream().anyMatch(Trace.Location::binds),
                        LegendEntry.of("rule binds", mark(palette, true)))
                .paint();
    }

    private AxisScale responseScale(ProfileTrace lead, List<RunMarks> runMarks, boolean withLocations) {
        Interval values = AxisScale.span(DoubleStream.concat(
                lines.get().stream()
                        .flatMapToDouble(
                                line -> Arrays.stream(line.trace().predictions().values())),
                runMarks.stream()
                        .flatMapToDouble(runs -> IntStream.range(0, runs.size()).mapToDouble(runs.y()))));
        // An interval may be infinite, so it widens the axis by a limited amount.
        double room = Math.max(
                        values.width(), lead.model().domain().response().range().width())
                / 2;
        Interval allowed = new Interval(values.low() - room, values.high() + room);
        Interval range = AxisScale.span(Stream.of(
                        lead.predictions().low(), lead.predictions().high(), new double[] {values.low(), values.high()})
                .flatMapToDouble(Arrays::stream)
                .map(allowed::clamp));
        List<String> labels = models.stream()
                .map(each -> ResponseAxis.label(each.model()))
                .distinct()
                .toList();
        return (labels.size() == 1
                        ? ResponseAxis.of(first, labels.get(0), range)
                        : AxisScale.padded(String.join(", ", labels), range))
                .extendedDown(withLocations ? 0.04 : 0);
    }

    private String tooltip(ProfileTrace lead, double x) {
        Factor own = lead.slice().input(0);
        double at = lead.slice().span(0).clamp(SharedInputs.translate(x, input.get(), own));
        if (Double.isNaN(at)) {
            return Tooltips.of(input.get(), x);
        }
        Supplier<String> values = () -> models.size() == 1
                ? lead.tooltip(at)
                : lines.get().stream()
                        .map(line -> {
                            ProfileTrace trace = line.trace();
                            double there = SharedInputs.translate(
                                    at, own, trace.slice().input(0));
                            double value = Double.isNaN(there)
                                    ? there
                                    : trace.model().predict(trace.slice().at(there));
                            return line.label() + ": "
                                    + Tooltips.of(trace.model().domain().response(), value);
                        })
                        .collect(Collectors.joining("\n"));
        return lead.slice().tooltip(values, at);
    }

    private static Mark mark(Palette palette, boolean binds) {
        return binds ? new Mark(Mark.Glyph.TRIANGLE, palette.good()) : new Mark(Mark.Glyph.TICK, palette.grey(0.55));
    }

    private static void paintLocation(Panel panel, Model model, Trace.Location location, double x) {
        ChartGraphics canvas = panel.canvas();
        double y = panel.area().getMaxY() - canvas.em(0.36);
        mark(canvas.palette(), location.binds()).paint(canvas, x, y);
        canvas.hits()
                .addTip(
                        new Rectangle2D.Double(x - 4, y - 6, 8, 12),
                        (px, py) -> model.findings()
                                        .get(location.rule())
                                        .requirement()
                                        .text()
                                + (location.binds() ? "\nbinds at " : "\nwas imposed at ")
                                + model.domain().describe(location.at()));
    }
}
