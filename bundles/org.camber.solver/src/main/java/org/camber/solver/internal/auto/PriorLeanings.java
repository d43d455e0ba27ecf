package org.camber.solver.internal.auto;

import org.camber.core.fit.Task;
import org.camber.core.model.Requirement;
import org.camber.core.rules.Rule;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;

/** What the rules say about the signs of single terms, before any run. */
final class PriorLeanings {
    /** The mean of a normal variable that is known to be positive is 0.8 of its root mean square; this is a little less. */
    private static final double TREND = 0.7;

    /** A bend says less about the quadratic term alone. */
    private static final double BEND = 0.6;

    private PriorLeanings() {}

    /** For each function, its prior mean in units of the root of its prior mean square. */
    static double[] of(Task task, CoordinateFrame frame, Basis basis) {
        double[] leanings = new double[basis.size()];
        for (Requirement requirement : task.requirements()) {
            if (requirement.rule() instanceof Rule.Shape shape && shape.where().isEmpty()) {
                int input = task.domain().indexOf(shape.inputs().get(0));
                // Behind a link or a logarithm, a straight polynomial may already have the stated curvature.
                double curved =
                        frame.response().isLinear() && frame.input(input).isLinear() ? BEND : 0;
                switch (shape.form()) {
                    case INCREASES -> lean(basis, input, 1, TREND, leanings);
                    case DECREASES -> lean(basis, input, 1, -TREND, leanings);
                    case CONVEX -> lean(basis, input, 2, curved, leanings);
                    case CONCAVE -> lean(basis, input, 2, -curved, leanings);
                    case PEAKS -> lean(basis, input, 2, -BEND, leanings);
                    case DIPS -> lean(basis, input, 2, BEND, leanings);
                    case S_SHAPED -> {}
                }
            }
        }
        return leanings;
    }

    private static void lean(Basis basis, int input, int power, double leaning, double[] leanings) {
        for (int member = 0; member < leanings.length; member++) {
            if (basis.degree(member) == power && basis.exponent(member, input) == power) {
                leanings[member] = leaning;
            }
        }
    }
}
