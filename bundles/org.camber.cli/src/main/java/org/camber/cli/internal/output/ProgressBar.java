package org.camber.cli.internal.output;

import java.io.PrintWriter;
import org.camber.core.Progress;

/** A bar on one line of a terminal. It appears only if the work takes a while, and leaves nothing behind. */
public final class ProgressBar implements Progress, AutoCloseable {
    private static final long DELAY_NANOS = 400_000_000;
    private static final long PAUSE_NANOS = 100_000_000;
    private static final int CELLS = 24;
    private static final int WIDTH = 78;

    private final PrintWriter terminal;
    private long next = System.nanoTime() + DELAY_NANOS;
    private double done;
    private boolean shown;

    public ProgressBar(PrintWriter terminal) {
        this.terminal = terminal;
    }

    @Override
    public synchronized void report(String step, double fraction) {
        done = Math.min(1, Math.max(done, fraction));
        if (System.nanoTime() - next >= 0) {
            next = System.nanoTime() + PAUSE_NANOS;
            int filled = (int) Math.round(done * CELLS);
            draw("[" + "#".repeat(filled) + ".".repeat(CELLS - filled) + "] " + step);
            shown = true;
        }
    }

    @Override
    public synchronized void close() {
        if (shown) {
            draw("");
        }
    }

    private void draw(String line) {
        terminal.print((line + " ".repeat(WIDTH)).substring(0, WIDTH) + "\r");
        terminal.flush();
    }
}
