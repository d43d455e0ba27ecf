package org.camber.core.shared.region;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.Interval;

/**
 * The settings along which one input moves through a point, as far as a region allows. A mixture's component moves with the others
 * in proportion. Immutable.
 */
public final class InputLine {
    private final FeasibleRegion region;
    private final double[] through;
    private final int input;
    private final Interval span;

    private InputLine(FeasibleRegion region, double[] through, int input, Interval span) {
        this.region = region;
        this.through = through;
        this.input = input;
        this.span = span;
    }

    /** The line of a numeric input through a point of the region, within the ranges and limits. Empty if it cannot move there. */
    public static Optional<InputLine> through(FeasibleRegion region, double[] point, int input) {
        InputLine whole =
                new InputLine(region, point.clone(), input, region.box().get(input));
        if (region.linearLimits().isEmpty()) {
            return whole.within(whole.span);
        }
        double[] direction = whole.at(point[input] + 1);
        Arrays.setAll(direction, j -> direction[j] - point[j]);
        Interval chord = region.chord(point, direction);
        return whole.within(new Interval(point[input] + chord.low(), point[input] + chord.high()));
    }

    /** The part on which the input lies in an interval, unless that is a point or nothing. */
    public Optional<InputLine> within(Interval values) {
        return span.intersection(values)
                .filter(part -> !part.isPoint())
                .map(part -> new InputLine(region, through, input, part));
    }

    /** The input's values. */
    public Interval span() {
        return span;
    }

    /** The settings at which the input has a value. */
    public double[] at(double value) {
        Optional<Components> mixture = region.mixture().filter(components -> components.contains(input));
        if (mixture.isPresent()) {
            return mixture.get().withComponent(through, input, value);
        }
        double[] moved = through.clone();
        moved[input] = value;
        return moved;
    }

    /** The settings at the ends of so many equal steps. */
    public List<double[]> points(int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> at(span.at(step / (double) steps)))
                .toList();
    }

    /** Whether a forbidden combination shuts out one of the {@link #points}. */
    public boolean isInterrupted(int steps) {
        return !region.forbidden().isEmpty()
                && points(steps).stream()
                        .anyMatch(point ->
                                region.forbidden().stream().anyMatch(combination -> combination.isMetBy(point)));
    }
}
