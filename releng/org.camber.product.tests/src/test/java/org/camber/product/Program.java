package org.camber.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Another process, with all that it prints. Closing it ends it. */
record Program(Process process, Path output) implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("camber.root"));

    private static final long PATIENCE_SECONDS = 400;

    static Program start(Path folder, Map<String, String> environment, Object... command) {
        try {
            Path output = Files.createTempFile(folder, "output", ".txt");
            ProcessBuilder builder = new ProcessBuilder(
                            Stream.of(command).map(String::valueOf).toList())
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile());
            builder.environment().put("DISPLAY", Desktop.DISPLAY);
            builder.environment().putAll(environment);
            return new Program(builder.start(), output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a command that must succeed, and returns what it printed. */
    static String run(Path folder, Object... command) {
        return start(folder, Map.of(), command).ends(0);
    }

    /** Waits for the end, checks the exit status, and returns what was printed. */
    String ends(int status) {
        try {
            assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
                    .as(this::printed)
                    .isTrue();
            assertThat(process.exitValue()).as(this::printed).isEqualTo(status);
            return printed();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        } finally {
            close();
        }
    }

    /** Waits, while the process lives, until something is so. */
    void await(BooleanSupplier condition) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS / 2);
        while (!condition.getAsBoolean()) {
            assertThat(!process.waitFor(200, TimeUnit.MILLISECONDS) && System.nanoTime() < deadline)
                    .as(this::printed)
                    .isTrue();
        }
    }

    /** The process that shows the window: after a restart, that is a child. */
    private ProcessHandle front() {
        return process.children()
                .filter(child -> child.info().command().orElse("").endsWith("java"))
                .findAny()
                .orElse(process.toHandle());
    }

    void awaitRestart() throws InterruptedException {
        await(() -> front().pid() != process.pid());
    }

    /** Waits until the process' window is the active one and has finished opening. */
    private void awaitIdleWindow() throws InterruptedException {
        await(() -> run(output.getParent(), "sh", "-c", "xdotool getactivewindow getwindowpid || true")
                .strip()
                .equals(String.valueOf(front().pid())));
        await(this::isIdle);
    }

    /** Presses keys in the process' window, once that is idle. */
    void press(String... keys) throws InterruptedException {
        awaitIdleWindow();
        Stream.of(keys).forEach(key -> run(output.getParent(), "xdotool", "key", key, "sleep", "0.2"));
    }

    private boolean isIdle() {
        Duration before = front().info().totalCpuDuration().orElseThrow();
        run(output.getParent(), "sleep", "1");
        return front().info().totalCpuDuration().orElseThrow().minus(before).toMillis() < 50;
    }

    /** Leaves a workbench by its menu. A window that is still busy opening ignores that, so it is repeated. */
    void exit() throws InterruptedException {
        awaitIdleWindow();
        for (int tries = 0; tries < 20 && process.isAlive(); tries++) {
            run(output.getParent(), "xdotool", "key", "Escape", "alt+f", "sleep", "0.4", "key", "x");
            process.waitFor(3, TimeUnit.SECONDS);
        }
        ends(0);
    }

    private String printed() {
        try {
            return Files.readString(output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }
}
