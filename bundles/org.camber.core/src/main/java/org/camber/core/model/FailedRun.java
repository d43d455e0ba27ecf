package org.camber.core.model;

import java.util.Arrays;

/** A run that was made and gave no value, as when the part broke. Immutable. */
public final class FailedRun {
    private final double[] point;
    private final int line;

    private FailedRun(double[] point, int line) {
        this.point = point;
        this.line = line;
    }

    /**
     * A failure at these settings, which are coded as those of {@link Runs}.
     *
     * @param line the line of the table by which messages name it
     */
    public static FailedRun of(double[] point, int line) {
        return new FailedRun(point.clone(), line);
    }

    /** The run's settings. */
    public double[] point() {
        return point.clone();
    }

    public double input(int input) {
        return point[input];
    }

    public int line() {
        return line;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FailedRun run && line == run.line && Arrays.equals(point, run.point);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(point) + line;
    }
}
