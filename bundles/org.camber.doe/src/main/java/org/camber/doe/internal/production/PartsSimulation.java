package org.camber.doe.internal.production;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.shared.region.SobolPoints;
import org.camber.core.shared.runs.Points;
import org.camber.doe.internal.goals.ResponseLimits;
import org.camber.doe.internal.space.SearchSpace;

/** Parts that are made at some settings, from fixed quasi-random numbers. Each has a value for every response. */
public final class PartsSimulation {
    private static final int PARTS = 8192;

    /** So many points of the wandering give the interval of the mean. */
    private static final int MEAN_POINTS = 32;

    private final SearchSpace space;
    private final double[] settings;
    private final double[][] values;

    public PartsSimulation(SearchSpace space, double[] settings, Progress progress) {
        this.space = space;
        this.settings = settings.clone();
        int models = space.models().size();
        List<double[]> fractions = SobolPoints.sobol(PARTS, space.size() + models, 11);
        List<double[]> points = space.wandering().at(fractions).around(settings);
        values = new double[models][];
        Arrays.setAll(
                values,
                model -> Points.array(Parallel.map(PARTS, part -> {
                    progress.checkCancelled();
                    return space.inProduction(model)
                            .part(
                                    space.pointOf(model, points.get(part)),
                                    fractions.get(part)[space.size() + model]);
                })));
    }

    /** One model's response in each part. */
    public double[] values(int model) {
        return values[model].clone();
    }

    /** The share of the parts that keep all of some limits. */
    public double shareWithin(List<ResponseLimits> limits) {
        return IntStream.range(0, PARTS)
                        .filter(part -> limits.stream().allMatch(each -> each.holds(values[each.model()][part])))
                        .count()
                / (double) PARTS;
    }

    /** The central interval that holds a share of the parts. */
    public Interval partsInterval(int model, double level) {
        double[] sorted = Arrays.stream(values[model])
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        int tail = (int) (sorted.length * (1 - level) / 2);
        return sorted.length == 0 ? Interval.ALL : new Interval(sorted[tail], sorted[sorted.length - 1 - tail]);
    }

    /** Where the true mean of the parts lies, given the model's, if that has intervals. */
    public Optional<Interval> meanInterval(int model, double mean, double level) {
        return space.inProduction(model)
                .meanInterval(
                        space.pointsOf(
                                model, space.wandering().sample(MEAN_POINTS).around(settings)),
                        mean,
                        level);
    }
}
