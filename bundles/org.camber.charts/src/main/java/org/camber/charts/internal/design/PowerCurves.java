package org.camber.charts.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.ChartHeader;
import org.camber.charts.internal.draw.ChartNumbers;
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
import org.camber.doe.Power;
import org.camber.doe.shared.wording.PowerWording;

/** Each term's power against the number of runs. Terms whose curves could not be told apart share that of the weakest. */
public final class PowerCurves extends Figure {
    private static final int POINTS = 50;
    private static final int MAX_CURVES = 7;

    /** Curves are drawn as one if their powers stay within this of each other; it doubles while they are too many. */
    private static final double ALIKE = 0.005;

    private final Power power;
    private final int[] counts;
    private final Map<String, double[]> curves = new LinkedHashMap<>();

    /** The terms of each curve that is drawn, the weakest first. */
    private final List<List<String>> groups;

    private final boolean merged;

    public PowerCurves(Power power) {
        this.power = power;
        int runs = power.runs();
        int most = Math.max(2 * runs, (int) Math.ceil(1.15 * power.runsNeeded().orElse(10 * runs)));
        int least = Math.max(2, runs / 2);
        counts = IntStream.concat(
                        IntStream.rangeClosed(0, POINTS).map(i -> least + (most - least) * i / POINTS),
                        IntStream.iterate(runs, count -> count <= most, count -> count + runs)
                                .limit(POINTS))
                .distinct()
                .sorted()
                .toArray();
        power.terms().stream()
                .filter(power::isEstimable)
                .forEach(term -> curves.put(
                        term,
                        Arrays.stream(counts)
                                .mapToDouble(count -> power.at(term, count).orElse(Double.NaN))
                                .toArray()));
        double tolerance = ALIKE;
        while (grouped(tolerance).size() > MAX_CURVES) {
            tolerance *= 2;
        }
        groups = grouped(tolerance);
        merged = tolerance > ALIKE;
    }

    private List<List<String>> grouped(double tolerance) {
        List<List<String>> found = new ArrayList<>();
        curves.keySet().stream()
                .sorted(Comparator.comparingDouble(term -> Math.rint(1e6
                        * IntStream.range(0, counts.length)
                                .mapToDouble(i -> height(term, i))
                                .sum())))
                .forEach(term -> {
                    List<String> last = found.isEmpty() ? List.of() : found.get(found.size() - 1);
                    if (!last.isEmpty()
                            && IntStream.range(0, counts.length)
                                    .allMatch(i -> Math.abs(height(term, i) - height(last.get(0), i)) <= tolerance)) {
                        last.add(term);
                    } else {
                        found.add(new ArrayList<>(List.of(term)));
                    }
                });
        return found;
    }

    private double height(String term, int index) {
        double value = curves.get(term)[index];
        return Double.isNaN(value) ? 0 : value;
    }

    @Override
    public String title() {
        return "Chance to find " + PowerWording.change(power.effectSize());
    }

    @Override
    public Table numbers() {
        ChartNumbers<Integer> numbers = ChartNumbers.counting(counts.length).number("runs", "", i -> counts[i]);
        curves.forEach((term, values) -> numbers.number(term, "", i -> values[i]));
        return numbers.table();
    }

    @Override
    protected void paint(ChartGraphics canvas) {
        Palette palette = canvas.palette();
        ChartHeader header = heading(canvas)
                .note("Dots mark whole replicates of the " + power.runs() + " runs."
                        + (merged ? " Similar terms share the curve of the weakest." : ""));
        List<String> lost =
                power.terms().stream().filter(term -> !power.isEstimable(term)).toList();
        if (!lost.isEmpty()) {
            header.warning("Runs like these cannot test " + Words.list(lost, "or") + ".");
        }
        for (int k = groups.size() - 1; k >= 0; k--) {
            header.key(LegendEntry.line(
                    label(groups.get(k)),
                    palette.series(groups.size() - 1 - k),
                    Strokes.series(groups.size() - 1 - k)));
        }
        double[] x = Arrays.stream(counts).asDoubleStream().toArray();
        Panel panel = new Trellis(canvas, header.paint())
                .single(
                        AxisScale.padded("runs", Interval.spanning(x)).as(AxisScale.Kind.WHOLE_NUMBERS),
                        AxisScale.tight("power [%]", new Interval(0, 103)));
        panel.level(100 * Power.SUFFICIENT, palette.muted());
        panel.verticalLine(power.runs(), palette.muted(), Strokes.DOTTED);
        for (int k = 0; k < groups.size(); k++) {
            int series = groups.size() - 1 - k;
            double[] y = Arrays.stream(curves.get(groups.get(k).get(0)))
                    .map(value -> 100 * value)
                    .toArray();
            panel.line(x, y, palette.series(series), Strokes.series(series));
            for (int i = 0; i < counts.length; i++) {
                if (counts[i] % power.runs() == 0) {
                    panel.mark(x[i], y[i], Mark.dot(palette.series(series)));
                }
            }
        }
        panel.tip((at, y) -> tooltip((int) Math.max(counts[0], Math.round(at))));
        panel.draw();
    }

    private String label(List<String> group) {
        List<String> terms = power.terms().stream().filter(group::contains).toList();
        return terms.size() > 4
                ? String.join(", ", terms.subList(0, 3)) + " and " + (terms.size() - 3) + " more"
                : String.join(", ", terms);
    }

    private String tooltip(int runs) {
        return groups.stream()
                .map(group -> label(group) + ": "
                        + power.at(group.get(0), runs).stream()
                                .mapToObj(PowerWording::percent)
                                .findAny()
                                .orElse("no test"))
                .collect(Collectors.joining("\n", Words.count(runs, "run") + "\n", ""));
    }
}
