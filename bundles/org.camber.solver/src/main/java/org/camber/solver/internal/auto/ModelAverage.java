package org.camber.solver.internal.auto;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.solver.internal.fit.LeastSquaresProblem;
import org.camber.solver.internal.fit.Likelihood;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.LinkFunction;

/**
 * The average of some forms' predictions, each weighted by its evidence. Few runs seldom settle the form, and the average predicts
 * better than the best form alone. To keep one equation, the best form is moved to the average.
 */
final class ModelAverage {
    /** No other form counts. */
    static final ModelAverage NONE = new ModelAverage(List.of());

    /** The average is matched at so many points, each with the weight of a run. */
    private static final int POINTS = 200;

    /** Where the average lies beyond an asymptote, the model goes this share of the way to that. */
    private static final double REACH = 0.9;

    private final List<Member> others;

    /**
     * Another form than the model's own.
     *
     * @param share its part in the average
     */
    record Member(ToDoubleFunction<double[]> predictor, double share) {}

    ModelAverage(List<Member> others) {
        this.others = List.copyOf(others);
    }

    boolean isEmpty() {
        return others.isEmpty();
    }

    /**
     * The weights of the polynomial that follows the average.
     *
     * @param own the posterior of the model's own form, which holds it wherever the points do not
     */
    double[] weights(LeastSquaresProblem own, Likelihood likelihood, Progress progress) {
        double[] start = own.objective().minimiser();
        if (isEmpty()) {
            return start;
        }
        CoordinateFrame frame = own.frame();
        LinkFunction link = frame.response();
        List<double[]> points = ProbePoints.around(frame.domain(), likelihood.settings(), POINTS);
        double root = Math.sqrt(likelihood.settings().usualWeight());
        // An exponential can run away in a corner without runs, and would drag the model along whatever its share.
        double width = frame.domain().response().range().width();
        Interval dissent = new Interval(-width, width);
        LeastSquares.Rows rows = (m, entries) -> {
            double[] row = own.basis().values(frame.toUnit(points.get(m)));
            double u = Vectors.dot(row, start);
            double here = link.fromUnit(u);
            double move = others.stream()
                    .mapToDouble(other ->
                            other.share() * dissent.clamp(other.predictor().applyAsDouble(points.get(m)) - here))
                    .sum();
            double reachable = Math.max(
                    REACH * (link.image().low() - here),
                    Math.min(REACH * (link.image().high() - here), move));
            double step = link.toUnit(here + reachable) - u;
            // The secant, since the tangent of a plateau would ask for an endless step.
            double weight = root
                    * (Math.abs(step) > 1e-6 ? reachable / step : link.jacobianAtUnit(u))
                    / likelihood.deviation(u);
            boolean usable = Double.isFinite(weight * step);
            Arrays.fill(entries, 0);
            Vectors.add(entries, usable ? weight : 0, row);
            return usable ? weight * (u + step) : 0;
        };
        return own.objective().plus(points.size(), rows, progress).minimiser();
    }
}
