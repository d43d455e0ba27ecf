package org.camber.project.shared.files;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.camber.core.Progress;

/** What was read from files, for as long as they stay the same and memory allows. */
final class FileCache<T> {
    private static final long WAIT_MILLIS = 50;

    private record Entry<T>(FileStamp stamp, SoftReference<T> content) {}

    private final Map<Path, Entry<T>> entries = new ConcurrentHashMap<>();
    private final Map<Path, Lock> locks = new ConcurrentHashMap<>();

    /** Of several threads that want one file, one reads it and the others wait. */
    T get(Path file, Progress progress, Supplier<T> reader) {
        Lock lock = locks.computeIfAbsent(file, any -> new ReentrantLock());
        try {
            while (!lock.tryLock(WAIT_MILLIS, TimeUnit.MILLISECONDS)) {
                progress.checkCancelled();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return reader.get();
        }
        try {
            return current(file, reader);
        } finally {
            lock.unlock();
        }
    }

    private T current(Path file, Supplier<T> reader) {
        FileStamp stamp = FileStamp.of(file);
        Entry<T> entry = entries.get(file);
        T content =
                entry != null && entry.stamp().equals(stamp) ? entry.content().get() : null;
        if (content == null) {
            content = reader.get();
            entries.put(file, new Entry<>(stamp, new SoftReference<>(content)));
        }
        return content;
    }
}
