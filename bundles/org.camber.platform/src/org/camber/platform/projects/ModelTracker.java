package org.camber.platform.projects;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.camber.core.InputException;
import org.camber.project.shared.files.FitSource;
import org.camber.project.shared.files.ResultStatus;

/**
 * Keeps one model's state, and starts and stops its jobs. Only the job that is the current one may change the state or
 * save a result, so a late result never replaces a newer one.
 */
final class ModelTracker {

    private static final ModelState.Step WAITING = new ModelState.Step("Waiting", 0);

    private final ModelHost host;
    private final List<ModelAnalyses.Depth> watches = new ArrayList<>();
    private volatile ModelState state = new ModelState(Optional.empty(), Optional.empty(), ModelAnalyses.NONE);
    private final Object disk = new Object();
    private ModelHost.Fitting fit;
    /** Whether the user asked for the fit, of this model or of several. */
    private boolean asked;
    /** Whether the user asked for the fit of this very model. */
    private boolean urgent;

    private ModelHost.Work study;
    /** What the last fit was given, if it failed or was cancelled. It is not tried again unasked. */
    private Optional<FitSource> givenUp = Optional.empty();

    private Optional<InputException> failure = Optional.empty();
    /** Counts the fits that have ended, so that a survey which began before one is not believed. */
    private int epoch;

    private boolean closed;

    ModelTracker(ModelHost host) {
        this.host = host;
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
        if (fit != null && overtakesFit(found)) {
            stopFit();
        }
        boolean tried = givenUp.isPresent() && givenUp.equals(found.source());
        ResultStatus status = tried ? failure.map(found::failed).orElse(found) : found;
        if (status.needsFit() && !tried && fit == null && host.refitsOnSave()) {
            start(false, false);
        }
        publish(Optional.of(status));
    }

    /** Whether what a survey has found makes the current fit useless. */
    private boolean overtakesFit(ResultStatus found) {
        Optional<FitSource> source = fit.source();
        return source.isPresent()
                ? !source.equals(found.source()) && (!asked || host.refitsOnSave())
                : !asked && !found.needsFit();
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

    private void start(boolean byUser, boolean now) {
        asked = byUser;
        urgent = now;
        givenUp = Optional.empty();
        failure = Optional.empty();
        fit = host.startFit(this, !urgent && !watches.contains(ModelAnalyses.Depth.QUALITY));
    }

    synchronized void cancel() {
        ModelHost.Fitting stopped = fit;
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
        ModelHost.Fitting stopped = fit;
        fit = null;
        if (stopped != null) {
            stopped.cancel();
        }
    }

    /** Saves a result unless another fit has taken this one's place. Whoever cancels never waits for the disk. */
    boolean save(ModelHost.Fitting job, Runnable saving) {
        synchronized (disk) {
            if (!isCurrent(job)) {
                return false;
            }
            saving.run();
            return true;
        }
    }

    private synchronized boolean isCurrent(ModelHost.Fitting job) {
        return job.equals(fit);
    }

    synchronized void report(ModelHost.Fitting job, ModelState.Step step) {
        if (job.equals(fit)) {
            state = new ModelState(state.status(), Optional.of(step), state.analyses());
            host.changed();
        }
    }

    /**
     * Hears that a fit is over.
     *
     * @param saved the status after its result was saved; empty if it failed or was cancelled
     */
    synchronized void ended(ModelHost.Fitting job, Optional<ResultStatus> saved, Optional<InputException> fault) {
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
        host.surveyAfterWriting();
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

    synchronized void analysed(ModelHost.Work job, ModelAnalyses analyses) {
        if (job.equals(study)) {
            study = null;
            boolean disputed = !analyses.disputes().equals(state.analyses().disputes());
            state = new ModelState(state.status(), state.fitting(), analyses);
            host.changed();
            analyseFurther();
            if (disputed && !analyses.disputes().orElseThrow().isEmpty()) {
                host.survey();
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
                same ? state.analyses() : ModelAnalyses.NONE);
        if (!next.equals(state)) {
            state = next;
            host.changed();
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
        Optional<ModelAnalyses.Depth> next = state.analyses().next(wanted).filter(depth -> due);
        if (next.isEmpty()) {
            stopAnalysis();
        } else if (study == null) {
            study = host.startAnalysis(this, state.model().orElseThrow(), state.analyses(), next.get());
        }
    }

    private void stopAnalysis() {
        ModelHost.Work stopped = study;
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
