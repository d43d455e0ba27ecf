package org.camber.charts.internal.model;

import java.awt.Color;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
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
import org.camber.charts.internal.draw.ResponseAxis;
import org.camber.charts.internal.draw.Strokes;
import org.camber.charts.internal.draw.Trellis;
import org.camber.core.Interval;
import org.camber.core.fit.Predictions;
import org.camber.core.model.Domain;
import org.camber.core.model.Model;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;

/**
 * The response along each component of a mixture, from a reference blend and as far as the region reaches, with the other components in
 * proportion: Cox's response trace.
 */
public final class TracePlot extends Figure {

    private static final int SAMPLES = 81;

    private final Model model;
    private final Domain domain;
    private final double[] reference;
    private final Lazy<List<ProfileTrace>> traces = new Lazy<>(this::predict);

    public TracePlot(Model model, InputSettings settings) {
        this.model = model;
        domain = model.domain();
        reference = settings.point(domain);
    }

    private List<ProfileTrace> predict() {
        return IntStream.range(0, domain.size())
                .filter(domain::isComponent)
                .mapToObj(j -> new ProfileTrace(
                        model, new Slice(domain, reference, List.of(j)), SAMPLES, Predictions.Band.MEAN))
                .toList();
    }

    @Override
    public String title() {
        return domain.response().name() + " along each component";
    }

    @Override
    public Table numbers() {
        ChartNumbers<ProfileTrace.Sample> sheet = new ChartNumbers<>(
                        traces.get().stream().flatMap(ProfileTrace::samples).toList())
                .text("varied", sample -> sample.trace().slice().input(0).name())
                .number(
                        "change",
                        unit(),
                        sample -> sample.trace().x(sample.index())
                                - sample.trace().slice().setting(0));
        domain.inputs().forEach(input -> sheet.input(input, sample -> sample.value(input)));
        return ProfileTrace.Sample.finish(sheet, domain.response().unit());
    }

    private String unit() {
        return traces.get().get(0).slice().input(0).unit();
    }

    @Override
    protected void paint(ChartGraphics canvas) {
        Palette palette = canvas.palette();
        List<ProfileTrace> all = traces.get();
        ChartHeader heading = new Slice(domain, reference, List.of()).describe(heading(canvas), false);
        for (int i = 0; i < all.size(); i++) {
            heading.key(LegendEntry.line(all.get(i).slice().input(0).name(), palette.series(i), Strokes.series(i)));
        }
        Rectangle area = heading.paint();
        if (all.stream().allMatch(trace -> trace.size() == 0)) {
            canvas.centredText(
                    "No component can reach the region from this blend. Choose another.", area, canvas.font());
            return;
        }
        Interval changes = AxisScale.span(all.stream().flatMapToDouble(trace -> Arrays.stream(changes(trace))));
        Interval values = AxisScale.span(all.stream()
                .flatMapToDouble(trace -> Arrays.stream(trace.predictions().values())));
        Panel panel = new Trellis(canvas, area)
                .single(
                        AxisScale.padded(
                                new NumberColumn("change in the component, with the others in proportion", unit())
                                        .label(),
                                changes),
                        // A flat response must look flat.
                        ResponseAxis.of(
                                model,
                                ResponseAxis.label(model),
                                values.hull(Interval.point(values.low()
                                        + 0.01 * domain.response().range().width()))));
        panel.verticalLine(0, palette.grey(0.4), Strokes.DASHED);
        for (int i = 0; i < all.size(); i++) {
            plot(panel, all.get(i), i);
        }
        if (all.get(0).slice().isInRegion()) {
            panel.mark(0, model.predict(reference), new Mark(Mark.Glyph.DIAMOND, palette.foreground()));
        }
        panel.tip(this::tooltip);
        panel.draw();
    }

    private static double[] changes(ProfileTrace trace) {
        return IntStream.range(0, trace.size())
                .mapToDouble(i -> trace.x(i) - trace.slice().setting(0))
                .toArray();
    }

    /** A line for each stretch in the region, and a dot at each end. */
    private static void plot(Panel panel, ProfileTrace trace, int series) {
        Color colour = panel.canvas().palette().series(series);
        double[] x = changes(trace);
        double[] y = trace.predictions().values();
        double slack = 1e-9 * trace.slice().span(0).width();
        for (Interval stretch : trace.slice().region().intervals()) {
            panel.line(
                    x,
                    IntStream.range(0, x.length)
                            .mapToDouble(
                                    i -> Math.abs(stretch.clamp(trace.x(i)) - trace.x(i)) <= slack ? y[i] : Double.NaN)
                            .toArray(),
                    colour,
                    Strokes.series(series));
        }
        if (x.length > 0) {
            panel.mark(x[0], y[0], Mark.dot(colour));
            panel.mark(x[x.length - 1], y[x.length - 1], Mark.dot(colour));
        }
    }

    /** The blend on the line that is nearest above or below. */
    private String tooltip(double change, double response) {
        return traces.get().stream()
                .filter(trace -> trace.slice().region().contains(trace.slice().setting(0) + change))
                .min(Comparator.comparingDouble(trace ->
                        Math.abs(model.predict(trace.slice().at(trace.slice().setting(0) + change)) - response)))
                .map(trace -> trace.slice()
                        .tooltip(
                                () -> trace.tooltip(trace.slice().setting(0) + change),
                                trace.slice().setting(0) + change))
                .orElse("Outside the region.");
    }
}
