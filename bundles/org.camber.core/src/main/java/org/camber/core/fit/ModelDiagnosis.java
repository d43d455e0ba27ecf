package org.camber.core.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.core.model.Options;
import org.camber.core.model.Recipe;
import org.camber.core.model.Response;
import org.camber.core.model.Runs;
import org.camber.core.shared.runs.CrossValidationFolds;
import org.camber.core.shared.runs.PredictionErrors;
import org.camber.core.shared.runs.Replicates;
import org.camber.core.shared.runs.SpareRuns;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.wording.QualityWording;

/** Works out a model's {@link Diagnostics}. */
final class ModelDiagnosis {

    private static final int MIN_SPARE_SETTINGS = 5;

    private ModelDiagnosis() {}

    /** Takes the model's own method, and the one that judges its runs. */
    static Diagnostics of(
            Method method, Method judge, Model model, Task task, List<Dispute> disputes, Progress progress) {
        Runs runs = task.runs();
        Remarks remarks = new Remarks();
        disputes.forEach(dispute -> remarks.warn(dispute.message()));
        Optional<Diagnostics.Validation> validation = assess(method, model, task, remarks, progress.part(0, 0.7));
        Options options = judge.id().equals(Recipe.DEFAULT_METHOD) ? Options.NONE : task.options();
        OutlierConfirmation.Outliers outliers = OutlierConfirmation.find(
                judge,
                new Task(task.domain(), runs, List.of(), options, false),
                OutlierScreen.candidates(model, runs, validation, SpareRuns.of(task.domain(), runs)),
                progress);
        int[] left = outliers.best().stream()
                .mapToInt(OutlierConfirmation.Outlier::run)
                .toArray();
        SobolIndices shares = new SobolIndices(model);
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
            Method method, Model model, Task task, Remarks remarks, Progress progress) {
        Optional<Diagnostics.Validation> validation = validate(method, model, task, remarks, progress);
        validation
                .filter(found -> QualityWording.isNoBetterThanMean(task.runs().kind(), found))
                .map(found -> QualityWording.warning(
                        model.domain().response(),
                        found,
                        explained(model, task.runs()),
                        new ReplicateTests(model, task.runs()).noEffects()))
                .ifPresent(remarks::warn);
        return validation;
    }

    /** Cross-validates a task on folds that suit a model of it. Where that is impossible, it warns. */
    static Optional<Diagnostics.Validation> validate(
            Method method, Model model, Task task, Remarks remarks, Progress progress) {
        Runs runs = task.runs();
        Response response = model.domain().response();
        CrossValidationFolds folds = CrossValidationFolds.forReport(SpareRuns.of(model, runs));
        if (!folds.isRepresentative()) {
            remarks.warn(QualityWording.untested(response, runs, new ReplicateTests(model, runs).noEffects()));
            return Optional.empty();
        }
        try {
            double[] predictions = folds.predictions(
                    training -> method.fit(task.draftOn(training), progress.silent())
                            .surface(),
                    progress);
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

    /**
     * Whether a model has so many runs to spare, and follows them so well, that it needs no cross-validation to be known
     * as better than the mean. Generalised cross-validation estimates R²; the fewer runs are spare, the more it must reach.
     */
    static boolean isClearlyUseful(Model model, Runs runs) {
        double parameters = ReplicateTests.parameters(model, runs);
        double used = parameters / runs.settingCount();
        double r2 = 1 - (1 - explained(model, runs)) / Math.pow(1 - used, 2);
        return runs.settingCount() - parameters >= MIN_SPARE_SETTINGS
                && r2 > Math.min(0.97, 0.2 + 1.5 * used)
                && runs.wholePlots().isEmpty();
    }

    /** The training R², without credit for the blocks' shifts. */
    private static double explained(Model model, Runs runs) {
        double[] means = Replicates.blockMeans(runs);
        return 1
                - (1 - model.training().r2())
                        / (1 - PredictionErrors.of(runs, run -> means[run]).r2());
    }
}
