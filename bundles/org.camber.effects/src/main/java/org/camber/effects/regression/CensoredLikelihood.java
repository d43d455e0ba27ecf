package org.camber.effects.regression;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camber.core.model.Censoring;
import org.camber.core.model.Runs;
import org.camber.core.shared.likelihood.NormalTail;

/**
 * The normal likelihood of values of which some are only limits. Its penalty is what Firth's comes to far out in the
 * tail: a censored run also counts as an exact one at its limit, with half its leverage for a weight.
 */
final class CensoredLikelihood implements RunLikelihood {
    private final Runs runs;
    private final double[] penalties;
    private final int exactCount;

    CensoredLikelihood(Runs runs) {
        this(runs, new double[runs.size()]);
    }

    private CensoredLikelihood(Runs runs, double[] penalties) {
        this.runs = runs;
        this.penalties = penalties;
        exactCount = (int) IntStream.range(0, runs.size())
                .filter(run -> runs.censoring(run) == Censoring.NONE)
                .count();
    }

    @Override
    public Contribution at(int run, double predictor, double deviation) {
        double precision = Math.sqrt(runs.weight(run)) / deviation;
        double z = (runs.response(run) - predictor) * precision;
        if (runs.censoring(run) == Censoring.NONE) {
            return new Contribution(z * z + 2 * Math.log(deviation), z * precision, precision * precision);
        }
        double side = runs.censoring(run) == Censoring.ABOVE ? 1 : -1;
        double penalty = penalties[run];
        return new Contribution(
                penalty * z * z - 2 * NormalTail.logSurvival(side * z),
                (penalty * z + side * NormalTail.hazard(side * z)) * precision,
                (penalty + NormalTail.hazardSlope(side * z)) * precision * precision);
    }

    @Override
    public double start() {
        return values().average().orElseThrow();
    }

    @Override
    public double startDeviation() {
        double mean = start();
        double squares = IntStream.range(0, runs.size())
                .mapToDouble(run -> runs.weight(run) * Math.pow(runs.response(run) - mean, 2))
                .sum();
        return squares > 0 ? Math.sqrt(squares / runs.size()) : 1;
    }

    private DoubleStream values() {
        return IntStream.range(0, runs.size()).mapToDouble(runs::response);
    }

    @Override
    public int exactCount() {
        return exactCount;
    }

    @Override
    public double value(int run) {
        return runs.response(run);
    }

    @Override
    public RunLikelihood penalised(double[] leverages) {
        return new CensoredLikelihood(
                runs, Arrays.stream(leverages).map(leverage -> leverage / 2).toArray());
    }
}
