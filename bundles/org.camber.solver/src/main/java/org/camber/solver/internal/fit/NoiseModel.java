package org.camber.solver.internal.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camber.core.Progress;
import org.camber.core.model.Runs;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.CoordinateFrame;

/**
 * What a polynomial is fitted to, and how that scatters around it: observations with a weight each, and the shifts that those
 * of one block or whole plot share.
 */
public final class NoiseModel {
    private final Observations observations;
    private final OptionalDouble variance;
    private final GroupIndicators indicators;
    private final VarianceRatios ratios;

    /** The variances of a block's and of a whole plot's shift, over that of one run. */
    public record VarianceRatios(double block, double wholePlot) {}

    /** Values of the polynomial with noise, in unit coordinates. */
    public interface Observations {
        int size();

        double[] point(int index);

        double value(int index);

        /** A run that the observation stands for, which tells its block and whole plot. */
        int run(int index);

        /** The factor that gives an observation the noise of a single run. */
        double weight(int index);
    }

    /**
     * Noise on some observations.
     *
     * @param variance that of one run, if the method knows it
     */
    public NoiseModel(Observations observations, OptionalDouble variance, Runs runs, VarianceRatios ratios) {
        indicators = new GroupIndicators(runs);
        this.ratios = ratios;
        this.observations = observations;
        this.variance = variance;
    }

    /** Each run by itself, with equal noise of unknown size. */
    public static NoiseModel equal(CoordinateFrame frame, Runs runs, VarianceRatios ratios) {
        Link link = new Link(frame);
        Observations each = new Observations() {
            @Override
            public int size() {
                return runs.size();
            }

            @Override
            public double[] point(int run) {
                return Arrays.stream(frame.toUnit(runs.point(run)))
                        .map(NoiseModel::snap)
                        .toArray();
            }

            @Override
            public double value(int run) {
                return snap(link.workingResponse(runs.response(run)));
            }

            @Override
            public int run(int run) {
                return run;
            }

            @Override
            public double weight(int run) {
                return 1;
            }
        };
        return new NoiseModel(each, OptionalDouble.empty(), runs, ratios);
    }

    /** Rounds to 1e-9 of the range, so that the same runs in other units make the same problem, to the last bit. */
    private static double snap(double unit) {
        return Math.rint(unit * 0x1p28) * 0x1p-28;
    }

    int size() {
        return observations.size();
    }

    OptionalDouble variance() {
        return variance;
    }

    /** The blocks and whole plots, if there are any, with the objective that they leave. */
    Optional<GroupEffects> groups(TermPrior prior, Progress progress) {
        double[] penalties = new double[indicators.size()];
        Arrays.setAll(
                penalties, group -> 1 / Math.sqrt(indicators.isBlock(group) ? ratios.block() : ratios.wholePlot()));
        return penalties.length == 0
                ? Optional.empty()
                : Optional.of(new GroupEffects(indicators, penalties, observations, prior, progress));
    }

    /** The weighted squared error plus the prior's penalty, as a function of the weights, where there are no groups. */
    LeastSquares objective(TermPrior prior, Progress progress) {
        return prior.objective()
                .plus(
                        size(),
                        (i, entries) -> {
                            double weight = observations.weight(i);
                            Arrays.fill(entries, 0);
                            Vectors.add(entries, weight, prior.basis().values(observations.point(i)));
                            return weight * observations.value(i);
                        },
                        progress);
    }
}
