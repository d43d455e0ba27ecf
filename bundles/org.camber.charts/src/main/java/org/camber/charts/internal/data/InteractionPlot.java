package org.camber.charts.internal.data;

import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.ChartNumbers;
import org.camber.charts.internal.draw.Figure;
import org.camber.charts.internal.draw.Lazy;
import org.camber.charts.internal.draw.LegendEntry;
import org.camber.charts.internal.draw.Panel;
import org.camber.charts.internal.draw.Strokes;
import org.camber.charts.internal.draw.Trellis;
import org.camber.core.design.Layout;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.table.Table;

/**
 * The mean response along each input, in columns, at each level of each other, in rows. Lines that are not parallel show
 * an interaction. The diagonal holds each row's legend.
 */
public final class InteractionPlot extends Figure {
    private static final int MAX_LINES = 7;

    private final ChartData data;
    private final List<String> inputs;
    private final String response;
    private final Lazy<List<Line>> lines = new Lazy<>(this::average);

    /** The means along a column's input, among the runs at one level of a row's input. */
    private record Line(int row, int column, RunGroups along, RunGroups by, int level, List<RunGroups.Mean> means) {
        String name() {
            return by.input().column().name() + " = " + by.label(level);
        }
    }

    private record Point(Line line, RunGroups.Mean mean) {}

    public InteractionPlot(ChartData data, List<String> inputs, String response) {
        this.data = data;
        this.inputs = List.copyOf(inputs);
        this.response = response;
    }

    @Override
    public String title() {
        return "Interactions for " + response;
    }

    @Override
    public Table numbers() {
        return new ChartNumbers<>(points(lines.get()))
                .text("input", point -> point.line().along().input().column().label())
                .text("level", point -> point.line().along().label(point.mean().group()))
                .text("other input", point -> point.line().by().input().column().label())
                .text(
                        "other level",
                        point -> point.line().by().label(point.line().level()))
                .number("runs", "", point -> (double) point.mean().runs())
                .number(
                        "mean",
                        data.variable(response).column().unit(),
                        point -> point.mean().value())
                .table();
    }

    @Override
    protected Layout layout(int mostInARow) {
        return new Layout(inputs.size(), inputs.size());
    }

    private static List<Point> points(List<Line> lines) {
        return lines.stream()
                .flatMap(line -> line.means().stream().map(mean -> new Point(line, mean)))
                .toList();
    }

    private List<Line> average() {
        List<RunGroups> along = Parallel.map(data.variables(inputs), input -> new RunGroups(data, input, 7, 4));
        Variable measured = data.variable(response);
        return Parallel.map(inputs.size(), row -> {
                    RunGroups by = new RunGroups(data, data.variable(inputs.get(row)), 4, 2);
                    List<Line> found = new ArrayList<>();
                    for (int column = 0; column < inputs.size(); column++) {
                        for (int level = 0; level < Math.min(MAX_LINES, by.count()); level++) {
                            int wanted = level;
                            List<RunGroups.Mean> means = column == row
                                    ? List.of()
                                    : along.get(column).means(measured, run -> by.of(run) == wanted);
                            found.add(new Line(row, column, along.get(column), by, level, means));
                        }
                    }
                    return found;
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    @Override
    protected void paint(ChartGraphics canvas) {
        Variable measured = data.variable(response);
        AxisScale means = AxisScale.padded(
                measured.column().label(),
                AxisScale.span(points(lines.get()).stream()
                        .mapToDouble(point -> point.mean().value())));
        Rectangle area = data.warn(heading(canvas), List.of(response))
                .note("Means of the runs. Lines that are not parallel show an interaction.")
                .paint();
        List<List<Panel>> panels = new Trellis(canvas, area)
                .grid(
                        data.variables(inputs).stream().map(Variable::scale).toList(),
                        Collections.nCopies(inputs.size(), means));
        Map<Panel, List<Line>> content = lines.get().stream()
                .collect(Collectors.groupingBy(line -> panels.get(line.row()).get(line.column())));
        for (int row = 0; row < inputs.size(); row++) {
            for (int column = 0; column < inputs.size(); column++) {
                Panel panel = panels.get(row).get(column);
                List<Line> own = content.getOrDefault(panel, List.of());
                if (row == column) {
                    panel.paintBackground(() -> paintLegend(panel, own));
                } else {
                    plot(panel, own, measured);
                }
                panel.draw();
            }
        }
    }

    private static void plot(Panel panel, List<Line> lines, Variable measured) {
        lines.forEach(line -> RunGroups.plot(
                panel, line.means(), panel.canvas().palette().series(line.level()), Strokes.series(line.level())));
        List<Point> points = points(lines);
        if (!points.isEmpty()) {
            panel.tip((x, y) -> {
                Point nearest = Collections.min(
                        points,
                        Comparator.comparingDouble(point -> Point2D.distanceSq(
                                panel.px(x),
                                panel.py(y),
                                panel.px(point.mean().place()),
                                panel.py(point.mean().value()))));
                return nearest.line().name() + "\n" + nearest.line().along().tooltip(nearest.mean(), measured);
            });
        }
    }

    private static void paintLegend(Panel panel, List<Line> lines) {
        ChartGraphics canvas = panel.canvas();
        Rectangle area = panel.area();
        canvas.fillSharp(area, canvas.palette().grey(0.04));
        double step = Math.max(canvas.em(0.95), Math.min(canvas.em(1.4), area.height / (lines.size() + 1.3)));
        double top = Math.max(area.y + step / 2, area.getCenterY() - step * lines.size() / 2);
        double room = area.width - canvas.em(0.6);
        int left = lines.isEmpty() ? 0 : lines.get(0).by().count() - lines.size();
        String title = panel.across().title() + (left > 0 ? " (" + left + " more)" : "");
        canvas.text(
                canvas.abridge(title, canvas.font(), room),
                area.getCenterX(),
                top,
                0.5,
                canvas.font(),
                canvas.palette().foreground());
        List<LegendEntry> keys = lines.stream()
                .map(line -> LegendEntry.line(
                        line.by().briefLabel(line.level()),
                        canvas.palette().series(line.level()),
                        Strokes.series(line.level())))
                .toList();
        double width = Math.min(
                room, keys.stream().mapToDouble(key -> key.width(canvas)).max().orElse(0));
        for (int i = 0; i < keys.size(); i++) {
            keys.get(i).paint(canvas, area.getCenterX() - width / 2, top + step * (i + 1), width);
        }
        panel.tip((x, y) ->
                lines.isEmpty() ? title : lines.stream().map(Line::name).collect(Collectors.joining("\n")));
    }
}
