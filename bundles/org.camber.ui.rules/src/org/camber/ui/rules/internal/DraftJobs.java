package org.camber.ui.rules.internal;

import java.util.function.Consumer;
import java.util.function.Function;
import org.camber.core.Progress;
import org.camber.platform.jobs.ProgressJob;
import org.camber.project.shared.files.Attempt;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Widget;

/** Runs the work of a {@link DraftSequence} as jobs, and delivers on the window's thread for as long as a widget lives. */
record DraftJobs(Widget owner) implements DraftSequence.Worker {
    @Override
    public <T> void start(String name, long delayMillis, Function<Progress, T> work, Consumer<Attempt<T>> receiver) {
        ProgressJob job = new ProgressJob(name) {
            @Override
            protected void run(Progress progress) {
                Attempt<T> outcome = attempt(() -> work.apply(progress));
                Widgets.later(owner, () -> receiver.accept(outcome));
            }
        };
        job.setSystem(true);
        job.setPriority(Job.INTERACTIVE);
        job.schedule(delayMillis);
    }
}
