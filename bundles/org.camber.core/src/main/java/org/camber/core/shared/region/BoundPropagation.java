package org.camber.core.shared.region;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camber.core.Interval;
import org.camber.core.design.LinearLimit;

/**
 * Narrows a box to what linear limits leave of each side. It reckons with numbers as they are written, so that components of 0.3
 * and 0.3 leave exactly 0.4 of 1.
 */
final class BoundPropagation {
    private BoundPropagation() {}

    /**
     * The box narrowed by one limit, or nothing if no point of it keeps the limit.
     *
     * @param slack by how much the sum may miss the limit, in which case the box's nearest corner is what remains
     */
    static Optional<List<Interval>> narrowed(List<Interval> box, LinearLimit limit, double slack) {
        return atMost(box, limit, 1, limit.limits().high(), slack)
                .flatMap(left -> atMost(left, limit, -1, -limit.limits().low(), slack));
    }

    private static Optional<List<Interval>> atMost(
            List<Interval> box, LinearLimit limit, int sign, double bound, double slack) {
        if (Double.isInfinite(bound)) {
            return Optional.of(box);
        }
        BigDecimal room = BigDecimal.valueOf(bound);
        for (int j = 0; j < box.size(); j++) {
            double weight = sign * limit.weights().get(j);
            room = room.subtract(
                    BigDecimal.valueOf(weight).multiply(BigDecimal.valueOf(lowestEnd(box.get(j), weight))));
        }
        if (room.doubleValue() < -slack) {
            return Optional.empty();
        }
        List<Interval> narrowed = new ArrayList<>(box);
        for (int j = 0; j < box.size(); j++) {
            double weight = sign * limit.weights().get(j);
            if (weight != 0) {
                double from = lowestEnd(box.get(j), weight);
                BigDecimal reach = room.max(BigDecimal.ZERO).divide(BigDecimal.valueOf(weight), MathContext.DECIMAL128);
                narrowed.set(
                        j,
                        Interval.spanning(
                                from,
                                box.get(j)
                                        .clamp(BigDecimal.valueOf(from)
                                                .add(reach)
                                                .doubleValue())));
            }
        }
        return Optional.of(narrowed);
    }

    private static double lowestEnd(Interval side, double weight) {
        return weight > 0 ? side.low() : side.high();
    }
}
