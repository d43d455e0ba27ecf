package org.camber.core.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.shared.binding.LevelNames;
import org.camber.core.shared.binding.ModelNames;
import org.camber.core.shared.likelihood.RunScatter;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.region.BlendRounding;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Spelling;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.RegionWording;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;

/** Reads a table's rows as points of a model's domain, and predicts there. */
final class Predictor {
    private final Model model;
    private final Domain domain;
    private final Table settings;
    private final Remarks remarks = new Remarks();
    private final List<Column> columns = new ArrayList<>();
    private final double[][] inputs;
    /** The inputs with each blend scaled to its total, or missing where it is too far from that. */
    private final double[][] scaled;

    private final double[] values;

    Predictor(Model model, Table settings) {
        this.model = model;
        this.settings = settings;
        domain = model.domain();
        inputs = domain.inputs().stream().map(this::read).toArray(double[][]::new);
        scaled = FeasibleRegion.of(domain).mixture().map(this::scale).orElse(inputs);
        warnOfRanges();
        warnOfLimits(FeasibleRegion.of(domain.inputs(), domain.region().withoutMixture()));
        values = new double[settings.rowCount()];
        Arrays.setAll(values, row -> {
            double[] point = point(row);
            return isComplete(point) ? model.surface().predict(point) : Double.NaN;
        });
    }

    private double[][] scale(Components mixture) {
        List<Interval> ranges =
                mixture.inputs().stream().map(j -> domain.input(j).range()).toList();
        IntFunction<double[]> amounts = row ->
                mixture.inputs().stream().mapToDouble(j -> inputs[j][row]).toArray();
        double[][] blends = Arrays.stream(inputs).map(double[]::clone).toArray(double[][]::new);
        List<Integer> far = new ArrayList<>();
        List<Integer> near = new ArrayList<>();
        for (int row = 0; row < settings.rowCount(); row++) {
            double[] blend = amounts.apply(row);
            boolean scalable = isComplete(blend) && BlendRounding.isScalable(blend, mixture.total());
            if (isComplete(blend) && !BlendRounding.explains(blend, mixture.total())) {
                (scalable ? near : far).add(row);
            }
            blend = scalable ? BlendRounding.scaled(blend, ranges, mixture.total()) : blend;
            for (int k = 0; k < blend.length; k++) {
                blends[mixture.inputs().get(k)][row] = scalable ? blend[k] : Double.NaN;
            }
        }
        String total = Numbers.exact(mixture.total());
        Function<List<Integer>, String> miss =
                rows -> Words.lines(rows.stream().map(settings::line).toList()) + ": "
                        + Words.list(domain.region().mixture().orElseThrow().components()) + " "
                        + BlendRounding.addUpTo(rows.stream().mapToDouble(row -> mixture.sum(point(inputs, row))));
        if (!far.isEmpty()) {
            remarks.warn("No prediction for " + miss.apply(far) + ", and the model knows only blends with the total "
                    + total + ". Scale the amounts to that.");
        }
        if (!near.isEmpty()) {
            remarks.warn("The blend was scaled to the total " + total + " in " + miss.apply(near)
                    + ", which is more than rounding.");
        }
        return blends;
    }

    /** Neither rounding nor undoing it takes a row outside. */
    private void warnOfRanges() {
        for (int j = 0; j < inputs.length; j++) {
            Factor factor = domain.input(j);
            double[] given = inputs[j];
            double[] used = scaled[j];
            List<Integer> outside = lines(row -> !Double.isNaN(used[row])
                    && !factor.range().contains(given[row])
                    && !factor.range().contains(used[row]));
            if (!outside.isEmpty()) {
                remarks.warn(factor.name() + " lies outside the domain, " + factor.range() + ", in "
                        + Words.count(outside.size(), "row") + ": " + Words.lines(outside)
                        + ". No rule is promised there.");
            }
        }
    }

    private void warnOfLimits(FeasibleRegion limits) {
        Map<String, List<Integer>> lines = new LinkedHashMap<>();
        for (int row = 0; row < settings.rowCount() && limits.stated().cutsBox(); row++) {
            if (isComplete(point(row)) && limits.brokenBy(point(inputs, row)).isPresent()) {
                int line = settings.line(row);
                limits.brokenBy(point(row))
                        .ifPresent(text -> lines.computeIfAbsent(text, key -> new ArrayList<>())
                                .add(line));
            }
        }
        lines.forEach((text, outside) -> remarks.warn("In " + Words.lines(outside) + ", "
                + RegionWording.breach(limits.stated(), text) + ". No rule is promised there."));
    }

    Predictions predict(List<Column> ends) {
        List<Integer> undefined = lines(row -> isComplete(point(row)) && !Double.isFinite(values[row]));
        if (!undefined.isEmpty()) {
            remarks.warn("No prediction for " + Words.lines(undefined)
                    + ": the model is not defined that far outside its domain.");
        }

        List<Column> all = new ArrayList<>(columns);
        all.add(new NumberColumn(domain.response().name(), "", values));
        all.addAll(ends);
        return new Predictions(
                new Table(
                        all,
                        IntStream.range(0, values.length).map(settings::line).toArray()),
                remarks.warnings());
    }

    /** The columns for an interval's ends. */
    List<Column> ends(Function<double[], Interval> interval) {
        double[] low = values.clone();
        double[] high = values.clone();
        for (int row = 0; row < values.length; row++) {
            if (Double.isFinite(values[row])) {
                Interval ends = interval.apply(point(row));
                // Most runs of a skewed response, or of a rare event, may lie on one side of their mean.
                if (!(model.surface() instanceof RunScatter scatter) || scatter.hasPlainNoise()) {
                    ends = ends.hull(Interval.point(values[row]));
                }
                low[row] = ends.low();
                high[row] = ends.high();
            }
        }
        List<Integer> endless = lines(row -> Double.isFinite(values[row]) && !Double.isFinite(high[row] - low[row]));
        if (!endless.isEmpty()) {
            remarks.warn(
                    "The interval has no end in " + Words.lines(endless) + ": the runs say nothing that far away.");
        }
        return List.of(new NumberColumn(freeName("_low"), "", low), new NumberColumn(freeName("_high"), "", high));
    }

    /** The column for a quantile. */
    Column quantile(double probability, ToDoubleFunction<double[]> quantile) {
        double[] found = values.clone();
        Arrays.setAll(found, row -> Double.isFinite(values[row]) ? quantile.applyAsDouble(point(row)) : Double.NaN);
        List<Integer> endless = lines(row -> Double.isFinite(values[row]) && !Double.isFinite(found[row]));
        if (!endless.isEmpty()) {
            remarks.warn("No quantile for " + Words.lines(endless) + ": the runs say nothing that far away.");
        }
        return new NumberColumn(freeName("_q" + Numbers.exact(probability)), "", found);
    }

    private String freeName(String suffix) {
        String name = domain.response().name() + suffix;
        return domain.indexOf(name) < 0 ? name : freeName(suffix + "_");
    }

    /** A column of a similar name serves, unless the model's own table had that as another column. */
    private Column column(String name) {
        Optional<Column> found = settings.find(name);
        Optional<Column> similar = found.filter(column -> !column.name().equals(name));
        if (similar.isPresent()) {
            String other = similar.get().name();
            if (ModelNames.hasColumn(model, other)) {
                throw new InputException("The table has no column for the model's input '" + name + "'. Its '" + other
                        + "' is another column of the table that the model was fitted to.");
            }
            if (model.provenance().otherColumns().isEmpty()) {
                remarks.warn("The column '" + other + "' is taken for the model's input '" + name + "'.");
            }
        }
        return found.orElseThrow(() -> new InputException("The table has no column for the model's input '" + name
                + "'." + Spelling.suggestion(name, Names.of(settings.columns())) + " The model needs "
                + Words.list(Names.of(domain.inputs())) + "."));
    }

    private int level(Factor.Categorical factor, Column column, int row) {
        String text = column.text(row);
        List<String> similar = model.provenance().similarLevels(factor.name());
        if (column instanceof NumberColumn && LevelNames.isAmbiguousAsNumber(text, factor.levels(), similar)) {
            throw new InputException("Line " + settings.line(row) + ": as a number, " + text
                    + " could mean several levels of " + factor.name() + ". Give that column as text.");
        }
        return factor.levels()
                .indexOf(LevelNames.findCell(text, factor.levels(), similar)
                        .orElseThrow(() -> new InputException(
                                "Line " + settings.line(row) + ": the model knows no " + factor.name() + " '" + text
                                        + "'. Its levels are " + String.join(", ", factor.levels()) + ".")));
    }

    private double[] read(Factor factor) {
        String name = factor.name();
        Column column = column(name);
        if (!column.unit().isEmpty()
                && !factor.unit().isEmpty()
                && !column.unit().equals(factor.unit())) {
            remarks.warn(name + " is in " + column.unit() + " here, but the model takes it in " + factor.unit()
                    + ". Camber converts nothing.");
        }
        List<Integer> blank = lines(column::isMissing);
        if (!blank.isEmpty()) {
            remarks.warn("No prediction where " + name + " has no value: " + Words.lines(blank) + ".");
        }
        return factor instanceof Factor.Categorical categorical ? levels(categorical, column) : numbers(factor, column);
    }

    private double[] numbers(Factor factor, Column column) {
        double[] numbers = new double[column.size()];
        if (column instanceof NumberColumn source) {
            Arrays.setAll(numbers, source::value);
        } else if (column.missingCount() == column.size()) {
            Arrays.fill(numbers, Double.NaN);
        } else {
            throw new InputException(StructuredMessage.of(
                    "The model takes " + factor.name() + " as a number, but that column holds text.",
                    Remedy.viewTable()));
        }
        columns.add(new NumberColumn(factor.name(), "", numbers));
        return numbers;
    }

    private double[] levels(Factor.Categorical factor, Column column) {
        List<String> texts =
                IntStream.range(0, column.size()).mapToObj(column::text).toList();
        columns.add(
                column instanceof NumberColumn numbers
                        ? new NumberColumn(
                                factor.name(),
                                "",
                                IntStream.range(0, column.size())
                                        .mapToDouble(numbers::value)
                                        .toArray())
                        : new TextColumn(factor.name(), "", texts));
        Map<String, Integer> known = new HashMap<>();
        return IntStream.range(0, column.size())
                .mapToDouble(row -> column.isMissing(row)
                        ? Double.NaN
                        : known.computeIfAbsent(texts.get(row), text -> level(factor, column, row)))
                .toArray();
    }

    private List<Integer> lines(IntPredicate test) {
        return IntStream.range(0, settings.rowCount())
                .filter(test)
                .mapToObj(settings::line)
                .toList();
    }

    private double[] point(int row) {
        return point(scaled, row);
    }

    private static double[] point(double[][] inputs, int row) {
        double[] point = new double[inputs.length];
        for (int j = 0; j < point.length; j++) {
            point[j] = inputs[j][row];
        }
        return point;
    }

    private static boolean isComplete(double[] point) {
        for (double value : point) {
            if (Double.isNaN(value)) {
                return false;
            }
        }
        return true;
    }
}
