package org.camber.doe.internal.plan;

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
import org.camber.core.design.DesignFactor;
import org.camber.core.design.LinearLimit;
import org.camber.core.shared.text.Numbers;

/** The box of the factors' ranges, cut by linear limits, as linear programs in fractions of those ranges. */
final class Polytope {
    /** A region thinner than this share of the ranges counts as empty. */
    private static final double MIN_THICKNESS = 1e-5;

    private final List<DesignFactor> factors;

    /** The index of the last variable, which is the distance from all limits. */
    private final int room;

    Polytope(List<DesignFactor> factors) {
        this.factors = factors;
        room = factors.size();
    }

    /**
     * The centre of the largest ball inside.
     *
     * @throws InputException if there is none, with how far the first limit that is to blame must move
     */
    double[] centre(List<LinearLimit> limits) {
        double[] objective = new double[room + 1];
        objective[room] = 1;
        double[] centre = new double[0];
        for (int count = 0; count <= limits.size(); count++) {
            Optional<double[]> found = solve(limits.subList(0, count), objective, GoalType.MAXIMIZE);
            if (found.isEmpty() || found.get()[room] < MIN_THICKNESS) {
                throw empty(limits.subList(0, count - 1), limits.get(count - 1));
            }
            centre = found.get();
        }
        return decode(centre);
    }

    private InputException empty(List<LinearLimit> earlier, LinearLimit limit) {
        double low = limit.sum(
                decode(solve(earlier, slopes(limit, 0), GoalType.MINIMIZE).orElseThrow()));
        double high = limit.sum(
                decode(solve(earlier, slopes(limit, 0), GoalType.MAXIMIZE).orElseThrow()));
        boolean below = limit.limits().high() - low < high - limit.limits().low();
        double gap =
                Math.max(0, below ? low - limit.limits().high() : limit.limits().low() - high);
        return new InputException("The limit '" + limit.text() + "' leaves no region: within the ranges"
                + (earlier.isEmpty() ? "" : " and the limits before it")
                + ", its factors' sum runs from " + Numbers.within(low, high - low) + " to "
                + Numbers.within(high, high - low)
                + ". Loosen it" + (gap > 0 ? " by more than " + Numbers.within(gap, high - low) : "") + ".");
    }

    private double[] decode(double[] fractions) {
        return IntStream.range(0, room)
                .mapToDouble(j -> factors.get(j).range().at(fractions[j]))
                .toArray();
    }

    /** The limit's gradient with length 1, and then the room's coefficient. */
    private double[] slopes(LinearLimit limit, double last) {
        double[] slopes = new double[room + 1];
        double length = length(limit);
        Arrays.setAll(slopes, j -> j == room ? last : slope(limit, j) / length);
        return slopes;
    }

    private double slope(LinearLimit limit, int factor) {
        return limit.weights().get(factor) * factors.get(factor).range().width();
    }

    private double length(LinearLimit limit) {
        return IntStream.range(0, room).mapToDouble(j -> slope(limit, j)).reduce(0, Math::hypot);
    }

    private Optional<double[]> solve(List<LinearLimit> limits, double[] objective, GoalType goal) {
        List<LinearConstraint> rows = new ArrayList<>();
        for (int j = 0; j < room; j++) {
            for (int side : new int[] {-1, 1}) {
                double[] row = new double[room + 1];
                row[j] = side;
                row[room] = 1;
                rows.add(new LinearConstraint(row, Relationship.LEQ, Math.max(0, side)));
            }
        }
        for (LinearLimit limit : limits) {
            double origin = limit.sum(decode(new double[room]));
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
