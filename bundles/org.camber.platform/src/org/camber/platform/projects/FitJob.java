package org.camber.platform.projects;

import java.nio.file.Path;
import java.util.Optional;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.io.shared.files.FileKind;
import org.camber.platform.jobs.ProgressJob;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.FitSource;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.ResultStatus;

/** Fits one recipe and saves its result, if that is still wanted. */
final class FitJob extends ProgressJob {
    private static final long REPORT_NANOS = 100_000_000;

    private final ModelTracker tracker;
    private final boolean asked;
    private volatile Optional<FitSource> source = Optional.empty();
    private volatile long lastReport = System.nanoTime() - REPORT_NANOS;

    /** Takes whether the user asked for this fit. */
    FitJob(ModelTracker tracker, boolean asked) {
        super("Fitting " + FileKind.stem(tracker.file().getName()));
        this.tracker = tracker;
        this.asked = asked;
    }

    /** What it fits, once it has begun. */
    Optional<FitSource> source() {
        return source;
    }

    /** Whether what a survey has found makes this fit useless. */
    boolean isOvertakenBy(ResultStatus found) {
        return source.isPresent()
                ? !source.equals(found.source()) && (!asked || Projects.refitsOnSave())
                : !asked && !found.needsFit();
    }

    @Override
    protected void run(Progress progress) {
        Attempt<ResultStatus> outcome = attempt(() -> fit(progress));
        tracker.ended(this, outcome.value(), outcome.fault());
    }

    private ResultStatus fit(Progress progress) {
        Project files = tracker.project().files();
        Path file = Projects.path(tracker.file());
        progress.report("Reading", 0);
        while (true) {
            FitSource given = files.source(file, progress);
            source = Optional.of(given);
            Model model = files.fit(file, given, progress).model();
            progress.checkCancelled();
            if (files.source(file, progress).equals(given) && tracker.save(this, () -> files.save(file, model))) {
                return files.status(file, Progress.NONE);
            }
        }
    }

    @Override
    protected void cancelled() {
        tracker.ended(this, Optional.empty(), Optional.empty());
    }

    @Override
    protected void reported(String step, double fraction) {
        long now = System.nanoTime();
        if (now - lastReport >= REPORT_NANOS) {
            lastReport = now;
            tracker.report(this, new ModelState.Step(step, fraction));
        }
    }
}
