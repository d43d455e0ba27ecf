package org.camber.solver.internal.search;

/** A point of the cube with a function's value there. */
public final class LocalMinimum implements Comparable<LocalMinimum> {
    private final double[] point;
    private final double value;

    /** Takes the array over, without a copy. */
    public LocalMinimum(double[] point, double value) {
        this.point = point;
        this.value = value;
    }

    public double[] point() {
        return point.clone();
    }

    public double value() {
        return value;
    }

    boolean isNear(LocalMinimum other, double distance) {
        for (int j = 0; j < point.length; j++) {
            if (Math.abs(point[j] - other.point[j]) > distance) {
                return false;
            }
        }
        return true;
    }

    /** The lowest comes first. */
    @Override
    public int compareTo(LocalMinimum other) {
        return Double.compare(value, other.value);
    }
}
