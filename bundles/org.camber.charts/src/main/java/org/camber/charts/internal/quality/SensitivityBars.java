package org.camber.charts.internal.quality;

import java.awt.Color;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.camber.charts.Size;
import org.camber.charts.Theme;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.ChartNumbers;
import org.camber.charts.internal.draw.Figure;
import org.camber.charts.internal.draw.LegendEntry;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.Panel;
import org.camber.charts.internal.draw.Trellis;
import org.camber.core.Interval;
import org.camber.core.fit.Diagnostics;
import org.camber.core.model.Domain;
import org.camber.core.shared.wording.Quantities;
import org.camber.core.shared.wording.RegionWording;
import org.camber.core.table.Table;

/** A bar for each input's share of the variation, alone and with its interactions, and one for each strong pair. */
public final class SensitivityBars extends Figure {
    private final Domain domain;
    private final List<Bar> bars;

    /** One bar. That of a pair of inputs has no main effect. */
    private record Bar(String name, double alone, double total) {}

    public SensitivityBars(Domain domain, Diagnostics diagnostics) {
        this.domain = domain;
        bars = Stream.concat(
                        diagnostics.shares().stream()
                                .map(share -> new Bar(share.input(), share.alone(), share.total()))
                                .sorted(Comparator.comparingDouble(bar -> -bar.total())),
                        diagnostics.interactions().stream()
                                .map(pair -> new Bar(pair.first() + " × " + pair.second(), Double.NaN, pair.share())))
                .toList();
    }

    @Override
    public String title() {
        return "What moves " + domain.response().name();
    }

    @Override
    public Table numbers() {
        return new ChartNumbers<>(bars)
                .text("input", Bar::name)
                .number("alone", "", Bar::alone)
                .number("in all", "", Bar::total)
                .table();
    }

    @Override
    public Size preferredSize(Theme theme) {
        return size(theme, 60, Math.max(16, 8 + 2.4 * bars.size()));
    }

    @Override
    public Size minimumSize(Theme theme) {
        return size(theme, 26, 10 + 1.2 * bars.size());
    }

    @Override
    protected void paint(ChartGraphics canvas) {
        Palette palette = canvas.palette();
        Color together = Palette.mix(palette.background(), palette.accent(), 0.4);
        Rectangle area = heading(canvas)
                .note(RegionWording.sensitivity(domain.region()).orElse(""))
                .key(LegendEntry.area("alone", palette.accent()))
                .key(LegendEntry.area("with other inputs", together))
                .paint();
        List<Bar> upwards = new ArrayList<>(bars);
        Collections.reverse(upwards);
        double longest =
                Math.max(1, 100 * bars.stream().mapToDouble(Bar::total).max().orElse(0));
        double room = Math.min(0.4, canvas.em(7) / area.width);
        Panel panel = new Trellis(canvas, area)
                .single(
                        AxisScale.tight("sensitivity [% of the variation]", new Interval(0, longest / (1 - room))),
                        AxisScale.ofLevels("", upwards.stream().map(Bar::name).toList()));
        for (int i = 0; i < upwards.size(); i++) {
            Bar bar = upwards.get(i);
            double[] low = {i - 0.32};
            double[] high = {i + 0.32};
            panel.bars(new double[1], new double[] {100 * bar.total()}, low, high, together);
            if (bar.alone() > 0) {
                panel.bars(new double[1], new double[] {100 * bar.alone()}, low, high, palette.accent());
            }
            double y = panel.py(i);
            panel.over(() -> canvas.text(
                    Quantities.percent(bar.total()),
                    panel.px(100 * bar.total()) + canvas.em(0.4),
                    y,
                    0,
                    canvas.small(),
                    palette.foreground()));
        }
        panel.tip((x, y) -> {
            Bar bar = upwards.get((int) y);
            return bar.name() + "\n"
                    + (Double.isNaN(bar.alone())
                            ? "only together: "
                            : "alone: " + Quantities.percent(bar.alone()) + "\nin all: ")
                    + Quantities.percent(bar.total());
        });
        panel.draw();
    }
}
