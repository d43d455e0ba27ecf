package org.camber.core.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.core.model.Runs;
import org.camber.core.shared.runs.CrossValidationFolds;
import org.camber.core.shared.runs.PredictionErrors;
import org.camber.core.shared.runs.Replicates;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.wording.QualityWording;

/** Works out a model's {@link Diagnostics}. */
final class ModelDiagnosis {
    /** Few settings are all needed in every fit; with many, fewer folds tell as much in half the time. */
    private static final int FEW_SETTINGS = 30;

    private static final double SIGNIFICANCE = 0.05;

    /** The median size of normal errors, in standard deviations. */
    private static final double MEDIAN_ERROR = 0.6745;

    /** A run that is missed by less than this share of the response's range is no suspect, however precise the rest. */
    private static final double HARMLESS = 0.03;

    private static final int MAX_SUSPECTS = 10;

    private ModelDiagnosis() {}

    static Diagnostics of(Method method, Model model, Task task, List<Dispute> disputes, Progress progress) {
        Remarks remarks = new Remarks();
        disputes.forEach(dispute -> remarks.warn(dispute.message()));
        Optional<Diagnostics.Validation> validation = validate(method, task, remarks, progress);
        Optional<Diagnostics.LackOfFit> lackOfFit = lackOfFit(model, task.runs());
        validation
                .flatMap(found -> QualityWording.warning(model.domain().response(), found, lackOfFit))
                .ifPresent(remarks::warn);
        SobolIndices shares = new SobolIndices(model);
        return new Diagnostics(
                validation,
                lackOfFit,
                shares.ofInputs(),
                shares.ofPairs(),
                validation.map(found -> suspects(model, task.runs(), found)).orElse(List.of()),
                disputes,
                remarks.warnings());
    }

    static Optional<Diagnostics.Validation> validate(Method method, Task task, Remarks remarks, Progress progress) {
        int settings = task.runs().settingCount();
        if (settings < 3) {
            remarks.warn("With only " + settings + " distinct settings, the model cannot be cross-validated.");
            return Optional.empty();
        }
        CrossValidationFolds folds = new CrossValidationFolds(task.runs(), settings <= FEW_SETTINGS ? 10 : 5);
        try {
            double[] predictions = folds.predictions(
                    training -> method.fit(task.draftOn(training), progress.silent())
                            .surface(),
                    progress);
            int[] fair = folds.withKnownLevels(task.domain());
            if (fair.length < 2) {
                remarks.warn("The model cannot be cross-validated: leaving out a setting leaves out its level.");
                return Optional.empty();
            }
            PredictionErrors errors = PredictionErrors.of(task.runs().select(fair), run -> predictions[fair[run]]);
            return Optional.of(new Diagnostics.Validation(
                    folds.count(),
                    errors.rmse(),
                    errors.r2(),
                    Arrays.stream(predictions).boxed().toList()));
        } catch (InputException e) {
            remarks.warn("The model could not be cross-validated. " + e.getMessage());
            return Optional.empty();
        }
    }

    private static Optional<Diagnostics.LackOfFit> lackOfFit(Model model, Runs runs) {
        int distinct = runs.settingCount();
        int pureFreedom = runs.size() - distinct;
        if (pureFreedom == 0) {
            return Optional.empty();
        }
        double pure = new Replicates(runs).pureError();
        double lack = Math.max(0, square(model.training().rmse()) * runs.size() - pure);
        double freedom = distinct - model.trace().parameters();
        double f = freedom >= 0.5 && pure > 0 ? lack / freedom / (pure / pureFreedom) : Double.NaN;
        double p = Double.isNaN(f) ? f : 1 - new FDistribution(null, freedom, pureFreedom).cumulativeProbability(f);
        return Optional.of(
                new Diagnostics.LackOfFit(Math.sqrt(pure / pureFreedom), pureFreedom, Math.max(0, freedom), f, p));
    }

    /**
     * A run at the edge is hard to predict without being wrong, but the fit then follows it. So a suspect must stand
     * out twice: among the cross-validated errors, at 5 % for the whole table, and among the residuals.
     */
    private static List<Diagnostics.Suspect> suspects(Model model, Runs runs, Diagnostics.Validation validation) {
        boolean relative =
                model.surface().logarithms().contains(model.domain().response().name());
        double[] held = errors(runs, validation.predictions()::get, relative);
        double[] fitted = errors(runs, run -> model.predict(runs.point(run)), relative);
        // The median of the sizes is as precise as a standard deviation from 37 % as many runs.
        double cut = new TDistribution(null, Math.max(2, 0.37 * runs.size()))
                .inverseCumulativeProbability(1 - SIGNIFICANCE / 2 / runs.size());
        double heldLimit = cut * new Median().evaluate(held) / MEDIAN_ERROR;
        double fittedLimit = 2.5 * new Median().evaluate(fitted) / MEDIAN_ERROR;
        double harmless = HARMLESS * model.domain().response().range().width();
        return IntStream.range(0, runs.size())
                .filter(run -> held[run] > heldLimit && fitted[run] > fittedLimit)
                .boxed()
                .sorted(Comparator.comparingDouble(run -> -held[run]))
                .map(run -> new Diagnostics.Suspect(
                        runs.line(run),
                        runs.response(run),
                        validation.predictions().get(run)))
                .filter(suspect -> Math.abs(suspect.measured() - suspect.predicted()) > harmless)
                .limit(MAX_SUSPECTS)
                .toList();
    }

    private static double[] errors(Runs runs, IntToDoubleFunction prediction, boolean relative) {
        double[] errors = new double[runs.size()];
        for (int run = 0; run < errors.length; run++) {
            double predicted = prediction.applyAsDouble(run);
            errors[run] = Math.abs(
                    relative
                            ? Math.log(Math.max(predicted, Double.MIN_NORMAL) / runs.response(run))
                            : predicted - runs.response(run));
        }
        return errors;
    }

    private static double square(double value) {
        return value * value;
    }
}
