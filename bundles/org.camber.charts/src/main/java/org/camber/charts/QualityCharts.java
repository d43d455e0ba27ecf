package org.camber.charts;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.camber.charts.internal.draw.MessageChart;
import org.camber.charts.internal.quality.ConvergencePlot;
import org.camber.charts.internal.quality.FittedValues;
import org.camber.charts.internal.quality.NormalPlot;
import org.camber.charts.internal.quality.PredictedVersusMeasured;
import org.camber.charts.internal.quality.ResidualPlot;
import org.camber.charts.internal.quality.SensitivityBars;
import org.camber.core.fit.Diagnostics;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Model;
import org.camber.core.shared.runs.KeptRuns;

/**
 * Charts of how well a model follows its runs. Model files do not keep {@link Diagnostics}, so callers pass those that
 * {@link Fitter#diagnose} gave for the same model, if they have them.
 */
public final class QualityCharts {
    private QualityCharts() {}

    /** Predicted against measured: by the model, and by the cross-validation if there is one. */
    public static Chart fit(Model model, Optional<Diagnostics> diagnostics) {
        return withRuns(model, diagnostics, PredictedVersusMeasured::new);
    }

    /** Residuals against the prediction, each input and the run order. Suspicious runs are marked. */
    public static Chart residuals(Model model, Optional<Diagnostics> diagnostics) {
        return withRuns(model, diagnostics, ResidualPlot::new);
    }

    /** The residuals against the quantiles of the normal distribution. */
    public static Chart normal(Model model, Optional<Diagnostics> diagnostics) {
        return withRuns(model, diagnostics, NormalPlot::new);
    }

    /** Each input's share of the variation of the predictions, and that of the strongest pairs. */
    public static Chart shares(Model model, Optional<Diagnostics> diagnostics) {
        return diagnostics
                .<Chart>map(found -> new SensitivityBars(model.domain(), found))
                .orElseGet(() -> new MessageChart(
                        "The sensitivities come with the model's diagnostics, which have not been worked out."));
    }

    /** The solver's rounds: the worst violation, the error and the number of points at which rules were imposed. */
    public static Chart convergence(Model model) {
        if (model.findings().isEmpty()) {
            return new MessageChart("This model has no rules, so the solver needed no rounds.");
        }
        return model.trace().rounds().isEmpty()
                ? new MessageChart("The method " + model.recipe().method() + " recorded no rounds for this model.")
                : new ConvergencePlot(model);
    }

    private static Chart withRuns(Model model, Optional<Diagnostics> diagnostics, Function<FittedValues, Chart> chart) {
        return model.training()
                .runs()
                .map(runs -> chart.apply(new FittedValues(model, runs, diagnostics)))
                .orElseGet(() -> new MessageChart("This chart shows each run, but a model of more than "
                        + String.format(Locale.ROOT, "%,d", KeptRuns.MAX_RUNS)
                        + " runs does not carry them. It can still predict the table's rows."));
    }
}
