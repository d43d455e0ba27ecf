package org.camber.core;

import java.util.concurrent.CancellationException;

/** Hears how far a computation has come, and can cancel it. Any thread may call it. */
public interface Progress {
    /** Ignores reports and never cancels. */
    Progress NONE = (step, fraction) -> {};

    /**
     * Hears of progress.
     *
     * @param step what is being done, in the user's words
     * @param fraction the estimated share of the work that is done, from 0 to 1
     */
    void report(String step, double fraction);

    /** Whether the computation should stop. It is asked many times a second. */
    default boolean isCancelled() {
        return false;
    }

    /** Throws a {@link CancellationException} if the computation should stop. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException("Cancelled.");
        }
    }

    /** The progress of a part of this work, which spans the given fractions of it. */
    default Progress part(double from, double to) {
        return relay((step, fraction) -> report(step, from + (to - from) * fraction));
    }

    /** The progress of a part that reports nothing, but is cancelled with this work. */
    default Progress silent() {
        return relay(NONE);
    }

    private Progress relay(Progress listener) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(String step, double fraction) {
                listener.report(step, fraction);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }
}
