package org.camber.reference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Surface;
import org.camber.core.model.Verdict;
import org.camber.core.shared.region.FeasibleRegion;

/**
 * Searches a surface's predictions for a broken constraint. A difference quotient is a mean of the derivative over its
 * stencil, so one beyond a limit refutes the constraint. Finding none proves nothing. Every point of a stencil lies in the domain's region, and a
 * step in a mixture's component keeps the others in proportion.
 */
public final class ViolationSearch {
    private static final int POINTS = 2000;
    private static final int STARTS = 6;
    private static final int MAX_SWEEPS = 60;
    private static final double FIRST_STRIDE = 0.1;
    private static final double LAST_STRIDE = 1e-4;

    /** Draws reach so far beyond the box and are then moved onto it, since violations favour faces and corners. */
    private static final double OVERHANG = 0.15;

    /** A stencil's step as a share of the box's side, for a first and a second derivative. */
    private static final double SLOPE_STEP = 1e-3;

    private static final double CURVATURE_STEP = 1e-2;

    private final Surface surface;
    private final Domain domain;
    private final Constraint constraint;
    private final Progress progress;
    private final double[] steps;

    /** The part of the constraint's box that the region leaves. */
    private final FeasibleRegion region;

    /** A point of that, if limits or a mixture cut the box. */
    private final Optional<double[]> anchor;

    private ViolationSearch(Surface surface, Domain domain, Constraint constraint, Progress progress) {
        region = FeasibleRegion.of(domain).within(constraint.box());
        anchor = region.linearLimits().isEmpty() ? Optional.empty() : region.centre();
        this.surface = surface;
        this.domain = domain;
        this.constraint = constraint;
        this.progress = progress;
        double share = constraint.derivative().size() == 1 ? SLOPE_STEP : CURVATURE_STEP;
        steps = constraint.box().stream()
                // A power of two is added without rounding, which keeps the stencil even.
                .mapToDouble(side -> side.isPoint() ? 0 : Math.scalb(1.0, Math.getExponent(share * side.width())))
                .toArray();
        constraint.derivative().stream()
                .filter(this::isCategorical)
                .forEach(input -> steps[input] = constraint.box().get(input).width());
    }

    private boolean isCategorical(int input) {
        return domain.input(input) instanceof Factor.Categorical;
    }

    /** What a difference along an input is divided by. One between two levels stays as it is. */
    private double divisor(int input) {
        return isCategorical(input) ? 1 : steps[input];
    }

    /**
     * Violated or undecided, and never proved.
     *
     * @param rounding a bound on the rounding error of one prediction
     */
    public static Verdict search(
            Surface surface, Domain domain, Constraint constraint, double rounding, Progress progress) {
        if (constraint.derivative().stream()
                .anyMatch(j -> constraint.box().get(j).isPoint())) {
            return new Verdict.Undecided("the rule's region is too thin to search, and this model admits no proof");
        }
        if (constraint.derivative().stream()
                        .distinct()
                        .filter(domain::isComponent)
                        .count()
                > 1) {
            return new Verdict.Undecided("two components cannot change while the others keep their proportions");
        }
        return new ViolationSearch(surface, domain, constraint, progress).search(rounding);
    }

    /** A place in the box, with each side taken as 0 to 1, and by how much the constraint fails there. */
    private static final class Trial {
        private final double[] shares;
        private final double excess;

        Trial(double[] shares, double excess) {
            this.shares = shares;
            this.excess = excess;
        }
    }

    private Verdict search(double rounding) {
        SplittableRandom random = new SplittableRandom(1);
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < POINTS; i++) {
            trials.add(
                    trial(random.doubles(steps.length, -OVERHANG, 1 + OVERHANG).toArray()));
        }
        Comparator<Trial> worstFirst = Comparator.comparingDouble(trial -> -trial.excess);
        trials.sort(worstFirst);
        List<Trial> starts = new ArrayList<>();
        for (int i = 0; i < POINTS && starts.size() < STARTS; i++) {
            Trial next = trials.get(i);
            if (starts.stream().noneMatch(start -> Arrays.equals(start.shares, next.shares))) {
                starts.add(next);
            }
        }
        Trial worst = starts.stream().map(this::compassSearch).min(worstFirst).orElseThrow();
        double noise = rounding;
        for (int input : constraint.derivative()) {
            noise *= 2 / divisor(input);
        }
        if (!(worst.excess > Constraint.ALLOWANCE * constraint.unit(domain) + noise)) {
            return new Verdict.Undecided("a search found no violation, but this model admits no proof");
        }
        double[] corner = corner(worst.shares);
        double[] centre = corner;
        for (int input : constraint.derivative()) {
            centre = isCategorical(input) ? centre : moved(centre, input, steps[input] / 2);
        }
        return new Verdict.Violated(Arrays.stream(centre).boxed().toList(), quotient(0, corner), worst.excess);
    }

    /** A compass search, which needs no derivative beyond the constrained one. */
    private Trial compassSearch(Trial start) {
        Trial best = start;
        double stride = FIRST_STRIDE;
        for (int sweep = 0; sweep < MAX_SWEEPS && stride > LAST_STRIDE; sweep++) {
            double before = best.excess;
            for (int move = 0; move < 2 * steps.length; move++) {
                double[] shares = best.shares.clone();
                shares[move / 2] += move % 2 == 0 ? stride : -stride;
                Trial next = trial(shares);
                best = next.excess > best.excess ? next : best;
            }
            stride /= best.excess > before ? 1 : 3;
        }
        return best;
    }

    private Trial trial(double[] shares) {
        progress.checkCancelled();
        Arrays.setAll(shares, j -> Math.max(0, Math.min(1, shares[j])));
        double value = quotient(0, corner(shares));
        Interval limits = constraint.limits();
        double excess = Math.max(limits.low() - value, value - limits.high());
        return new Trial(shares, Double.isFinite(excess) ? excess : Double.NEGATIVE_INFINITY);
    }

    /** The stencil's lowest corner, placed so that all of the stencil lies in the box. */
    private double[] corner(double[] shares) {
        double[] point = new double[shares.length];
        for (int j = 0; j < point.length; j++) {
            Interval side = constraint.box().get(j);
            point[j] = side.clamp(
                    isCategorical(j) && constraint.order(j) == 0
                            ? side.low() + Math.floor(shares[j] * (side.width() + 1))
                            : side.low() + shares[j] * (side.width() - constraint.order(j) * steps[j]));
        }
        return anchor.map(inside -> pulledIn(point, inside)).orElse(point);
    }

    /** The point as a blend, moved towards one inside until the limits hold and leave room for a stencil. */
    private double[] pulledIn(double[] point, double[] inside) {
        double[] blend =
                region.mixture().map(components -> components.normalised(point)).orElse(point);
        double[] start = inside.clone();
        double[] direction = new double[point.length];
        for (int j = 0; j < point.length; j++) {
            start[j] = isCategorical(j) ? point[j] : inside[j];
            direction[j] = blend[j] - start[j];
        }
        double room = 1
                - 2
                        * constraint.derivative().size()
                        * (constraint.derivative().size() == 1 ? SLOPE_STEP : CURVATURE_STEP);
        double share = Math.min(1, room * region.chord(start, direction).high());
        Arrays.setAll(start, j -> constraint.box().get(j).clamp(start[j] + share * direction[j]));
        return start;
    }

    private double[] moved(double[] point, int input, double step) {
        if (domain.isComponent(input)) {
            return region.mixture().orElseThrow().withComponent(point, input, point[input] + step);
        }
        double[] ahead = point.clone();
        ahead[input] += step;
        return ahead;
    }

    private double quotient(int done, double[] point) {
        if (done == constraint.derivative().size()) {
            return !domain.region().cutsBox() || region.contains(point) ? surface.predict(point) : Double.NaN;
        }
        int input = constraint.derivative().get(done);
        return (quotient(done + 1, moved(point, input, steps[input])) - quotient(done + 1, point)) / divisor(input);
    }
}
