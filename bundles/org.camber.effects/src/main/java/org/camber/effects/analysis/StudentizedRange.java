package org.camber.effects.analysis;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * The distribution of the range of k standard normal values over an independent estimate s of their deviation:
 *
 * <pre>P(Q &gt; q) = E[1 - W(q s)],   W(w) = k ∫ φ(z) (Φ(z) - Φ(z - w))^(k-1) dz.</pre>
 *
 * Both integrands are smooth and vanish at their ends, so the trapezoidal rule serves. It is accurate to about 1e-5.
 */
final class StudentizedRange {
    private static final double STEP = 0.0125;
    private static final int REACH = 640;
    private static final int STRIDE = 8;
    private static final int NODES = 200;

    /** With more degrees of freedom, s is as good as known. */
    private static final double MAX_DF = 1e8;

    private static final double[] NORMAL = IntStream.rangeClosed(-REACH, REACH)
            .mapToDouble(i -> Erf.erfc(-i * STEP / Math.sqrt(2)) / 2)
            .toArray();

    /** 1 - W at multiples of the step. */
    private final double[] tail = new double[2 * REACH + 1];

    StudentizedRange(int means) {
        for (int z = 0; z < NORMAL.length; z += STRIDE) {
            double weight =
                    means * STRIDE * STEP * Math.exp(-Math.pow((z - REACH) * STEP, 2) / 2) / Math.sqrt(2 * Math.PI);
            double all = Math.pow(NORMAL[z], means - 1.0);
            for (int w = 0; w <= z; w++) {
                tail[w] += weight * (all - Math.pow(NORMAL[z] - NORMAL[z - w], means - 1.0));
            }
        }
    }

    /** The chance that the studentized range exceeds q. */
    double p(double q, double errorDf) {
        double df = Math.min(MAX_DF, errorDf);
        // The density of log s is proportional to exp(df (log s - s²/2)).
        double low = -Math.max(6 / Math.sqrt(df), 16 / df);
        double high = Math.min(2.5, 6 / Math.sqrt(df));
        double sum = 0;
        double total = 0;
        for (int node = 0; node <= NODES; node++) {
            double log = low + (high - low) * node / NODES;
            double s = Math.exp(log);
            double weight = Math.exp(df * (log - (s * s - 1) / 2));
            double place = q * s / STEP;
            int below = (int) place;
            sum += place >= 2 * REACH ? 0 : weight * (tail[below] + (place - below) * (tail[below + 1] - tail[below]));
            total += weight;
        }
        return Math.min(1, sum / total);
    }
}
