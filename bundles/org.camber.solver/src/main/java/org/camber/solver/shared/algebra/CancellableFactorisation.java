package org.camber.solver.shared.algebra;

import java.util.function.Supplier;
import org.camber.core.Progress;
import org.camber.core.shared.concurrent.AbandonableWork;

/** Calls ojAlgo's factorisations, which cannot be stopped, so that a cancellation need not wait for a large one. */
public final class CancellableFactorisation {
    /** With fewer columns, a factorisation ends within a fraction of a second. */
    private static final int LARGE = 250;

    static {
        // Or ojAlgo prints a notice about unknown hardware to standard output.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private CancellableFactorisation() {}

    /**
     * The result of some work on a matrix with so many columns. It must suit {@link AbandonableWork}.
     */
    public static <T> T call(int columns, Supplier<T> work, Progress progress) {
        return AbandonableWork.call(columns >= LARGE, work, progress);
    }
}
