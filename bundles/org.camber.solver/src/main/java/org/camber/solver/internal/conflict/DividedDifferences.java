package org.camber.solver.internal.conflict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.solver.internal.qp.ActiveSetSolver;
import org.camber.solver.internal.qp.ConstraintRow;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.algebra.Vectors;

/**
 * Shows that no smooth function at all obeys some constraints.
 *
 * <p>It puts knots where the constraints' boxes end. By the mean value theorem, the divided differences of any solution
 * at those knots obey the same limits; so if no values at the knots do, there is no solution.
 */
final class DividedDifferences {
    private static final int MAX_VALUES = 1200;
    private static final double TOLERANCE = 1e-8;

    /** No solution within so many ranges of the response counts as none. */
    private static final double MAX_SOLUTION_SIZE = 1e7;

    private final Domain domain;
    private final FeasibleRegion region;
    private final double[][] knots;
    private final int[] strides;
    private final int count;

    private DividedDifferences(Domain domain, List<Constraint> constraints) {
        this.domain = domain;
        region = FeasibleRegion.of(domain);
        knots = new double[domain.size()][];
        strides = new int[domain.size()];
        long product = 1;
        for (int j = 0; j < knots.length; j++) {
            knots[j] = knots(constraints, j);
            strides[j] = (int) product;
            product = Math.min(MAX_VALUES + 1, product * knots[j].length);
        }
        count = (int) product;
    }

    /** True only if the constraints contradict each other. False may also mean that there were too many knots. */
    static boolean contradict(Domain domain, List<Constraint> constraints, Progress progress) {
        for (Constraint a : constraints) {
            for (Constraint b : constraints) {
                if (clash(a, b, FeasibleRegion.of(domain))) {
                    return true;
                }
            }
        }
        DividedDifferences knots = new DividedDifferences(domain, constraints);
        if (knots.count > MAX_VALUES) {
            return false;
        }
        double[] ones = new double[knots.count];
        Arrays.fill(ones, 1);
        ActiveSetSolver solver = new ActiveSetSolver(LeastSquares.of(ones));
        for (Constraint constraint : constraints) {
            for (int index = 0; index < knots.count; index++) {
                knots.impose(constraint, index, solver);
            }
        }
        return solver.solve(progress) == ActiveSetSolver.Status.INFEASIBLE
                && solver.conflictRadius() > MAX_SOLUTION_SIZE;
    }

    /** Limits on the same derivative that exclude each other, on boxes that touch within the region. */
    private static boolean clash(Constraint a, Constraint b, FeasibleRegion region) {
        if (!a.derivative().equals(b.derivative())
                || a.limits().intersection(b.limits()).isPresent()) {
            return false;
        }
        List<Interval> common = IntStream.range(0, a.box().size())
                .mapToObj(j -> a.box().get(j).intersection(b.box().get(j)))
                .flatMap(Optional::stream)
                .toList();
        return common.size() == a.box().size() && region.meets(common);
    }

    private double[] knots(List<Constraint> constraints, int input) {
        Interval range = domain.input(input).range();
        SortedSet<Double> found = new TreeSet<>();
        for (Constraint constraint : constraints) {
            Interval side = constraint.box().get(input);
            if (constraint.order(input) > 0 || !side.equals(range)) {
                found.addAll(List.of(range.low(), side.low(), side.high(), range.high()));
            }
        }
        for (Constraint constraint : constraints) {
            Interval side = constraint.box().get(input);
            if (constraint.order(input) == 2
                    && found.subSet(side.low(), side.high()).size() == 1) {
                found.add(side.at(0.5));
            }
        }
        return found.isEmpty()
                ? new double[] {range.low()}
                : found.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Limits the divided difference that starts at one grid point, if all its knots lie in the constraint's box and the region. */
    private void impose(Constraint constraint, int index, ActiveSetSolver solver) {
        Map<Integer, Double> stencil = Map.of(index, 1.0);
        List<Interval> spanned = new ArrayList<>();
        for (int j = 0; j < knots.length; j++) {
            int first = index / strides[j] % knots[j].length;
            Interval side = constraint.box().get(j);
            int last = first + constraint.order(j);
            if (last > first && domain.input(j) instanceof Factor.Categorical) {
                // Only the two levels at the ends are compared, whatever lies between them.
                if (knots[j][first] != side.low()) {
                    return;
                }
                last = Arrays.binarySearch(knots[j], side.high());
            }
            if (last >= knots[j].length || !side.contains(knots[j][first]) || !side.contains(knots[j][last])) {
                return;
            }
            stencil = differenced(stencil, j, first, last);
            spanned.add(new Interval(knots[j][first], knots[j][last]));
        }
        if (!isInRegion(spanned)) {
            return;
        }
        double[] row = new double[count];
        stencil.forEach((at, weight) -> row[at] = weight);
        double origin =
                constraint.derivative().isEmpty() ? domain.response().range().low() : 0;
        for (int sign = -1; sign <= 1; sign += 2) {
            double limit =
                    sign > 0 ? constraint.limits().low() : constraint.limits().high();
            if (Double.isFinite(limit)) {
                double[] signed = row.clone();
                Vectors.scale(signed, sign);
                double bound = sign * (limit - origin) / constraint.unit(domain);
                solver.add(ConstraintRow.atLeast(signed, bound, TOLERANCE * (1 + Math.abs(bound))));
            }
        }
    }

    /** A box that spans any of a mixture's components leaves its sum, so their differences are never limited. */
    private boolean isInRegion(List<Interval> box) {
        return region.limits().stream().allMatch(limit -> limit.margin(box) >= 0)
                && region.forbidden().stream().noneMatch(combination -> combination.touches(box))
                && region.mixture().stream()
                        .allMatch(mixture -> mixture.inputs().stream()
                                        .allMatch(j -> box.get(j).isPoint())
                                && region.meets(box));
    }

    private Map<Integer, Double> differenced(Map<Integer, Double> stencil, int input, int first, int last) {
        double width = domain.input(input).range().width();
        Map<Integer, Double> result = new HashMap<>();
        for (int i = first; i <= last; i++) {
            double weight = Math.max(1, last - first);
            for (int k = first; k <= last; k++) {
                weight *= k == i ? 1 : width / (knots[input][i] - knots[input][k]);
            }
            for (Map.Entry<Integer, Double> entry : stencil.entrySet()) {
                result.put(entry.getKey() + (i - first) * strides[input], entry.getValue() * weight);
            }
        }
        return result;
    }
}
