package org.camber.solver.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.camber.core.Progress;
import org.camber.solver.internal.search.LocalMinimum;
import org.camber.solver.internal.search.ProjectedNewton;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.HalfSpaces;
import org.camber.solver.shared.algebra.MultiIndexSet;
import org.camber.solver.shared.algebra.OuterFunction;
import org.camber.solver.shared.algebra.Vectors;

/**
 * Proves that a function of several series is nowhere negative, as a slope or curvature under a link needs.
 *
 * <p>On each box the function gives a polynomial that lies below it, and the {@link Prover} decides that polynomial. Where it
 * fails although the function itself is positive, the box is halved, and the polynomials on the halves lie closer. The proof
 * rests on nothing else: a descent on the function only tells how close the polynomial has to be, and finds violations early.
 */
public final class CompositeProver {
    private static final int MAX_DEPTH = 200;

    /** A lower bound is asked to lie within this share of the function's least value. */
    private static final double PRECISION = 0.5;

    /** A descent costs about as much as looking at each coefficient of each part so often. */
    private static final int DESCENT_WORK = 40;

    private final BoundedFunction function;
    private final HalfSpaces limits;
    private final SeriesArithmetic arithmetic;
    private final ProjectedNewton descent;
    private final Progress progress;
    private final long budget;
    private final double[] variations;
    private final IdentityHashMap<MultiIndexSet, Prover> provers = new IdentityHashMap<>();
    private final List<double[]> witnesses = new ArrayList<>();
    private long work;

    /** A function of the values of several series that can be bounded from below. */
    public interface BoundedFunction extends OuterFunction {
        /**
         * A series whose function, wherever it is not negative, shows that this one is not.
         *
         * @param precision about how far below this function it may lie
         */
        ChebyshevSeries lowerBound(List<ChebyshevSeries> parts, SeriesArithmetic arithmetic, double precision);
    }

    private CompositeProver(
            List<ChebyshevSeries> parts, BoundedFunction function, HalfSpaces limits, long budget, Progress progress) {
        this.limits = limits;
        this.function = function;
        this.budget = budget;
        this.progress = progress;
        arithmetic = new SeriesArithmetic(parts.get(0).terms());
        descent = new ProjectedNewton(parts.get(0).terms());
        variations = parts.stream()
                .mapToDouble(part -> part.size() - Math.abs(part.coefficient(0)))
                .toArray();
    }

    /** Tries the proof for parts on one set of terms, with a budget as {@link Prover}'s. */
    public static Proof nonNegative(
            List<ChebyshevSeries> parts, BoundedFunction function, HalfSpaces limits, long budget, Progress progress) {
        if (!parts.stream().allMatch(Prover::canTake)) {
            return new Proof(false, List.of(), 0);
        }
        CompositeProver prover = new CompositeProver(parts, function, limits, budget, progress);
        double[] radius = new double[parts.get(0).terms().dimension()];
        Arrays.fill(radius, 1);
        boolean holds = prover.visit(parts, new double[radius.length], radius, new double[radius.length], 0);
        return new Proof(holds, prover.witnesses, prover.work());
    }

    private long work() {
        return work + arithmetic.work();
    }

    /** The box lies within the cube, and the start of the descent within the box stretched to the cube. */
    private boolean visit(List<ChebyshevSeries> parts, double[] centre, double[] radius, double[] start, int depth) {
        progress.checkCancelled();
        HalfSpaces cuts = limits.within(centre, radius);
        if (cuts.excludeCube()) {
            return true;
        }
        LocalMinimum lowest = descend(parts, cuts, start);
        while (lowest.value() >= 0 && work() < budget) {
            ChebyshevSeries bound = function.lowerBound(parts, arithmetic, PRECISION * lowest.value())
                    .lowerBound();
            Proof proof = provers.computeIfAbsent(bound.terms(), terms -> Prover.untilFirstWitness(terms, progress))
                    .attempt(bound, cuts, budget - work());
            work += proof.work();
            if (proof.holds()) {
                return true;
            }
            LocalMinimum other = proof.witnesses().isEmpty()
                    ? lowest
                    : descend(parts, cuts, proof.witnesses().get(0));
            if (!(other.value() < lowest.value() / 2)) {
                break;
            }
            lowest = other;
        }
        double[] point = lowest.point();
        if (lowest.value() < 0) {
            Arrays.setAll(point, j -> centre[j] + radius[j] * point[j]);
            witnesses.add(point);
            return false;
        }
        int axis = widestAxis(parts);
        if (work() >= budget || depth > MAX_DEPTH || axis < 0) {
            return false;
        }
        int first = point[axis] < 0 ? -1 : 1;
        for (int side : new int[] {first, -first}) {
            double[] halfCentre = centre.clone();
            double[] halfRadius = radius.clone();
            double[] halfStart = point.clone();
            halfRadius[axis] /= 2;
            halfCentre[axis] += side * halfRadius[axis];
            halfStart[axis] = Math.max(-1, Math.min(1, 2 * point[axis] - side));
            if (!visit(halves(parts, axis, side), halfCentre, halfRadius, halfStart, depth + 1)) {
                return false;
            }
        }
        return true;
    }

    /** Where no point within the cuts is found, the function's size outside them only tells how close a bound should be. */
    private LocalMinimum descend(List<ChebyshevSeries> parts, HalfSpaces cuts, double[] start) {
        work += (long) DESCENT_WORK * parts.size() * parts.get(0).terms().size();
        LocalMinimum found = descent.from(parts, function, cuts, start);
        return cuts.contain(found.point()) ? found : new LocalMinimum(found.point(), Math.abs(found.value()));
    }

    /** A part that is the same object as the one before it stays so. */
    @SuppressWarnings("ReferenceEquality")
    private static List<ChebyshevSeries> halves(List<ChebyshevSeries> parts, int axis, int side) {
        List<ChebyshevSeries> halves = new ArrayList<>();
        for (int a = 0; a < parts.size(); a++) {
            halves.add(
                    a > 0 && parts.get(a) == parts.get(a - 1)
                            ? halves.get(a - 1)
                            : parts.get(a).half(axis, side));
        }
        return halves;
    }

    /** The axis along which the parts vary most, each against its variation on the whole cube; -1 if none varies. */
    private int widestAxis(List<ChebyshevSeries> parts) {
        MultiIndexSet terms = parts.get(0).terms();
        double[] sums = new double[terms.dimension()];
        for (int a = 0; a < parts.size(); a++) {
            for (int t = 1; t < terms.size() && variations[a] > 0; t++) {
                double share = Math.abs(parts.get(a).coefficient(t)) / variations[a];
                for (int j = 0; j < sums.length; j++) {
                    sums[j] += terms.exponent(t, j) * share;
                }
            }
        }
        int widest = -1;
        for (int j = 0; j < sums.length; j++) {
            widest = sums[j] > (widest < 0 ? Vectors.ROUNDOFF : sums[widest]) ? j : widest;
        }
        return widest;
    }
}
