package org.camber.solver.internal.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.surface.DerivativeExcess;

/**
 * Sorts limits into equations, and inequalities that have room for a margin.
 *
 * <p>Equations come from known values, and from opposite limits that meet, as at a peak. They imply more. Where they
 * make an inequality hold with equality on a face, its excess can only be positive next to that face if it leaves the
 * face upwards. At an edge of the region that is a new inequality on the face. Inside it must hold towards both
 * sides, which is a new equation.
 *
 * <p>A nonlinear equation can be met at a point, but not on a whole face.
 */
final class EqualityReduction {

    private static final double VANISHING = 1e-11;

    private final List<SemiInfiniteConstraint> stated;
    private final EqualityConstraints equations;
    private final BitSet rules = new BitSet();
    private final Set<List<Interval>> flats = new LinkedHashSet<>();
    private final List<SemiInfiniteConstraint> inequalities = new ArrayList<>();
    private final Map<List<Interval>, List<SemiInfiniteConstraint>> nonlinearEquations = new LinkedHashMap<>();
    private double[] generic;

    /**
     * Reduces the limits, for weights whose products with the restrictions are zero.
     *
     * @throws UnsolvableException if the equations have no solution
     */
    EqualityReduction(List<SemiInfiniteConstraint> limits, List<double[]> restrictions, int size) {
        equations = new EqualityConstraints(size);
        restrictions.forEach(equations::addHomogeneous);
        stated = limits.stream().filter(limit -> !limit.equality()).toList();
        limits.stream()
                .filter(limit -> limit.equality() && limit.isLinear())
                .forEach(limit -> impose(limit, limit.rule()));
        boolean complete = false;
        while (!complete) {
            generic = equations.generic();
            inequalities.clear();
            complete = stated.stream().allMatch(this::deriveFrom)
                    && noneMeet(SemiInfiniteConstraint::isLinear, this::impose);
        }
        limits.stream()
                .filter(limit -> limit.equality() && !limit.isLinear())
                .forEach(limit -> imposeNonlinear(limit, limit.rule()));
        if (!noneMeet(limit -> !limit.isLinear(), this::imposeNonlinear) || !nonlinearEquations.isEmpty()) {
            inequalities.replaceAll(this::anchored);
        }
    }

    /** False if a lower and an upper limit of one kind meet in a new equation. */
    private boolean noneMeet(
            Predicate<SemiInfiniteConstraint> kind, BiPredicate<SemiInfiniteConstraint, Integer> impose) {
        boolean none = true;
        for (SemiInfiniteConstraint lower : inequalities) {
            for (SemiInfiniteConstraint upper :
                    lower.gain() > 0 && kind.test(lower) ? inequalities : List.<SemiInfiniteConstraint>of()) {
                if (lower.isOpposedBy(upper, VANISHING)) {
                    Optional<List<Interval>> common = lower.overlap(upper.box());
                    if (common.isPresent() && impose.test(lower.on(common.get()), upper.rule())) {
                        none = false;
                    }
                }
            }
        }
        return none;
    }

    /** As {@link #impose}, for a nonlinear limit. */
    private boolean imposeNonlinear(SemiInfiniteConstraint limit, int otherRule) {
        if (vanishes(limit)) {
            return false;
        }
        if (!limit.box().stream().allMatch(Interval::isPoint)) {
            throw UnsolvableException.infeasible();
        }
        rules.set(limit.rule());
        rules.set(otherRule);
        List<SemiInfiniteConstraint> here = nonlinearEquations.computeIfAbsent(limit.box(), point -> new ArrayList<>());
        return here.stream().noneMatch(known -> hasSameLimit(known, limit)) && here.add(limit);
    }

    private static boolean hasSameLimit(SemiInfiniteConstraint equation, SemiInfiniteConstraint limit) {
        return limit.nonlinear()
                .filter(equation.nonlinear().orElseThrow()::hasSameLimit)
                .isPresent();
    }

    private SemiInfiniteConstraint anchored(SemiInfiniteConstraint limit) {
        SemiInfiniteConstraint anchored = limit;
        for (SemiInfiniteConstraint equation : nonlinearEquations()) {
            if (hasSameLimit(equation, limit)) {
                anchored =
                        anchored.replacedBy(anchored.nonlinear().orElseThrow().anchoredAt(equation.box()));
            }
        }
        return anchored;
    }

    /** The nonlinear limits that must hold with equality, each at one point. */
    List<SemiInfiniteConstraint> nonlinearEquations() {
        return nonlinearEquations.values().stream().flatMap(List::stream).toList();
    }

    EqualityConstraints equations() {
        return equations;
    }

    /** The rules that the equations stem from. */
    IntStream rules() {
        return rules.stream();
    }

    List<SemiInfiniteConstraint> inequalities() {
        return inequalities;
    }

    /** Makes a limit an equation because of its own rule and another, and returns whether that said anything new. */
    private boolean impose(SemiInfiniteConstraint limit, int otherRule) {
        rules.set(limit.rule());
        rules.set(otherRule);
        flats.add(limit.box());
        return equations.add(limit);
    }

    /** Lists an inequality and those that follow from it. False if a new equation followed, which changes the rest. */
    private boolean deriveFrom(SemiInfiniteConstraint limit) {
        if (limit.isLinear() ? !equations.isEmpty() && vanishes(limit) : holdsByItself(limit)) {
            return true;
        }
        inequalities.add(limit);
        for (List<Interval> face : faces(limit)) {
            SemiInfiniteConstraint onFace = limit.on(face);
            if (!vanishes(onFace) || !(limit.isLinear() || vanishingSlopes(onFace) == 2)) {
                continue;
            }
            for (int axis = 0; axis < face.size(); axis++) {
                if (face.get(axis).isPoint() && !limit.box().get(axis).isPoint() && !leave(limit, onFace, axis)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The parts of a limit's box that lie in the flat of some equality. */
    private Set<List<Interval>> faces(SemiInfiniteConstraint limit) {
        Set<List<Interval>> faces = new LinkedHashSet<>();
        for (List<Interval> flat : flats) {
            List<Interval> face = new ArrayList<>(limit.box());
            for (int j = 0; j < face.size(); j++) {
                Interval side = flat.get(j);
                if (side.isPoint() && face.get(j).contains(side.low())) {
                    face.set(j, side);
                }
            }
            faces.add(face);
        }
        faces.remove(limit.box());
        return faces;
    }

    /** The first derivative off the face that does not vanish decides the sign of the excess next to it. */
    private boolean leave(SemiInfiniteConstraint limit, SemiInfiniteConstraint onFace, int axis) {
        boolean upwards = limit.derivative().cell().canLeave(onFace.box(), axis, 1);
        boolean downwards = limit.derivative().cell().canLeave(onFace.box(), axis, -1);
        if (!upwards && !downwards) {
            return true;
        }
        SemiInfiniteConstraint slope = onFace;
        // A product of two slopes that vanish on the face starts with the second order.
        int orders = limit.isLinear() ? limit.derivative().terms().degree(axis) : 1;
        for (int order = 1; order <= orders; order++) {
            slope = slope.slope(axis, upwards ? 1 : -1);
            if (!vanishes(slope)) {
                if (upwards && downwards && order % 2 == 1) {
                    return !impose(slope, limit.rule());
                }
                inequalities.add(slope);
                break;
            }
        }
        return true;
    }

    /** Whether a nonlinear excess is zero, or a square, whatever the weights. */
    private boolean holdsByItself(SemiInfiniteConstraint limit) {
        return vanishes(limit)
                || (limit.nonlinear().orElseThrow().isSquareWithoutDerivative() && vanishes(limit.excess(generic)));
    }

    private boolean vanishes(SemiInfiniteConstraint limit) {
        return vanishes(limit.excess(generic))
                && (limit.isLinear()
                        || (limit.nonlinear().orElseThrow().isHomogeneous() && vanishingSlopes(limit) > 0));
    }

    /** How many factors of a nonlinear excess's product vanish. */
    private long vanishingSlopes(SemiInfiniteConstraint limit) {
        List<ChebyshevSeries> parts = limit.nonlinear().orElseThrow().parts(generic);
        return IntStream.of(DerivativeExcess.FIRST_SLOPE, DerivativeExcess.SECOND_SLOPE)
                .filter(slope -> vanishes(parts.get(slope)))
                .count();
    }

    private static boolean vanishes(ChebyshevSeries series) {
        return series.size() <= VANISHING + 1000 * series.error();
    }
}
