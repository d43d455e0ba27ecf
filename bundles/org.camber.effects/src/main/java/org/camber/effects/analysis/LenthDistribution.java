package org.camber.effects.analysis;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import org.camber.effects.regression.PartialFTest;

/**
 * The distribution of an effect over Lenth's pseudo standard error, where all effects are noise. Lenth took it to be
 * Student's t with a third as many degrees of freedom as there are effects, which makes a test at 5 % one at 2 to 4 %. So
 * it is simulated here, with a fixed seed. Only the far tail, where the simulation is sparse, follows the shape of that t.
 */
public final class LenthDistribution {
    private static final int RATIOS = 200_000;

    /** So many of the largest simulated ratios count as the far tail. */
    private static final int TAIL = 200;

    /** Ratios that differ by less than this share are equal. */
    private static final double TIE = 1e-9;

    private static final int MAX_CACHED = 8;
    private static final Map<Integer, LenthDistribution> CACHE = new ConcurrentHashMap<>();

    private final double[] ratios;
    private final double tailDf;

    private LenthDistribution(int effects) {
        tailDf = effects / 3.0;
        ratios = new double[RATIOS / effects * effects];
        Random random = new Random(effects);
        double[] sizes = new double[effects];
        for (int at = 0; at < ratios.length; at += effects) {
            Arrays.setAll(sizes, unused -> Math.abs(random.nextGaussian()));
            double error = pseudoStandardError(sizes);
            for (int k = 0; k < effects; k++) {
                ratios[at + k] = sizes[k] / error;
            }
        }
        Arrays.sort(ratios);
    }

    public static LenthDistribution of(int effects) {
        if (CACHE.size() > MAX_CACHED) {
            CACHE.clear();
        }
        return CACHE.computeIfAbsent(effects, LenthDistribution::new);
    }

    /** 1.5 times the median of those absolute effects that are below 2.5 times a first such estimate. */
    public static double pseudoStandardError(double[] sizes) {
        double[] sorted = sizes.clone();
        Arrays.sort(sorted);
        double first = 1.5 * median(sorted, sorted.length);
        int small = 0;
        while (small < sorted.length && sorted[small] < 2.5 * first) {
            small++;
        }
        // Coarsely rounded responses can make most of the small effects 0.
        return small == 0 || median(sorted, small) == 0 ? first : 1.5 * median(sorted, small);
    }

    private static double median(double[] sorted, int count) {
        return (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
    }

    /** The chance that noise gives a ratio of this size or more. */
    double p(double ratio) {
        double edge = ratios[ratios.length - TAIL];
        if (ratio > edge) {
            return (double) TAIL / ratios.length * studentTail(ratio) / studentTail(edge);
        }
        // The median effect has the ratio 2/3 in every sample, so that ties are many, and all of them count.
        int found = Arrays.binarySearch(ratios, ratio * (1 - TIE));
        return 1 - (found < 0 ? -found - 1.0 : found) / ratios.length;
    }

    private double studentTail(double ratio) {
        return new PartialFTest(ratio * ratio, 1, tailDf).p();
    }

    /** The ratio that noise exceeds with this chance. */
    public double criticalValue(double alpha) {
        return ratios[(int) ((1 - alpha) * ratios.length)];
    }
}
