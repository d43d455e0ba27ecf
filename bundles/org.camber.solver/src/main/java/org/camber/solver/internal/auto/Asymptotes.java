package org.camber.solver.internal.auto;

import java.util.Optional;
import org.camber.core.Interval;
import org.camber.core.shared.text.Numbers;
import org.camber.solver.shared.surface.LinkFunction;
import org.camber.solver.shared.surface.LogisticLink;
import org.camber.solver.shared.surface.UnitScale;

/**
 * The floor that a response approaches, its ceiling, or both. Each is stated, or is a parameter with a weak normal prior around a
 * value a little beyond the runs. Such a parameter is kept as its offset from that value, in standard deviations.
 */
final class Asymptotes {
    /** An exponential's polynomial is -1 and 1 at these distances from its asymptote, with the measured range as 1. */
    private static final double NEAR = 1 / 32.0;

    private static final double FAR = 1;

    /** A fitted asymptote is rounded to so many digits of the measured range, since the user reads it. */
    private static final int DIGITS = 5;

    /** A free asymptote is expected this far beyond the runs, give or take so much, with the measured range as 1. */
    private static final double GAP = 0.05;

    private static final double GAP_DEVIATION = 0.18;

    private final Interval measured;
    private final Optional<End> floor;
    private final Optional<End> ceiling;

    /** One asymptote. A stated one has no deviation. */
    record End(double value, double deviation) {
        static End stated(double value) {
            return new End(value, 0);
        }

        /** Side is -1 for a floor, and 1 for a ceiling. */
        static End free(Interval measured, int side) {
            return new End(measured.at(0.5 + side * (0.5 + GAP)), GAP_DEVIATION * measured.width());
        }

        boolean isFree() {
            return deviation > 0;
        }
    }

    /** At least one end is present. */
    Asymptotes(Interval measured, Optional<End> floor, Optional<End> ceiling) {
        this.measured = measured;
        this.floor = floor;
        this.ceiling = ceiling;
    }

    /** The number of offsets. */
    int size() {
        return count(floor) + count(ceiling);
    }

    private static int count(Optional<End> end) {
        return end.filter(End::isFree).isPresent() ? 1 : 0;
    }

    boolean isLogistic() {
        return floor.isPresent() && ceiling.isPresent();
    }

    boolean hasFloor() {
        return floor.isPresent();
    }

    /** The link at these offsets, unless the asymptotes then cross, or lie too far out to be told apart from the runs. */
    Optional<LinkFunction> link(double[] offsets) {
        double low = floor.map(end -> at(end, offsets, 0)).orElse(Double.NEGATIVE_INFINITY);
        double high = ceiling.map(end -> at(end, offsets, offsets.length - 1)).orElse(Double.POSITIVE_INFINITY);
        double width = measured.width();
        if (!(low < measured.high() - NEAR * width
                && high > measured.low() + NEAR * width
                && high - low > NEAR * width)) {
            return Optional.empty();
        }
        if (isLogistic()) {
            return Optional.of(new LogisticLink(new Interval(low, high)));
        }
        double origin = hasFloor() ? low : high;
        double side = hasFloor() ? width : -width;
        Interval range = Interval.spanning(origin + NEAR * side, origin + FAR * side);
        return UnitScale.allowsLogarithm(range, origin)
                ? Optional.of(UnitScale.logarithmic(range, origin))
                : Optional.empty();
    }

    private double at(End end, double[] offsets, int index) {
        return end.isFree()
                ? Numbers.roundWithin(end.value() + end.deviation() * offsets[index], measured.width(), DIGITS)
                : end.value();
    }

    /** How much the response grows with each offset, where the polynomial is u. */
    double[] slopes(LinkFunction link, double u) {
        double share = isLogistic()
                ? (link.fromUnit(u) - link.image().low()) / link.image().width()
                : hasFloor() ? 0 : 1;
        double[] slopes = new double[size()];
        floor.filter(End::isFree).ifPresent(end -> slopes[0] = (1 - share) * end.deviation());
        ceiling.filter(End::isFree).ifPresent(end -> slopes[slopes.length - 1] = share * end.deviation());
        return slopes;
    }
}
