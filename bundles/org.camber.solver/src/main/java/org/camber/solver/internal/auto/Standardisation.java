package org.camber.solver.internal.auto;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.camber.solver.internal.fit.Likelihood;
import org.camber.solver.internal.fit.SettingMeans;

/**
 * The units in which a prior is stated.
 *
 * @param centre the polynomial's usual value at the runs
 * @param spread how far it varies around that
 * @param noiseUnit the likelihood's variance φ where the noise is as large as the response's own variation; for a dispersion, 1
 */
record Standardisation(double centre, double spread, double noiseUnit) {
    /** The runs of a fold may all agree. */
    private static final double MIN_SPREAD = 1e-6;

    /** Counts that all agree still say little about their mean. In the linear predictor's units. */
    private static final double MIN_SPREAD_OF_COUNTS = 0.1;

    static Standardisation of(Likelihood likelihood) {
        SettingMeans settings = likelihood.settings();
        double[] start = likelihood.start();
        double centre = Arrays.stream(start).average().orElseThrow();
        double within =
                IntStream.range(0, start.length).mapToDouble(settings::scatter).sum()
                        / settings.runs().size()
                        / settings.usualWeight();
        double spread = Math.max(MIN_SPREAD, Math.sqrt(variance(start)));
        return switch (likelihood.errors()) {
            case ON_LINK_SCALE -> {
                double total = Math.max(MIN_SPREAD, Math.sqrt(variance(start) + within));
                yield new Standardisation(centre, total, total * total * settings.usualWeight());
            }
            case BY_LINK_SLOPE -> {
                double total = Math.hypot(spread, Math.sqrt(within) / likelihood.deviation(centre));
                yield new Standardisation(centre, total, total * total * settings.usualWeight());
            }
            case ON_RESPONSE_SCALE -> {
                double measured = variance(IntStream.range(0, start.length)
                                .mapToDouble(settings::mean)
                                .toArray())
                        + within;
                double unit = Math.max(MIN_SPREAD, Math.sqrt(measured) / likelihood.deviation(0));
                yield new Standardisation(centre, spread, unit * unit * settings.usualWeight());
            }
            case BY_KIND ->
                new Standardisation(
                        centre,
                        Math.max(
                                spread,
                                MIN_SPREAD_OF_COUNTS
                                        / likelihood.frame().response().radius()),
                        1);
        };
    }

    private static double variance(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow();
    }
}
