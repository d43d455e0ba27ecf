package org.camber.solver.shared.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.camber.core.Interval;
import org.camber.core.design.LinearLimit;
import org.camber.core.shared.region.Polytope;
import org.camber.core.shared.runs.Points;

/** The part of the cube on which some affine forms, the slacks, are not negative. Immutable. */
public final class HalfSpaces {
    /** Leaves the whole cube. */
    public static final HalfSpaces NONE = new HalfSpaces(List.of());

    /** A point counts as inside with a slack of minus this, where each slack moves by 1 on the original cube. */
    private static final double TOLERANCE = 1e-12;

    private static final double SETTLED = 1e-13;

    private final List<AffineForm> slacks;

    private HalfSpaces(List<AffineForm> slacks) {
        this.slacks = slacks;
    }

    /** The slacks must be no lower than the true ones, rounding included. Those that cut nothing off are dropped. */
    public static HalfSpaces of(List<AffineForm> slacks) {
        return new HalfSpaces(slacks.stream()
                .filter(slack -> slack.constant() < slack.reach())
                .map(slack -> slack.affine(slack.reach() > 0 ? 1 / slack.reach() : 1, 0))
                .map(slack -> slack.affine(1, 4 * Vectors.ROUNDOFF * slack.size()))
                .toList());
    }

    /** Whether nothing is cut off. */
    public boolean isEmpty() {
        return slacks.isEmpty();
    }

    public List<AffineForm> slacks() {
        return slacks;
    }

    /** Whether some slack changes along an axis. */
    public boolean involves(int axis) {
        return blocks(axis, 1) || blocks(axis, -1);
    }

    /** Whether a move towards one side of an axis lowers some slack. */
    public boolean blocks(int axis, int side) {
        for (AffineForm slack : slacks) {
            if (side * slack.slope(axis) < 0) {
                return true;
            }
        }
        return false;
    }

    /** The half-spaces on a box within the cube, with that box stretched to the cube. Rounding only widens them. */
    public HalfSpaces within(double[] centre, double[] radius) {
        if (isEmpty()) {
            return this;
        }
        List<AffineForm> left = new ArrayList<>();
        for (AffineForm slack : slacks) {
            double[] slopes = slack.slopes();
            Vectors.multiply(slopes, radius, slopes);
            AffineForm local = new AffineForm(slack.at(centre) + rounding(slack, centre.length), slopes);
            if (local.constant() < local.reach()) {
                left.add(local);
            }
        }
        return new HalfSpaces(left);
    }

    /** What the half-spaces leave of some axes, when each slack has the other axes at its most favourable side. */
    public HalfSpaces onAxes(int[] axes) {
        List<AffineForm> left = new ArrayList<>();
        for (AffineForm slack : slacks) {
            double[] others = slack.slopes();
            double[] kept = new double[others.length];
            for (int axis : axes) {
                kept[axis] = others[axis];
                others[axis] = 0;
            }
            left.add(new AffineForm(slack.constant() + Vectors.size(others) + rounding(slack, others.length), kept));
        }
        return new HalfSpaces(left);
    }

    private static double rounding(AffineForm slack, int dimension) {
        return 2 * (dimension + 2) * Vectors.ROUNDOFF * slack.size();
    }

    /** Whether one slack is negative on the whole cube, beyond rounding. */
    public boolean excludeCube() {
        for (AffineForm slack : slacks) {
            if (slack.constant() + slack.reach() * (1 + 1e-9) < 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether a point of the cube lies inside, but for rounding. */
    public boolean contain(double[] point) {
        for (AffineForm slack : slacks) {
            if (!(slack.at(point) >= -TOLERANCE)) {
                return false;
            }
        }
        return true;
    }

    /** The centre of the largest ball inside, if a linear program finds any point. */
    public Optional<double[]> centre(int dimension) {
        List<LinearLimit> limits = slacks.stream()
                .map(slack -> new LinearLimit("", Points.list(slack.slopes()), Interval.atLeast(-slack.constant())))
                .toList();
        return new Polytope(Collections.nCopies(dimension, new Interval(-1, 1)))
                .deepestPoint(limits)
                .map(point -> project(point, new double[slacks.size()], 1000))
                .filter(this::contain);
    }

    /**
     * The point of the cube inside the half-spaces that is nearest to a target, by ascent on one Lagrange multiplier after another.
     * Where several slacks meet, so many sweeps may leave it a little outside.
     *
     * @param multipliers one for each slack. They start from what they hold
     */
    public double[] project(double[] target, double[] multipliers, int sweeps) {
        double[] moved = target.clone();
        double[][] normals = new double[slacks.size()][];
        for (int k = 0; k < normals.length; k++) {
            normals[k] = slacks.get(k).slopes();
            Vectors.add(moved, multipliers[k], normals[k]);
        }
        boolean settled = false;
        for (int sweep = 0; sweep < sweeps && !settled; sweep++) {
            settled = true;
            for (int k = 0; k < normals.length; k++) {
                Vectors.add(moved, -multipliers[k], normals[k]);
                double found = multiplier(slacks.get(k).constant(), normals[k], moved);
                Vectors.add(moved, found, normals[k]);
                settled &= normals.length == 1 || Math.abs(found - multipliers[k]) <= SETTLED * found;
                multipliers[k] = found;
            }
        }
        Arrays.setAll(moved, j -> clamp(moved[j]));
        return moved;
    }

    /** The least multiple of the normal that brings the clamped point inside. The slack is linear between the clamps' ends. */
    private static double multiplier(double constant, double[] normal, double[] point) {
        double low = 0;
        double atLow = slackAfter(constant, normal, point, 0);
        double high = Double.POSITIVE_INFINITY;
        double atHigh = 0;
        for (int end = 0; end < 2 * point.length && atLow < 0; end++) {
            double knot = (2 * (end % 2) - 1 - point[end / 2]) / normal[end / 2];
            if (knot > low && knot < high) {
                double slack = slackAfter(constant, normal, point, knot);
                if (slack < 0) {
                    low = knot;
                    atLow = slack;
                } else {
                    high = knot;
                    atHigh = slack;
                }
            }
        }
        return Double.isInfinite(high) ? low : low + (high - low) * atLow / (atLow - atHigh);
    }

    private static double slackAfter(double constant, double[] normal, double[] point, double multiplier) {
        double slack = constant;
        for (int j = 0; j < point.length; j++) {
            slack += normal[j] * clamp(point[j] + multiplier * normal[j]);
        }
        return slack;
    }

    private static double clamp(double coordinate) {
        return coordinate < -1 ? -1 : coordinate > 1 ? 1 : coordinate;
    }
}
