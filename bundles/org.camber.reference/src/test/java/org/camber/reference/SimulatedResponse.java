package org.camber.reference;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.camber.core.Interval;
import org.camber.core.fit.Task;
import org.camber.core.model.Censoring;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Grouping;
import org.camber.core.model.Options;
import org.camber.core.model.Response;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;

/**
 * Synthetic processes, one for each kind of response. The inputs a and b act linearly on the scale that suits it, and c is idle.
 */
enum SimulatedResponse {
    COUNTS(40, ""),
    OVERDISPERSED_COUNTS(40, ""),
    COUNTS_IN_BLOCKS(40, ""),
    PROPORTIONS(40, ""),
    OVERDISPERSED_PROPORTIONS(40, ""),
    PASS_OR_FAIL(80, ""),
    LIVES_WITH_SURVIVORS(40, "log"),
    FEW_LIVES_WITH_SURVIVORS(16, "log"),
    DETECTION_LIMIT(40, "linear"),
    WEIGHTS(20, ""),
    LOG(20, "log"),
    SQRT(20, "sqrt"),
    LOGIT(20, "logit"),
    INVERSE(20, "inverse"),
    GROWING_NOISE(60, "");

    private static final int TRIALS = 30;
    private static final double LOG_NOISE = 0.6;

    private final int runCount;
    private final String scale;

    SimulatedResponse(int runCount, String scale) {
        this.runCount = runCount;
        this.scale = scale;
    }

    /** From -1 to 1. */
    private static double effect(double[] point) {
        return 0.7 * point[0] - 0.3 * point[1];
    }

    /** The mean of new runs. */
    double mean(double[] point) {
        double effect = effect(point);
        return switch (this) {
            case COUNTS, OVERDISPERSED_COUNTS, COUNTS_IN_BLOCKS -> Math.exp(3 + effect);
            case PROPORTIONS, OVERDISPERSED_PROPORTIONS, PASS_OR_FAIL, LOGIT -> 1 / (1 + Math.exp(-1.5 * effect));
            case LIVES_WITH_SURVIVORS, FEW_LIVES_WITH_SURVIVORS, LOG -> Math.exp(5 + effect);
            case DETECTION_LIMIT, WEIGHTS, GROWING_NOISE -> 3 * effect;
            case SQRT -> Math.pow(5 + 3 * effect, 2);
            case INVERSE -> 1 / (2 + effect);
        };
    }

    /** The true value of a new run. */
    double draw(double[] point, RandomGenerator random) {
        double mean = mean(point);
        double z = random.nextGaussian();
        return switch (this) {
            case COUNTS, COUNTS_IN_BLOCKS -> poisson(mean, random);
            case OVERDISPERSED_COUNTS -> poisson(new GammaDistribution(random, mean / 3, 3).sample(), random);
            case PROPORTIONS -> share(mean, random);
            case OVERDISPERSED_PROPORTIONS ->
                share(new BetaDistribution(random, 9 * mean, 9 * (1 - mean)).sample(), random);
            case PASS_OR_FAIL -> random.nextDouble() < mean ? 1 : 0;
            case LIVES_WITH_SURVIVORS, FEW_LIVES_WITH_SURVIVORS, LOG ->
                mean * Math.exp(LOG_NOISE * (z - LOG_NOISE / 2));
            case DETECTION_LIMIT, WEIGHTS -> mean + z;
            case SQRT -> Math.pow(Math.sqrt(mean - 0.25) + 0.5 * z, 2);
            case LOGIT -> mean + 0.25 * mean * (1 - mean) * z;
            case INVERSE -> mean + 0.1 * mean * mean * z;
            case GROWING_NOISE -> mean + Math.exp(1.2 * point[0]) * z;
        };
    }

    private static double poisson(double mean, RandomGenerator random) {
        return new PoissonDistribution(random, mean, 1e-12, 10_000).sample();
    }

    private static double share(double chance, RandomGenerator random) {
        return IntStream.range(0, TRIALS)
                        .filter(trial -> random.nextDouble() < chance)
                        .count()
                / (double) TRIALS;
    }

    static double[] point(RandomGenerator random) {
        return DoubleStream.generate(() -> 2 * random.nextDouble() - 1).limit(3).toArray();
    }

    /** An experiment at random settings, to be fitted with the main effects. */
    Task task(RandomGenerator random) {
        List<double[]> points =
                Stream.generate(() -> point(random)).limit(runCount).toList();
        Runs runs = measured(
                Runs.of(
                        IntStream.range(0, 3)
                                .mapToObj(j -> points.stream()
                                        .mapToDouble(point -> point[j])
                                        .toArray())
                                .toArray(double[][]::new),
                        points.stream()
                                .mapToDouble(point -> draw(point, random))
                                .toArray(),
                        IntStream.range(2, runCount + 2).toArray()),
                random);
        Domain domain = new Domain(
                new Response("y", "", Interval.spanning(each(runs::response))),
                Stream.of("a", "b", "c")
                        .<Factor>map(name -> new Factor.Numeric(name, "", new Interval(-1, 1)))
                        .toList());
        return new Task(
                domain, runs, List.of(), Options.NONE.with("terms", "linear").withOrWithout("scale", scale), false);
    }

    private Runs measured(Runs runs, RandomGenerator random) {
        return switch (this) {
            case COUNTS, OVERDISPERSED_COUNTS -> runs.withKind(ResponseKind.COUNT);
            case COUNTS_IN_BLOCKS ->
                runs.withResponses(each(run ->
                                poisson(mean(runs.point(run)) * Math.exp(0.1 * (run % 4 - 1.5)), random)))
                        .withBlocks(Grouping.of(
                                "day",
                                IntStream.range(0, runCount)
                                        .mapToObj(run -> "d" + run % 4)
                                        .toList()))
                        .withKind(ResponseKind.COUNT);
            case PROPORTIONS, OVERDISPERSED_PROPORTIONS ->
                runs.withKind(ResponseKind.PROPORTION).withWeights(each(run -> TRIALS));
            case PASS_OR_FAIL -> runs.withKind(ResponseKind.PROPORTION);
            case LIVES_WITH_SURVIVORS, FEW_LIVES_WITH_SURVIVORS -> cut(runs, Interval.atMost(170), Censoring.ABOVE);
            case DETECTION_LIMIT -> cut(runs, Interval.atLeast(0), Censoring.BELOW);
            case WEIGHTS ->
                runs.withWeights(each(run -> Math.pow(1 + run % 5, 2)))
                        .withResponses(each(run -> mean(runs.point(run)) + random.nextGaussian() / (1 + run % 5)));
            case LOG, SQRT, LOGIT, INVERSE, GROWING_NOISE -> runs;
        };
    }

    private Runs cut(Runs runs, Interval measurable, Censoring beyond) {
        return runs.withResponses(each(run -> measurable.clamp(runs.response(run))))
                .withCensoring(IntStream.range(0, runCount)
                        .mapToObj(run -> measurable.contains(runs.response(run)) ? Censoring.NONE : beyond)
                        .toList());
    }

    private double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, runCount).mapToDouble(value).toArray();
    }
}
