package org.camber.doe.internal.goals;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.shared.text.Numbers;
import org.camber.doe.Goal;
import org.camber.doe.shared.ResponseScale;

/**
 * A goal about one model's response, with its defaults filled in. Its rating is {@code ramp^shape}, where the ramp runs
 * straight from 0 at a bad end to 1 at the good end or the target (Derringer and Suich 1980).
 *
 * @param ends those of the ramp
 * @param stated whether the user gave the ends
 * @param specification the limits that must hold, whatever the other goals
 * @param axis the coordinate in which the ramp of a maximum or minimum is straight
 */
public record DesirabilityFunction(
        Goal goal,
        int model,
        Goal.Desirability rating,
        Interval ends,
        boolean stated,
        Optional<ResponseLimits> specification,
        DoubleUnaryOperator axis) {
    private static final double TOLERANCE = 0.01;

    /** One instance, so that equal goals give equal functions. */
    private static final DoubleUnaryOperator EVEN = DoubleUnaryOperator.identity();

    static DesirabilityFunction of(Goal goal, int model, String name, ResponseScale scale) {
        Interval range = scale.range();
        Function<Interval, Optional<ResponseLimits>> specification =
                limits -> Optional.of(new ResponseLimits(model, limits, scale));
        if (goal instanceof Goal.Maximize more) {
            return of(
                    new Goal.Maximize(name, more.desirability()), model, more.desirability(), range, Optional.empty());
        }
        if (goal instanceof Goal.Minimize less) {
            return of(
                    new Goal.Minimize(name, less.desirability()), model, less.desirability(), range, Optional.empty());
        }
        if (goal instanceof Goal.Limit limit) {
            return of(
                    new Goal.Limit(name, limit.limits()),
                    model,
                    Goal.Desirability.DEFAULT,
                    range,
                    specification.apply(limit.limits()));
        }
        if (!(goal instanceof Goal.Target target)) {
            throw new InputException(
                    name + " is a response, so '" + goal + "' cannot apply. Give it a target or limits.");
        }
        OptionalDouble tolerance =
                target.tolerance().isEmpty() && target.desirability().ends().isEmpty()
                        ? OptionalDouble.of(Numbers.round(TOLERANCE * scale.unit(target.value()), 2))
                        : target.tolerance();
        return of(
                new Goal.Target(name, target.value(), tolerance, target.desirability()),
                model,
                target.desirability(),
                range,
                tolerance.isEmpty()
                        ? Optional.empty()
                        : specification.apply(around(target.value(), tolerance.getAsDouble())));
    }

    private static DesirabilityFunction of(
            Goal goal, int model, Goal.Desirability rating, Interval range, Optional<ResponseLimits> specification) {
        return new DesirabilityFunction(
                goal, model, rating, rating.ends().orElse(range), rating.ends().isPresent(), specification, EVEN);
    }

    /** In decimal arithmetic, so that 90 within 0.88 starts at 89.12. */
    private static Interval around(double value, double tolerance) {
        BigDecimal middle = BigDecimal.valueOf(value);
        BigDecimal room = BigDecimal.valueOf(tolerance);
        return new Interval(
                Math.min(Math.nextDown(value), middle.subtract(room).doubleValue()),
                Math.max(Math.nextUp(value), middle.add(room).doubleValue()));
    }

    /** Whether it counts in the geometric mean. */
    boolean isRated() {
        return !(goal instanceof Goal.Limit);
    }

    /** Whether its rating tells apart settings that keep all specifications. */
    boolean isGraded() {
        return isRated() && (stated || specification.isEmpty());
    }

    /** Whether Camber chooses its ends, because the user gave none. */
    boolean isOpen() {
        return !stated && specification.isEmpty();
    }

    DesirabilityFunction withEnds(Interval other) {
        return new DesirabilityFunction(goal, model, rating, other, stated, specification, axis);
    }

    DesirabilityFunction withAxis(DoubleUnaryOperator other) {
        return new DesirabilityFunction(goal, model, rating, ends, stated, specification, other);
    }

    /** Not cut off at 0 or 1. With a specification and no ends, it is 1 throughout the specification. */
    double ramp(double value) {
        if (!isGraded()) {
            return 1 + Math.min(0, specification.orElseThrow().margin(value));
        }
        if (goal instanceof Goal.Target target) {
            double room = value < target.value() ? target.value() - ends.low() : ends.high() - target.value();
            double miss = Math.abs(value - target.value());
            return miss == 0 ? 1 : room > 0 ? 1 - miss / room : -miss / ends.width();
        }
        double low = axis.applyAsDouble(ends.low());
        double high = axis.applyAsDouble(ends.high());
        double position = axis.applyAsDouble(value);
        return (goal instanceof Goal.Maximize ? position - low : high - position) / (high - low);
    }

    /** What decides among settings of equal desirability. More is better. */
    double preference(double value) {
        return isGraded() ? ramp(value) : specification.orElseThrow().margin(value);
    }

    public boolean isReached(double value) {
        return specification.map(limits -> limits.holds(value)).orElse(true) && (!stated || ramp(value) > 0);
    }

    public double desirability(double value) {
        return isRated() ? Math.pow(Math.max(0, Math.min(1, ramp(value))), rating.shape()) : isReached(value) ? 1 : 0;
    }
}
