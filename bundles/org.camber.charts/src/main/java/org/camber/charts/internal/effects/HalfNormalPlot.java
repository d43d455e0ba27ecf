package org.camber.charts.internal.effects;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.Figure;
import org.camber.charts.internal.draw.LegendEntry;
import org.camber.charts.internal.draw.Mark;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.Panel;
import org.camber.charts.internal.draw.Strokes;
import org.camber.charts.internal.draw.Trellis;
import org.camber.core.Interval;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Table;

/**
 * Daniel's plot (Technometrics 1, 1959): the i-th smallest of n effects against the quantile (i - 1/2) / n of the
 * half-normal distribution. Effects that are only noise lie along a line through the origin.
 */
public final class HalfNormalPlot extends Figure {
    private final EffectSizes sizes;
    private final List<EffectSizes.Entry> points;
    private final Map<EffectSizes.Entry, Double> quantiles = new HashMap<>();

    public HalfNormalPlot(EffectSizes sizes) {
        this.sizes = sizes;
        points = sizes.measured();
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        for (int i = 0; i < points.size(); i++) {
            quantiles.put(points.get(i), normal.inverseCumulativeProbability(1 - (i + 0.5) / points.size() / 2));
        }
    }

    @Override
    public String title() {
        return "Half-normal plot of the effects on " + sizes.response().name();
    }

    @Override
    public Table numbers() {
        return sizes.numbers(points)
                .number("half-normal quantile", "", quantiles::get)
                .table();
    }

    @Override
    protected void paint(ChartGraphics canvas) {
        Palette palette = canvas.palette();
        int untested = sizes.all().size() - points.size();
        Rectangle area = sizes.explain(
                        heading(canvas), palette, (label, entry) -> LegendEntry.of(label, mark(entry, palette)))
                .keyIf(sizes.limit().isPresent(), LegendEntry.line("noise", palette.grey(0.5), Strokes.THIN))
                .note(sizes.note(untested > 0 ? "Without " + Words.count(untested, "untested term") + "." : ""))
                .paint();
        double top = 1.1 * quantiles.get(points.get(0));
        Panel panel = new Trellis(canvas, area)
                .single(sizes.axis(0.06), AxisScale.tight("half-normal quantile", new Interval(0, top)));
        sizes.limit().ifPresent(limit -> {
            panel.line(new double[] {0, top}, new double[] {0, top}, palette.grey(0.5), Strokes.THIN);
            panel.verticalLine(limit, palette.warning(), Strokes.DASHED);
        });
        points.forEach(entry -> panel.mark(entry.size(), quantiles.get(entry), mark(entry, palette)));
        panel.over(() -> label(panel));
        panel.draw();
        // The wide circles go first, so that a point's own middle is never covered by its neighbour's rim.
        for (double reach : new double[] {0.6, 0.25}) {
            points.forEach(entry -> sizes.register(canvas, around(panel, entry, canvas.em(reach)), entry));
        }
    }

    private Mark mark(EffectSizes.Entry entry, Palette palette) {
        Mark.Glyph glyph = entry.leftOut() ? Mark.Glyph.RING : entry.isActive() ? Mark.Glyph.DIAMOND : Mark.Glyph.DOT;
        return new Mark(glyph, sizes.colour(entry, palette));
    }

    private Rectangle2D around(Panel panel, EffectSizes.Entry entry, double reach) {
        return new Rectangle2D.Double(
                panel.px(entry.size()) - reach, panel.py(quantiles.get(entry)) - reach, 2 * reach, 2 * reach);
    }

    /** Names the points from the largest down, on the side that has room, as long as the names hide nothing. */
    private void label(Panel panel) {
        ChartGraphics canvas = panel.canvas();
        List<Rectangle2D> taken = new ArrayList<>();
        points.forEach(entry -> taken.add(around(panel, entry, canvas.em(0.25))));
        for (EffectSizes.Entry entry : points) {
            String name = canvas.abridge(entry.label(), canvas.small(), 0.45 * panel.area().width);
            double width = canvas.width(name, canvas.small());
            double x = panel.px(entry.size());
            double y = panel.py(quantiles.get(entry));
            Optional<Rectangle2D> place = Stream.of(x + canvas.em(0.7), x - canvas.em(0.7) - width)
                    .<Rectangle2D>map(left -> new Rectangle2D.Double(left, y - canvas.em(0.45), width, canvas.em(0.9)))
                    .filter(box -> panel.area().contains(box) && taken.stream().noneMatch(box::intersects))
                    .findFirst();
            if (place.isEmpty() && !entry.effect().isActive()) {
                return;
            }
            place.ifPresent(box -> {
                Palette palette = canvas.palette();
                taken.add(box);
                canvas.fill(box, Palette.faded(palette.background(), 0.8));
                canvas.text(
                        name,
                        box.getX(),
                        y,
                        0,
                        canvas.small(),
                        entry.isActive() ? palette.foreground() : palette.muted());
                sizes.register(canvas, box, entry);
            });
        }
    }
}
