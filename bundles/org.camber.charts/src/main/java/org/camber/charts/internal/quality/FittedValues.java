package org.camber.charts.internal.quality;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.ChartHeader;
import org.camber.charts.internal.draw.ChartNumbers;
import org.camber.charts.internal.draw.IncompleteRuns;
import org.camber.charts.internal.draw.Lazy;
import org.camber.charts.internal.draw.LegendEntry;
import org.camber.charts.internal.draw.Mark;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.ResponseAxis;
import org.camber.charts.internal.draw.RunMarks;
import org.camber.charts.internal.draw.Tooltips;
import org.camber.core.Interval;
import org.camber.core.fit.Diagnostics;
import org.camber.core.model.FailedRun;
import org.camber.core.model.Model;
import org.camber.core.model.Response;
import org.camber.core.model.Runs;
import org.camber.core.shared.runs.StandardisedResiduals;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.wording.Quantities;
import org.camber.core.table.NumberColumn;

/** A model's runs with what it, and its cross-validation, predict for them. */
public final class FittedValues {
    private static final String STANDARDISED = "standardised residual";

    private final Model model;
    private final Runs runs;
    private final Optional<Diagnostics.Validation> validation;
    private final Set<Integer> suspects;
    private final Lazy<double[]> predicted;
    private final Lazy<StandardisedResiduals> standardised;

    public FittedValues(Model model, Runs runs, Optional<Diagnostics> diagnostics) {
        this.model = model;
        this.runs = runs;
        standardised = new Lazy<>(() -> new StandardisedResiduals(model, runs));
        validation = diagnostics
                .flatMap(Diagnostics::validation)
                .filter(found -> found.predictions().size() == runs.size());
        suspects = diagnostics.stream()
                .flatMap(found -> found.suspects().stream())
                .map(Diagnostics.Suspect::line)
                .collect(Collectors.toSet());
        predicted = new Lazy<>(() -> IntStream.range(0, runs.size())
                .mapToDouble(run -> model.surface().predictRun(runs, run))
                .toArray());
    }

    Model model() {
        return model;
    }

    Runs runs() {
        return runs;
    }

    Response response() {
        return model.domain().response();
    }

    Optional<Diagnostics.Validation> validation() {
        return validation;
    }

    double predicted(int run) {
        return predicted.get()[run];
    }

    /** By the fit that left the run out; NaN if none did. */
    double heldOut(int run) {
        return validation.map(found -> found.predictions().get(run)).orElse(Double.NaN);
    }

    private double difference(int run) {
        return runs.response(run) - predicted(run);
    }

    /** Where the model's noise is not even on the response's scale, the plain differences would show what it allows for. */
    boolean isStandardised() {
        return standardised.get().differFromPlain();
    }

    /** The residual that charts show. */
    double residual(int run) {
        return isStandardised() ? standardised.get().from(run, predicted(run)) : difference(run);
    }

    Interval span(IntToDoubleFunction value) {
        return AxisScale.span(IntStream.range(0, runs.size()).mapToDouble(value));
    }

    /** An axis of the response, with a word before its name. */
    AxisScale scale(String word, Interval range) {
        return ResponseAxis.of(model, word + " " + ResponseAxis.label(model), range);
    }

    /** Centred on zero, and wide enough that the rounding errors of a perfect fit look like none. */
    AxisScale residualScale() {
        double largest = Math.max(
                span(run -> Math.abs(residual(run))).high(),
                isStandardised() ? 1 : 1e-6 * response().range().width());
        return AxisScale.padded(
                isStandardised()
                        ? STANDARDISED
                        : new NumberColumn("residual", response().unit()).label(),
                // Failed runs stand below all residuals, so that they are not taken for one.
                new Interval(-(runs.failures().isEmpty() ? 1 : 1.25) * largest, largest));
    }

    /** Takes whether the measured values lie along the horizontal axis. */
    ChartHeader explain(ChartHeader heading, Palette palette, boolean across) {
        return IncompleteRuns.explainLimits(heading, List.of(runs), Mark.dot(palette.accent()), across)
                .keyIf(!suspects.isEmpty(), LegendEntry.of("suspicious run", suspect(palette)))
                .selectedRuns();
    }

    /** The runs as marks, of which the suspicious ones stand out. */
    RunMarks runMarks(IntToDoubleFunction x, IntToDoubleFunction y, Palette palette, boolean across) {
        Mark usual = Mark.dot(Palette.faded(palette.accent(), runs.size() > 200 ? 0.6 : 0.9));
        Mark suspect = suspect(palette);
        return new RunMarks(
                runs.size(),
                x,
                y,
                runs::line,
                run -> IncompleteRuns.mark(
                        runs.censoring(run), suspects.contains(runs.line(run)) ? suspect : usual, across),
                this::tooltip);
    }

    RunMarks failureMarks(ToDoubleFunction<FailedRun> x, ToDoubleFunction<FailedRun> y, Palette palette) {
        return IncompleteRuns.failures(model.domain(), runs.failures(), x, y, run -> true, palette);
    }

    double predicted(FailedRun run) {
        return model.predict(run.point());
    }

    /** A range, and as far beyond it as a value of the failed runs lies. */
    Interval withFailures(Interval range, ToDoubleFunction<FailedRun> value) {
        return AxisScale.span(DoubleStream.concat(
                DoubleStream.of(range.low(), range.high()),
                runs.failures().stream().mapToDouble(value)));
    }

    /** The chart's numbers, with a row for each run, in the table's order. */
    ChartNumbers<Integer> sheet() {
        String unit = response().unit();
        ChartNumbers<Integer> sheet = new ChartNumbers<>(IntStream.range(0, runs.size())
                        .boxed()
                        .sorted(Comparator.comparingInt(runs::line))
                        .toList())
                .number("line", "", runs::line)
                .inputs(model.domain(), runs::point)
                .number("measured", unit, runs::response)
                .number("predicted", unit, this::predicted)
                .number("residual", unit, this::difference);
        if (isStandardised()) {
            sheet.number(STANDARDISED, "", this::residual);
        }
        return !runs.isCensored()
                ? sheet
                : sheet.text("true value", run -> switch (runs.censoring(run)) {
                    case NONE -> "";
                    case BELOW -> "lower";
                    case ABOVE -> "higher";
                });
    }

    private static Mark suspect(Palette palette) {
        return new Mark(Mark.Glyph.CROSS, palette.warning());
    }

    private String tooltip(int run) {
        Response response = response();
        return Tooltips.run(model.domain(), runs, run) + "\npredicted " + Quantities.amount(response, predicted(run))
                + ", residual "
                + Quantities.amount(response, Numbers.roundWithin(difference(run), Math.abs(predicted(run)), 9))
                + (Double.isNaN(heldOut(run)) ? "" : "\ncross-validated " + Quantities.amount(response, heldOut(run)));
    }
}
