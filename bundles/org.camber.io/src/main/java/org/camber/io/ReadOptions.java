package org.camber.io;

/** What overrides the reader's guesses. Immutable. */
public final class ReadOptions {
    /** Overrides nothing. */
    public static final ReadOptions NONE = new ReadOptions();

    private ReadOptions() {}
}
