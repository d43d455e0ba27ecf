package org.camber.solver.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.MultiIndexSet;
import org.camber.solver.shared.algebra.SeriesEvaluator;

/**
 * Proves {@code exp(E) G >= limit} for two series, as the slopes of a model with logarithms need.
 *
 * <p>On a box where E lies in [a, b], {@code limit exp(-E)} lies below a straight line in E: its chord if the limit is
 * positive, and otherwise its tangent. That leaves a polynomial inequality, which is tighter than needed by a term in
 * {@code (b - a)²}. Where it fails although the true one holds, the box is halved.
 */
public final class ExponentialProver {
    private static final int MAX_DEPTH = 120;

    /** Covers the error of Math.exp, and of its argument. */
    private static final double SAFETY = 1e-12;

    private final double limit;
    private final Progress progress;
    private final List<double[]> witnesses = new ArrayList<>();
    private long left;

    private ExponentialProver(double limit, long budget, Progress progress) {
        this.limit = limit;
        this.progress = progress;
        left = budget;
    }

    /** Tries the proof, with a budget as {@link Prover}'s. */
    public static Proof atLeast(
            ChebyshevSeries exponent, ChebyshevSeries factor, double limit, long budget, Progress progress) {
        ExponentialProver prover = new ExponentialProver(limit, budget, progress);
        double[] radius = new double[factor.terms().dimension()];
        Arrays.fill(radius, 1);
        boolean holds = prover.visit(exponent, factor, new double[radius.length], radius, 0);
        return new Proof(holds, prover.witnesses, budget - prover.left);
    }

    private boolean visit(
            ChebyshevSeries exponent, ChebyshevSeries factor, double[] centre, double[] radius, int depth) {
        progress.checkCancelled();
        if (exponent.enclosure().equals(Interval.ALL)) {
            return false;
        }
        ChebyshevSeries sufficient = sufficient(exponent, factor);
        Proof proof = Prover.nonNegative(sufficient, left, progress);
        // Setting a proof up costs as much as some dozens of its boxes.
        left -= proof.work()
                + 100L * (sufficient.terms().size() + exponent.terms().size());
        if (proof.holds()) {
            return true;
        }
        SeriesEvaluator exponentJet = new SeriesEvaluator(exponent.terms());
        SeriesEvaluator factorJet = new SeriesEvaluator(factor.terms());
        for (double[] local : proof.witnesses()) {
            if (Math.exp(exponentJet.value(exponent, local)) * factorJet.value(factor, local) < limit) {
                double[] point = new double[local.length];
                Arrays.setAll(point, j -> centre[j] + radius[j] * local[j]);
                witnesses.add(point);
            }
        }
        int axis = steepestAxis(exponent);
        if (!witnesses.isEmpty() || left <= 0 || depth > MAX_DEPTH || axis < 0) {
            return false;
        }
        for (int side = -1; side <= 1; side += 2) {
            double[] halfCentre = centre.clone();
            double[] halfRadius = radius.clone();
            halfRadius[axis] /= 2;
            halfCentre[axis] += side * halfRadius[axis];
            if (!visit(exponent.half(axis, side), factor.half(axis, side), halfCentre, halfRadius, depth + 1)) {
                return false;
            }
        }
        return true;
    }

    /** A series that, where it is not negative, shows the inequality. */
    private ChebyshevSeries sufficient(ChebyshevSeries exponent, ChebyshevSeries factor) {
        Interval range = exponent.enclosure();
        double first = limit * Math.exp(-range.low());
        double last = limit * Math.exp(-range.high());
        double room = SAFETY * Math.abs(first) * (1 + Math.abs(range.low()) + Math.abs(range.high()));
        double highest = Math.max(first, last);
        if (Math.abs(first - last) <= 1e-6 * factor.size()
                || range.width() < 1e-9
                || (limit < 0 && range.width() > 2)) {
            return factor.affine(1, -highest - SAFETY * Math.abs(highest));
        }
        double at = limit > 0 ? range.low() : range.at(0.5);
        double value = limit * Math.exp(-at);
        double slope = limit > 0 ? (last - first) / range.width() : -value;
        return factor.plus(exponent.affine(-slope, slope * at - value - room));
    }

    private static int steepestAxis(ChebyshevSeries series) {
        MultiIndexSet terms = series.terms();
        int steepest = -1;
        double most = 0;
        for (int axis : terms.liveAxes()) {
            double sum = 0;
            for (int t = 0; t < terms.size(); t++) {
                sum += terms.exponent(t, axis) * Math.abs(series.coefficient(t));
            }
            if (sum > most) {
                most = sum;
                steepest = axis;
            }
        }
        return steepest;
    }
}
