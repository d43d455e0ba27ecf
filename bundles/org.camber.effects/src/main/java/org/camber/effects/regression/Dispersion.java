package org.camber.effects.regression;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.shared.runs.Replicates;

/**
 * How much more counts or proportions scatter around a model than chance alone explains, by Pearson's χ².
 *
 * @param df its degrees of freedom; 0 if the runs cannot show a dispersion
 */
public record Dispersion(double chiSquare, int df) {
    static final Dispersion UNTESTED = new Dispersion(0, 0);

    private static final double ALPHA = 0.05;

    /** A single pass or fail shows no dispersion, but so many at each setting do, taken together. */
    private static final int MIN_POOLED = 5;

    /**
     * The dispersion of some of a fit's runs.
     *
     * @param spent the number of coefficients that were fitted to them
     */
    static Dispersion of(Runs runs, int[] used, RunLikelihood.Contribution[] contributions, int spent) {
        IntUnaryOperator set = run -> run;
        if (runs.kind() == ResponseKind.PROPORTION && !runs.isWeighted()) {
            Replicates replicates = new Replicates(runs);
            if (runs.size() < MIN_POOLED * (runs.size() - replicates.freedom())) {
                return UNTESTED;
            }
            set = replicates::set;
        }
        double[] scores = new double[runs.size()];
        double[] weights = new double[runs.size()];
        for (int run : used) {
            scores[set.applyAsInt(run)] += contributions[run].score();
            weights[set.applyAsInt(run)] += contributions[run].weight();
        }
        double[] squares = IntStream.range(0, runs.size())
                .filter(each -> weights[each] > 0)
                .mapToDouble(each -> scores[each] * scores[each] / weights[each])
                .toArray();
        return squares.length > spent ? new Dispersion(Arrays.stream(squares).sum(), squares.length - spent) : UNTESTED;
    }

    /** The variance over the one that chance explains. NaN if the runs cannot show it. */
    public double estimate() {
        return df > 0 ? chiSquare / df : Double.NaN;
    }

    /** The chance of so large an estimate without any overdispersion. */
    public double p() {
        return df > 0 ? new PartialFTest(estimate(), df, Double.POSITIVE_INFINITY).p() : 1;
    }

    public boolean isSignificant() {
        return p() < ALPHA;
    }

    /** What tests and intervals multiply the variance by: the estimate if it is significant, and otherwise 1. */
    public double factor() {
        return isSignificant() ? estimate() : 1;
    }
}
