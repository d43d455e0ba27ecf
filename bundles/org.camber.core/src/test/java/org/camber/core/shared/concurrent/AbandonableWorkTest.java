package org.camber.core.shared.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.junit.jupiter.api.Test;

class AbandonableWorkTest {

    @Test
    void aCancellationDoesNotWaitForWorkThatNeverPolls() {
        CompletableFuture<Boolean> started = new CompletableFuture<>();
        CompletableFuture<String> end = new CompletableFuture<>();
        Progress cancelledOnceStarted = new Progress() {
            @Override
            public void report(String step, double fraction) {
                // Only the cancellation matters.
            }

            @Override
            public boolean isCancelled() {
                return started.isDone();
            }
        };
        Supplier<String> work = () -> {
            started.complete(true);
            return end.completeOnTimeout("too late", 1, TimeUnit.MINUTES).join();
        };

        assertThatThrownBy(() -> AbandonableWork.onTable(100_000, 10, work, cancelledOnceStarted))
                .isInstanceOf(CancellationException.class);
        assertThat(end.complete("released")).isTrue();
    }

    @Test
    void largeWorkGivesItsResultOrItsOwnFault() {
        InputException fault = new InputException("No runs.");
        Supplier<String> failing = () -> {
            throw fault;
        };

        assertThat(AbandonableWork.call(true, () -> "done", Progress.NONE)).isEqualTo("done");
        assertThatThrownBy(() -> AbandonableWork.call(true, failing, Progress.NONE))
                .isSameAs(fault);
    }
}
