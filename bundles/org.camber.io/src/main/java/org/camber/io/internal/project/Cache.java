package org.camber.io.internal.project;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** What was read from files, for as long as they stay the same and memory allows. */
final class Cache<T> {
    private record Entry<T>(Stamp stamp, SoftReference<T> content) {}

    private final Map<Path, Entry<T>> entries = new ConcurrentHashMap<>();

    T get(Path file, Supplier<T> reader) {
        Stamp stamp = Stamp.of(file);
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
