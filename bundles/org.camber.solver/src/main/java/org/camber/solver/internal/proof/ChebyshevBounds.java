package org.camber.solver.internal.proof;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.HalfSpaces;
import org.camber.solver.shared.algebra.MultiIndexSet;
import org.camber.solver.shared.algebra.Vectors;

/**
 * What the coefficients of a series tell about it on the cube, by {@code |T_k| <= 1}, {@code |T_k'| <= k²} and
 * {@code |T_k''| <= k² (k² - 1) / 3}. It holds the measurements of one series at a time.
 */
final class ChebyshevBounds {
    /** Covers the rounding of a sum of magnitudes, whatever its length. */
    private static final double SAFETY = 1 + 1e-9;

    /** The quadratic part is bounded almost exactly, so it is less of a reason to halve an axis. */
    private static final double QUADRATIC_WEIGHT = 0.25;

    private final MultiIndexSet terms;
    private final int[] axes;
    private final QuadraticBound quadratic;
    private final LagrangianRelaxation relaxation;
    private final double[] lowest;

    /** For each live axis, the terms that depend on it, other than its own linear one, and their exponents there. */
    private final int[][] members;

    private final double[][] powers;
    private final int[] linearTerm;

    /** The term that is the product of two live axes' variables, or the T_2 of one; -1 where there is none. */
    private final int[][] quadraticTerm;

    private final int firstCubicTerm;
    private final double[] magnitudes;
    private final double[] roughness;
    private final int[] position;
    private ChebyshevSeries series;
    private double size;
    private double remainder;
    private double slack;
    private double quadraticValue;

    ChebyshevBounds(MultiIndexSet terms) {
        this.terms = terms;
        axes = terms.liveAxes();
        int count = axes.length;
        quadratic = new QuadraticBound(count);
        relaxation = new LagrangianRelaxation(quadratic, axes);
        lowest = new double[terms.dimension()];
        position = new int[terms.dimension()];
        magnitudes = new double[terms.size()];
        roughness = new double[count];
        members = new int[count][];
        powers = new double[count][];
        linearTerm = new int[count];
        quadraticTerm = new int[count][count];
        for (int a = 0; a < count; a++) {
            int axis = axes[a];
            position[axis] = a;
            members[a] = IntStream.range(0, terms.size())
                    .filter(t -> terms.exponent(t, axis) > 0 && terms.totalDegree(t) > 1)
                    .toArray();
            powers[a] = Arrays.stream(members[a])
                    .mapToDouble(t -> terms.exponent(t, axis))
                    .toArray();
            linearTerm[a] = product(axis);
            for (int b = 0; b < count; b++) {
                quadraticTerm[a][b] = product(axis, axes[b]);
            }
        }
        firstCubicTerm = (int) IntStream.range(0, terms.size())
                .filter(t -> terms.totalDegree(t) <= 2)
                .count();
    }

    private int product(int... factors) {
        int[] exponents = new int[terms.dimension()];
        for (int axis : factors) {
            exponents[axis]++;
        }
        return terms.indexOf(exponents);
    }

    void measure(ChebyshevSeries measured) {
        series = measured;
        double low = 0;
        double high = 0;
        for (int t = 1; t < firstCubicTerm; t++) {
            magnitudes[t] = Math.abs(series.coefficient(t));
            low += magnitudes[t];
        }
        for (int t = firstCubicTerm; t < magnitudes.length; t++) {
            magnitudes[t] = Math.abs(series.coefficient(t));
            high += magnitudes[t];
        }
        remainder = high;
        size = low + high;
        slack = SAFETY * series.error() + rounding(size + Math.abs(series.coefficient(0)));
    }

    /** Of the sums over the terms, and the few operations for each pair of axes in the quadratic bound. */
    private double rounding(double magnitude) {
        return (magnitudes.length + 16 * (axes.length + 2) * (axes.length + 2)) * Vectors.ROUNDOFF * magnitude;
    }

    boolean variesBeyondRounding() {
        return size > slack;
    }

    boolean crudeBoundHolds() {
        return series.coefficient(0) - size >= slack;
    }

    /** The side of an axis on which the least value lies, if the series is monotone along it; otherwise 0. */
    int lowSide(int axis) {
        int a = position[axis];
        int[] member = members[a];
        double[] power = powers[a];
        double steepest = 0;
        double rough = 0;
        for (int i = 0; i < member.length; i++) {
            double weighted = power[i] * magnitudes[member[i]];
            steepest += power[i] * weighted;
            rough += member[i] < firstCubicTerm ? QUADRATIC_WEIGHT * weighted : weighted;
        }
        roughness[a] = rough;
        double slope = series.coefficient(linearTerm[a]);
        if (Math.abs(slope) <= SAFETY * steepest) {
            return 0;
        }
        return slope > 0 ? -1 : 1;
    }

    /** Whether the quadratic part shows that the series is not negative within some half-spaces. */
    boolean quadraticBoundHolds(HalfSpaces limits) {
        double constant = series.coefficient(0);
        for (int a = 0; a < axes.length; a++) {
            quadratic.linear[a] = series.coefficient(linearTerm[a]);
            for (int b = 0; b < axes.length; b++) {
                quadratic.hessian[a][b] = quadraticTerm[a][b] < 0 ? 0 : series.coefficient(quadraticTerm[a][b]);
            }
            // T_2 = 2 v² - 1
            constant -= quadratic.hessian[a][a];
            quadratic.hessian[a][a] *= 4;
        }
        quadraticValue = constant + quadratic.descend();
        for (int a = 0; a < axes.length; a++) {
            lowest[axes[a]] = quadratic.point[a];
        }
        if (quadratic.fallsAtMost(quadraticValue - remainder - slack)) {
            return true;
        }
        if (limits.contain(lowest)) {
            return false;
        }
        constant += relaxation.subtract(limits, lowest.length);
        quadraticValue = constant + quadratic.descendFurther();
        System.arraycopy(relaxation.point(), 0, lowest, 0, lowest.length);
        // Each slack adds its own roundings to every coefficient.
        double added =
                limits.slacks().size() * rounding(size + Math.abs(series.coefficient(0)) + 2 * relaxation.magnitude());
        return quadratic.fallsAtMost(quadraticValue - remainder - slack - added);
    }

    /** Where the quadratic part is low. Valid after {@link #quadraticBoundHolds}. */
    double[] lowest() {
        return lowest;
    }

    boolean mayBeNegativeAtLowest() {
        return quadraticValue < 0;
    }

    /** The axis that adds most to the bounds' error, or -1 if none does. Valid after {@link #lowSide} of each. */
    int roughestAxis() {
        int roughest = -1;
        double most = series.error();
        for (int a = 0; a < axes.length; a++) {
            if (roughness[a] > most) {
                most = roughness[a];
                roughest = axes[a];
            }
        }
        return roughest;
    }

    /** Whether the series is concave along an axis, so that it is least on one of the two faces. */
    boolean isConcave(int axis) {
        int a = position[axis];
        int own = quadraticTerm[a][a];
        double greatest = 0;
        for (int i = 0; i < members[a].length; i++) {
            double square = powers[a][i] * powers[a][i];
            greatest += members[a][i] == own ? 0 : square * (square - 1) / 3 * magnitudes[members[a][i]];
        }
        return SAFETY * greatest + (own < 0 ? 0 : 4 * series.coefficient(own)) <= 0;
    }
}
