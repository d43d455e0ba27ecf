package org.camber.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.camber.solver.shared.algebra.AffineForm;
import org.camber.solver.shared.algebra.HalfSpaces;

/** Points of a cube that half-spaces cut. A grid can miss a thin part altogether, and always misses its slanted faces. */
public final class PolytopeSample {
    private static final int SWEEPS = 30;

    /** Random points of cubes of these sizes are moved inside: the larger, the more of them land on edges and corners. */
    private static final double[] STRETCHES = {100, 1, 3, 100, 10};

    private PolytopeSample() {}

    /** So many points, the same every time, of which most lie on faces. None if a linear program finds no point inside. */
    public static List<double[]> of(HalfSpaces limits, int dimension, int count) {
        return limits.centre(dimension)
                .map(centre -> around(centre, limits, count))
                .orElse(List.of());
    }

    private static List<double[]> around(double[] centre, HalfSpaces limits, int count) {
        SplittableRandom random = new SplittableRandom(1);
        List<double[]> points = new ArrayList<>(List.of(centre));
        while (points.size() < count) {
            double stretch = STRETCHES[points.size() % STRETCHES.length];
            double[] point = limits.project(
                    random.doubles(centre.length, -stretch, stretch).toArray(),
                    new double[limits.slacks().size()],
                    SWEEPS);
            double share = stretch == 1 ? Math.sqrt(random.nextDouble()) : 1;
            for (AffineForm slack : limits.slacks()) {
                double depth = Math.max(0, slack.at(centre));
                share = slack.at(point) < 0 ? Math.min(share, depth / (depth - slack.at(point))) : share;
            }
            for (int j = 0; j < point.length && share < 1; j++) {
                point[j] = centre[j] + share * (point[j] - centre[j]);
            }
            points.add(point);
        }
        return points;
    }
}
