package org.camber.solver.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.MultiIndexSet;
import org.camber.solver.shared.algebra.OuterFunction;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.Derivative;
import org.camber.solver.shared.surface.DerivativeExcess;

/**
 * The excess of a limit that the link or a logarithmic input makes other than a polynomial linear in the weights.
 *
 * <p>Where an equation makes the excess zero at one end of a line, as at the turn of an s-shape, no margin can be kept near
 * that end. The excess is then anchored: it stands for its own rise from that end, over the distance.
 */
final class NonlinearExcess {
    /** An anchored excess is imposed up to this share of its line from the anchor. What is left is within the allowance. */
    private static final double GAP = 1e-6;

    private final DerivativeExcess excess;
    private final Optional<Anchor> anchor;

    /** One end of a line along an axis, and the line's signed length from there. */
    private record Anchor(int axis, double at, double length) {
        double distance(double coordinate) {
            return (coordinate - at) / length;
        }
    }

    NonlinearExcess(DerivativeExcess excess) {
        this(excess, Optional.empty());
    }

    private NonlinearExcess(DerivativeExcess excess, Optional<Anchor> anchor) {
        this.excess = excess;
        this.anchor = anchor;
    }

    Derivative derivative() {
        return excess.derivative();
    }

    MultiIndexSet terms() {
        return excess.terms();
    }

    NonlinearExcess on(List<Interval> box) {
        return new NonlinearExcess(excess.on(box));
    }

    /** Whether both compare the same derivative with the same limit, from whichever side. */
    boolean hasSameLimit(NonlinearExcess other) {
        return excess.limit() == other.excess.limit() && derivative().hasSameOperator(other.derivative());
    }

    /** Whether the excess is zero wherever its derivative and one of its slopes are. */
    boolean isHomogeneous() {
        return excess.limit() == 0;
    }

    /** Whether all that is left of the excess, where its derivative is zero, is a square. */
    boolean isSquareWithoutDerivative() {
        return isHomogeneous() && excess.productHelps();
    }

    /** Anchored at a point, if the box is a line that ends there. */
    NonlinearExcess anchoredAt(List<Interval> point) {
        List<Interval> box = new ArrayList<>(derivative().box());
        int[] different = IntStream.range(0, box.size())
                .filter(j -> !box.get(j).equals(point.get(j)))
                .toArray();
        if (anchor.isPresent() || different.length != 1 || terms().degree(different[0]) == 0) {
            return this;
        }
        int axis = different[0];
        Interval line = box.get(axis);
        double at = point.get(axis).low();
        if (at != line.low() && at != line.high()) {
            return this;
        }
        double far = at == line.low() ? line.high() : line.low();
        box.set(axis, Interval.spanning(at + GAP * (far - at), far));
        return new NonlinearExcess(excess.on(box), Optional.of(new Anchor(axis, at, far - at)));
    }

    /** The parts of the {@link DerivativeExcess}, and after them the distance from an anchor. */
    List<ChebyshevSeries> parts(double[] weights) {
        List<ChebyshevSeries> parts = new ArrayList<>(excess.parts(weights));
        anchor.ifPresent(end -> {
            Interval line = derivative().box().get(end.axis());
            parts.add(ChebyshevSeries.line(
                            terms().dimension(),
                            end.axis(),
                            end.distance(line.at(0.5)),
                            line.width() / 2 / end.length(),
                            0)
                    .on(terms()));
        });
        return parts;
    }

    OuterFunction outer(double[] weights) {
        return anchor.<OuterFunction>map(end ->
                        new DifferenceQuotient(excess, atAnchor(end, weights).excessAt(weights)))
                .orElse(excess);
    }

    Tangent tangent(double[] unit, double[] weights) {
        Tangent here = plainTangent(unit, weights);
        if (anchor.isEmpty()) {
            return here;
        }
        Tangent there = atAnchor(anchor.get(), weights);
        double distance = anchor.get().distance(unit[anchor.get().axis()]);
        Vectors.add(here.row(), -1, there.row());
        Vectors.scale(here.row(), 1 / distance);
        return new Tangent(here.row(), (here.bound() - there.bound()) / distance);
    }

    private Tangent atAnchor(Anchor end, double[] weights) {
        double[] unit = derivative().box().stream().mapToDouble(Interval::low).toArray();
        unit[end.axis()] = end.at();
        return plainTangent(unit, weights);
    }

    private Tangent plainTangent(double[] unit, double[] weights) {
        double[] row = new double[weights.length];
        return new Tangent(row, excess.linearise(unit, weights, row));
    }

    /** A function's rise above a base, over a further, last part. */
    private record DifferenceQuotient(OuterFunction function, double base) implements OuterFunction {
        @Override
        public double value(double[] parts) {
            return (function.value(parts) - base) / parts[parts.length - 1];
        }

        @Override
        public void derivatives(double[] parts, double[] gradient, double[][] hessian) {
            int last = parts.length - 1;
            double inverse = 1 / parts[last];
            function.derivatives(parts, gradient, hessian);
            Vectors.scale(gradient, inverse);
            gradient[last] = -value(parts) * inverse;
            for (int a = 0; a < last; a++) {
                Vectors.scale(hessian[a], inverse);
                hessian[a][last] = -gradient[a] * inverse;
                hessian[last][a] = hessian[a][last];
            }
            hessian[last][last] = -2 * gradient[last] * inverse;
        }
    }
}
