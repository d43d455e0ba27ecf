package org.camber.solver.shared.algebra;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.camber.core.Progress;

/** Calls ojAlgo's factorisations, which cannot be stopped, so that a cancellation need not wait for a large one. */
public final class CancellableFactorisation {
    /** With fewer columns, a factorisation ends within a fraction of a second. */
    private static final int LARGE = 250;

    private static final int POLL_MILLISECONDS = 50;

    static {
        // Or ojAlgo prints a notice about unknown hardware to standard output.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private CancellableFactorisation() {}

    /**
     * The result of some work on a matrix with so many columns. Large work gets a thread of its own, which after a
     * cancellation runs to its end unheeded, so the work must change nothing that others see.
     */
    public static <T> T call(int columns, Supplier<T> work, Progress progress) {
        progress.checkCancelled();
        if (columns < LARGE) {
            return work.get();
        }
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(task, "Camber factorisation");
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
