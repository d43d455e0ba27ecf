package org.camber.core.shared.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;

/**
 * Finds whether the noise changes with the inputs or the mean, from a fit's residuals and from the scatter of replicates. Each
 * small set of features gets a {@link LogVarianceFit}. Equal noise is given up only if these together make the data several times as
 * probable, and still more probable without the noisiest setting, which may be a bad run. The result is their average by evidence.
 *
 * <p>Add the observations, all on the scale on which the noise is taken to be normal, and then ask for the {@link #estimate}.
 * Leave censored runs out.
 */
public final class VarianceRegression {
    /** How many times as probable the data must become. On equal noise, chance gives that in under 1 % of tables. */
    private static final double MIN_BAYES_FACTOR = 3;

    /**
     * A setting whose sum of squares is so many times the others' variance looks like a bad run. That spoils its neighbours' residuals
     * too, so the others must then reach a higher Bayes factor by themselves.
     */
    private static final double GROSS = 14;

    private static final double MIN_BAYES_FACTOR_BESIDE_GROSS = 4;

    /** Fewer degrees of freedom than this tell nothing about the noise's shape. */
    private static final double MIN_FREEDOM = 8;

    /** A residual with less of its own than this is followed whatever its noise. */
    private static final double MIN_COMPLEMENT = 0.05;

    /** Rounding makes replicates agree exactly, so no variance counts as less than this share of the mean one. */
    private static final double FLOOR = 1e-3;

    /** Sets of up to so many features are formed, from so many that do best alone. */
    private static final int MAX_TOGETHER = 3;

    private static final int MAX_FEATURES = 5;

    /** A feature with less of the evidence than this is left out of the result. */
    private static final double MIN_INCLUSION = 0.25;

    /** A feature that changes by less than this, such as a flat mean, explains nothing. */
    private static final double MIN_SPAN = 0.05;

    /** More observations than this are thinned evenly. */
    private static final int MAX_OBSERVATIONS = 2000;

    private final Domain domain;
    private final List<Observation> residuals = new ArrayList<>();
    private final List<Observation> replicates = new ArrayList<>();

    /** An estimate of one run's variance, with its degrees of freedom. */
    private record Observation(Place place, double variance, double freedom) {}

    /** Where an observation was made. */
    private static final class Place {
        final double[] unit;
        final double meanShare;

        Place(double[] unit, double meanShare) {
            this.unit = unit.clone();
            this.meanShare = meanShare;
        }

        double logFactor(VarianceFunction function) {
            return function.logFactor(unit, meanShare);
        }
    }

    /** Some features, fitted together. */
    private record Candidate(List<Feature> features, LogVarianceFit fit, double logWeight) {}

    /** One term of a variance function, with the coefficient 1, and its values at the observations. */
    private static final class Feature implements LogVarianceFit.Feature {
        final VarianceFunction term;
        private final double[] values;

        Feature(VarianceFunction term, List<Observation> observations) {
            this.term = term;
            double[] raw = observations.stream()
                    .mapToDouble(observation -> observation.place().logFactor(term))
                    .toArray();
            double mean = Arrays.stream(raw).average().orElseThrow();
            values = Arrays.stream(raw).map(value -> value - mean).toArray();
        }

        boolean varies() {
            return Interval.spanning(values).width() > MIN_SPAN;
        }

        boolean isMean() {
            return term.terms().isEmpty();
        }

        @Override
        public double value(int estimate) {
            return values[estimate];
        }

        /** Noise grows with the mean far more often than it falls. */
        @Override
        public double priorMean() {
            return isMean() ? 2 : 0;
        }

        /** A unit coordinate spans 2, and the other features 1. */
        @Override
        public double priorDeviation() {
            return isMean() || term.terms().get(0).level().isPresent() ? 3 : 1.5;
        }
    }

    /**
     * Noise that varies.
     *
     * @param function its factor has the geometric mean 1 over the observations
     * @param variance that of a run of the weight 1 where the factor is 1
     * @param ratio the standard deviation at the noisiest observation over that at the quietest
     * @param gain by how much it raises the normal log likelihood, less 1 for each of its coefficients (Akaike)
     */
    public record Estimate(VarianceFunction function, double variance, double ratio, double gain) {
        /**
         * The sentence that tells the user.
         *
         * @param ownScale whether the noise was taken on the response's own scale
         */
        public String note(Domain domain, boolean ownScale) {
            return NoiseWording.varying(domain, function, ratio, ownScale)
                    + ", and the fit and its intervals allow for that.";
        }

        /** The same for a fit that does not allow for it. */
        public String finding(Domain domain, boolean ownScale) {
            return NoiseWording.varying(domain, function, ratio, ownScale) + ".";
        }
    }

    public VarianceRegression(Domain domain) {
        this.domain = domain;
    }

    /**
     * Adds the residual of a run, or of the mean of some replicates.
     *
     * @param unit the settings, as {@link VarianceFunction#factor} takes them
     * @param meanShare the fitted mean, as that takes it
     * @param leverage how much of the observation's own value its fitted value holds, from 0 to 1
     * @param weight of how many runs the observation is the mean. An earlier variance function is no part of it
     */
    public void addResidual(double[] unit, double meanShare, double residual, double leverage, double weight) {
        double own = 1 - leverage;
        if (own >= MIN_COMPLEMENT && Double.isFinite(residual + meanShare)) {
            residuals.add(new Observation(new Place(unit, meanShare), weight * residual * residual / own, own));
        }
    }

    /**
     * Adds the scatter of one setting's replicates.
     *
     * @param squares the sum of their squared distances from their mean, each times its weight
     */
    public void addReplicates(double[] unit, double meanShare, double squares, double freedom) {
        if (freedom > 0 && Double.isFinite(squares + meanShare)) {
            replicates.add(new Observation(new Place(unit, meanShare), squares / freedom, freedom));
        }
    }

    /** The variance function; empty unless the observations clearly ask for one. */
    public Optional<Estimate> estimate() {
        return estimate(true);
    }

    /** The same wherever it is more probable than equal noise. It serves those who must not take equal noise for granted. */
    public Optional<Estimate> tentativeEstimate() {
        return estimate(false);
    }

    private Optional<Estimate> estimate(boolean clearly) {
        List<Observation> observations = usable();
        double pooled = pooled(observations, VarianceFunction.CONSTANT);
        if (freedom(observations) < MIN_FREEDOM || !(pooled > 0) || Double.isInfinite(pooled)) {
            return Optional.empty();
        }
        double[] variances = observations.stream()
                .mapToDouble(observation -> Math.max(FLOOR, observation.variance() / pooled))
                .toArray();
        double[] freedoms =
                observations.stream().mapToDouble(Observation::freedom).toArray();
        List<Feature> features = features(observations);
        if (features.isEmpty()) {
            return Optional.empty();
        }
        List<Candidate> candidates = candidates(variances, freedoms, features);
        double logBayesFactor = logSum(candidates);
        boolean found = clearly
                ? logBayesFactor > Math.log(MIN_BAYES_FACTOR) && holdsWithoutNoisiest(observations, variances, features)
                : logBayesFactor > 0;
        if (!found) {
            return Optional.empty();
        }
        VarianceFunction function = average(candidates, features, observations);
        DoubleSummaryStatistics logs = observations.stream()
                .mapToDouble(observation -> observation.place().logFactor(function))
                .summaryStatistics();
        double variance = pooled(observations, function);
        int coefficients = function.terms().size() + (function.meanSlope() == 0 ? 0 : 1);
        // The factors have the geometric mean 1, so the likelihoods differ by their variances alone.
        return Optional.of(new Estimate(
                function,
                variance,
                Math.exp((logs.getMax() - logs.getMin()) / 2),
                freedom(observations) * Math.log(pooled / variance) / 2 - coefficients));
    }

    private static boolean holdsWithoutNoisiest(
            List<Observation> observations, double[] variances, List<Feature> features) {
        Observation noisiest = Collections.max(observations, Comparator.comparingDouble(Observation::variance));
        Predicate<Observation> elsewhere =
                observation -> !Arrays.equals(observation.place().unit, noisiest.place().unit);
        List<Observation> others = observations.stream().filter(elsewhere).toList();
        boolean gross = noisiest.variance() * Math.max(1, noisiest.freedom())
                > GROSS * pooled(others, VarianceFunction.CONSTANT);
        double[] freedoms = observations.stream()
                .mapToDouble(observation -> elsewhere.test(observation) ? observation.freedom() : 0)
                .toArray();
        return !others.isEmpty()
                && logSum(candidates(variances, freedoms, features))
                        > (gross ? Math.log(MIN_BAYES_FACTOR_BESIDE_GROSS) : 0);
    }

    /** Replicates are free of the model's own errors, so where most settings have them, they alone count. */
    private List<Observation> usable() {
        List<Observation> all = new ArrayList<>(replicates);
        if (freedom(replicates) < freedom(residuals) || 2 * replicates.size() < residuals.size()) {
            all.addAll(residuals);
        }
        int kept = Math.min(MAX_OBSERVATIONS, all.size());
        return IntStream.range(0, kept)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / kept)))
                .toList();
    }

    private static double freedom(List<Observation> observations) {
        return observations.stream().mapToDouble(Observation::freedom).sum();
    }

    private static double pooled(List<Observation> observations, VarianceFunction function) {
        return observations.stream()
                        .mapToDouble(one -> one.freedom()
                                * one.variance()
                                * Math.exp(-one.place().logFactor(function)))
                        .sum()
                / freedom(observations);
    }

    /** The mean, each numeric input, and each level against the others. */
    private List<Feature> features(List<Observation> observations) {
        List<VarianceFunction> terms = new ArrayList<>(List.of(new VarianceFunction(0, List.of(), 1)));
        for (int j = 0; j < domain.size(); j++) {
            List<OptionalInt> levels = List.of(OptionalInt.empty());
            if (domain.input(j) instanceof Factor.Categorical factor) {
                int count = factor.levels().size();
                levels = IntStream.range(count == 2 ? 1 : 0, count)
                        .mapToObj(OptionalInt::of)
                        .toList();
            }
            for (OptionalInt level : levels) {
                terms.add(new VarianceFunction(0, List.of(new VarianceFunction.InputTerm(j, level, 1)), 0));
            }
        }
        return terms.stream()
                .map(term -> new Feature(term, observations))
                .filter(Feature::varies)
                .toList();
    }

    /**
     * Each set's weight is its prior probability times its Bayes factor against equal noise. Each size of a set is half as
     * probable as the one before, and the mean counts for as much as two inputs.
     */
    private static List<Candidate> candidates(double[] variances, double[] freedoms, List<Feature> features) {
        double equal = new LogVarianceFit(variances, freedoms, List.of()).logEvidence();
        Function<List<Feature>, Candidate> fitted = set -> {
            LogVarianceFit fit = new LogVarianceFit(variances, freedoms, set);
            double prior = set.stream().anyMatch(Feature::isMean) ? 2 : 1;
            for (int k = 0; k < set.size(); k++) {
                prior *= (k + 1.0) / (features.size() + 1 - k) / 2;
            }
            return new Candidate(set, fit, Math.log(prior) + fit.logEvidence() - equal);
        };
        List<Candidate> candidates = new ArrayList<>(features.stream()
                .map(feature -> fitted.apply(List.of(feature)))
                .sorted(Comparator.comparingDouble(candidate -> -candidate.logWeight()))
                .toList());
        int best = Math.min(MAX_FEATURES, candidates.size());
        for (int members = 1; members < 1 << best; members++) {
            if (Integer.bitCount(members) > 1 && Integer.bitCount(members) <= MAX_TOGETHER) {
                candidates.add(fitted.apply(BitSet.valueOf(new long[] {members}).stream()
                        .mapToObj(k -> candidates.get(k).features().get(0))
                        .toList()));
            }
        }
        return candidates;
    }

    private static double logSum(List<Candidate> candidates) {
        double most =
                candidates.stream().mapToDouble(Candidate::logWeight).max().orElseThrow();
        return most
                + Math.log(candidates.stream()
                        .mapToDouble(one -> Math.exp(one.logWeight() - most))
                        .sum());
    }

    /** The average over those candidates that have only well supported features, or those of the best. */
    private static VarianceFunction average(
            List<Candidate> all, List<Feature> features, List<Observation> observations) {
        double total = logSum(all);
        Candidate best = Collections.max(all, Comparator.comparingDouble(Candidate::logWeight));
        List<Feature> kept = features.stream()
                .filter(feature -> best.features().contains(feature)
                        || all.stream()
                                        .filter(candidate ->
                                                candidate.features().contains(feature))
                                        .mapToDouble(candidate -> Math.exp(candidate.logWeight() - total))
                                        .sum()
                                >= MIN_INCLUSION)
                .toList();
        List<Candidate> candidates = all.stream()
                .filter(candidate -> kept.containsAll(candidate.features()))
                .toList();
        double sum = logSum(candidates);
        double meanSlope = 0;
        List<VarianceFunction.InputTerm> terms = new ArrayList<>();
        for (Feature feature : kept) {
            double slope = candidates.stream()
                    .filter(candidate -> candidate.features().contains(feature))
                    .mapToDouble(candidate -> Math.exp(candidate.logWeight() - sum)
                            * candidate.fit().slope(candidate.features().indexOf(feature)))
                    .sum();
            meanSlope += slope * feature.term.meanSlope();
            feature.term
                    .terms()
                    .forEach(term -> terms.add(new VarianceFunction.InputTerm(term.input(), term.level(), slope)));
        }
        VarianceFunction uncentred = new VarianceFunction(0, terms, meanSlope);
        double centre = observations.stream()
                        .mapToDouble(one -> one.freedom() * one.place().logFactor(uncentred))
                        .sum()
                / freedom(observations);
        return new VarianceFunction(-centre, terms, meanSlope);
    }
}
