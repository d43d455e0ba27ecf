package org.camber.core.shared.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.special.Erf;

/** Evenly spread points of the unit cube. */
public final class SobolPoints {
    private static final double SCALE = 0x1p30;

    private SobolPoints() {}

    /** Sobol's sequence under a random digital shift, which keeps its balance. Each point is made when it is asked for. */
    public static Stream<double[]> sequence(int dimensions, long seed) {
        SobolSequenceGenerator generator = new SobolSequenceGenerator(dimensions);
        int[] shifts = random(seed).ints(dimensions, 0, (int) SCALE).toArray();
        return Stream.generate(() -> {
            double[] point = generator.nextVector();
            Arrays.setAll(point, j -> (((int) (point[j] * SCALE) ^ shifts[j]) + 0.5) / SCALE);
            return point;
        });
    }

    /** The first points of the {@link #sequence}. */
    public static List<double[]> sobol(int count, int dimensions, long seed) {
        return sequence(dimensions, seed).limit(count).collect(Collectors.toCollection(ArrayList::new));
    }

    /** As {@link #sobol}, with a share of each coordinate's values moved to 0 and 1: on faces, edges and corners. */
    public static List<double[]> outwards(int count, int dimensions, double share, long seed) {
        List<double[]> points = sobol(count, dimensions, seed);
        points.forEach(point ->
                Arrays.setAll(point, j -> Math.max(0, Math.min(1, 0.5 + (point[j] - 0.5) / (1 - share)))));
        return points;
    }

    /** The standard normal value for a coordinate, which is its quantile. */
    public static double normal(double coordinate) {
        return Math.sqrt(2) * Erf.erfInv(2 * coordinate - 1);
    }

    /** A generator whose first draws differ for neighbouring seeds, as those of {@code new Random(seed)} hardly do. */
    public static Random random(long seed) {
        long mixed = (seed + 1) * 0x9E3779B97F4A7C15L;
        return new Random(mixed ^ (mixed >>> 29));
    }
}
