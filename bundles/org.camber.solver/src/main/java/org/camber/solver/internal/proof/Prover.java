package org.camber.solver.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.solver.shared.algebra.AffineForm;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.HalfSpaces;
import org.camber.solver.shared.algebra.MultiIndexSet;
import org.camber.solver.shared.algebra.SeriesEvaluator;

/**
 * Proves that a series is nowhere negative, by branch and bound. On each box it tries, in this order:
 *
 * <ol>
 *   <li>the constant term less the other coefficients' magnitudes;
 *   <li>to shrink the box to a face, along each axis in which the series is monotone;
 *   <li>the least value of the quadratic part less the remaining magnitudes, which errs only by the cube of the box's
 *       size, and so closes in on a point where the series nearly touches zero;
 *   <li>to branch: to both faces of an axis in which the series is concave, and otherwise to its two halves.
 * </ol>
 *
 * <p>Half-spaces may cut the cube. A box outside one of them is dropped. On a box that they cut, the quadratic part takes them in
 * by a {@link LagrangianRelaxation}, and a face stands for the box only if no point leaves them on its way there.
 *
 * <p>Each step is valid for the series as stored, and {@link ChebyshevSeries#error} covers its distance from the true function.
 * The budget counts operations and not time, so the verdict is the same on every machine.
 */
public final class Prover {
    private static final int MAX_DEPTH = 400;
    private static final int MAX_WITNESSES = 32;
    private static final int BOXES_BETWEEN_POLLS = 64;

    private final int maxWitnesses;
    private final Progress progress;
    private final ChebyshevBounds bounds;
    private final SeriesEvaluator jet;
    private final int[] axes;
    private final int boxWork;
    private final List<double[]> witnesses = new ArrayList<>();

    // The current box within the cube. A radius of 0 marks an axis that is held at a face.
    private final double[] centre;
    private final double[] radius;

    private HalfSpaces limits = HalfSpaces.NONE;
    private long budget;
    private long boxes;
    private boolean gaveUp;

    private Prover(MultiIndexSet terms, int maxWitnesses, Progress progress) {
        this.maxWitnesses = maxWitnesses;
        this.progress = progress;
        axes = terms.liveAxes();
        bounds = new ChebyshevBounds(terms);
        jet = new SeriesEvaluator(terms);
        boxWork = terms.size() + 8 * axes.length + axes.length * axes.length;
        centre = new double[terms.dimension()];
        radius = new double[terms.dimension()];
        Arrays.fill(radius, 1);
    }

    /**
     * Tries the proof.
     *
     * @param budget about how many coefficients it may look at
     */
    public static Proof nonNegative(ChebyshevSeries series, HalfSpaces limits, long budget, Progress progress) {
        return new Prover(series.terms(), MAX_WITNESSES, progress).attempt(series, limits, budget);
    }

    /** A prover for one series after another on the same terms. */
    static Prover untilFirstWitness(MultiIndexSet terms, Progress progress) {
        return new Prover(terms, 1, progress);
    }

    /** Whether a series is finite, and of a degree at which it can be halved exactly. */
    static boolean canTake(ChebyshevSeries series) {
        MultiIndexSet terms = series.terms();
        return Double.isFinite(series.size() + series.error())
                && IntStream.range(0, terms.dimension()).allMatch(j -> terms.degree(j) <= ChebyshevSeries.MAX_DEGREE);
    }

    Proof attempt(ChebyshevSeries series, HalfSpaces within, long allowed) {
        if (!canTake(series)) {
            return new Proof(false, List.of(), 0);
        }
        limits = within.onAxes(axes);
        budget = allowed;
        boxes = 0;
        gaveUp = false;
        witnesses.clear();
        visit(series, 0);
        return new Proof(!gaveUp && witnesses.isEmpty(), witnesses, boxes * boxWork);
    }

    private void visit(ChebyshevSeries series, int depth) {
        if (++boxes % BOXES_BETWEEN_POLLS == 0) {
            progress.checkCancelled();
        }
        if (boxes * boxWork > budget || depth > MAX_DEPTH || witnesses.size() >= maxWitnesses) {
            gaveUp = true;
            return;
        }
        HalfSpaces cuts = limits.within(centre, radius);
        if (cuts.excludeCube()) {
            return;
        }
        bounds.measure(series);
        if (bounds.crudeBoundHolds() || shrinksToFace(series, cuts, depth) || bounds.quadraticBoundHolds(cuts)) {
            return;
        }
        boolean inside = cuts.contain(bounds.lowest());
        if (inside && bounds.mayBeNegativeAtLowest() && isWitness(series, bounds.lowest())) {
            return;
        }
        // Where no point inside was found, the box may hold none, and halving it across the cuts will tell.
        int axis = inside || depth % 2 == 0 ? bounds.roughestAxis() : -1;
        // Halving across them also helps a series that is as good as linear, if their multipliers were poor.
        boolean acrossCuts = axis < 0 && (!inside || (cuts.slacks().size() > 1 && bounds.variesBeyondRounding()));
        axis = acrossCuts ? mostCutAxis(cuts) : axis;
        if (axis < 0) {
            gaveUp = true;
            return;
        }
        int first = bounds.lowest()[axis] < 0 ? -1 : 1;
        boolean concave = !cuts.involves(axis) && bounds.isConcave(axis);
        double oldCentre = centre[axis];
        double oldRadius = radius[axis];
        for (int side = first, i = 0; i < 2; side = -side, i++) {
            centre[axis] = oldCentre + side * (concave ? oldRadius : oldRadius / 2);
            radius[axis] = concave ? 0 : oldRadius / 2;
            visit(concave ? series.face(axis, side) : series.half(axis, side), depth + 1);
        }
        centre[axis] = oldCentre;
        radius[axis] = oldRadius;
    }

    private int mostCutAxis(HalfSpaces cuts) {
        int found = -1;
        double most = 0;
        for (AffineForm slack : cuts.slacks()) {
            for (int axis : axes) {
                if (Math.abs(slack.slope(axis)) > most) {
                    most = Math.abs(slack.slope(axis));
                    found = axis;
                }
            }
        }
        return found;
    }

    private boolean shrinksToFace(ChebyshevSeries series, HalfSpaces cuts, int depth) {
        ChebyshevSeries beyondCuts = null;
        double[] oldCentre = null;
        double[] oldRadius = null;
        ChebyshevSeries face = series;
        for (int axis : axes) {
            int side = bounds.lowSide(axis);
            if (cuts.blocks(axis, side)) {
                beyondCuts = (beyondCuts == null ? series : beyondCuts).face(axis, side);
            } else if (side != 0) {
                if (oldCentre == null) {
                    oldCentre = centre.clone();
                    oldRadius = radius.clone();
                }
                face = face.face(axis, side);
                centre[axis] += side * radius[axis];
                radius[axis] = 0;
            }
        }
        if (oldCentre == null) {
            // A face that the cuts keep a point from still bounds the series, as at a peak, where it is zero
            // throughout.
            return beyondCuts != null && beyondCuts.enclosure().low() >= 0;
        }
        visit(face, depth + 1);
        System.arraycopy(oldCentre, 0, centre, 0, centre.length);
        System.arraycopy(oldRadius, 0, radius, 0, radius.length);
        return true;
    }

    private boolean isWitness(ChebyshevSeries series, double[] local) {
        if (jet.value(series, local) >= -series.error() - series.summationError()) {
            return false;
        }
        double[] point = new double[centre.length];
        Arrays.setAll(point, j -> centre[j] + radius[j] * local[j]);
        return witnesses.add(point);
    }
}
