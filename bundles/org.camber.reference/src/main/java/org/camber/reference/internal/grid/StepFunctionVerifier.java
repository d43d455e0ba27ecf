package org.camber.reference.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.camber.core.Interval;
import org.camber.core.model.Constraint;
import org.camber.core.model.Verdict;
import org.camber.core.shared.binding.Allowances;

/**
 * Decides a constraint for a step function, exactly, from every cell that its box touches.
 *
 * <p>A derivative is zero inside the cells, and without bound at a step. So a limit holds if it admits zero and no step
 * goes its way, however small. For a mixed derivative the steps are those of the steps along the other input. A
 * curvature takes both signs at any step, so only a function without steps is convex. A violation's value is a
 * difference quotient across the worst step: over the grid's spacing, or as much less as it takes to pass the limit.
 */
final class StepFunctionVerifier {
    private final RegularGrid grid;
    private final double[] values;
    private final Constraint constraint;
    private final LatticeBlock block;

    private int worstNode;
    private double worstValue;

    private StepFunctionVerifier(RegularGrid grid, double[] values, Constraint constraint) {
        this.grid = grid;
        this.values = values;
        this.constraint = constraint;
        block = grid.block(constraint.box());
    }

    static Verdict decide(RegularGrid grid, double[] values, Constraint constraint) {
        StepFunctionVerifier verifier = new StepFunctionVerifier(grid, values, constraint);
        Interval limits = constraint.limits();
        return Verdict.worst(List.of(verifier.atLeast(1, limits.low()), verifier.atLeast(-1, limits.high())));
    }

    /** Decides whether sign times the derivative is at least sign times the limit. */
    private Verdict atLeast(int sign, double limit) {
        if (Double.isInfinite(limit)) {
            return new Verdict.Proved();
        }
        double allowance = 0.999 * Allowances.of(constraint, limit, grid.domain());
        List<Integer> inputs = constraint.derivative();
        if (inputs.isEmpty()) {
            findLeast(block, node -> sign * values[node]);
            return sign * limit - worstValue > allowance
                    ? violated(List.of(), sign * worstValue, limit)
                    : new Verdict.Proved();
        }
        if (constraint.comparesLevels(grid.domain())) {
            return betweenLevels(sign, limit, allowance);
        }
        List<Integer> axes = inputs.stream().distinct().toList();
        LatticeBlock steps = block;
        double area = 1;
        for (int axis : axes) {
            steps = steps.beforeLast(axis);
        }
        for (int input : inputs) {
            area *= grid.spacing(input);
        }
        boolean curvature = axes.size() < inputs.size();
        findLeast(steps, node -> curvature ? -Math.abs(step(node, axes)) : sign * step(node, axes));
        if (worstValue < 0) {
            double quotient = Math.min(worstValue / area, -Double.MIN_NORMAL);
            while (sign * limit - quotient <= allowance) {
                quotient *= 2;
            }
            return violated(axes, sign * quotient, limit);
        }
        findLeast(block, node -> 0);
        return sign * limit > allowance ? violated(List.of(), 0, limit) : new Verdict.Proved();
    }

    /** Compares each cell at the first of two levels with the same cell at the second. */
    private Verdict betweenLevels(int sign, double limit, double allowance) {
        int input = constraint.derivative().get(0);
        int distance = block.last(input) - block.first(input);
        if (constraint.derivative().size() > 1 || distance == 0) {
            return new Verdict.Undecided("only a difference between two levels can be decided");
        }
        int offset = distance * grid.lattice().stride(input);
        findLeast(
                block,
                node -> grid.lattice().position(node, input) == block.first(input)
                        ? sign * (values[node + offset] - values[node])
                        : Double.POSITIVE_INFINITY);
        return sign * limit - worstValue > allowance
                ? violated(List.of(), sign * worstValue, limit)
                : new Verdict.Proved();
    }

    /** The difference along one axis, or the mixed difference along two. */
    private double step(int node, List<Integer> axes) {
        int next = node + grid.lattice().stride(axes.get(0));
        if (axes.size() == 1) {
            return values[next] - values[node];
        }
        int across = grid.lattice().stride(axes.get(1));
        return (values[next + across] - values[node + across]) - (values[next] - values[node]);
    }

    private void findLeast(LatticeBlock nodes, IntToDoubleFunction measure) {
        worstValue = Double.POSITIVE_INFINITY;
        grid.lattice().forEach(nodes, node -> {
            double value = measure.applyAsDouble(node);
            if (value < worstValue) {
                worstValue = value;
                worstNode = node;
            }
        });
    }

    /** At the worst node, moved onto the border with its next neighbour along some axes, and kept in the box. */
    private Verdict violated(List<Integer> axes, double value, double limit) {
        double[] point = grid.point(worstNode);
        List<Double> at = new ArrayList<>();
        for (int j = 0; j < point.length; j++) {
            at.add(constraint.box().get(j).clamp(point[j] + (axes.contains(j) ? grid.spacing(j) / 2 : 0)));
        }
        return new Verdict.Violated(at, value, Math.abs(value - limit));
    }
}
