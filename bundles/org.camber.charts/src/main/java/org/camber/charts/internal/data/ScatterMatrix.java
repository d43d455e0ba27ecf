package org.camber.charts.internal.data;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.ChartNumbers;
import org.camber.charts.internal.draw.Figure;
import org.camber.charts.internal.draw.Lazy;
import org.camber.charts.internal.draw.Mark;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.Panel;
import org.camber.charts.internal.draw.Trellis;
import org.camber.core.Interval;
import org.camber.core.design.Layout;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.Table;

/** The runs over each pair of columns below the diagonal, histograms on it, and Pearson's correlations above it. */
public final class ScatterMatrix extends Figure {
    private final ChartData data;
    private final List<String> names;
    private final Lazy<List<double[]>> correlations = new Lazy<>(this::correlate);

    public ScatterMatrix(ChartData data, List<String> names) {
        this.data = data;
        this.names = List.copyOf(names);
    }

    @Override
    public String title() {
        return "Scatter matrix of " + Words.count(data.table().rowCount(), "run");
    }

    @Override
    public Table numbers() {
        Table table = data.table();
        ChartNumbers<Integer> sheet = ChartNumbers.counting(table.rowCount()).number("line", "", table::line);
        for (Variable variable : data.variables(names)) {
            Column column = variable.column();
            if (variable.isNumeric()) {
                sheet.number(column.name(), column.unit(), variable::value);
            } else {
                sheet.text(column.name(), column::text);
            }
        }
        BitSet excluded = data.excluded();
        return (excluded.isEmpty() ? sheet : sheet.text("excluded", row -> excluded.get(row) ? "x" : "")).table();
    }

    @Override
    protected Layout layout(int mostInARow) {
        return new Layout(names.size(), names.size());
    }

    /** For each column, those with the columns before it; NaN where one is text or constant. */
    private List<double[]> correlate() {
        List<Variable> variables = data.variables(names);
        return Parallel.map(variables.size(), index -> {
            Variable y = variables.get(index);
            int[] rows = y.isNumeric() ? data.rows(y) : new int[0];
            return variables.stream()
                    .limit(index)
                    .mapToDouble(x -> {
                        SimpleRegression regression = new SimpleRegression();
                        for (int row : rows) {
                            if (x.isNumeric() && !Double.isNaN(x.value(row))) {
                                regression.addData(x.value(row), y.value(row));
                            }
                        }
                        return regression.getR();
                    })
                    .toArray();
        });
    }

    @Override
    protected void paint(ChartGraphics canvas) {
        Palette palette = canvas.palette();
        List<Variable> variables = data.variables(names);
        List<AxisScale> scales = variables.stream().map(Variable::scale).toList();
        List<List<Panel>> panels = new Trellis(
                        canvas, data.explain(heading(canvas), names, palette).paint())
                .grid(scales, scales);
        Mark run = Mark.dot(Palette.faded(palette.accent(), data.table().rowCount() > 200 ? 0.55 : 0.85));
        for (int row = 0; row < scales.size(); row++) {
            for (int column = 0; column < scales.size(); column++) {
                Panel panel = panels.get(row).get(column);
                if (column < row) {
                    panel.runs(data.runMarks(variables.get(column), variables.get(row), run, palette));
                } else if (column == row) {
                    plotHistogram(panel, variables.get(row));
                } else {
                    plotCorrelation(panel, correlations.get().get(column)[row]);
                }
                panel.draw();
            }
        }
    }

    private static void plotCorrelation(Panel panel, double r) {
        ChartGraphics canvas = panel.canvas();
        Palette palette = canvas.palette();
        Rectangle area = panel.area();
        String text = Double.isNaN(r)
                ? "–"
                : String.format(Locale.ROOT, "%.2f", Math.abs(r) < 0.005 ? 0 : r)
                        .replace('-', '−');
        double strength = Double.isNaN(r) ? 0 : Math.min(1, Math.abs(r));
        panel.paintBackground(() -> {
            canvas.fillSharp(area, Palette.mix(palette.background(), palette.series(r < 0 ? 1 : 0), 0.45 * strength));
            canvas.text(
                    text,
                    area.getCenterX(),
                    area.getCenterY(),
                    0.5,
                    strength >= 0.5 ? canvas.bold() : canvas.font(),
                    strength >= 0.2 ? palette.foreground() : palette.muted());
        });
        panel.tip((x, y) -> "Correlation of " + panel.up().title() + " and "
                + panel.across().title() + ": " + text);
    }

    /** Counts have no axis of their own: the tallest bar nearly fills the panel, and hovering tells the number. */
    private void plotHistogram(Panel panel, Variable variable) {
        int[] rows = data.rows(variable);
        Interval span = panel.across().range();
        int bins = variable.isNumeric()
                ? (int) Math.max(8, Math.min(30, Math.ceil(3 * Math.cbrt(rows.length))))
                : Math.max(1, Math.min(200, variable.levels().size()));
        DoubleToIntFunction bin =
                value -> (int) Math.min(bins - 1, panel.across().share(value) * bins);
        int[] counts = new int[bins];
        for (int row : rows) {
            counts[bin.applyAsInt(variable.value(row))]++;
        }
        double tallest = 1.1 * Math.max(1, Arrays.stream(counts).max().orElseThrow());
        Interval height = panel.up().range();
        Palette palette = panel.canvas().palette();
        int[] filled = IntStream.range(0, bins).filter(i -> counts[i] > 0).toArray();
        panel.paintBackground(() -> panel.canvas().fillSharp(panel.area(), palette.grey(0.04)));
        panel.bars(
                Arrays.stream(filled)
                        .mapToDouble(i -> span.at((i + 0.06) / bins))
                        .toArray(),
                Arrays.stream(filled)
                        .mapToDouble(i -> span.at((i + 0.94) / bins))
                        .toArray(),
                Arrays.stream(filled).mapToDouble(i -> height.low()).toArray(),
                Arrays.stream(filled)
                        .mapToDouble(i -> height.at(counts[i] / tallest))
                        .toArray(),
                palette.grey(0.35));
        panel.tip((x, y) -> {
            int i = bin.applyAsInt(x);
            String where = variable.isNumeric()
                    ? variable.describe(span.at((double) i / bins)) + " to "
                            + variable.describe(span.at((i + 1.0) / bins))
                    : variable.levels().isEmpty() ? "blank" : variable.describe(x);
            return variable.column().name() + " = " + where + "\n" + Words.count(counts[i], "run");
        });
    }
}
