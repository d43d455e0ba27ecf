package org.camber.solver.internal.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.camber.solver.internal.search.LocalMinimum;
import org.camber.solver.internal.search.MinimumSearch;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.surface.Derivative;
import org.camber.solver.shared.surface.DerivativeExcess;

/** Finds the points at which some weights come closest to breaking one limit, or break it most. */
final class ExcessSearch {
    /** How far a point is moved off a face on which the limit is settled, so that its row says something. */
    private static final double OFF_FACE = 1e-4;

    private static final int MAX_ZEROS = 4;

    /** What rounding leaves of a weighted excess at the pure component. */
    private static final double NOISE = 1e-13;

    /** A nonlinear excess costs several series and an exponential at each grid point, so a draft takes fewer points. */
    private static final int DRAFT_GRID_POINTS = 1500;

    private final SemiInfiniteConstraint limit;
    private final MinimumSearch search;
    private final List<ZeroSide> zeroSides = new ArrayList<>();

    /** A side of the cube, and the parts of the excess that vanish on it. */
    private record ZeroSide(int axis, int sign, List<Integer> parts) {
        void divideOut(List<ChebyshevSeries> series) {
            parts.forEach(part -> series.set(part, series.get(part).deflated(axis, sign)));
        }
    }

    ExcessSearch(SemiInfiniteConstraint limit, EqualityConstraints equations, boolean draft) {
        this.limit = limit;
        search = new MinimumSearch(
                limit.terms(),
                limit.derivative().cell().limits(),
                draft && !limit.isLinear() ? DRAFT_GRID_POINTS : MinimumSearch.GRID_POINTS);
        if (!equations.isEmpty()
                && limit.nonlinear().map(NonlinearExcess::isHomogeneous).orElse(true)) {
            findZeroSides(parts(equations.generic()));
        }
    }

    private List<ChebyshevSeries> parts(double[] weights) {
        return new ArrayList<>(
                limit.nonlinear().map(excess -> excess.parts(weights)).orElseGet(() -> List.of(limit.excess(weights))));
    }

    /** On a side where the excess is zero whatever the weights, every point is a minimum. The search divides it out. */
    private void findZeroSides(List<ChebyshevSeries> parts) {
        for (int axis : limit.terms().liveAxes()) {
            for (int sign = -1; sign <= 1; sign += 2) {
                for (int i = 0; i < MAX_ZEROS; i++) {
                    List<Integer> vanishing = vanishing(parts, axis, sign);
                    if (vanishing.isEmpty()) {
                        break;
                    }
                    ZeroSide side = new ZeroSide(axis, sign, vanishing);
                    zeroSides.add(side);
                    side.divideOut(parts);
                }
            }
        }
    }

    /** One factor of each summand of the excess that vanishes on a side; none unless every summand has one. */
    private List<Integer> vanishing(List<ChebyshevSeries> parts, int axis, int sign) {
        IntPredicate vanishes = part ->
                parts.get(part).face(axis, sign).size() < 1e-9 * parts.get(part).size();
        if (!vanishes.test(DerivativeExcess.DERIVATIVE)) {
            return List.of();
        }
        if (limit.nonlinear().isEmpty()) {
            return List.of(DerivativeExcess.DERIVATIVE);
        }
        return IntStream.of(DerivativeExcess.FIRST_SLOPE, DerivativeExcess.SECOND_SLOPE)
                .filter(vanishes)
                .mapToObj(slope -> List.of(DerivativeExcess.DERIVATIVE, slope))
                .findFirst()
                .orElse(List.of());
    }

    /** The local minima of the excess below a level, the lowest first. They and the hints are in unit coordinates. */
    List<LocalMinimum> below(double[] weights, double level, double precision, List<double[]> hints) {
        List<ChebyshevSeries> parts = parts(weights);
        zeroSides.forEach(side -> side.divideOut(parts));
        Derivative derivative = limit.derivative();
        // A weighted excess is 0 at the pure component whatever the weights, so the level is weighted too, and taken
        // off.
        if (derivative.isWeighted()) {
            ChebyshevSeries weighted = derivative.weight().affine(limit.isLinear() ? -level : -level / limit.gain(), 0);
            parts.set(
                    DerivativeExcess.DERIVATIVE,
                    parts.get(DerivativeExcess.DERIVATIVE).plus(weighted.on(limit.terms())));
        }
        double searched = derivative.isWeighted() ? -NOISE : level;
        List<double[]> starts = hints.stream().map(derivative.cell()::toCube).toList();
        List<LocalMinimum> minima = limit.nonlinear()
                .map(excess -> search.below(parts, excess.outer(weights), searched, precision, starts))
                .orElseGet(() -> search.below(parts.get(0), searched, precision, starts));
        List<LocalMinimum> found = new ArrayList<>();
        for (LocalMinimum minimum : minima) {
            double[] unit = derivative.cell().toBox(offZeroSides(minimum.point()));
            if (limit.canBeImposedAt(unit)) {
                found.add(new LocalMinimum(
                        unit,
                        derivative.isWeighted() ? level + minimum.value() / derivative.weight(unit) : minimum.value()));
            }
        }
        Collections.sort(found);
        return found;
    }

    private double[] offZeroSides(double[] local) {
        for (ZeroSide side : zeroSides) {
            long zeros = zeroSides.stream()
                    .filter(other -> other.axis() == side.axis() && other.sign() == side.sign())
                    .count();
            double distance = Math.pow(OFF_FACE, 1.0 / zeros);
            local[side.axis()] = side.sign() * Math.min(side.sign() * local[side.axis()], 1 - distance);
        }
        return local;
    }
}
