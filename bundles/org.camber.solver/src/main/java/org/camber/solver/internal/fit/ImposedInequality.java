package org.camber.solver.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.camber.core.InputException;
import org.camber.core.model.Constraint;
import org.camber.solver.internal.qp.ActiveSetSolver;
import org.camber.solver.internal.qp.ConstraintRow;
import org.camber.solver.internal.search.LocalMinimum;
import org.camber.solver.internal.search.PolytopeSample;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.Cell;

/** One inequality during a fit: the points at which it is imposed, its margin, and the search for further points. */
final class ImposedInequality {
    /** The share of the proof's allowance that a limit without any room may spend on rounding. */
    private static final double SPENT_ALLOWANCE = 0.1;

    /** Where the equations leave less than this share of a row, they have settled it. */
    private static final double SETTLED = 1e-7;

    private static final int MAX_DEFAULT_GRID_POINTS = 100;
    private static final int MAX_GRID_POINTS = 100_000;

    /** Where limits cut the box, so many points on and within them are added to the grid. */
    private static final int POINTS_FOR_EACH_AXIS = 5;

    private final SemiInfiniteConstraint limit;
    private final EqualityConstraints equations;
    private final double tolerance;
    private final List<Cut> cuts = new ArrayList<>();
    private final ExcessSearch search;
    private double margin;
    private double violation;

    /**
     * The limit at one point in unit coordinates.
     *
     * @param bound the row's bound without a margin
     * @param stretch the factor by which the row is longer than what the equations leave of the limit's
     */
    @SuppressWarnings("ArrayRecordComponent") // Cuts are told apart by identity, and nothing changes the point.
    record Cut(ImposedInequality inequality, double[] point, ConstraintRow row, double bound, double stretch) {}

    /** Exactly one of margin and tolerance is positive. */
    ImposedInequality(SemiInfiniteConstraint limit, EqualityConstraints equations, double margin, double tolerance) {
        this.limit = limit;
        this.equations = equations;
        this.margin = margin;
        this.tolerance = tolerance;
        search = new ExcessSearch(limit, equations, tolerance > 0);
    }

    /** How much of its allowance a limit without any room spends. */
    static double spentAllowance(SemiInfiniteConstraint limit) {
        return SPENT_ALLOWANCE * limit.allowance();
    }

    SemiInfiniteConstraint limit() {
        return limit;
    }

    List<Cut> cuts() {
        return cuts;
    }

    double margin() {
        return margin;
    }

    /** The worst violation that the last search found. */
    double violation() {
        return violation;
    }

    /** The margin to take where there is no room for any. It is negative. */
    double noRoom() {
        return -spentAllowance(limit);
    }

    void setMargin(double changed, ActiveSetSolver solver) {
        margin = changed;
        for (Cut cut : cuts) {
            solver.move(cut.row(), cut.bound() + margin * scale(cut.stretch()), rowTolerance() * scale(cut.stretch()));
        }
    }

    /** By how much the objective would fall without the margin, to first order. */
    double marginCost() {
        double multipliers = 0;
        for (Cut cut : cuts) {
            multipliers += cut.row().multiplier();
        }
        return 2 * multipliers * Math.max(0, margin);
    }

    /** The points of an even grid on the box. By default it is as fine as stays cheap, and may be just the centre. */
    List<double[]> grid(OptionalInt chosen) {
        Cell cell = limit.derivative().cell();
        int[] axes = limit.terms().liveAxes();
        int size = chosen.orElse(5);
        while (chosen.isEmpty() && Math.pow(size, axes.length) > MAX_DEFAULT_GRID_POINTS) {
            size--;
        }
        double count = Math.pow(size, axes.length);
        if (count > MAX_GRID_POINTS) {
            throw new InputException("A grid of " + size + " values for each of " + axes.length + " inputs has over "
                    + MAX_GRID_POINTS + " points. Choose a smaller grid: the fit adds the points that it needs.");
        }
        List<double[]> points = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            double[] local = new double[limit.box().size()];
            int rest = index;
            for (int axis : axes) {
                local[axis] = size == 1 ? 0 : 2.0 * (rest % size) / (size - 1) - 1;
                rest /= size;
            }
            if (cell.limits().contain(local)) {
                points.add(cell.toBox(local));
            }
        }
        if (!cell.limits().isEmpty()) {
            PolytopeSample.of(cell.limits(), cell.box().size(), POINTS_FOR_EACH_AXIS * axes.length)
                    .forEach(local -> points.add(cell.toBox(local)));
        }
        return points;
    }

    /**
     * Cuts at up to so many points where these weights fall short. They are not imposed yet.
     *
     * @param around the weights around which a nonlinear limit is linearised
     */
    List<Cut> search(double[] weights, double[] around, int most, double looseness) {
        List<double[]> hints = new ArrayList<>();
        for (Cut cut : cuts) {
            if (cut.row().isActive()) {
                hints.add(cut.point());
            }
        }
        List<LocalMinimum> minima =
                search.below(weights, margin - Math.max(acceptable(), looseness), acceptable() / 50, hints);
        violation = minima.isEmpty() ? 0 : Math.max(0, -minima.get(0).value());
        return cutsAt(minima.stream().map(LocalMinimum::point).toList(), weights, around, most);
    }

    /** Cuts at the first so many of some points where these weights fall short. */
    List<Cut> cutsAt(List<double[]> points, double[] weights, double[] around, int most) {
        List<Cut> found = new ArrayList<>();
        for (int i = 0; i < points.size() && found.size() < most; i++) {
            Optional<Cut> cut = cutAt(points.get(i), around);
            if (cut.isPresent()
                    && cut.get().row().slackAt(weights)
                            < -0.999 * acceptable() * scale(cut.get().stretch())) {
                found.add(cut.get());
            }
        }
        return found;
    }

    /**
     * The cut at a point, unless the equations settle the limit there. Its row is what the equations leave of the
     * limit's, stretched to the same length; so the margin shrinks as the equations come closer to determining the limit.
     */
    Optional<Cut> cutAt(double[] point, double[] around) {
        if (!limit.canBeImposedAt(point)) {
            return Optional.empty();
        }
        Tangent tangent = limit.tangent(point, around);
        double[] row = tangent.row();
        double bound = tangent.bound() - equations.valueAtOrigin(row);
        double length = Vectors.norm(row);
        double share = length == 0 ? 0 : Vectors.norm(equations.project(row)) / length;
        if (share <= SETTLED) {
            if (bound > tolerance + Constraint.ALLOWANCE + 100 * share * length) {
                throw UnsolvableException.infeasible();
            }
            return Optional.empty();
        }
        double stretch = tolerance > 0 ? 1 : 1 / share;
        Vectors.scale(row, stretch);
        ConstraintRow imposed =
                ConstraintRow.atLeast(row, stretch * bound + margin * scale(stretch), rowTolerance() * scale(stretch));
        return Optional.of(new Cut(this, point, imposed, stretch * bound, stretch));
    }

    /** A positive margin shrinks with the part of the row that the equations leave. A negative one, the allowance, does not. */
    private double scale(double stretch) {
        return margin < 0 ? stretch : 1;
    }

    /** How far short of the margin the weights may fall anywhere. */
    double acceptable() {
        return tolerance > 0 ? tolerance : margin < 0 ? -2 * margin : margin * 0.75;
    }

    private double rowTolerance() {
        return acceptable() / 2;
    }
}
