package org.camber.platform.projects;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.camber.core.InputException;
import org.camber.platform.jobs.MutexSchedulingRule;
import org.camber.project.shared.files.FitSource;
import org.camber.project.shared.files.ResultStatus;
import org.eclipse.core.resources.IFile;

/**
 * Keeps one model's state, and starts and stops its jobs. Only the job that is the current one may change the state or
 * save a result, so a late result never replaces a newer one.
 */
final class ModelTracker {
    private static final MutexSchedulingRule BACKGROUND = new MutexSchedulingRule();
    private static final ModelState.Step WAITING = new ModelState.Step("Waiting", 0);

    private final OpenProject project;
    private final IFile file;
    private final List<ModelAnalyses.Depth> watches = new ArrayList<>();
    private volatile ModelState state = new ModelState(Optional.empty(), Optional.empty(), ModelAnalyses.NONE);
    private final Object disk = new Object();
    private FitJob fit;
    /** Whether the user asked for the fit of this very model. */
    private boolean urgent;

    private AnalysisJob study;
    /** What the last fit was given, if it failed or was cancelled. It is not tried again unasked. */
    private Optional<FitSource> givenUp = Optional.empty();

    private Optional<InputException> failure = Optional.empty();
    /** Counts the fits that have ended, so that a survey which began before one is not believed. */
    private int epoch;

    private boolean closed;

    ModelTracker(OpenProject project, IFile file) {
        this.project = project;
        this.file = file;
    }

    IFile file() {
        return file;
    }

    OpenProject project() {
        return project;
    }

    ModelState state() {
        return state;
    }

    synchronized int epoch() {
        return epoch;
    }

    /** Takes what a survey has found, which began in the given epoch. */
    synchronized void surveyed(ResultStatus found, int since) {
        if (since != epoch || closed) {
            return;
        }
        if (fit != null && fit.isOvertakenBy(found)) {
            stopFit();
        }
        boolean tried = givenUp.isPresent() && givenUp.equals(found.source());
        ResultStatus status = tried ? failure.map(found::failed).orElse(found) : found;
        if (status.needsFit() && !tried && fit == null && Projects.refitsOnSave()) {
            start(false, false);
        }
        publish(Optional.of(status));
    }

    synchronized void fit() {
        if (!closed) {
            stopFit();
            start(true, true);
            publish(state.status());
        }
    }

    synchronized void fitInTurn() {
        if (!closed && fit == null) {
            start(true, false);
            publish(state.status());
        }
    }

    private void start(boolean asked, boolean now) {
        urgent = now;
        givenUp = Optional.empty();
        failure = Optional.empty();
        fit = new FitJob(this, asked);
        fit.setRule(urgent || watches.contains(ModelAnalyses.Depth.QUALITY) ? null : BACKGROUND);
        fit.schedule();
    }

    synchronized void cancel() {
        FitJob stopped = fit;
        if (stopped != null) {
            ended(stopped, Optional.empty(), Optional.empty());
            stopped.cancel();
        }
    }

    synchronized void cancelIfUrgent() {
        if (urgent) {
            cancel();
        }
    }

    private void stopFit() {
        FitJob stopped = fit;
        fit = null;
        if (stopped != null) {
            stopped.cancel();
        }
    }

    /** Saves a result unless another fit has taken this one's place. Whoever cancels never waits for the disk. */
    boolean save(FitJob job, Runnable saving) {
        synchronized (disk) {
            if (!isCurrent(job)) {
                return false;
            }
            saving.run();
            return true;
        }
    }

    private synchronized boolean isCurrent(FitJob job) {
        return job.equals(fit);
    }

    synchronized void report(FitJob job, ModelState.Step step) {
        if (job.equals(fit)) {
            state = new ModelState(state.status(), Optional.of(step), state.studies());
            Models.changed(file);
        }
    }

    /**
     * Hears that a fit is over.
     *
     * @param saved the status after its result was saved; empty if it failed or was cancelled
     */
    synchronized void ended(FitJob job, Optional<ResultStatus> saved, Optional<InputException> fault) {
        if (!job.equals(fit)) {
            return;
        }
        fit = null;
        epoch++;
        givenUp = saved.isPresent()
                ? Optional.empty()
                : job.source().or(() -> state.status().flatMap(ResultStatus::source));
        failure = fault;
        publish(saved.or(
                () -> state.status().map(status -> fault.map(status::failed).orElse(status))));
        project.surveyAfterWriting();
    }

    synchronized Models.Watch watch(ModelAnalyses.Depth depth) {
        watches.add(depth);
        analyseFurther();
        return () -> unwatch(depth);
    }

    private synchronized void unwatch(ModelAnalyses.Depth depth) {
        watches.remove(depth);
        analyseFurther();
    }

    synchronized void analysed(AnalysisJob job, ModelAnalyses studies) {
        if (job.equals(study)) {
            study = null;
            boolean disputed = !studies.disputes().equals(state.studies().disputes());
            state = new ModelState(state.status(), state.fitting(), studies);
            Models.changed(file);
            analyseFurther();
            if (disputed && !studies.disputes().orElseThrow().isEmpty()) {
                project.survey();
            }
        }
    }

    private void publish(Optional<ResultStatus> status) {
        boolean same = status.flatMap(ResultStatus::model).equals(state.model());
        if (!same) {
            stopAnalysis();
        }
        ModelState next = new ModelState(
                status,
                fit == null ? Optional.empty() : state.fitting().or(() -> Optional.of(WAITING)),
                same ? state.studies() : ModelAnalyses.NONE);
        if (!next.equals(state)) {
            state = next;
            Models.changed(file);
        }
        analyseFurther();
    }

    private void analyseFurther() {
        ModelAnalyses.Depth wanted =
                watches.stream().max(Comparator.naturalOrder()).orElse(ModelAnalyses.Depth.DISPUTES);
        boolean due = !closed
                && fit == null
                && state.model().isPresent()
                && (state.modelStatus().isCurrent() || !watches.isEmpty());
        Optional<ModelAnalyses.Depth> next = state.studies().next(wanted).filter(depth -> due);
        if (next.isEmpty()) {
            stopAnalysis();
        } else if (study == null) {
            study = new AnalysisJob(this, state.model().orElseThrow(), state.studies(), next.get());
            study.schedule();
        }
    }

    private void stopAnalysis() {
        AnalysisJob stopped = study;
        study = null;
        if (stopped != null) {
            stopped.cancel();
        }
    }

    /** Lets go of a model whose file is gone. Those who watch it stay, in case it comes back. */
    synchronized void forget() {
        stopFit();
        publish(Optional.empty());
    }

    synchronized void close() {
        closed = true;
        stopFit();
        stopAnalysis();
    }
}
