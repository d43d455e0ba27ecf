package org.camber.solver.shared.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Response;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.model.Uncertainty;
import org.camber.core.shared.likelihood.VarianceFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values come from Commons Math's distributions, from tables, and from seeded draws. */
class RunDistributionTest {
    private static final double[] POINT = {0.5};
    private static final double KNOWN = 1e9;
    private static final LinkFunction LOG = UnitScale.logarithmic(new Interval(1, Math.exp(2)), 0);
    private static final LinkFunction LOGIT = new LogisticLink(new Interval(0, 1));
    private static final Domain DOMAIN = new Domain(
            new Response("y", "", new Interval(0, 10)), List.of(new Factor.Numeric("x", "", new Interval(0, 1))));

    /** A constant mean, with a standard deviation in the polynomial's units. One such unit is 1 of LOG and 4 of LOGIT. */
    private static PolynomialSurface surface(
            LinkFunction link,
            double mean,
            double deviation,
            double run,
            double freedom,
            RunDistribution distribution) {
        Basis basis = Basis.upTo(DOMAIN, 0, new int[1], 0);
        CoordinateFrame frame = new CoordinateFrame(DOMAIN, List.of(UnitScale.even(new Interval(0, 1))), link);
        Polynomial polynomial = new Polynomial(frame, basis, new double[] {link.toUnit(mean)});
        return new PolynomialSurface(polynomial)
                .with(PosteriorUncertainty.of(
                                polynomial,
                                basis,
                                List.<double[]>of(new double[] {deviation}),
                                new PosteriorUncertainty.Noise(run, 0, freedom))
                        .with(distribution));
    }

    private static Uncertainty of(
            LinkFunction link, double mean, double deviation, double run, RunDistribution distribution) {
        return surface(link, mean, deviation, run, KNOWN, distribution)
                .uncertainty()
                .orElseThrow();
    }

    private static Uncertainty counts(double mean, double deviation, double dispersion) {
        return of(LOG, mean, deviation, 0, new RunDistribution.Counts(dispersion));
    }

    private static Uncertainty shares(double mean, double deviation, double dispersion, long trials) {
        return of(LOGIT, mean, deviation / 4, 0, new RunDistribution.Proportions(dispersion, trials));
    }

    @Test
    void plainNoiseFollowsStudentsTable() {
        Uncertainty plain = surface(
                        UnitScale.even(new Interval(0, 10)),
                        4,
                        0.06,
                        0.08 * 0.08,
                        10,
                        RunDistribution.NormalOnLink.PLAIN)
                .uncertainty()
                .orElseThrow();
        assertThat(plain.newRun(POINT, 0.95).high()).isCloseTo(4 + 2.228139 * 0.5, within(1e-5));
        assertThat(plain.mean(POINT, 0.95).low()).isCloseTo(4 - 2.228139 * 0.3, within(1e-5));
        assertThat(plain.quantile(POINT, 0.1)).isCloseTo(4 - 1.372184 * 0.5, within(1e-5));
        assertThat(plain.cumulativeProbability(POINT, 4 + 1.812461 * 0.5)).isCloseTo(0.95, within(1e-6));
        assertThat(plain.runDeviation(POINT)).isCloseTo(0.4, within(1e-12));
    }

    @Test
    void aLognormalsMedianLiesBelowItsMean() {
        LogNormalDistribution truth = new LogNormalDistribution(null, 3, 0.8);
        Uncertainty lives = of(
                LOG,
                truth.getNumericalMean(),
                0,
                0.64,
                new RunDistribution.NormalOnLink(0.32, VarianceFunction.CONSTANT));
        for (double probability : new double[] {0.01, 0.1, 0.5, 0.9}) {
            double value = truth.inverseCumulativeProbability(probability);
            assertThat(lives.quantile(POINT, probability)).isCloseTo(value, withinPercentage(0.01));
            assertThat(lives.cumulativeProbability(POINT, value)).isCloseTo(probability, within(1e-5));
        }
        assertThat(lives.cumulativeProbability(POINT, -1)).isZero();
        assertThat(lives.runDeviation(POINT))
                .isCloseTo(Math.sqrt(truth.getNumericalVariance()), withinPercentage(1e-6));
    }

    @Test
    void noiseOnTheResponseCarriesRunsBeyondAnAsymptoteButNotTheMean() {
        Uncertainty saturated =
                of(LOGIT, 0.98, 0.1, 0.0025, new RunDistribution.NormalOnResponse(0, VarianceFunction.CONSTANT));
        Random random = new Random(1);
        double[] draws = DoubleStream.generate(() ->
                        1 / (1 + Math.exp(-Math.log(49) - 0.4 * random.nextGaussian())) + 0.05 * random.nextGaussian())
                .limit(100_000)
                .sorted()
                .toArray();
        assertThat(saturated.newRun(POINT, 0.9).high()).isGreaterThan(1).isCloseTo(draws[95_000], within(0.003));
        assertThat(saturated.cumulativeProbability(POINT, draws[10_000])).isCloseTo(0.1, within(0.01));
        assertThat(saturated.mean(POINT, 0.999).high()).isLessThan(1);
    }

    @Test
    void anInverseHasNoUpperEndBeyondItsPole() {
        Uncertainty times = of(
                new PowerLink(PowerLink.Power.INVERSE, new Interval(1, 10)),
                9,
                0.1,
                0.1,
                RunDistribution.NormalOnLink.PLAIN);
        assertThat(times.newRun(POINT, 0.95).low()).isBetween(1.0, 9.0);
        assertThat(times.newRun(POINT, 0.95).high()).isInfinite();
        assertThat(times.cumulativeProbability(POINT, 9)).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void theVarianceFunctionStopsAtTheEndsOfTheFrame() {
        VarianceFunction growing = new VarianceFunction(
                0, List.of(new VarianceFunction.InputTerm(0, OptionalInt.empty(), Math.log(9))), 0);
        Uncertainty noise = of(LOG, 5, 0, 4, new RunDistribution.NormalOnResponse(0, growing));
        assertThat(DoubleStream.of(-3, 0, 0.5, 1, 7)
                        .map(x -> noise.runDeviation(new double[] {x}))
                        .toArray())
                .containsExactly(new double[] {2 / 3.0, 2 / 3.0, 2, 6, 6}, within(1e-9));
        assertThat(noise.joint(List.of(new double[] {1})).orElseThrow().noise(0))
                .isCloseTo(36, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.7, 4, 60, 150, 3000, 2e6})
    void aKnownMeanGivesPoissonAndNegativeBinomialCounts(double mean) {
        PoissonDistribution poisson = new PoissonDistribution(mean);
        PascalDistribution pascal = new PascalDistribution(null, 3, 3 / (3 + mean));
        for (double probability : new double[] {0.001, 0.05, 0.5, 0.95, 0.999}) {
            int count = poisson.inverseCumulativeProbability(probability);
            assertThat(counts(mean, 0, 1).cumulativeProbability(POINT, count + 0.5))
                    .isCloseTo(poisson.cumulativeProbability(count), within(2e-4));
            assertThat(counts(mean, 0, 1).quantile(POINT, probability))
                    .isCloseTo(count, within(mean > 1000 ? 1.0 : 0.0));
            count = pascal.inverseCumulativeProbability(probability);
            assertThat(counts(mean, 0, 1 + mean / 3).cumulativeProbability(POINT, count))
                    .isCloseTo(pascal.cumulativeProbability(count), within(2e-4));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0.3", "20, 0.9", "300, 0.5", "1000, 0.4", "5000, 0.999", "1000000, 0.00002", "1000000, 0.3"})
    void aKnownShareGivesBinomialSuccesses(int trials, double share) {
        BinomialDistribution binomial = new BinomialDistribution(null, trials, share);
        Uncertainty shares = shares(share, 0, 1, trials);
        for (double probability : new double[] {0.01, 0.5, 0.99}) {
            int count = binomial.inverseCumulativeProbability(probability);
            double value = count / (double) trials;
            assertThat(shares.cumulativeProbability(POINT, value))
                    .isCloseTo(binomial.cumulativeProbability(count), within(1e-3));
            assertThat(shares.cumulativeProbability(POINT, Math.nextDown(value)))
                    .isCloseTo(binomial.cumulativeProbability(count - 1), within(1e-3));
        }
        assertThat(shares.runDeviation(POINT))
                .isCloseTo(Math.sqrt(share * (1 - share) / trials), withinPercentage(1e-6));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theResidualsTellWhetherOverdispersionGrowsWithTheMean(boolean grows) {
        RandomDataGenerator random = new RandomDataGenerator(new Well19937c(4));
        CoordinateFrame frame = new CoordinateFrame(DOMAIN, List.of(UnitScale.even(new Interval(0, 1))), LOG);
        Surface truth = new PolynomialSurface(
                new Polynomial(frame, Basis.upTo(DOMAIN, 1, new int[] {1}, 0), new double[] {2, 2}));
        double[] x = IntStream.range(0, 600).mapToDouble(run -> run / 599.0).toArray();
        double usual = Arrays.stream(x).map(truth::predict).average().orElseThrow();
        double[] counts = Arrays.stream(x)
                .map(truth::predict)
                .map(mean -> {
                    double excess = grows ? 4 * mean / usual : 4;
                    return (double) random.nextPoisson(random.nextGamma(mean / excess, excess) + 1e-9);
                })
                .toArray();
        RunDistribution fitted =
                RunDistribution.Counts.fitted(5, Runs.of(new double[][] {x}, counts, new int[600]), truth);
        assertThat(of(LOG, 3 * usual, 0, 0, fitted).runDeviation(POINT))
                .isCloseTo(Math.sqrt(3 * usual * (grows ? 13 : 5)), withinPercentage(15));
    }

    /** With a share that is uniform, a = b = 1, each of the n + 1 results is as probable. */
    @ParameterizedTest
    @ValueSource(ints = {9, 999})
    void aUniformBetaBinomialIsUniform(int trials) {
        Uncertainty shares = shares(0.5, 0, 1 + (trials - 1) / 3.0, trials);
        assertThat(DoubleStream.of(0.1, 0.3, 0.9)
                        .map(share -> shares.cumulativeProbability(POINT, share))
                        .toArray())
                .containsExactly(new double[] {0.1, 0.3, 0.9}, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 2, 0.3",
        "0, 8, 1",
        "0, 50, 0.2",
        "0, 100000, 0.5",
        "20, 0.8, 0.7",
        "200, 0.05, 0.4",
        "600, 0.4, 0.2"
    })
    void anUncertainMeanIsMixedIn(int trials, double mean, double deviation) {
        Random random = new Random(1);
        RandomDataGenerator generator = new RandomDataGenerator(new Well19937c(2));
        double[] draws = DoubleStream.generate(() -> Math.exp(deviation * random.nextGaussian()))
                .limit(8000)
                .map(factor -> trials == 0
                        ? (double) generator.nextPoisson(mean * factor)
                        : random.doubles(trials)
                                        .filter(u -> u < mean * factor / (1 - mean + mean * factor))
                                        .count()
                                / (double) trials)
                .toArray();
        Uncertainty mixed = trials == 0 ? counts(mean, deviation, 1) : shares(mean, deviation, 1, trials);
        for (double probability : new double[] {0.05, 0.5, 0.95}) {
            double value = mixed.quantile(POINT, probability);
            assertThat(Arrays.stream(draws).filter(draw -> draw <= value).count() / 8000.0)
                    .isCloseTo(mixed.cumulativeProbability(POINT, value), within(0.02));
        }
        assertThat(Arrays.stream(draws)
                                .filter(mixed.newRun(POINT, 0.95)::contains)
                                .count()
                        / 8000.0)
                .isBetween(0.925, 0.975);
    }

    @Test
    void discreteIntervalsHoldNearTheirLevel() {
        DoubleSummaryStatistics held = new DoubleSummaryStatistics();
        for (double mean = 0.3; mean < 300; mean *= 1.1) {
            Interval ends = counts(mean, 0, 1).newRun(POINT, 0.95);
            held.accept(new PoissonDistribution(mean).cumulativeProbability((int) ends.low() - 1, (int) ends.high()));
            ends = shares(mean / 301, 0, 1, 20).newRun(POINT, 0.95);
            held.accept(new BinomialDistribution(null, 20, mean / 301)
                    .cumulativeProbability((int) Math.round(20 * ends.low()) - 1, (int) Math.round(20 * ends.high())));
        }
        assertThat(held.getMin()).isGreaterThanOrEqualTo(0.925);
        assertThat(held.getAverage()).isBetween(0.945, 0.965);
    }

    @Test
    void noIntervalLeavesThePossibleRangeHoweverLittleIsKnown() {
        Random random = new Random(3);
        for (int trial = 0; trial < 600; trial++) {
            double deviation = Math.pow(10, random.nextDouble(-6, 3));
            double dispersion = random.nextBoolean() ? 1 : Math.pow(10, random.nextDouble(0, 6));
            double level =
                    random.nextBoolean() ? random.nextDouble(0.01, 1) : 1 - Math.pow(10, random.nextDouble(-12, -1));
            Interval counts = counts(Math.pow(10, random.nextDouble(-20, 30)), deviation, dispersion)
                    .newRun(POINT, level);
            assertThat(counts.low()).isNotNegative().isEqualTo(Math.rint(counts.low()));
            assertThat(counts.high()).isFinite().isEqualTo(Math.rint(counts.high()));
            long trials = (long) Math.pow(10, random.nextDouble(0, 12));
            Interval shares = shares(LOGIT.fromUnit(random.nextDouble(-8, 8)), deviation, dispersion, trials)
                    .newRun(POINT, level);
            assertThat(shares.hull(new Interval(0, 1))).isEqualTo(new Interval(0, 1));
        }
    }

    /** An uncertainty that knows only intervals, as one written for the first release does. */
    @Test
    void theDefaultsRecoverTheDistributionFromIntervals() {
        Uncertainty full =
                of(UnitScale.even(new Interval(0, 10)), 4, 0.06, 0.08 * 0.08, RunDistribution.NormalOnLink.PLAIN);
        Uncertainty intervals = new Uncertainty() {
            @Override
            public Interval mean(double[] point, double level) {
                return full.mean(point, level);
            }

            @Override
            public Interval newRun(double[] point, double level) {
                return full.newRun(point, level);
            }
        };
        assertThat(intervals.quantile(POINT, 0.5)).isCloseTo(4, within(1e-9));
        assertThat(intervals.quantile(POINT, 0.1)).isCloseTo(4 - 1.281552 * 0.5, within(1e-4));
        assertThat(intervals.cumulativeProbability(POINT, 4.5)).isCloseTo(0.841345, within(1e-4));
        assertThat(intervals.cumulativeProbability(POINT, -100)).isZero();
        assertThat(intervals.cumulativeProbability(POINT, 100)).isOne();
        assertThat(intervals.runDeviation(POINT)).isCloseTo(0.4, within(1e-4));
    }

    @Test
    void everyDistributionSurvivesSavingAndOnlyThePlainOneIsOfTheFirstVersion() {
        LinkFunction even = UnitScale.even(DOMAIN.response().range());
        VarianceFunction varying =
                new VarianceFunction(-1, List.of(new VarianceFunction.InputTerm(0, OptionalInt.empty(), 2)), 3);
        for (RunDistribution distribution : List.of(
                RunDistribution.NormalOnLink.PLAIN,
                new RunDistribution.NormalOnLink(0.1, varying),
                new RunDistribution.NormalOnResponse(0.2, varying),
                new RunDistribution.Counts(2.5, 0.1),
                new RunDistribution.Proportions(1.5, 20))) {
            PolynomialSurface saved = surface(even, 0.5, 0.01, 0.001, 12, distribution);
            PolynomialSurface read = PolynomialSurface.read(saved.toJson(), DOMAIN);
            assertThat(((PosteriorUncertainty) read.uncertainty().orElseThrow()).distribution())
                    .isEqualTo(distribution);
            assertThat(read.formatVersion()).isEqualTo(distribution.equals(RunDistribution.NormalOnLink.PLAIN) ? 1 : 2);
        }
        JsonObject damaged =
                surface(even, 1, 0, 0, 5, new RunDistribution.Counts(2)).toJson();
        damaged.getAsJsonObject("spread").getAsJsonObject("distribution").addProperty("dispersion", 0.5);
        assertThatThrownBy(() -> PolynomialSurface.read(damaged, DOMAIN)).isInstanceOf(JsonParseException.class);
    }
}
