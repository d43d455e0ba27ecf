package org.camber.platform.projects;

import java.util.List;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Task;
import org.camber.core.model.Model;
import org.camber.io.shared.files.FileKind;
import org.camber.platform.jobs.MutexSchedulingRule;
import org.camber.platform.jobs.ProgressJob;
import org.camber.project.shared.files.Attempt;
import org.eclipse.core.resources.IFile;

/** Makes one study of a model. */
final class AnalysisJob extends ProgressJob implements ModelHost.Work {
    /** Quick studies do not wait for slow ones. */
    private static final List<MutexSchedulingRule> TURNS = Stream.of(ModelAnalyses.Depth.values())
            .map(depth -> new MutexSchedulingRule())
            .toList();

    private final ModelTracker tracker;
    private final OpenProject project;
    private final IFile file;
    private final Model model;
    private final ModelAnalyses before;
    private final ModelAnalyses.Depth depth;

    AnalysisJob(
            ModelTracker tracker,
            OpenProject project,
            IFile file,
            Model model,
            ModelAnalyses before,
            ModelAnalyses.Depth depth) {
        super(switch (depth) {
                    case DISPUTES -> "Testing the rules of ";
                    case QUALITY -> "Cross-validating ";
                    case COSTS -> "Weighing the rules of ";
                }
                + FileKind.stem(file.getName()));
        this.tracker = tracker;
        this.project = project;
        this.file = file;
        this.model = model;
        this.before = before;
        this.depth = depth;
        setRule(TURNS.get(List.of(ModelAnalyses.Depth.values()).indexOf(depth)));
        setPriority(DECORATE);
    }

    @Override
    protected void run(Progress progress) {
        Attempt<ModelAnalyses> outcome = attempt(() -> {
            Task task = new Fitter(Projects.catalog())
                    .task(model, () -> project.files().tableOf(Projects.path(file), model.recipe(), progress));
            return before.with(depth, model, task, progress);
        });
        tracker.analysed(
                this,
                outcome.value()
                        .orElseGet(() -> before.abandon(
                                WorkbenchMessages.of(outcome.fault().orElseThrow()))));
    }

    @Override
    protected void cancelled() {
        tracker.analysed(this, before.abandon("It was cancelled."));
    }
}
