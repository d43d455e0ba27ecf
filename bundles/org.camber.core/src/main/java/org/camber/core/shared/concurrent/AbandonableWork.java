package org.camber.core.shared.concurrent;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.camber.core.Progress;

/** Does work that polls its progress seldom or never, so that a cancellation need not wait for it. */
public final class AbandonableWork {

    private static final int POLL_MILLISECONDS = 50;

    /** A pass over fewer cells of a table takes no time to speak of. */
    private static final int MANY_CELLS = 10_000;

    private AbandonableWork() {}

    /** As {@link #call}, for work whose time grows with a table of this size. */
    public static <T> T onTable(int rows, int columns, Supplier<T> work, Progress progress) {
        return call((long) rows * columns >= MANY_CELLS, work, progress);
    }

    /**
     * The work's result. Large work gets a thread of its own, which after a cancellation runs on unheeded until it ends or
     * polls, so the work must change nothing that others see.
     */
    public static <T> T call(boolean large, Supplier<T> work, Progress progress) {
        progress.checkCancelled();
        if (!large) {
            return work.get();
        }
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(task, "Camber computation");
        thread.setDaemon(true);
        thread.start();
        while (true) {
            try {
                return task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                progress.checkCancelled();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("Interrupted.");
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw (RuntimeException) e.getCause();
            }
        }
    }
}
