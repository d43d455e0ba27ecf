package org.camber.solver.internal.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.model.Listing;
import org.camber.core.model.Response;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.shared.runs.CrossValidationFolds;
import org.camber.core.shared.runs.PredictionErrors;
import org.camber.core.shared.runs.SpareRuns;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.wording.Quantities;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;

/**
 * A short formula beside the full model, cross-validated on the same folds. In each, the formula is chosen anew.
 *
 * @param predictions the formula's, for each run; NaN for one that is never left out
 */
record FormulaComparison(int folds, PredictionErrors formula, PredictionErrors full, List<Double> predictions) {
    /** Cross-validation on few runs cannot tell errors apart that differ by less than this factor. */
    private static final double ABOUT_AS_WELL = 1.2;

    /**
     * Empty where the runs allow no cross-validation.
     *
     * @param formula and full each fit a draft to some runs
     */
    static Optional<FormulaComparison> of(
            SpareRuns spare, Function<Runs, Surface> formula, Function<Runs, Surface> full, Progress progress) {
        CrossValidationFolds folds = CrossValidationFolds.forReport(spare);
        if (!folds.isRepresentative()) {
            return Optional.empty();
        }
        try {
            double[] predictions = folds.predictions(formula, progress.part(0, 0.5));
            return Optional.of(new FormulaComparison(
                    folds.count(),
                    folds.errors(predictions),
                    folds.errors(folds.predictions(full, progress.part(0.5, 1))),
                    Arrays.stream(predictions).boxed().toList()));
        } catch (InputException e) {
            // The model's own cross-validation says why.
            return Optional.empty();
        }
    }

    /** The share of the formula's squared error that the full model avoids. */
    double shortfall() {
        return formula.rmse() > full.rmse() ? 1 - Math.pow(full.rmse() / formula.rmse(), 2) : 0;
    }

    /** Errors that are a negligible share of the response's range are alike, whatever their ratio. */
    private boolean isAboutAsGood(Response response) {
        return formula.rmse()
                <= Math.max(ABOUT_AS_WELL * full.rmse(), 1e-4 * response.range().width());
    }

    /** Says so if the formula predicts clearly worse. */
    Optional<String> warning(Response response) {
        return isAboutAsGood(response)
                ? Optional.empty()
                : Optional.of("Camber found no short formula that predicts " + response.name()
                        + " about as well as the full model. This model is the best short one: expect an error of "
                        + Quantities.error(formula.rmse(), response) + ", against "
                        + Quantities.error(full.rmse(), response)
                        + " for the full model.");
    }

    Listing listing(Response response, int formulaTerms, int fullTerms) {
        Table table = Table.of(List.of(
                new TextColumn("model", "", List.of("short formula", "full model")),
                new NumberColumn("terms", "", formulaTerms, fullTerms),
                new NumberColumn(
                        "RMSE", response.unit(), Numbers.round(formula.rmse(), 3), Numbers.round(full.rmse(), 3)),
                new NumberColumn(
                        "R²", "", Numbers.roundWithin(formula.r2(), 1, 5), Numbers.roundWithin(full.r2(), 1, 5))));
        return new Listing(
                "short",
                "Short formula and full model",
                table,
                List.of("Cross-validated on the same " + folds + " folds, with the formula chosen anew in each."));
    }
}
