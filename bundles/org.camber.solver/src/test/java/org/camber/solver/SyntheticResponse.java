package org.camber.solver;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.camber.core.model.Experiment;
import org.camber.core.model.Recipe;
import org.camber.core.table.NumberColumn;

/** Synthetic responses of each kind. Each follows a smooth function f of the inputs, which runs from -1 to 1. */
enum SyntheticResponse {
    COUNTS("Counts, 1 to 22"),
    RARE_COUNTS("Counts, 0.1 to 3"),
    OVERDISPERSED_COUNTS("Counts, with three times Poisson's variance"),
    WANDERING_COUNTS("Counts, 7 to 130, whose rate wanders by 30 %"),
    PROPORTIONS("Proportions of 20 trials"),
    OVERDISPERSED_PROPORTIONS("Proportions of 100 trials, with four times the binomial variance"),
    PASS_OR_FAIL("Pass or fail"),
    DETECTION_LIMIT("Values below a detection limit"),
    STOPPED_LIVES("Lognormal lives, stopped early"),
    STOPPED_LIVES_ON_LOG_SCALE("Lognormal lives, stopped early, with `--scale log`"),
    WEIGHTED("Means of 1 to 30 specimens"),
    LOGNORMAL("Lognormal, with 50 % noise"),
    VARYING_NOISE("Noise that grows eightfold with an input");

    private static final double LIMIT = 7.5;
    private static final double END_OF_TEST = 1500;

    final String label;

    SyntheticResponse(String label) {
        this.label = label;
    }

    /** The trials of a run, or its weight. */
    int size(RandomGenerator random, boolean isNew) {
        return switch (this) {
            case PROPORTIONS -> 20;
            case OVERDISPERSED_PROPORTIONS -> 100;
            case WEIGHTED -> isNew ? 1 : (int) Math.exp(3.43 * random.nextDouble());
            default -> 1;
        };
    }

    /** Single trials say so little that a table needs more of them. */
    int repeats() {
        return this == PASS_OR_FAIL ? 4 : 1;
    }

    /** A run's true value, or its successes. */
    double draw(double f, double firstInput, int size, RandomGenerator random) {
        double share = 1 / (1 + Math.exp(0.5 - 2.5 * f));
        return switch (this) {
            case COUNTS -> poisson(Math.exp(1.6 + 1.5 * f), random);
            case RARE_COUNTS -> poisson(Math.exp(-0.5 + 1.7 * f), random);
            case OVERDISPERSED_COUNTS ->
                poisson(new GammaDistribution(random, Math.exp(2.3 + 1.5 * f) / 2, 2).sample(), random);
            case WANDERING_COUNTS -> poisson(Math.exp(3.4 + 1.5 * f + 0.3 * random.nextGaussian()), random);
            case PROPORTIONS, PASS_OR_FAIL -> new BinomialDistribution(random, size, share).sample();
            case OVERDISPERSED_PROPORTIONS ->
                new BinomialDistribution(
                                random, size, new BetaDistribution(random, 32 * share, 32 * (1 - share)).sample())
                        .sample();
            case DETECTION_LIMIT, WEIGHTED -> 10 + 6 * f + random.nextGaussian() / Math.sqrt(size);
            case STOPPED_LIVES, STOPPED_LIVES_ON_LOG_SCALE, LOGNORMAL ->
                800 * Math.exp(2 * f + 0.5 * random.nextGaussian());
            case VARYING_NOISE -> 10 + 6 * f + 0.6 * Math.pow(8, firstInput / 2) * random.nextGaussian();
        };
    }

    private static double poisson(double mean, RandomGenerator random) {
        return new PoissonDistribution(random, Math.max(1e-9, mean), 1e-12, 1000).sample();
    }

    private boolean isStopped() {
        return this == STOPPED_LIVES || this == STOPPED_LIVES_ON_LOG_SCALE;
    }

    /** The values as a table would hold them, with a limit in the place of each that lies beyond it. */
    NumberColumn column(double[] values) {
        double[] shown = values.clone();
        Map<Integer, String> limits = new HashMap<>();
        for (int row = 0; row < values.length; row++) {
            if (this == DETECTION_LIMIT ? values[row] < LIMIT : isStopped() && values[row] > END_OF_TEST) {
                limits.put(row, this == DETECTION_LIMIT ? "<" + LIMIT : ">" + END_OF_TEST);
                shown[row] = Double.NaN;
            }
        }
        return new NumberColumn("y", "", shown, limits);
    }

    /** What a user would state. */
    Recipe recipe() {
        Experiment stated = switch (this) {
            case COUNTS, RARE_COUNTS, OVERDISPERSED_COUNTS, WANDERING_COUNTS -> Experiment.UNSTATED.withCounts(true);
            case PROPORTIONS, OVERDISPERSED_PROPORTIONS, PASS_OR_FAIL -> Experiment.UNSTATED.withTrials("n");
            case WEIGHTED -> Experiment.UNSTATED.withWeights("n");
            default -> Experiment.UNSTATED;
        };
        Recipe recipe = Recipe.of("y").withInputs("a", "b").withExperiment(stated);
        return this == STOPPED_LIVES_ON_LOG_SCALE ? recipe.withOption("scale", "log") : recipe;
    }
}
