package org.camber.charts.internal.model;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import org.camber.charts.InputSettings;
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
import org.camber.charts.internal.draw.Strokes;
import org.camber.charts.internal.draw.Tooltips;
import org.camber.charts.internal.draw.Trellis;
import org.camber.core.Interval;
import org.camber.core.design.Layout;
import org.camber.core.fit.Predictions;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Response;
import org.camber.core.model.Runs;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.Quantities;
import org.camber.core.table.Table;

/** A panel for each input and a row for each model: how the response moves if only that input does. With a component, the others of its
 * mixture move in proportion. */
public final class Profiler extends Figure {
    /** The predictions of one frame, shared among its panels. */
    private static final int BUDGET = 400;

    private static final Interval SAMPLES = new Interval(41, 161);

    private final List<Model> models;
    private final SharedInputs shared;
    private final InputSettings given;
    private final Predictions.Band band;
    private final Lazy<List<Row>> rows = new Lazy<>(this::predict);

    /**
     * One model's part.
     *
     * @param traces one for each of its inputs; none if it cannot predict at the settings
     */
    private record Row(Model model, List<ProfileTrace> traces, PredictionSeries here, Interval reach) {
        double value() {
            return traces.isEmpty() ? Double.NaN : here.values()[0];
        }
    }

    public Profiler(List<Model> models, InputSettings settings, Predictions.Band band) {
        this.models = List.copyOf(models);
        this.band = band;
        given = settings;
        shared = new SharedInputs(models, settings);
    }

    @Override
    public String title() {
        return "Profile of "
                + Words.list(models.stream()
                        .map(model -> model.domain().response().name())
                        .distinct()
                        .toList());
    }

    @Override
    public Table numbers() {
        ChartNumbers<ProfileTrace.Sample> sheet = new ChartNumbers<>(rows.get().stream()
                        .flatMap(row -> row.traces().stream())
                        .flatMap(ProfileTrace::samples)
                        .toList())
                .text("response", sample -> label(sample.trace().model()))
                .text("varied", sample -> sample.trace().slice().input(0).name());
        shared.inputs().forEach(input -> sheet.input(input, sample -> sample.value(input)));
        return ProfileTrace.Sample.finish(sheet, "");
    }

    @Override
    protected Layout layout(int mostInARow) {
        int columns = shared.inputs().size();
        return models.size() == 1 ? Layout.flowing(columns, mostInARow) : new Layout(columns + 1, models.size());
    }

    /** A row's response. Several models of one response are told apart by their methods, or else by their numbers. */
    private String label(Model model) {
        Response response = model.domain().response();
        List<Model> rivals = models.stream()
                .filter(other -> other.domain().response().name().equals(response.name()))
                .toList();
        if (rivals.size() == 1) {
            return ResponseAxis.label(model);
        }
        boolean byMethod =
                rivals.stream().map(other -> other.recipe().method()).distinct().count() == rivals.size();
        return ResponseAxis.label(model) + " ("
                + (byMethod ? model.recipe().method() : String.valueOf(rivals.indexOf(model) + 1)) + ")";
    }

    private List<Row> predict() {
        int samples = (int)
                SAMPLES.clamp((double) BUDGET / models.size() / shared.inputs().size());
        return Parallel.map(models, model -> {
            double[] point = shared.settings().point(model.domain());
            List<ProfileTrace> traces = shared.unknownTo(model).isPresent()
                    ? List.of()
                    : Parallel.map(
                            point.length,
                            j -> new ProfileTrace(model, new Slice(model.domain(), point, List.of(j)), samples, band));
            PredictionSeries here = PredictionSeries.at(model, point, band);
            Interval reach = DomainSample.of(model).reach();
            double value = here.values()[0];
            return new Row(model, traces, here, Double.isFinite(value) ? reach.hull(Interval.point(value)) : reach);
        });
    }

    @Override
    protected void paint(ChartGraphics canvas) {
        Palette palette = canvas.palette();
        List<Slice> slices = rows.get().stream()
                .flatMap(row -> row.traces().stream())
                .map(ProfileTrace::slice)
                .toList();
        ChartHeader heading = heading(canvas)
                .note(
                        slices.stream().anyMatch(Slice::hasFillers)
                                ? "As a component changes, the others keep their proportions."
                                : "")
                .warning(slices.stream().allMatch(Slice::isInRegion) ? "" : Slice.OUTSIDE_REGION)
                .keyIf(rows.get().stream().anyMatch(row -> row.here().hasBand()), ProfileTrace.bandKey(palette, band));
        List<Runs> runs = models.stream()
                .flatMap(model -> model.training().runs().stream())
                .toList();
        if (!runs.isEmpty()) {
            heading.key(LegendEntry.of("run here", ProfileTrace.runHere(palette)))
                    .keyIf(shared.inputs().size() > 1, LegendEntry.of("nearby", ProfileTrace.runNearby(palette)))
                    .selectedRuns();
            IncompleteRuns.explainLimits(heading, runs, ProfileTrace.runHere(palette), false);
            IncompleteRuns.explainFailures(heading, runs, palette);
        }
        Rectangle area = RuleAnnotations.explain(heading, models, palette)
                .keyIf(slices.stream().anyMatch(Slice::isHatched), LegendEntry.outside())
                // The key stays while a setting is dragged, lest the panels move.
                .keyIf(
                        models.stream().anyMatch(model -> DomainSample.of(model).cutsRanges()),
                        LegendEntry.outsideRegion())
                .paint();
        double side = rows.get().stream()
                .mapToDouble(row -> readoutWidth(canvas, row))
                .max()
                .orElseThrow();
        Trellis trellis = new Trellis(canvas, area, canvas.em(1.6), side);
        List<AxisScale> columns = shared.inputs().stream().map(shared::scale).toList();
        List<AxisScale> responses = rows.get().stream()
                .map(row -> ResponseAxis.of(row.model(), label(row.model()), row.reach()))
                .toList();
        List<List<Panel>> panels = models.size() == 1
                ? List.of(trellis.flow(columns, responses.get(0)))
                : trellis.grid(columns, responses);
        for (int r = 0; r < panels.size(); r++) {
            for (int c = 0; c < columns.size(); c++) {
                paintPanel(
                        panels.get(r).get(c), rows.get().get(r), shared.inputs().get(c));
            }
            paintReadout(panels.get(r).get(0), rows.get().get(r), area.getMaxX() - side + canvas.em(0.5));
        }
        for (int c = 0; c < columns.size(); c++) {
            Panel panel = panels.get(panels.size() - 1).get(c);
            Factor input = shared.inputs().get(c);
            SettingKnob.paint(
                    panel, input, shared.settings().value(input), trellis.footOf(panel), x -> moved(input, x));
        }
    }

    private boolean isOutside(Model model) {
        return !model.domain().contains(shared.settings().point(model.domain()));
    }

    private void paintPanel(Panel panel, Row row, Factor input) {
        ChartGraphics canvas = panel.canvas();
        Palette palette = canvas.palette();
        int index = SharedInputs.indexIn(row.model().domain(), input);
        double setting = shared.settings().value(input);
        panel.handle((x, y) -> moved(input, x));
        if (row.traces().isEmpty() || index < 0) {
            String why = shared.unknownTo(row.model())
                    .map(level -> "not fitted for " + level)
                    .orElse("not an input of this model");
            panel.paintBackground(() -> canvas.centredText(why, panel.area(), canvas.small()));
        } else {
            ProfileTrace trace = row.traces().get(index);
            Factor own = trace.slice().input(0);
            trace.plot(panel, 0, true, x -> SharedInputs.translate(x, own, input));

            panel.tip((x, y) -> {
                double at = SharedInputs.translate(x, input, own);
                return Double.isNaN(at)
                        ? "Not fitted for " + Tooltips.of(input, x)
                        : tooltip(trace, trace.slice().span(0).clamp(at));
            });
            trace.slice().hatch(panel, input);
            if (Double.isFinite(row.value())) {
                panel.level(row.value(), palette.grey(0.4));
            }
            panel.verticalLine(setting, palette.grey(0.75), Strokes.THIN);
            RuleAnnotations.plot(panel, trace);
            trace.runs(canvas).ifPresent(runs -> panel.runs(SharedInputs.translate(runs, own, input)));
            trace.plotFailures(panel, input);
            panel.mark(setting, row.value(), new Mark(Mark.Glyph.DIAMOND, palette.accent()));
        }
        panel.draw();
    }

    private static String tooltip(ProfileTrace trace, double x) {
        return trace.slice().tooltip(() -> trace.tooltip(x), x);
    }

    /** Each model's region in turn has its say. */
    private InputSettings moved(Factor input, double x) {
        InputSettings moved = given.within(models.stream().map(Model::domain).toList());
        double value = input.range().clamp(x);
        for (Row row : rows.get()) {
            Domain domain = row.model().domain();
            int index = SharedInputs.indexIn(domain, input);
            double own = index < 0 ? Double.NaN : SharedInputs.translate(value, input, domain.input(index));
            if (domain.region().cutsBox() && !row.traces().isEmpty() && !Double.isNaN(own)) {
                moved = row.traces().get(index).slice().moved(moved, own);
                value = moved.value(input);
            }
        }
        return moved.with(input, value);
    }

    /** Wide enough for any value in the domain, so that the panels stand still while it changes. */
    private static double readoutWidth(ChartGraphics canvas, Row row) {
        Response response = row.model().domain().response();
        Interval reach = row.reach();
        int length = DoubleStream.of(reach.low(), reach.at(0.3137), reach.at(0.8713), reach.high())
                .mapToInt(value -> brief(response, value).length())
                .max()
                .orElseThrow();
        return canvas.width("0".repeat(length), canvas.bold()) + canvas.em(0.5);
    }

    private static String brief(Response response, double value) {
        return Double.isFinite(value)
                        && Math.abs(value) > 1e-6 * response.range().width()
                ? Quantities.amount(
                        response, Math.abs(value) < 0.01 * response.range().width() ? Numbers.round(value, 2) : value)
                : Quantities.amount(response, value);
    }

    /** The prediction at the settings, beside its row, between the ends of its interval. */
    private void paintReadout(Panel panel, Row row, double x) {
        ChartGraphics canvas = panel.canvas();
        Rectangle area = panel.area();
        Response response = row.model().domain().response();
        double step = canvas.em(1.15);
        boolean withEnds = row.here().hasBand() && Double.isFinite(row.value()) && area.height >= 2.8 * step;
        double margin = Math.min(area.height / 2.0, withEnds ? 1.4 * step : step / 2);
        double y = Double.isFinite(row.value())
                ? Math.max(area.y + margin, Math.min(area.getMaxY() - margin, panel.py(row.value())))
                : area.getCenterY();
        Color colour = isOutside(row.model())
                ? canvas.palette().warning()
                : canvas.palette().accent();
        canvas.text(brief(response, row.value()), x, y, 0, canvas.bold(), colour);
        if (withEnds) {
            canvas.text(
                    brief(response, row.here().high()[0]),
                    x,
                    y - step,
                    0,
                    canvas.small(),
                    canvas.palette().muted());
            canvas.text(
                    brief(response, row.here().low()[0]),
                    x,
                    y + step,
                    0,
                    canvas.small(),
                    canvas.palette().muted());
        }
        if (!row.traces().isEmpty()) {
            canvas.hits()
                    .addTip(
                            new Rectangle2D.Double(x, area.y, canvas.size().width() - x, area.height),
                            (px, py) -> row.here().tooltip(response, band));
        }
    }
}
