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
import org.camber.doe.internal.space.SearchSpace;
import org.camber.doe.shared.ProductionGoals;
import org.camber.doe.shared.ResponseScale;

/**
 * A goal about one model's response, with its defaults filled in. Its rating is {@code ramp^shape}, where the ramp runs
 * straight from 0 at a bad end to 1 at the good end or the target (Derringer and Suich 1980). Steadiness is rated as the least
 * deviation that can be had, over the deviation; so its weight among the goals does not depend on the worst settings.
 *
 * @param ends those of the ramp; for steadiness, the least deviation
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
        DoubleUnaryOperator axis,
        RatedQuantity quantity) {
    private static final double TOLERANCE = 0.01;

    /** A spread of this share of a response's range is as good as none. */
    private static final double NEGLIGIBLE_SPREAD = 1e-4;

    /** Room inside limits is counted from so many spreads beside the mean, as for a process's capability. */
    private static final double SPREADS = 3;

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
            throw new InputException(name + " is a response, so '" + goal + "' cannot apply. "
                    + (ProductionGoals.includes(goal)
                            ? "Its spread follows from that of the inputs, and from the runs."
                            : "Give it a target or limits."));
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
                goal,
                model,
                rating,
                rating.ends().orElse(range),
                rating.ends().isPresent(),
                specification,
                EVEN,
                new RatedQuantity.Mean(model));
    }

    /** For steadiness around a target, if the response has one. */
    static DesirabilityFunction steady(
            Goal.Steady goal, int model, String name, ResponseScale scale, OptionalDouble target) {
        double unit = Math.min(
                scale.unit(scale.range().low()), scale.unit(scale.range().high()));
        return new DesirabilityFunction(
                Goal.Steady.of(name).withWeight(goal.weight()),
                model,
                new Goal.Desirability(Optional.empty(), goal.weight(), 1),
                Interval.point(scale.range().width()),
                false,
                Optional.empty(),
                EVEN,
                new RatedQuantity.Deviation(model, target, NEGLIGIBLE_SPREAD * unit));
    }

    public boolean isSteadiness() {
        return goal instanceof Goal.Steady;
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
        return new DesirabilityFunction(goal, model, rating, other, stated, specification, axis, quantity);
    }

    DesirabilityFunction withAxis(DoubleUnaryOperator other) {
        return new DesirabilityFunction(goal, model, rating, ends, stated, specification, other, quantity);
    }

    /** Not cut off at 0 or 1. With a specification and no ends, it is 1 throughout the specification. */
    double ramp(double value) {
        if (!isGraded()) {
            return 1 + Math.min(0, specification.orElseThrow().margin(value));
        }
        if (isSteadiness()) {
            // Settings that break a limit may be steadier than any that count. They gain little by it.
            return value >= ends.low() ? ends.low() / value : 2 - value / ends.low();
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
    double preference(double[] values) {
        if (isGraded()) {
            return ramp(quantity.in(values));
        }
        ResponseLimits limits = specification.orElseThrow();
        double reach = SPREADS * SearchSpace.spreadIn(values, model);
        return reach == 0
                ? limits.margin(values[model])
                : Math.min(limits.margin(values[model] - reach), limits.margin(values[model] + reach));
    }

    public boolean isReached(double value) {
        return specification.map(limits -> limits.holds(value)).orElse(true) && (!stated || ramp(value) > 0);
    }

    public double desirability(double value) {
        return isRated() ? Math.pow(Math.max(0, Math.min(1, ramp(value))), rating.shape()) : isReached(value) ? 1 : 0;
    }
}
