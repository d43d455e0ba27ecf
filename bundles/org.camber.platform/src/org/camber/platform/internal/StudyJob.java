package org.camber.platform.internal;

import java.util.List;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Task;
import org.camber.core.model.Model;
import org.camber.io.internal.project.Attempt;
import org.camber.io.internal.project.Kind;

/** Makes one study of a model. */
final class StudyJob extends Work {
    /** Quick studies do not wait for slow ones. */
    private static final List<Turn> TURNS =
            Stream.of(Studies.Depth.values()).map(depth -> new Turn()).toList();

    private final Tracker tracker;
    private final Model model;
    private final Studies before;
    private final Studies.Depth depth;

    StudyJob(Tracker tracker, Model model, Studies before, Studies.Depth depth) {
        super(switch (depth) {
                    case DISPUTES -> "Testing the rules of ";
                    case QUALITY -> "Cross-validating ";
                    case COSTS -> "Weighing the rules of ";
                }
                + Kind.stem(tracker.file().getName()));
        this.tracker = tracker;
        this.model = model;
        this.before = before;
        this.depth = depth;
        setRule(TURNS.get(List.of(Studies.Depth.values()).indexOf(depth)));
        setPriority(DECORATE);
    }

    @Override
    protected void run(Progress progress) {
        Attempt<Studies> outcome = attempt(() -> {
            Task task = new Fitter(Projects.catalog())
                    .task(
                            model,
                            () -> tracker.project()
                                    .files()
                                    .tableOf(Projects.path(tracker.file()), model.recipe(), progress));
            return before.with(depth, model, task, progress);
        });
        tracker.studied(
                this,
                outcome.value()
                        .orElseGet(() ->
                                before.abandon(outcome.fault().orElseThrow().getMessage())));
    }

    @Override
    protected void cancelled() {
        tracker.studied(this, before.abandon("It was cancelled."));
    }
}
