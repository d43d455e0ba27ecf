package org.camber.reference.internal.process;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.camber.core.model.Domain;
import org.camber.core.model.Runs;

/** Runs as a Gaussian process takes them: points, and responses with a mean of 0 and a variance of 1. */
final class StandardisedRuns {
    final double[][] points;
    final double[] responses;
    final double mean;
    final double deviation;

    StandardisedRuns(Domain domain, Runs runs) {
        points = IntStream.range(0, runs.size()).mapToObj(runs::point).toArray(double[][]::new);
        double[] measured =
                IntStream.range(0, runs.size()).mapToDouble(runs::response).toArray();
        mean = Arrays.stream(measured).average().orElseThrow();
        double variance = Arrays.stream(measured)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow();
        // The runs of a fold may all agree.
        deviation =
                variance > 0 ? Math.sqrt(variance) : domain.response().range().width();
        responses = Arrays.stream(measured).map(y -> (y - mean) / deviation).toArray();
    }
}
