package org.camber.charts.internal.production;

import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.camber.charts.Size;
import org.camber.charts.Theme;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.ChartNumbers;
import org.camber.charts.internal.draw.Figure;
import org.camber.charts.internal.draw.LegendEntry;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.Panel;
import org.camber.charts.internal.draw.Strokes;
import org.camber.charts.internal.draw.Trellis;
import org.camber.core.Interval;
import org.camber.core.design.Layout;
import org.camber.core.model.Response;
import org.camber.core.shared.wording.Quantities;
import org.camber.core.table.Table;
import org.camber.doe.Optimum;
import org.camber.doe.SimulatedParts;
import org.camber.doe.shared.wording.StudyWording;

/** A histogram of simulated parts for each response, with its limits, and the parts beyond them in another colour. */
public final class PartsHistogram extends Figure {
    /** The vertical axis ends this much above the highest bar, which leaves room for the figures. */
    private static final double HEADROOM = 1.3;

    private final List<HistogramBins> responses;
    private final String settings;

    /** Takes the settings in words. */
    public PartsHistogram(List<SimulatedParts> parts, String settings) {
        responses = parts.stream().map(HistogramBins::of).toList();
        this.settings = settings;
    }

    @Override
    public String title() {
        return "Simulated parts";
    }

    @Override
    public Table numbers() {
        record Row(String response, HistogramBins.Bin bin) {}
        return new ChartNumbers<>(responses.stream()
                        .flatMap(each -> each.bins().stream()
                                .map(bin -> new Row(response(each).name(), bin)))
                        .toList())
                .text("response", Row::response)
                .number("from", "", row -> row.bin().low())
                .number("to", "", row -> row.bin().high())
                .number("share", "", row -> row.bin().share())
                .text("within limits", row -> row.bin().inside() ? "yes" : "no")
                .table();
    }

    private static Response response(HistogramBins histogram) {
        return histogram.parts().prediction().response();
    }

    @Override
    public Size preferredSize(Theme theme) {
        Layout layout = Layout.flowing(responses.size(), 3);
        return size(theme, Math.max(54, 6 + 26 * layout.columns()), 6 + 20 * layout.rows());
    }

    @Override
    public Size minimumSize(Theme theme) {
        Layout layout = Layout.flowing(responses.size(), 2);
        return size(theme, Math.max(26, 6 + 12 * layout.columns()), 5 + 11 * layout.rows());
    }

    @Override
    protected void paint(ChartGraphics canvas) {
        Palette palette = canvas.palette();
        boolean limited =
                responses.stream().anyMatch(each -> !each.parts().limits().equals(Interval.ALL));
        Rectangle area = heading(canvas)
                .note(settings)
                .keyIf(limited, LegendEntry.area("within limits", palette.accent()))
                .keyIf(limited, LegendEntry.area("outside", palette.warning()))
                .paint();
        double highest = responses.stream()
                .flatMap(each -> each.bins().stream())
                .mapToDouble(HistogramBins.Bin::share)
                .max()
                .orElse(1);
        List<Panel> panels = new Trellis(canvas, area)
                .flow(
                        responses.stream()
                                .map(each -> AxisScale.padded(response(each).label(), each.span()))
                                .toList(),
                        AxisScale.tight("parts [%]", new Interval(0, 100 * HEADROOM * highest)));
        for (int i = 0; i < panels.size(); i++) {
            paint(panels.get(i), responses.get(i));
        }
    }

    private static void paint(Panel panel, HistogramBins histogram) {
        ChartGraphics canvas = panel.canvas();
        Palette palette = canvas.palette();
        panel.over(() -> histogram.bins().forEach(bin -> {
            double left = panel.px(bin.low());
            double width = panel.px(bin.high()) - left;
            double gap = width > 4 ? 1 : 0;
            double top = panel.py(100 * bin.share());
            canvas.fill(
                    new Rectangle2D.Double(left + gap / 2, top, width - gap, panel.py(0) - top),
                    bin.inside() ? palette.accent() : palette.warning());
        }));
        double below = panel.area().y + canvas.em(1.8);
        for (double limit : HistogramBins.ends(histogram.parts().limits())) {
            if (histogram.span().contains(limit)) {
                panel.over(() -> canvas.stroke(
                        new Line2D.Double(panel.px(limit), below, panel.px(limit), panel.py(0)),
                        palette.foreground(),
                        Strokes.DASHED));
            }
        }
        panel.over(() -> canvas.text(
                canvas.shorten(summary(histogram.parts()), canvas.small(), panel.area().width - canvas.em(1)),
                panel.area().x + canvas.em(0.5),
                panel.area().y + canvas.em(0.9),
                0,
                canvas.small(),
                palette.foreground()));
        Response response = response(histogram);
        panel.tip((x, y) -> histogram.bins().stream()
                .filter(bin -> bin.low() <= x && x <= bin.high())
                .map(bin -> Quantities.interval(response, bin.low(), bin.high()) + "\n"
                        + Quantities.percent(bin.share()) + " of parts")
                .findFirst()
                .orElse(summary(histogram.parts())));
        panel.draw();
    }

    private static String summary(SimulatedParts parts) {
        Optimum.Prediction prediction = parts.prediction();
        return (parts.limits().equals(Interval.ALL)
                        ? ""
                        : Quantities.chance(parts.shareWithinLimits()) + " within limits; ")
                + "mean " + StudyWording.value(prediction)
                + (prediction.spread().isPresent()
                        ? ", " + StudyWording.SPREAD + " " + StudyWording.spread(prediction)
                        : "");
    }
}
