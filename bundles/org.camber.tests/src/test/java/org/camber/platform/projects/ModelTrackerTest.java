package org.camber.platform.projects;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Diagnostics;
import org.camber.core.fit.Dispute;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.table.Table;
import org.camber.io.TableFiles;
import org.camber.platform.projects.ModelAnalyses.Depth;
import org.camber.platform.projects.RecordingHost.StartedAnalysis;
import org.camber.platform.projects.RecordingHost.StartedFit;
import org.camber.project.Camber;
import org.camber.project.shared.files.FileStamp;
import org.camber.project.shared.files.FitSource;
import org.camber.project.shared.files.ResultStatus;
import org.camber.project.shared.files.ResultStatus.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTrackerTest {
    private static final Fitter FITTER = new Fitter(Camber.catalog());
    private static final Table TABLE = TableFiles.read(
                    Path.of(System.getProperty("camber.root"), "examples/glass-bending/runs.csv"))
            .table();
    private static final Model OLD = model(1);
    private static final Model NEW = model(2);
    private static final InputException FAULT = new InputException("The rules contradict each other.");
    private static final ModelAnalyses UNDISPUTED = disputes(List.of());

    private final RecordingHost host = new RecordingHost();
    private final ModelTracker tracker = new ModelTracker(host);

    private static Model model(int degree) {
        Recipe recipe = Recipe.of("beta")
                .withMethod("siamor")
                .withOption("degree", degree)
                .withRules("beta increases with T_f");
        return FITTER.fit(TABLE, recipe, Progress.NONE).model();
    }

    private static ModelAnalyses disputes(List<Dispute> found) {
        return new ModelAnalyses(Optional.of(found), Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** The files after so many edits. */
    private static Optional<FitSource> files(int edits) {
        return Optional.of(new FitSource(Recipe.of("beta"), new FileStamp(List.of("edit " + edits))));
    }

    private static ResultStatus stale(int edits) {
        return new ResultStatus(State.STALE, Optional.of(OLD), files(edits), Optional.empty());
    }

    private static ResultStatus current(Model model, int edits) {
        return new ResultStatus(State.CURRENT, Optional.of(model), files(edits), Optional.empty());
    }

    private void survey(ResultStatus found) {
        tracker.surveyed(found, tracker.epoch());
    }

    /** Lets the last fit read the files. */
    private StartedFit begin(int edits) {
        host.lastFit().source = files(edits);
        return host.lastFit();
    }

    private void succeed(StartedFit fit, ResultStatus saved) {
        tracker.ended(fit, Optional.of(saved), Optional.empty());
    }

    private ModelStatus status() {
        return tracker.state().modelStatus();
    }

    /** Checks that nothing which this fit still does has any effect. */
    private void assertIgnored(StartedFit late) {
        ModelState before = tracker.state();
        int changes = host.changes;
        int epoch = tracker.epoch();
        List<String> written = new ArrayList<>();

        tracker.report(late, new ModelState.Step("Proving", 0.9));
        assertThat(tracker.save(late, () -> written.add("result"))).isFalse();
        succeed(late, current(NEW, 1));
        tracker.ended(late, Optional.empty(), Optional.of(FAULT));

        assertThat(late.cancelled).isTrue();
        assertThat(written).isEmpty();
        assertThat(tracker.state()).isSameAs(before);
        assertThat(host.changes).isEqualTo(changes);
        assertThat(tracker.epoch()).isEqualTo(epoch);
    }

    @Test
    void refitsAStaleModelAndShowsTheOldOneMeanwhile() {
        assertThat(status()).isEqualTo(ModelStatus.CHECKING);
        survey(stale(1));
        StartedFit fit = begin(1);
        tracker.report(fit, new ModelState.Step("Proving", 0.5));
        survey(stale(1));

        assertThat(host.fits).containsExactly(fit);
        assertThat(fit.queued).isTrue();
        assertThat(tracker.state().fitting()).contains(new ModelState.Step("Proving", 0.5));
        assertThat(tracker.state().model()).containsSame(OLD);

        List<String> written = new ArrayList<>();
        assertThat(tracker.save(fit, () -> written.add("result"))).isTrue();
        succeed(fit, current(NEW, 1));

        assertThat(written).hasSize(1);
        assertThat(status()).isEqualTo(ModelStatus.PROVED);
        assertThat(tracker.state().model()).containsSame(NEW);
        assertThat(host.surveysAfterWriting).isEqualTo(1);
        assertThat(host.changes).isEqualTo(3);
    }

    @Test
    void leavesAStaleModelAloneIfThatIsPreferred() {
        host.refitsOnSave = false;
        survey(stale(1));
        assertThat(status()).isEqualTo(ModelStatus.STALE);
        assertThat(host.fits).isEmpty();
        assertThat(host.analyses).isEmpty();
    }

    @Test
    void anEditOvertakesAFitWhoseResultThenComesTooLate() {
        survey(stale(1));
        StartedFit first = begin(1);
        survey(stale(2));

        assertThat(host.fits).hasSize(2);
        assertIgnored(first);
        succeed(begin(2), current(NEW, 2));
        assertIgnored(first);
        assertThat(tracker.state().status()).contains(current(NEW, 2));
    }

    @Test
    void aWaitingFitOutlastsEditsButNotAnUndo() {
        survey(stale(1));
        survey(stale(2));
        assertThat(host.fits).singleElement().matches(fit -> !fit.cancelled);

        survey(current(OLD, 0));
        assertThat(status()).isEqualTo(ModelStatus.PROVED);
        assertIgnored(host.lastFit());
    }

    @Test
    void aFitThatWasAskedForIsOvertakenOnlyWhereAnotherWouldFollow() {
        host.refitsOnSave = false;
        tracker.fit();
        survey(current(OLD, 0));
        StartedFit asked = begin(0);
        survey(stale(1));
        assertThat(asked.cancelled).isFalse();

        host.refitsOnSave = true;
        survey(stale(1));
        assertIgnored(asked);
        assertThat(host.fits).hasSize(2);
    }

    @Test
    void askingReplacesAQueuedFitButFittingInTurnDoesNot() {
        survey(stale(1));
        StartedFit queued = host.lastFit();
        tracker.fitInTurn();
        assertThat(host.fits).containsExactly(queued);

        tracker.fit();
        assertIgnored(queued);
        assertThat(host.lastFit().queued).isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCancelledFitIsNotTriedAgainUntilTheFilesChange(boolean begun) {
        survey(stale(1));
        StartedFit fit = begun ? begin(1) : host.lastFit();
        tracker.cancel();
        survey(stale(1));

        assertThat(status()).isEqualTo(ModelStatus.STALE);
        assertThat(host.fits).containsExactly(fit);
        assertIgnored(fit);

        survey(stale(2));
        assertThat(status()).isEqualTo(ModelStatus.FITTING);
    }

    @Test
    void cancelIfUrgentSparesFitsInTurn() {
        tracker.fitInTurn();
        tracker.cancelIfUrgent();
        assertThat(host.lastFit().cancelled).isFalse();

        tracker.fit();
        tracker.cancelIfUrgent();
        assertIgnored(host.lastFit());
    }

    @Test
    void cancellingDoesNotWaitForTheDisk() {
        tracker.fit();
        StartedFit fit = begin(1);
        tracker.save(
                fit,
                () -> CompletableFuture.runAsync(tracker::cancel)
                        .orTimeout(1, TimeUnit.MINUTES)
                        .join());
        assertThat(fit.cancelled).isTrue();
    }

    @Test
    void aFailureStaysInViewAndIsTriedAgainOnlyIfAsked() {
        survey(stale(1));
        tracker.ended(begin(1), Optional.empty(), Optional.of(FAULT));
        assertThat(status()).isEqualTo(ModelStatus.FAILED);
        survey(stale(1));

        assertThat(tracker.state().fault()).containsSame(FAULT);
        assertThat(tracker.state().model()).containsSame(OLD);
        assertThat(host.fits).hasSize(1);

        tracker.fit();
        survey(stale(1));
        assertThat(host.fits).hasSize(2);
        assertThat(tracker.state().fault()).isEmpty();
    }

    @Test
    void aSurveyThatBeganBeforeAFitEndedIsNotBelieved() {
        survey(stale(1));
        int began = tracker.epoch();
        succeed(begin(1), current(NEW, 1));
        tracker.surveyed(stale(1), began);

        assertThat(tracker.state().status()).contains(current(NEW, 1));
        assertThat(host.fits).hasSize(1);
    }

    @Test
    void studiesGoAsDeepAsTheDeepestWatchAndStopWithIt() {
        survey(current(OLD, 0));
        tracker.analysed(host.lastAnalysis(), UNDISPUTED);
        assertThat(host.analyses).extracting(study -> study.depth).containsExactly(Depth.DISPUTES);

        Models.Watch one = tracker.watch(Depth.QUALITY);
        Models.Watch other = tracker.watch(Depth.COSTS);
        Diagnostics diagnostics = FITTER.diagnose(OLD, FITTER.task(OLD, () -> TABLE), Progress.NONE);
        tracker.analysed(
                host.lastAnalysis(),
                new ModelAnalyses(UNDISPUTED.disputes(), Optional.of(diagnostics), Optional.empty(), Optional.empty()));
        assertThat(host.analyses).extracting(study -> study.depth).containsExactly(Depth.values());

        one.end();
        assertThat(host.lastAnalysis().cancelled).isFalse();
        other.end();
        assertThat(host.lastAnalysis().cancelled).isTrue();
        assertThat(tracker.state().analyses().diagnostics()).contains(diagnostics);
    }

    @Test
    void aWatchedModelIsFittedAtOnceAndStudiedEvenIfStale() {
        host.refitsOnSave = false;
        survey(stale(1));
        tracker.watch(Depth.QUALITY);
        assertThat(host.lastAnalysis().model).isSameAs(OLD);

        tracker.fitInTurn();
        assertThat(host.lastFit().queued).isFalse();
        assertThat(host.lastAnalysis().cancelled).isTrue();
    }

    @Test
    void aLateStudyIsNeverShownWithANewerModel() {
        survey(current(OLD, 0));
        StartedAnalysis late = host.lastAnalysis();
        survey(current(NEW, 1));
        tracker.analysed(late, UNDISPUTED);

        assertThat(late.cancelled).isTrue();
        assertThat(tracker.state().analyses()).isEqualTo(ModelAnalyses.NONE);
        assertThat(host.lastAnalysis().model).isSameAs(NEW);
    }

    @Test
    void studiesLastAsLongAsTheirModel() {
        survey(current(OLD, 0));
        tracker.analysed(host.lastAnalysis(), UNDISPUTED);
        survey(stale(1));
        assertThat(tracker.state().analyses()).isEqualTo(UNDISPUTED);

        succeed(begin(1), current(NEW, 1));
        assertThat(tracker.state().analyses()).isEqualTo(ModelAnalyses.NONE);
    }

    @Test
    void onlyADisputeHasTheProblemsMarkedAgain() {
        survey(current(OLD, 0));
        tracker.analysed(host.lastAnalysis(), UNDISPUTED);
        assertThat(host.surveys).isZero();

        survey(current(NEW, 1));
        tracker.analysed(
                host.lastAnalysis(),
                disputes(List.of(new Dispute(NEW.requirements().get(0), List.of(0)))));
        assertThat(host.surveys).isEqualTo(1);
    }

    @Test
    void anAbandonedStudyIsNotRepeated() {
        survey(current(OLD, 0));
        tracker.analysed(host.lastAnalysis(), ModelAnalyses.NONE.abandon("It was cancelled."));
        tracker.watch(Depth.COSTS);
        assertThat(host.analyses).hasSize(1);
    }

    @Test
    void forgettingDropsTheModelAndItsFitButKeepsTheWatches() {
        tracker.watch(Depth.QUALITY);
        survey(stale(1));
        tracker.forget();

        assertThat(status()).isEqualTo(ModelStatus.CHECKING);
        assertIgnored(host.lastFit());

        survey(current(NEW, 2));
        tracker.analysed(host.lastAnalysis(), UNDISPUTED);
        assertThat(host.lastAnalysis().depth).isEqualTo(Depth.QUALITY);
    }

    @Test
    void closingStopsTheFitAndStartsNoOther() {
        survey(stale(1));
        tracker.close();
        survey(stale(2));
        tracker.fit();
        tracker.fitInTurn();

        assertThat(host.fits).hasSize(1);
        assertIgnored(host.lastFit());
    }

    @Test
    void closingStopsTheStudyAndStartsNoOther() {
        survey(current(OLD, 0));
        tracker.close();
        tracker.watch(Depth.COSTS);
        assertThat(host.analyses).singleElement().matches(study -> study.cancelled);
    }
}
