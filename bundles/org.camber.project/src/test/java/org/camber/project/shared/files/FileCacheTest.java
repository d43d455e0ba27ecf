package org.camber.project.shared.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import org.camber.core.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileCacheTest {
    private static Progress asking(BooleanSupplier cancelled) {
        return new Progress() {
            @Override
            public void report(String step, double fraction) {}

            @Override
            public boolean isCancelled() {
                return cancelled.getAsBoolean();
            }
        };
    }

    @Test
    void aSecondReaderWaitsForTheFirstAndCanBeCancelled(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("runs.csv"), "x");
        FileCache<String> cache = new FileCache<>();
        CompletableFuture<Boolean> begun = new CompletableFuture<>();
        CompletableFuture<String> content = new CompletableFuture<>();
        Executor thread = task -> new Thread(task).start();
        CompletableFuture<String> first = CompletableFuture.supplyAsync(
                () -> cache.get(file, Progress.NONE, () -> {
                    begun.complete(true);
                    return content.join();
                }),
                thread);
        begun.join();

        assertThatThrownBy(() -> cache.get(file, asking(() -> true), () -> "second"))
                .isInstanceOf(CancellationException.class);
        Progress releasing = asking(() -> {
            content.complete("first");
            return false;
        });
        assertThat(cache.get(file, releasing, () -> "second")).isEqualTo("first");
        assertThat(first.join()).isEqualTo("first");
    }
}
