package org.camber.effects.analysis;

import java.util.List;

/**
 * Where a fitted quadratic is level, with its canonical analysis. Other inputs are at their centre, or averaged over.
 *
 * @param inputs the indexes of the inputs that have squares
 * @param settings of those inputs, in the table's units. On a ridge, its point nearest to the design's centre
 * @param inside whether each setting lies within the runs' range
 * @param curved whether the squares and interactions, tested together, stand out from the noise. If not, the point means nothing
 * @param fits false if the runs show that the quadratic does not follow them, so that the point may be far from the true one
 * @param axes the principal axes, by falling eigenvalue
 */
public record StationaryPoint(
        Kind kind,
        List<Integer> inputs,
        List<Double> settings,
        double response,
        boolean inside,
        boolean curved,
        boolean fits,
        List<Axis> axes) {
    public StationaryPoint {
        inputs = List.copyOf(inputs);
        settings = List.copyOf(settings);
        axes = List.copyOf(axes);
    }

    /** The surface's shape about the point. */
    public enum Kind {
        MAXIMUM,
        MINIMUM,
        SADDLE,
        RIDGE
    }

    /**
     * A principal axis, in coded units and on the scale of the analysis.
     *
     * @param eigenvalue the response changes by this times the squared distance along the axis
     * @param slope along the axis, at the design's centre
     * @param significant whether the eigenvalue stands out from the noise
     * @param flat whether it is the direction of a ridge
     */
    public record Axis(List<Double> direction, double eigenvalue, double slope, boolean significant, boolean flat) {
        public Axis {
            direction = List.copyOf(direction);
        }
    }

    /** Whether the eigenvalues that decide the kind stand out from the noise. */
    public boolean isKindCertain() {
        List<Axis> bent = axes.stream().filter(axis -> !axis.flat()).toList();
        return kind == Kind.SADDLE
                ? bent.stream()
                                .filter(Axis::significant)
                                .map(axis -> axis.eigenvalue() > 0)
                                .distinct()
                                .count()
                        == 2
                : !bent.isEmpty() && bent.stream().allMatch(Axis::significant);
    }
}
