package org.camber.charts.internal.quality;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.ChartNumbers;
import org.camber.charts.internal.draw.Figure;
import org.camber.charts.internal.draw.LegendEntry;
import org.camber.charts.internal.draw.Mark;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.Panel;
import org.camber.charts.internal.draw.Strokes;
import org.camber.charts.internal.draw.Trellis;
import org.camber.core.Interval;
import org.camber.core.design.Layout;
import org.camber.core.model.Model;
import org.camber.core.model.Trace;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Table;

/** The solver's rounds: as points are added the worst violation falls, and the error rises by what the rules cost. */
public final class ConvergencePlot extends Figure {
    private final Model model;
    private final List<Trace.Round> rounds;

    public ConvergencePlot(Model model) {
        this.model = model;
        rounds = model.trace().rounds();
    }

    @Override
    public String title() {
        return "Convergence of the solver for " + model.domain().response().name();
    }

    @Override
    public Table numbers() {
        return ChartNumbers.counting(rounds.size())
                .number("round", "", i -> i + 1)
                .number("worst violation", "", i -> rounds.get(i).violation())
                .number("objective", "", i -> rounds.get(i).objective())
                .number("points", "", i -> rounds.get(i).points())
                .table();
    }

    @Override
    protected Layout layout(int mostInARow) {
        return new Layout(1, 3);
    }

    @Override
    protected void paint(ChartGraphics canvas) {
        Palette palette = canvas.palette();
        double[] x = IntStream.rangeClosed(1, rounds.size()).asDoubleStream().toArray();
        // A violation of 0 has no logarithm, so it is drawn a step below the least that was found.
        Interval found = AxisScale.span(rounds.stream().mapToDouble(round -> Math.log10(round.violation())));
        double floor = Math.floor(found.low()) - 1;
        double[] violations = rounds.stream()
                .mapToDouble(round -> round.violation() > 0 ? Math.log10(round.violation()) : floor)
                .toArray();
        double[] objectives =
                rounds.stream().mapToDouble(Trace.Round::objective).toArray();
        double[] points = rounds.stream().mapToDouble(Trace.Round::points).toArray();
        Mark clean = new Mark(Mark.Glyph.DIAMOND, palette.good());
        Rectangle area = heading(canvas)
                .keyIf(
                        rounds.stream().anyMatch(round -> round.violation() <= 0),
                        LegendEntry.of("no violation found", clean))
                .paint();
        List<List<Panel>> panels = new Trellis(canvas, area)
                .grid(
                        List.of(AxisScale.tight("round", new Interval(0.5, x.length + 0.5))
                                .as(AxisScale.Kind.WHOLE_NUMBERS)),
                        List.of(
                                AxisScale.padded("violation", new Interval(floor, Math.ceil(found.high())))
                                        .as(AxisScale.Kind.POWERS),
                                AxisScale.padded("objective", AxisScale.span(Arrays.stream(objectives))),
                                AxisScale.padded(
                                                "points",
                                                Interval.spanning(points).hull(new Interval(0, 1)))
                                        .as(AxisScale.Kind.WHOLE_NUMBERS)));
        List<double[]> series = List.of(violations, objectives, points);
        for (int row = 0; row < series.size(); row++) {
            Panel panel = panels.get(row).get(0);
            panel.line(x, series.get(row), palette.accent(), Strokes.CURVE);
            for (int i = 0; i < x.length; i++) {
                panel.mark(
                        x[i],
                        series.get(row)[i],
                        row == 0 && rounds.get(i).violation() <= 0 ? clean : Mark.dot(palette.accent()));
            }
            panel.tip((at, y) -> tooltip((int) Math.max(1, Math.min(x.length, Math.round(at)))));
            panel.draw();
        }
    }

    private String tooltip(int number) {
        Trace.Round round = rounds.get(number - 1);
        return "Round " + number + "\nworst violation: " + Numbers.brief(round.violation())
                + ", with all ranges as 1\nobjective: " + Numbers.brief(round.objective()) + "\nrules imposed at "
                + Words.count(round.points(), "point");
    }
}
