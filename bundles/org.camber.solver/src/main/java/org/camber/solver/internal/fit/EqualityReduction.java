package org.camber.solver.internal.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.solver.shared.algebra.ChebyshevSeries;

/**
 * Sorts limits into equations, and inequalities that have room for a margin.
 *
 * <p>Equations come from known values, and from opposite limits that meet, as at a peak. They imply more. Where they
 * make an inequality hold with equality on a face, its excess can only be positive next to that face if it leaves the
 * face upwards. At a side of the box that is a new inequality on the face. Inside the box it must hold towards both
 * sides, which is a new equation.
 */
final class EqualityReduction {

    private static final double VANISHING = 1e-11;

    private final List<SemiInfiniteConstraint> stated;
    private final EqualityConstraints equations;
    private final BitSet rules = new BitSet();
    private final Set<List<Interval>> flats = new LinkedHashSet<>();
    private final List<SemiInfiniteConstraint> inequalities = new ArrayList<>();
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
        limits.stream().filter(SemiInfiniteConstraint::equality).forEach(limit -> impose(limit, limit.rule()));
        boolean complete = false;
        while (!complete) {
            generic = equations.generic();
            inequalities.clear();
            complete = stated.stream().allMatch(this::deriveFrom) && noneMeet();
        }
    }

    /** False if a lower and an upper limit meet in a new equation. */
    private boolean noneMeet() {
        boolean none = true;
        for (SemiInfiniteConstraint lower : inequalities) {
            for (SemiInfiniteConstraint upper : lower.gain() > 0 ? inequalities : List.<SemiInfiniteConstraint>of()) {
                if (upper.gain() < 0
                        && Math.abs(lower.bound() + upper.bound()) <= VANISHING
                        && lower.derivative().hasSameOperator(upper.derivative())) {
                    Optional<List<Interval>> common = lower.overlap(upper.box());
                    if (common.isPresent() && impose(lower.on(common.get()), upper.rule())) {
                        none = false;
                    }
                }
            }
        }
        return none;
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
        if (!equations.isEmpty() && vanishes(limit)) {
            return true;
        }
        inequalities.add(limit);
        for (List<Interval> face : faces(limit)) {
            SemiInfiniteConstraint onFace = limit.on(face);
            if (!vanishes(onFace)) {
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
        double at = onFace.box().get(axis).low();
        Interval side = limit.box().get(axis);
        boolean inside = at > side.low() && at < side.high();
        SemiInfiniteConstraint slope = onFace;
        for (int order = 1; order <= limit.derivative().terms().degree(axis); order++) {
            slope = slope.slope(axis, at == side.high() ? -1 : 1);
            if (!vanishes(slope)) {
                if (inside && order % 2 == 1) {
                    return !impose(slope, limit.rule());
                }
                inequalities.add(slope);
                break;
            }
        }
        return true;
    }

    private boolean vanishes(SemiInfiniteConstraint limit) {
        ChebyshevSeries excess = limit.excess(generic);
        return excess.size() <= VANISHING + 1000 * excess.error();
    }
}
