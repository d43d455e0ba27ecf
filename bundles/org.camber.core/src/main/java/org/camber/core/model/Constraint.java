package org.camber.core.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.camber.core.Interval;

/**
 * What rules compile to: a partial derivative of the response lies within limits throughout a box, all in the table's
 * units.
 *
 * <p>A trend across ordered levels is a derivative by a categorical input. It stands for the response at the level at the
 * upper end of that input's interval, less the response at the lower end; levels between them play no part. Only a surface
 * that {@link Surface#comparesLevels compares levels} is asked to decide one.
 *
 * <p>It need hold only on the part of the box that lies in the domain's {@link Region}. A derivative by a component of a mixture
 * is taken as that component grows and the others keep their proportions. Only a surface that {@link Surface#knowsMixtures knows
 * mixtures} is asked to decide one.
 *
 * @param derivative the indexes of the inputs to differentiate by, at most two: none for the response itself, the same
 *     one twice for its curvature
 * @param box an interval for each input; for a categorical one, of level indexes
 */
public record Constraint(List<Integer> derivative, Interval limits, List<Interval> box) {
    /** What "proved" allows for rounding, with the response's range and each input's range taken as 1. */
    public static final double ALLOWANCE = 1e-9;

    public Constraint {
        derivative = derivative.stream().sorted().toList();
        box = List.copyOf(box);
        if (derivative.size() > 2) {
            throw new IllegalArgumentException("At most second derivatives are constrained.");
        }
    }

    /** How often the response is differentiated by the input. */
    public int order(int input) {
        return Collections.frequency(derivative, input);
    }

    /** Whether it limits a difference between two levels of a categorical input. */
    public boolean comparesLevels(Domain domain) {
        return derivative.stream().anyMatch(input -> domain.input(input) instanceof Factor.Categorical);
    }

    /** False for what has no meaning along Cox's direction: a limit other than a sign, or a derivative by two components. */
    public boolean hasMeaning(Domain domain) {
        long components =
                derivative.stream().distinct().filter(domain::isComponent).count();
        return components == 0
                || (components == 1
                        && DoubleStream.of(limits.low(), limits.high())
                                .allMatch(end -> end == 0 || Double.isInfinite(end)));
    }

    /** The size that the derivative has where it is 1 with all ranges taken as 1. */
    public double unit(Domain domain) {
        double unit = domain.response().range().width();
        for (int input : derivative) {
            unit /= domain.input(input).range().width();
        }
        return unit;
    }

    /** The same limits with another interval for one input. */
    Constraint on(int input, Interval interval) {
        List<Interval> changed = new ArrayList<>(box);
        changed.set(input, interval);
        return new Constraint(derivative, limits, changed);
    }
}
