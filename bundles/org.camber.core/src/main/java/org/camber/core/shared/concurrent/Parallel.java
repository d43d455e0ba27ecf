package org.camber.core.shared.concurrent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Runs independent pieces of work on all cores. Results come in order, so the thread count changes nothing. */
public final class Parallel {
    private Parallel() {}

    /** The results for 0 to count - 1. If pieces fail, the first one's exception is thrown as it is. */
    public static <T> List<T> map(int count, IntFunction<T> work) {
        Pieces<T> pieces = new Pieces<>(count, work);
        List<ForkJoinTask<?>> forks = new ArrayList<>();
        for (int i = 1; i < Math.min(count, Runtime.getRuntime().availableProcessors()); i++) {
            forks.add(ForkJoinTask.adapt(pieces).fork());
        }
        pieces.run();
        for (int i = forks.size() - 1; i >= 0; i--) {
            if (!forks.get(i).tryUnfork()) {
                forks.get(i).join();
            }
        }
        for (RuntimeException failure : pieces.failures) {
            if (failure != null) {
                throw failure;
            }
        }
        return pieces.results;
    }

    /** The result for each item. */
    public static <S, T> List<T> map(List<S> items, Function<S, T> work) {
        return map(items.size(), index -> work.apply(items.get(index)));
    }

    /** Each thread takes the next piece until none is left, or one has failed. */
    private static final class Pieces<T> implements Runnable {
        private final AtomicInteger next = new AtomicInteger();
        private final IntFunction<T> work;
        private final List<T> results;
        private final RuntimeException[] failures;

        Pieces(int count, IntFunction<T> work) {
            this.work = work;
            results = new ArrayList<>(Collections.nCopies(count, null));
            failures = new RuntimeException[count];
        }

        @Override
        public void run() {
            for (int i = next.getAndIncrement(); i < failures.length; i = next.getAndIncrement()) {
                try {
                    results.set(i, work.apply(i));
                } catch (RuntimeException e) {
                    failures[i] = e;
                    next.set(failures.length);
                }
            }
        }
    }
}
