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
import org.eclipse.core.resources.IFile;

/** Fits one recipe and saves its result, if that is still wanted. */
final class FitJob extends ProgressJob implements ModelHost.Fitting {
    private static final long REPORT_NANOS = 100_000_000;

    private final ModelTracker tracker;
    private final OpenProject project;
    private final IFile recipe;
    private volatile Optional<FitSource> source = Optional.empty();
    private volatile long lastReport = System.nanoTime() - REPORT_NANOS;

    FitJob(ModelTracker tracker, OpenProject project, IFile recipe) {
        super("Fitting " + FileKind.stem(recipe.getName()));
        this.tracker = tracker;
        this.project = project;
        this.recipe = recipe;
    }

    @Override
    public Optional<FitSource> source() {
        return source;
    }

    @Override
    protected void run(Progress progress) {
        Attempt<ResultStatus> outcome = attempt(() -> fit(progress));
        tracker.ended(this, outcome.value(), outcome.fault());
    }

    private ResultStatus fit(Progress progress) {
        Project files = project.files();
        Path file = Projects.path(recipe);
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
