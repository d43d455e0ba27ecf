package org.camber.ui;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.camber.core.Progress;
import org.camber.platform.jobs.ProgressJob;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.project.shared.files.Attempt;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Computes off the window's thread, and delivers on it. Only the result of the latest request is delivered. */
public final class BackgroundComputation {
    private final Widget owner;
    private final String name;
    private ProgressJob running;

    /** The work ends with the widget. */
    public BackgroundComputation(Widget owner, String name) {
        this.owner = owner;
        this.name = name;
        owner.addListener(SWT.Dispose, event -> cancel());
    }

    public <T> void run(Function<Progress, T> computation, Consumer<Attempt<T>> receiver) {
        run(0, computation, receiver);
    }

    /** Begins after a delay, so that typing does not start work for every key. */
    public <T> void run(long delayMillis, Function<Progress, T> computation, Consumer<Attempt<T>> receiver) {
        cancel();
        running = new ProgressJob(name) {
            @Override
            protected void run(Progress progress) {
                Attempt<T> outcome = attempt(() -> computation.apply(progress));
                Widgets.later(owner, () -> {
                    if (equals(running)) {
                        running = null;
                        receiver.accept(outcome);
                    }
                });
            }
        };
        running.setSystem(true);
        running.setPriority(Job.INTERACTIVE);
        running.schedule(delayMillis);
    }

    public boolean isBusy() {
        return running != null;
    }

    public void cancel() {
        if (running != null) {
            running.cancel();
            running = null;
        }
    }

    /**
     * Does work that the user waits for. The window keeps painting, and shows a dialog if it takes long.
     *
     * @param failure the title of the message that a fault gets
     * @return empty if it failed or was cancelled
     */
    public static <T> Optional<T> await(String name, String failure, Function<Progress, T> work) {
        AtomicReference<Attempt<T>> outcome = new AtomicReference<>(new Attempt<>(Optional.empty(), Optional.empty()));
        try {
            PlatformUI.getWorkbench()
                    .getProgressService()
                    .busyCursorWhile(monitor -> outcome.set(
                            ProgressJob.attempt(() -> work.apply(ProgressJob.progress(name, monitor, Progress.NONE)))));
        } catch (InvocationTargetException | InterruptedException cancelled) {
            return Optional.empty();
        }
        outcome.get()
                .fault()
                .ifPresent(fault -> MessageDialog.openError(
                        PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                        failure,
                        Widgets.literal(WorkbenchMessages.of(fault))));
        return outcome.get().value();
    }
}
