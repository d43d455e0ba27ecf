package org.camber.core.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.core.model.Options;
import org.camber.core.model.Recipe;
import org.camber.core.model.Response;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.shared.concurrent.AbandonableWork;
import org.camber.core.shared.runs.CrossValidationFolds;
import org.camber.core.shared.runs.PredictionErrors;
import org.camber.core.shared.runs.SpareRuns;
import org.camber.core.shared.runs.TrainingQuality;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.wording.QualityWording;

/** Works out a model's {@link Diagnostics}. */
final class ModelDiagnosis {

    private ModelDiagnosis() {}

    /** Takes the model's own method, and the one that judges its runs. */
    static Diagnostics of(
            Method method,
            Method judge,
            Model model,
            Task task,
            List<Dispute> disputes,
            CachedAnalyses cached,
            Progress progress) {
        Runs runs = task.runs();
        Remarks remarks = new Remarks();
        disputes.forEach(dispute -> remarks.warn(dispute.message()));
        Optional<Diagnostics.Validation> validation = assess(cached, model, task, remarks, progress.part(0, 0.7));
        Options options = judge.id().equals(Recipe.DEFAULT_METHOD) ? Options.NONE : task.options();
        OutlierConfirmation.Outliers outliers = OutlierConfirmation.find(
                judge,
                new Task(task.domain(), runs, List.of(), options, false),
                AbandonableWork.onTable(
                        runs.size(),
                        runs.inputCount(),
                        () -> OutlierScreen.candidates(model, runs, validation, SpareRuns.of(task.domain(), runs)),
                        progress),
                progress);
        int[] left = outliers.best().stream()
                .mapToInt(OutlierConfirmation.Outlier::run)
                .toArray();
        SobolIndices shares = new SobolIndices(model, progress);
        return new Diagnostics(
                validation,
                new ReplicateTests(model, runs).lackOfFit(),
                shares.ofInputs(),
                shares.ofPairs(),
                Stream.concat(outliers.best().stream(), outliers.rivals().stream())
                        .map(found -> new Diagnostics.Suspect(
                                runs.line(found.run()), runs.response(found.run()), found.predicted()))
                        .toList(),
                disputes,
                remarks.warnings(),
                left.length == 0
                        ? Optional.empty()
                        : SuspectInfluence.of(method, model, task, left, progress.part(0.7, 1)));
    }

    /** Cross-validates, and warns if that is impossible or finds the model of no use. */
    static Optional<Diagnostics.Validation> assess(
            CachedAnalyses cached, Model model, Task task, Remarks remarks, Progress progress) {
        Optional<Diagnostics.Validation> validation = cached.validate(task, remarks, progress);
        validation
                .filter(found -> QualityWording.isNoBetterThanMean(task.runs().kind(), found))
                .map(found -> QualityWording.warning(
                        model.domain().response(),
                        found,
                        TrainingQuality.explained(model, task.runs()),
                        new ReplicateTests(model, task.runs()).noEffects()))
                .ifPresent(remarks::warn);
        return validation;
    }

    /** Cross-validates a task on folds that suit a model of it. Where that is impossible, it warns. */
    static Optional<Diagnostics.Validation> validate(
            Method method, Model model, Task task, Remarks remarks, Progress progress) {
        return validate(
                training ->
                        method.fit(task.draftOn(training), progress.silent()).surface(),
                model,
                task.runs(),
                remarks,
                progress);
    }

    /** The same for any way to fit the runs. */
    static Optional<Diagnostics.Validation> validate(
            Function<Runs, Surface> refit, Model model, Runs runs, Remarks remarks, Progress progress) {
        Response response = model.domain().response();
        CrossValidationFolds folds = CrossValidationFolds.forReport(SpareRuns.of(model, runs));
        if (!folds.isRepresentative()) {
            remarks.warn(QualityWording.untested(response, runs, new ReplicateTests(model, runs).noEffects()));
            return Optional.empty();
        }
        try {
            double[] predictions = folds.predictions(refit, progress);
            PredictionErrors errors = folds.errors(predictions);
            return Optional.of(new Diagnostics.Validation(
                    folds.count(),
                    errors.rmse(),
                    errors.r2(),
                    Arrays.stream(predictions).boxed().toList()));
        } catch (InputException e) {
            remarks.warn("The model of " + response.name() + " could not be cross-validated. " + e.getMessage());
            return Optional.empty();
        }
    }
}
