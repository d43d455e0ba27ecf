package org.camber.charts.internal.draw;

import java.util.function.Supplier;

/** A value that is worked out once, by the first thread that needs it. */
public final class Lazy<T> {
    private final Supplier<T> work;
    private T value;

    public Lazy(Supplier<T> work) {
        this.work = work;
    }

    public synchronized T get() {
        if (value == null) {
            value = work.get();
        }
        return value;
    }
}
