package org.camber.charts.internal.effects;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.camber.charts.Size;
import org.camber.charts.Theme;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.Figure;
import org.camber.charts.internal.draw.LegendEntry;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.Panel;
import org.camber.charts.internal.draw.Strokes;
import org.camber.charts.internal.draw.Trellis;
import org.camber.core.shared.wording.Quantities;
import org.camber.core.table.Table;
import org.camber.effects.analysis.TermEffect;

/** A bar for each term's effect, the largest on top, with the line beyond which a term is active. */
public final class ParetoChart extends Figure {
    /** Further terms are smaller still, and only make the chart longer. */
    private static final int MAX_BARS = 40;

    private final EffectSizes sizes;
    private final List<EffectSizes.Entry> bars;

    public ParetoChart(EffectSizes sizes) {
        this.sizes = sizes;
        bars = sizes.all().stream().limit(MAX_BARS).toList();
    }

    @Override
    public String title() {
        return "Pareto chart of the effects on " + sizes.response().name();
    }

    @Override
    public Table numbers() {
        return sizes.numbers(sizes.all()).table();
    }

    @Override
    public Size preferredSize(Theme theme) {
        return size(theme, 60, Math.max(18, 9 + 1.7 * bars.size()));
    }

    @Override
    public Size minimumSize(Theme theme) {
        return size(theme, 28, 9.5 + 1.05 * bars.size());
    }

    @Override
    protected void paint(ChartGraphics canvas) {
        Palette palette = canvas.palette();
        int hidden = sizes.all().size() - bars.size();
        Rectangle area = sizes.explain(
                        heading(canvas),
                        palette,
                        (label, entry) -> new LegendEntry(label, (any, box) -> paintBar(canvas, box, entry)))
                .note(sizes.note(
                        hidden > 0
                                ? "The largest " + bars.size() + " of "
                                        + sizes.all().size() + " terms."
                                : ""))
                .paint();
        List<EffectSizes.Entry> upwards = new ArrayList<>(bars);
        Collections.reverse(upwards);
        double label = bars.stream()
                .mapToDouble(entry -> canvas.width(value(entry), canvas.small()))
                .max()
                .orElse(0);
        Panel panel = new Trellis(canvas, area)
                .single(
                        sizes.axis(Math.min(0.4, (label + canvas.em(1)) / Math.max(1, 0.6 * area.width))),
                        AxisScale.ofLevels(
                                "",
                                upwards.stream().map(EffectSizes.Entry::label).toList()));
        double pitch = panel.area().getHeight() / upwards.size();
        double thickness = Math.min(0.68 * pitch, canvas.em(1.8));
        List<Runnable> values = new ArrayList<>();
        for (int i = 0; i < upwards.size(); i++) {
            EffectSizes.Entry entry = upwards.get(i);
            double y = panel.py(i);
            double end = panel.px(entry.isMeasured() ? entry.size() : 0);
            panel.over(() -> paintBar(
                    canvas,
                    new Rectangle2D.Double(panel.px(0), y - thickness / 2, end - panel.px(0), thickness),
                    entry));
            values.add(() -> writeValue(canvas, entry, end + canvas.em(0.4), y));
            sizes.register(canvas, new Rectangle2D.Double(area.x, y - pitch / 2, area.width, pitch), entry);
        }
        sizes.limit().ifPresent(limit -> panel.verticalLine(limit, palette.warning(), Strokes.DASHED));
        values.forEach(panel::over);
        panel.draw();
    }

    private void paintBar(ChartGraphics canvas, Rectangle2D box, EffectSizes.Entry entry) {
        Color colour = sizes.colour(entry, canvas.palette());
        if (entry.leftOut()) {
            canvas.stroke(box, colour, Strokes.THIN);
        } else {
            canvas.fill(box, colour);
        }
    }

    /** On the background's colour, so that the limit's line does not strike it out. */
    private void writeValue(ChartGraphics canvas, EffectSizes.Entry entry, double x, double y) {
        Palette palette = canvas.palette();
        String text = value(entry);
        canvas.fill(
                new Rectangle2D.Double(x, y - canvas.em(0.42), canvas.width(text, canvas.small()), canvas.em(0.84)),
                palette.background());
        canvas.text(text, x, y, 0, canvas.small(), entry.isActive() ? palette.foreground() : palette.muted());
    }

    private String value(EffectSizes.Entry entry) {
        TermEffect effect = entry.effect();
        return (effect.effect().isPresent()
                        ? sizes.signed(effect.effect().getAsDouble()) + Quantities.unit(sizes.response())
                        : effect.df() + " df")
                + (effect.wholePlot() ? ", whole plot" : "")
                + (entry.isMeasured() ? "" : ", not tested");
    }
}
