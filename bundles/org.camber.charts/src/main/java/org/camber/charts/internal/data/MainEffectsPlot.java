package org.camber.charts.internal.data;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
import org.camber.core.design.Layout;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Table;

/** The mean of each response at each level of each input, over the runs themselves. */
public final class MainEffectsPlot extends Figure {
    private final ChartData data;
    private final List<String> inputs;
    private final List<String> responses;
    private final Lazy<List<Effect>> effects = new Lazy<>(this::average);

    private record Effect(Variable response, RunGroups groups, List<RunGroups.Mean> means) {}

    public MainEffectsPlot(ChartData data, List<String> inputs, List<String> responses) {
        this.data = data;
        this.inputs = List.copyOf(inputs);
        this.responses = List.copyOf(responses);
    }

    @Override
    public String title() {
        return "Main effects on " + Words.list(responses);
    }

    @Override
    public Table numbers() {
        record Row(Effect effect, RunGroups.Mean mean) {}
        return new ChartNumbers<>(effects.get().stream()
                        .flatMap(effect -> effect.means().stream().map(mean -> new Row(effect, mean)))
                        .toList())
                .text("response", row -> row.effect().response().column().label())
                .text("input", row -> row.effect().groups().input().column().label())
                .text("level", row -> row.effect().groups().label(row.mean().group()))
                .number("runs", "", row -> (double) row.mean().runs())
                .number("mean", "", row -> row.mean().value())
                .number("low", "", row -> row.mean().value() - row.mean().margin())
                .number("high", "", row -> row.mean().value() + row.mean().margin())
                .table();
    }

    @Override
    protected Layout layout(int mostInARow) {
        return responses.size() == 1
                ? Layout.flowing(inputs.size(), mostInARow)
                : new Layout(inputs.size(), responses.size());
    }

    /** Row by row. */
    private List<Effect> average() {
        List<RunGroups> groups = Parallel.map(data.variables(inputs), input -> new RunGroups(data, input, 9, 5));
        return data.variables(responses).stream()
                .flatMap(response ->
                        groups.stream().map(each -> new Effect(response, each, each.means(response, row -> true))))
                .toList();
    }

    @Override
    protected void paint(ChartGraphics canvas) {
        Palette palette = canvas.palette();
        Mark run = Mark.ring(palette.grey(0.3));
        ChartHeader heading = heading(canvas)
                .key(LegendEntry.of("mean, with its 95 % interval", Mark.dot(palette.accent())))
                .key(LegendEntry.of("run", run));
        Trellis trellis =
                new Trellis(canvas, data.explain(heading, responses, palette).paint());
        List<AxisScale> columns =
                data.variables(inputs).stream().map(Variable::scale).toList();
        List<AxisScale> rows =
                data.variables(responses).stream().map(this::scale).toList();
        List<Panel> panels = rows.size() == 1
                ? trellis.flow(columns, rows.get(0))
                : trellis.grid(columns, rows).stream().flatMap(List::stream).toList();
        for (int i = 0; i < panels.size(); i++) {
            paintPanel(panels.get(i), effects.get().get(i), run);
        }
    }

    /** The interval of two or three runs is very wide, so it widens the axis by a limited amount. */
    private AxisScale scale(Variable response) {
        Interval runs = response.range();
        Interval allowed = new Interval(runs.low() - runs.width() / 4, runs.high() + runs.width() / 4);
        DoubleStream ends = effects.get().stream()
                .filter(effect -> effect.response() == response)
                .flatMap(effect -> effect.means().stream())
                .flatMapToDouble(mean -> DoubleStream.of(mean.value() - mean.margin(), mean.value() + mean.margin()));
        return AxisScale.padded(
                response.column().label(),
                AxisScale.span(
                        DoubleStream.concat(DoubleStream.of(runs.low(), runs.high()), ends.map(allowed::clamp))));
    }

    private void paintPanel(Panel panel, Effect effect, Mark run) {
        Palette palette = panel.canvas().palette();
        List<RunGroups.Mean> means = effect.means();
        panel.runsBeneath(data.runMarks(effect.groups().input(), effect.response(), run, palette));
        if (!means.isEmpty()) {
            double runs =
                    means.stream().mapToDouble(mean -> (double) mean.runs()).sum();
            panel.level(
                    means.stream()
                            .mapToDouble(mean -> mean.value() * ((double) mean.runs() / runs))
                            .sum(),
                    palette.grey(0.4));
            double[] margins =
                    means.stream().mapToDouble(RunGroups.Mean::margin).toArray();
            IntFunction<double[]> end = sign -> IntStream.range(0, margins.length)
                    .mapToDouble(i -> means.get(i).value() + sign * margins[i])
                    .toArray();
            panel.whiskers(
                    means.stream().mapToDouble(RunGroups.Mean::place).toArray(),
                    end.apply(-1),
                    end.apply(1),
                    Palette.faded(palette.accent(), 0.7));
            RunGroups.plot(panel, means, palette.accent(), Strokes.CURVE);
            panel.tip((x, y) -> effect.groups()
                    .tooltip(
                            Collections.min(means, Comparator.comparingDouble(mean -> Math.abs(mean.place() - x))),
                            effect.response()));
        }
        panel.draw();
    }
}
