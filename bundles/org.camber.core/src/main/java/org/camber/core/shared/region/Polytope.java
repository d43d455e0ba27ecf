package org.camber.core.shared.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.design.LinearLimit;
import org.camber.core.shared.text.Numbers;

/**
 * A box of ranges, cut by linear limits, as linear programs in fractions of those ranges. A limit with a single value, such as a
 * mixture's sum, is an equation. It must come first, and room is then measured within it.
 */
public final class Polytope {
    /** For a design, a region thinner than this share of the ranges counts as empty. */
    private static final double MIN_THICKNESS = 1e-5;

    private final List<Interval> ranges;

    /** The index of the last variable, which is the distance from all limits. */
    private final int radiusIndex;

    /**
     * A limit that leaves no region.
     *
     * @param earlier the limits before it, which do leave one
     * @param span the values that its sum takes in that region
     */
    public record Infeasibility(LinearLimit limit, List<LinearLimit> earlier, Interval span) {}

    public Polytope(List<Interval> ranges) {
        this.ranges = List.copyOf(ranges);
        radiusIndex = ranges.size();
    }

    /** The first limit that leaves not even a point, together with those before it. */
    public Optional<Infeasibility> infeasibility(List<LinearLimit> limits) {
        return infeasibility(limits, Double.NEGATIVE_INFINITY);
    }

    private Optional<Infeasibility> infeasibility(List<LinearLimit> limits, double thickness) {
        for (int k = 0; k < limits.size(); k++) {
            if (largestBall(limits.subList(0, k + 1))
                    .filter(ball -> ball[radiusIndex] >= thickness)
                    .isEmpty()) {
                LinearLimit limit = limits.get(k);
                List<LinearLimit> earlier = limits.subList(0, k);
                return Optional.of(new Infeasibility(
                        limit,
                        earlier,
                        Interval.spanning(
                                extreme(limit, earlier, GoalType.MINIMIZE),
                                extreme(limit, earlier, GoalType.MAXIMIZE))));
            }
        }
        return Optional.empty();
    }

    /**
     * The centre of the largest ball inside.
     *
     * @throws InputException if there is none, with how far the first limit that is to blame must move
     */
    public double[] centre(List<LinearLimit> limits) {
        Optional<Infeasibility> infeasibility = infeasibility(limits, MIN_THICKNESS);
        if (infeasibility.isPresent()) {
            throw noRegion(infeasibility.get());
        }
        return decode(largestBall(limits).orElseThrow());
    }

    /** The centre of the largest ball inside, even if that is a point; empty if the limits leave nothing. */
    public Optional<double[]> deepestPoint(List<LinearLimit> limits) {
        return largestBall(limits).map(this::decode);
    }

    /** The values that an input takes within the limits; empty if they leave nothing. */
    public Optional<Interval> extent(int input, List<LinearLimit> limits) {
        double[] objective = new double[radiusIndex + 1];
        objective[input] = 1;
        return solve(limits, objective, GoalType.MINIMIZE)
                .flatMap(low -> solve(limits, objective, GoalType.MAXIMIZE)
                        .map(high -> Interval.spanning(decode(low)[input], decode(high)[input])));
    }

    /** Its centre, and then its radius. */
    private Optional<double[]> largestBall(List<LinearLimit> limits) {
        double[] objective = new double[radiusIndex + 1];
        objective[radiusIndex] = 1;
        return solve(limits, objective, GoalType.MAXIMIZE);
    }

    private double extreme(LinearLimit sum, List<LinearLimit> limits, GoalType goal) {
        return sum.sum(decode(solve(limits, slopes(sum, 0), goal).orElseThrow()));
    }

    private static InputException noRegion(Infeasibility found) {
        LinearLimit limit = found.limit();
        double low = found.span().low();
        double high = found.span().high();
        double gap = -Margins.inside(limit.limits(), /* low= */ high, /* high= */ low);
        return new InputException("The limit '" + limit.text() + "' leaves no region: within the ranges"
                + (found.earlier().isEmpty() ? "" : " and the limits before it")
                + ", its factors' sum runs from " + Numbers.within(low, high - low) + " to "
                + Numbers.within(high, high - low)
                + (gap > 0 ? "" : ", so every run would lie on one line or plane")
                + ". Loosen it" + (gap > 0 ? " by more than " + Numbers.within(gap, high - low) : "") + ".");
    }

    private double[] decode(double[] fractions) {
        return IntStream.range(0, radiusIndex)
                .mapToDouble(j -> ranges.get(j).at(fractions[j]))
                .toArray();
    }

    /** The limit's gradient with length 1, and then the coefficient of the ball's radius. */
    private double[] slopes(LinearLimit limit, double last) {
        double[] slopes = new double[radiusIndex + 1];
        double length = length(limit);
        Arrays.setAll(slopes, j -> j == radiusIndex ? last : slope(limit, j) / length);
        return slopes;
    }

    private double slope(LinearLimit limit, int factor) {
        return limit.weights().get(factor) * ranges.get(factor).width();
    }

    /** Of the limit's gradient; 1 if all its inputs are fixed. */
    private double length(LinearLimit limit) {
        double length = IntStream.range(0, radiusIndex)
                .mapToDouble(j -> slope(limit, j))
                .reduce(0, Math::hypot);
        return length > 0 ? length : 1;
    }

    private Optional<double[]> solve(List<LinearLimit> limits, double[] objective, GoalType goal) {
        List<LinearConstraint> rows = new ArrayList<>();
        for (int j = 0; j < radiusIndex; j++) {
            for (int side : new int[] {-1, 1}) {
                double[] row = new double[radiusIndex + 1];
                row[j] = side;
                row[radiusIndex] = 1;
                rows.add(new LinearConstraint(row, Relationship.LEQ, Math.max(0, side)));
            }
        }
        for (LinearLimit limit : limits) {
            double origin = limit.sum(decode(new double[radiusIndex]));
            if (limit.limits().isPoint()) {
                rows.add(new LinearConstraint(
                        slopes(limit, 0), Relationship.EQ, (limit.limits().low() - origin) / length(limit)));
                continue;
            }
            if (Double.isFinite(limit.limits().high())) {
                rows.add(new LinearConstraint(
                        slopes(limit, 1), Relationship.LEQ, (limit.limits().high() - origin) / length(limit)));
            }
            if (Double.isFinite(limit.limits().low())) {
                rows.add(new LinearConstraint(
                        slopes(limit, -1), Relationship.GEQ, (limit.limits().low() - origin) / length(limit)));
            }
        }
        try {
            return Optional.of(new SimplexSolver()
                    .optimize(
                            new LinearObjectiveFunction(objective, 0),
                            new LinearConstraintSet(rows),
                            goal,
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.BLAND)
                    .getPoint());
        } catch (NoFeasibleSolutionException e) {
            return Optional.empty();
        }
    }
}
