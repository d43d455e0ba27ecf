package org.camber.solver.internal.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Runs;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.Polynomial;
import org.camber.solver.shared.surface.PolynomialSurface;

/**
 * What a polynomial is fitted to, and how that scatters around it: a {@link Likelihood} near some values of the polynomial, and the
 * shifts that the runs of one block or whole plot share.
 */
public final class NoiseModel {
    /** Until the runs have told the variance, it is taken as this share of the polynomial's unit squared. */
    private static final double FIRST_VARIANCE = 0.01;

    /** A censored run counts for at least this share of an exact one, where it is taken as exact. */
    private static final double MIN_INFORMATION = 0.01;

    private final Likelihood likelihood;
    private final SettingMeans settings;
    private final OptionalDouble variance;
    private final VarianceRatios ratios;
    private final boolean rounded;

    /** Where the likelihood is linearised, for each setting; empty until a fit has told. */
    private final double[] values;

    /** The variance, or else the last estimate of it. */
    private final double estimate;

    /**
     * Variances over that of a run with the weight 1.
     *
     * @param block that of a block's shift
     * @param wholePlot that of a whole plot's shift
     * @param setting that which the replicates of a setting share
     */
    public record VarianceRatios(double block, double wholePlot, double setting) {
        /** Where replicates share no noise. */
        public static VarianceRatios ofGroups(double block, double wholePlot) {
            return new VarianceRatios(block, wholePlot, 0);
        }
    }

    /** Values of the polynomial with noise, in unit coordinates. */
    interface Observations {
        int size();

        double[] point(int index);

        double value(int index);

        /** A run that the observation stands for, which tells its block and whole plot. */
        int run(int index);

        /** The factor that gives an observation the noise of a single run. */
        double weight(int index);
    }

    private NoiseModel(
            Likelihood likelihood,
            OptionalDouble variance,
            VarianceRatios ratios,
            boolean rounded,
            double[] values,
            double estimate) {
        this.likelihood = likelihood;
        this.variance = variance;
        this.ratios = ratios;
        this.rounded = rounded;
        this.values = values;
        this.estimate = estimate;
        settings = likelihood.settings();
    }

    /**
     * Noise of a known variance.
     *
     * @param values for each setting, the median of its runs in the polynomial's units, by a fit without rules
     */
    public static NoiseModel known(Likelihood likelihood, double variance, VarianceRatios ratios, double[] values) {
        return new NoiseModel(likelihood, OptionalDouble.of(variance), ratios, false, values.clone(), variance);
    }

    /** Each run by itself, with the {@link Likelihood.Errors#usual usual} noise, of unknown size. */
    public static NoiseModel equal(CoordinateFrame frame, Runs runs, VarianceRatios ratios) {
        return new NoiseModel(
                Likelihood.ofEachRun(frame, runs, NoiseModel::snap),
                OptionalDouble.empty(),
                ratios,
                true,
                new double[0],
                FIRST_VARIANCE);
    }

    /** The same under any likelihood. */
    public static NoiseModel unknown(Likelihood likelihood, VarianceRatios ratios) {
        return new NoiseModel(likelihood, OptionalDouble.empty(), ratios, false, new double[0], FIRST_VARIANCE);
    }

    /** Rounds to 1e-9 of the range, so that the same runs in other units make the same problem, to the last bit. */
    private static double snap(double unit) {
        return Math.rint(unit * 0x1p28) * 0x1p-28;
    }

    public Likelihood likelihood() {
        return likelihood;
    }

    int size() {
        return settings.size();
    }

    OptionalDouble variance() {
        return variance;
    }

    /** Whether the problem is final as it is, whatever the fit. */
    boolean isFixed() {
        return likelihood.isQuadratic() && (variance.isPresent() || !isLognormal());
    }

    /** Whether it is linearised at the values of some fit. */
    boolean isFitted() {
        return values.length > 0;
    }

    private boolean isLognormal() {
        return likelihood.errors() == Likelihood.Errors.ON_LINK_SCALE
                && likelihood.frame().response().logarithmic();
    }

    /**
     * How far the mean of runs with some weight lies above their median, in the polynomial's units. The logarithms of the data
     * tell the median, and the polynomial is for the mean.
     */
    public double meanShift(double weight) {
        double plots = settings.runs().wholePlots().isPresent() && variance.isPresent() ? ratios.wholePlot() : 0;
        return isLognormal()
                ? likelihood.frame().response().radius() * estimate * (1 / weight + ratios.setting() + plots) / 2
                : 0;
    }

    private double meanShiftOf(int setting) {
        return meanShift(settings.weight(setting) / settings.count(setting));
    }

    /** For each setting, the median of its runs by a fit, in the polynomial's units and with its groups' shifts. */
    public double[] valuesOf(PolynomialSurface surface) {
        return IntStream.range(0, size())
                .mapToDouble(i -> surface.polynomial().value(settings.point(i))
                        + surface.shifts().of(settings.runs(), settings.run(i))
                        - meanShiftOf(i))
                .toArray();
    }

    /** Where the likelihood is linearised. */
    double[] values() {
        return isFitted() ? values : likelihood.start();
    }

    /** The same, linearised elsewhere. An unknown variance is estimated anew, from a fit with so many parameters. */
    NoiseModel at(double[] other, double parameters) {
        double squares = 0;
        double freedom = 0;
        for (int i = 0; i < size() && variance.isEmpty(); i++) {
            Likelihood.Working working = likelihood.at(i, other[i], estimate);
            squares += weight(i) * working.residual() * working.residual() + working.scatter();
            freedom += settings.count(i) - working.freedom();
        }
        double next =
                variance.orElse(Math.max(1e-16, squares / Math.max(freedom - parameters, Math.max(1, freedom / 4))));
        return new NoiseModel(likelihood, variance, ratios, rounded, other, next);
    }

    /** The same noise for runs that lie exactly on a polynomial. A censored run keeps the information that it has here. */
    NoiseModel exactlyOn(Polynomial polynomial) {
        double[] here = values();
        double[] weights = new double[size()];
        double[] responses = new double[size()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = settings.weight(i) * Math.max(MIN_INFORMATION, likelihood.information(i, here[i], estimate));
            responses[i] =
                    polynomial.frame().response().fromUnit(polynomial.value(settings.point(i)) - meanShift(weights[i]));
        }
        Runs exact = settings.runs()
                .select(IntStream.range(0, size()).map(settings::run).toArray())
                .withoutCensoring()
                .withWeights(weights)
                .withResponses(responses);
        NoiseModel other = new NoiseModel(
                Likelihood.of(polynomial.frame(), likelihood.errors(), exact),
                variance,
                ratios,
                false,
                values,
                estimate);
        return known(other.likelihood, estimate, ratios, other.valuesOf(new PolynomialSurface(polynomial)));
    }

    /** The variance of a run with the weight 1, known or estimated. */
    public double estimate() {
        return estimate;
    }

    private double weight(int setting) {
        return 1 / (ratios.setting() + 1 / settings.weight(setting));
    }

    /** By how much the deviance at other values exceeds what the linearisation makes of it. */
    double misfit(double[] other) {
        double[] here = values();
        double sum = 0;
        for (int i = 0; i < here.length; i++) {
            Likelihood.Working working = likelihood.at(i, here[i], estimate);
            double residual = working.residual() - working.slope() * (other[i] - here[i]);
            sum += weight(i)
                    * (likelihood.at(i, other[i], estimate).deviance()
                            - working.deviance()
                            - (residual - working.residual()) * (residual + working.residual()));
        }
        return sum;
    }

    private Observations observations() {
        double[] here = likelihood.isQuadratic() ? new double[size()] : values();
        double[] targets = new double[size()];
        double[] factors = new double[size()];
        for (int i = 0; i < targets.length; i++) {
            Likelihood.Working working = likelihood.at(i, here[i], estimate);
            targets[i] = here[i] + working.residual() / working.slope() + meanShiftOf(i);
            factors[i] = working.slope() * Math.sqrt(weight(i));
        }
        return new Observations() {
            @Override
            public int size() {
                return targets.length;
            }

            @Override
            public double[] point(int index) {
                double[] unit = likelihood.frame().toUnit(settings.point(index));
                return rounded ? Arrays.stream(unit).map(NoiseModel::snap).toArray() : unit;
            }

            @Override
            public double value(int index) {
                return targets[index];
            }

            @Override
            public int run(int index) {
                return settings.run(index);
            }

            @Override
            public double weight(int index) {
                return factors[index];
            }
        };
    }

    /** The blocks and whole plots, if there are any, with the objective that they leave. */
    Optional<GroupEffects> groups(TermPrior prior, Progress progress) {
        GroupIndicators indicators = new GroupIndicators(settings.runs());
        double[] penalties = new double[indicators.size()];
        Arrays.setAll(
                penalties, group -> 1 / Math.sqrt(indicators.isBlock(group) ? ratios.block() : ratios.wholePlot()));
        return penalties.length == 0
                ? Optional.empty()
                : Optional.of(new GroupEffects(indicators, penalties, observations(), prior, progress));
    }

    /** The weighted squared error plus the prior's penalty, as a function of the weights, where there are no groups. */
    LeastSquares objective(TermPrior prior, Progress progress) {
        Observations observations = observations();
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
