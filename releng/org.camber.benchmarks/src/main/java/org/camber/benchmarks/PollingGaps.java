package org.camber.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.Progress;

/**
 * Measures how much processor time a computation spends between two polls of its progress, which is how long a cancellation
 * may have to wait on an idle machine. It samples the computing thread and the pool's, each on its own.
 */
final class PollingGaps implements Progress {

    private static final long SAMPLE_MILLIS = 5;
    private static final int FRAMES = 7;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    /**
     * A stretch without a poll.
     *
     * @param where Camber's innermost calls after each tenth of a second
     */
    record Gap(double seconds, List<String> where) {}

    private final Set<Thread> polled = ConcurrentHashMap.newKeySet();
    private final Map<Thread, Long> lastPoll = new HashMap<>();
    private final Map<Thread, Gap> open = new HashMap<>();
    private final List<Gap> gaps = new ArrayList<>();

    private PollingGaps() {}

    /** Does the work, and returns its gaps, the longest first. */
    static List<Gap> of(Consumer<Progress> work) throws InterruptedException, ExecutionException {
        PollingGaps progress = new PollingGaps();
        FutureTask<Void> task = new FutureTask<>(() -> work.accept(progress), null);
        Thread worker = new Thread(task);
        worker.start();
        while (!task.isDone()) {
            Thread[] threads = new Thread[Thread.activeCount() * 2];
            Stream.of(threads)
                    .limit(Thread.enumerate(threads))
                    .filter(thread -> thread.equals(worker) || thread instanceof ForkJoinWorkerThread)
                    .forEach(progress::sample);
            Thread.sleep(SAMPLE_MILLIS);
        }
        task.get();
        return Stream.concat(progress.gaps.stream(), progress.open.values().stream())
                .sorted(Comparator.comparingDouble(Gap::seconds).reversed())
                .toList();
    }

    @Override
    public void report(String step, double fraction) {
        // A report cancels nothing.
    }

    @Override
    public boolean isCancelled() {
        polled.add(Thread.currentThread());
        return false;
    }

    /** A pool's thread that waits has no work to stop. */
    private void sample(Thread thread) {
        long now = THREADS.getThreadCpuTime(thread.getId());
        boolean idle = thread instanceof ForkJoinWorkerThread && thread.getState() != Thread.State.RUNNABLE;
        if (polled.remove(thread) || idle || !lastPoll.containsKey(thread)) {
            lastPoll.put(thread, now);
            Optional.ofNullable(open.remove(thread)).ifPresent(gaps::add);
        }
        double seconds = (now - lastPoll.get(thread)) / 1e9;
        if (seconds > 0) {
            List<String> where = new ArrayList<>(
                    open.getOrDefault(thread, new Gap(0, List.of())).where());
            if (seconds > 0.1 * (where.size() + 1)) {
                where.add(where(thread));
            }
            open.put(thread, new Gap(seconds, where));
        }
    }

    private static String where(Thread thread) {
        return Stream.of(thread.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.camber") && frame.getFileName() != null)
                .limit(FRAMES)
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                .collect(Collectors.joining(" < "));
    }
}
