package org.camber.platform.jobs;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.shared.wording.FaultWording;
import org.camber.project.shared.files.Attempt;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;

/** A background job of Camber's, which reports to a {@link Progress}. */
public abstract class ProgressJob extends Job {
    /** The family of all such jobs. */
    public static final Object FAMILY = new Object();

    private static final int STEPS = 1000;

    protected ProgressJob(String name) {
        super(name);
        // Not in the listener itself, whose caller may hold a lock: a job that is cancelled while it waits ends at
        // once.
        addJobChangeListener(IJobChangeListener.onDone(event -> {
            if (event.getResult().matches(IStatus.CANCEL)) {
                Job.createSystem(name, (ICoreRunnable) monitor -> cancelled()).schedule();
            }
        }));
    }

    /** Does the work. It may throw a {@link CancellationException}. */
    protected abstract void run(Progress progress);

    /** Hears that the job was cancelled, whether it had begun or not. */
    protected void cancelled() {}

    /** Hears what the work reports, on its threads. */
    protected void reported(String step, double fraction) {}

    @Override
    protected final IStatus run(IProgressMonitor monitor) {
        try {
            run(progress(getName(), monitor, this::reported));
            return Status.OK_STATUS;
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        }
    }

    /** A progress that moves a monitor, and is cancelled with it. */
    public static Progress progress(String name, IProgressMonitor monitor, Progress listener) {
        monitor.beginTask(name, STEPS);
        return new Progress() {
            private int done;

            @Override
            public void report(String step, double fraction) {
                synchronized (this) {
                    int now = Math.max(done, (int) (fraction * STEPS));
                    monitor.subTask(step);
                    monitor.worked(now - done);
                    done = now;
                }
                listener.report(step, fraction);
            }

            @Override
            public boolean isCancelled() {
                return monitor.isCanceled();
            }
        };
    }

    /**
     * Runs a computation in which anything may go wrong. What is no fault of the input is logged, and put into words.
     * A cancellation passes.
     */
    public static <T> Attempt<T> attempt(Supplier<T> computation) {
        return Attempt.of(() -> {
            try {
                return computation.get();
            } catch (InputException | CancellationException expected) {
                throw expected;
            } catch (OutOfMemoryError e) {
                throw new InputException(FaultWording.OUT_OF_MEMORY, e);
            } catch (RuntimeException | StackOverflowError e) {
                ILog.get().error("A computation failed", e);
                throw new InputException(
                        FaultWording.internal(e) + " "
                                + FaultWording.pleaseReport(
                                        Platform.getLogFileLocation().toOSString()),
                        e);
            }
        });
    }

    @Override
    public final boolean belongsTo(Object family) {
        return FAMILY.equals(family);
    }

    public static void stopAll(long patienceMillis) {
        Job.getJobManager().cancel(FAMILY);
        long deadline = System.currentTimeMillis() + patienceMillis;
        try {
            for (Job job : Job.getJobManager().find(FAMILY)) {
                job.join(Math.max(1, deadline - System.currentTimeMillis()), null);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
