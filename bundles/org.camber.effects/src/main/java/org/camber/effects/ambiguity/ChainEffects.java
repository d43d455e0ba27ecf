package org.camber.effects.ambiguity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.camber.core.Interval;
import org.camber.effects.analysis.LenthDistribution;
import org.camber.effects.regression.GramSchmidt;

/**
 * The effects that the runs show for some alias chains, by forward selection and least squares. The noise comes from
 * what all chains leave, or by Lenth's method where they leave too little.
 */
final class ChainEffects {
    private static final double ALPHA = 0.01;
    private static final int MIN_RESIDUAL_DF = 3;
    private static final int MIN_LENTH_EFFECTS = 6;
    private static final int MAX_SELECTED = 40;

    private final double[] responses;
    private final double threshold;
    private final Map<AliasChain, double[]> effects = new LinkedHashMap<>();
    private final Set<AliasChain> significant = new HashSet<>();

    /**
     * Estimates the effects.
     *
     * @param responses less their blocks' means
     * @param df what those means leave
     * @param large an effect that spans this much is estimated even if it is not significant
     */
    ChainEffects(List<AliasChain> chains, double[] responses, int df, double large) {
        this.responses = responses;
        threshold = threshold(chains, df);
        estimate(select(chains, large));
    }

    /** The length that one degree of freedom of noise rarely exceeds; infinite if the runs cannot tell. */
    private double threshold(List<AliasChain> chains, int df) {
        GramSchmidt basis = new GramSchmidt();
        chains.forEach(chain -> chain.lead().columns().forEach(column -> basis.add(column, TermPattern.TOLERANCE)));
        double[] rest = responses.clone();
        double[] contrasts = basis.project(rest);
        int left = df - basis.rank();
        double sd = Math.sqrt(GramSchmidt.dot(rest, rest) / Math.max(1, left));
        double byResiduals = left > 0
                ? sd * new TDistribution(null, left).inverseCumulativeProbability(1 - ALPHA / 2)
                : Double.POSITIVE_INFINITY;
        if (left >= MIN_RESIDUAL_DF || df < MIN_LENTH_EFFECTS) {
            return byResiduals;
        }
        double[] sizes = DoubleStream.concat(
                        Arrays.stream(contrasts).map(Math::abs),
                        DoubleStream.generate(() -> sd).limit(Math.max(0, left)))
                .toArray();
        return Math.min(
                byResiduals,
                LenthDistribution.pseudoStandardError(sizes)
                        * LenthDistribution.of(sizes.length).criticalValue(ALPHA));
    }

    private List<AliasChain> select(List<AliasChain> chains, double large) {
        Map<AliasChain, List<double[]>> open = new LinkedHashMap<>();
        chains.forEach(chain -> open.put(chain, chain.lead().columns()));
        List<AliasChain> selected = new ArrayList<>();
        while (!open.isEmpty() && selected.size() < MAX_SELECTED) {
            AliasChain next = open.keySet().iterator().next();
            double most = 0;
            for (Map.Entry<AliasChain, List<double[]>> candidate : open.entrySet()) {
                double length = length(explained(basis(candidate.getValue())), candidate.getKey());
                if (length > most * (1 + 1e-9)) {
                    most = length;
                    next = candidate.getKey();
                }
            }
            GramSchmidt added = basis(open.remove(next));
            if (most > threshold) {
                significant.add(next);
            } else if (Interval.spanning(explained(added)).width() < large) {
                break;
            }
            selected.add(next);
            open.values().forEach(columns -> columns.forEach(added::project));
        }
        return selected;
    }

    private static GramSchmidt basis(List<double[]> columns) {
        GramSchmidt basis = new GramSchmidt();
        columns.forEach(column -> basis.add(column.clone(), TermPattern.TOLERANCE));
        return basis;
    }

    private double[] explained(GramSchmidt basis) {
        double[] part = responses.clone();
        basis.project(part);
        Arrays.setAll(part, run -> responses[run] - part[run]);
        return part;
    }

    private static double length(double[] effect, AliasChain chain) {
        return Math.sqrt(GramSchmidt.dot(effect, effect) / chain.lead().df());
    }

    private void estimate(List<AliasChain> selected) {
        GramSchmidt basis = new GramSchmidt();
        List<AliasChain> owners = new ArrayList<>();
        List<double[]> columns = new ArrayList<>();
        for (AliasChain chain : selected) {
            for (double[] column : chain.lead().columns()) {
                if (basis.add(column.clone(), TermPattern.TOLERANCE)) {
                    owners.add(chain);
                    columns.add(column);
                }
            }
        }
        double[] weights = basis.solve(basis.project(responses.clone()));
        for (int k = 0; k < weights.length; k++) {
            double[] effect = effects.computeIfAbsent(owners.get(k), chain -> new double[responses.length]);
            for (int run = 0; run < effect.length; run++) {
                effect[run] += weights[k] * columns.get(k)[run];
            }
        }
    }

    /** The chains that are significant or large, each with its effect at every run. */
    Map<AliasChain, double[]> effects() {
        return Collections.unmodifiableMap(effects);
    }

    /** Whether one of the {@link #effects} stands out from the noise. */
    boolean isSignificant(AliasChain chain) {
        return significant.contains(chain);
    }

    /** The same for an effect that was estimated between the blocks. */
    boolean exceedsNoise(double[] effect, AliasChain chain) {
        return length(effect, chain) > threshold;
    }
}
