package org.camber.effects.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.shared.likelihood.ExponentialFamily;

/**
 * The Poisson likelihood of counts with the log link, or the binomial one of proportions with the logit link. Its penalty
 * is Firth's (Biometrika 80, 1993): each run gains half its leverage in events, and for a proportion as many failures.
 */
final class DiscreteLikelihood implements RunLikelihood {
    private final boolean counts;
    private final double[] values;
    private final double[] weights;

    DiscreteLikelihood(Runs runs) {
        this(
                runs.kind() == ResponseKind.COUNT,
                IntStream.range(0, runs.size()).mapToDouble(runs::response).toArray(),
                IntStream.range(0, runs.size()).mapToDouble(runs::weight).toArray());
    }

    private DiscreteLikelihood(boolean counts, double[] values, double[] weights) {
        this.counts = counts;
        this.values = values;
        this.weights = weights;
    }

    @Override
    public Contribution at(int run, double predictor, double deviation) {
        double value = values[run];
        double weight = weights[run];
        if (counts) {
            double mean = Math.exp(predictor);
            return new Contribution(
                    weight * ExponentialFamily.POISSON.unitDeviance(value, mean),
                    weight * (value - mean),
                    weight * mean);
        }
        // In terms of the rarer outcome, whose chance keeps its digits.
        double odds = Math.exp(-Math.abs(predictor));
        double chance = odds / (1 + odds);
        double share = predictor < 0 ? value : 1 - value;
        return new Contribution(
                weight * ExponentialFamily.BINOMIAL.unitDeviance(share, chance),
                weight * (predictor < 0 ? share - chance : chance - share),
                weight * ExponentialFamily.BINOMIAL.variance(chance));
    }

    @Override
    public double start() {
        double events = GramSchmidt.dot(values, weights);
        double total = Arrays.stream(weights).sum();
        return Math.log((events + 0.5) / (counts ? total : total - events + 0.5));
    }

    @Override
    public RunLikelihood penalised(double[] leverages) {
        double[] trials = weights.clone();
        double[] shares = new double[values.length];
        for (int run = 0; run < shares.length; run++) {
            trials[run] += counts ? 0 : leverages[run];
            shares[run] = (weights[run] * values[run] + leverages[run] / 2) / trials[run];
        }
        return new DiscreteLikelihood(counts, shares, trials);
    }
}
