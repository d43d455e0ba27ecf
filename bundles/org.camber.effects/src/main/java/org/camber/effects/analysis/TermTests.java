package org.camber.effects.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Domain;
import org.camber.core.shared.preparation.BlockConfounding;
import org.camber.core.shared.text.Numbers;
import org.camber.effects.regression.BlendTests;
import org.camber.effects.regression.Dispersion;
import org.camber.effects.regression.LikelihoodFit;
import org.camber.effects.regression.LinearEstimate;
import org.camber.effects.regression.LinearFit;
import org.camber.effects.regression.PartialFTest;
import org.camber.effects.regression.TermFit;
import org.camber.effects.terms.Term;

/** Tests each term of a fit, and finds its aliases. */
final class TermTests {
    /** Further digits of an effect are rounding, which would show two equal effects as different. */
    private static final int DIGITS = 13;

    private final TermFit fit;
    private final DesignStructure design;
    private final Domain domain;
    private final Progress progress;
    private final Optional<LenthTest> lenth;
    private final double criticalValue;
    private final Map<List<Double>, Double> criticalRatios = new HashMap<>();
    private final Map<Term, List<TermEffect.Alias>> aliases = new HashMap<>();
    private final List<Term> candidates = new ArrayList<>();
    private final List<Term> confounded = new ArrayList<>();

    TermTests(
            TermFit fit,
            DesignStructure design,
            boolean byLenth,
            Optional<BlockConfounding> blocks,
            Progress progress) {
        this.fit = fit;
        this.progress = progress;
        this.design = design;
        domain = fit.matrix().coding().domain();
        lenth = byLenth ? Optional.of(new LenthTest(fit.leastSquares())) : Optional.empty();
        criticalValue = lenth.map(test -> test.runNoise().distribution().criticalValue(TermEffect.ALPHA))
                .orElseGet(() -> Math.sqrt(criticalF(
                        1, Math.max(1, fit.errorDf() + fit.leastSquares().wholePlotDf()))));
        blocks.ifPresent(found -> fit.terms().stream()
                .filter(term -> found.inputs().containsAll(term.inputs()))
                .forEach(term -> addAlias(term, new TermEffect.Alias(found.column(), 1, false))));
        fit.matrix().terms().stream()
                .filter(term -> fit.estimability().df(term) == 0)
                .sorted()
                .forEach(this::classify);
    }

    private void classify(Term outside) {
        if (design.isCurvature(outside)) {
            Optional<Term> square =
                    fit.terms().stream().filter(design::isCurvature).findFirst();
            if (square.isPresent() || candidates.stream().anyMatch(design::isCurvature)) {
                return;
            }
        }
        if (!fit.estimability().spans(outside)) {
            candidates.add(outside);
            return;
        }
        SortedMap<Term, Double> weights = fit.estimability().aliasWeights(outside);
        if (weights.isEmpty()) {
            // Components that never meet in a blend have a product of 0, whatever the blocks.
            if (outside.blendDegree(domain) < 2) {
                confounded.add(outside);
            }
        } else if (weights.size() == 1
                || (outside.degree() == 1 && weights.keySet().stream().noneMatch(term -> term.contains(outside)))) {
            weights.forEach((term, weight) -> {
                if (outside.degree() <= Math.max(3, term.degree())) {
                    addAlias(term, new TermEffect.Alias(outside.name(domain), outside.degree(), weight < 0));
                }
            });
        }
    }

    private void addAlias(Term term, TermEffect.Alias alias) {
        aliases.computeIfAbsent(term, unused -> new ArrayList<>()).add(alias);
    }

    List<TermEffect> effects() {
        return fit.terms().stream().map(this::effect).toList();
    }

    /** The terms outside the model that could be added to it, one at a time. */
    List<EffectsResult.Candidate> candidates() {
        return candidates.stream()
                .map(term -> new EffectsResult.Candidate(term, name(term)))
                .toList();
    }

    /** The terms that keep one value in each block, or in all runs. */
    List<Term> confounded() {
        return List.copyOf(confounded);
    }

    EffectsResult.Noise noise() {
        if (lenth.isPresent()) {
            return new EffectsResult.Noise(
                    EffectsResult.Method.LENTH,
                    OptionalDouble.of(lenth.get().runNoise().sd()),
                    OptionalDouble.empty(),
                    0,
                    criticalValue,
                    Optional.empty());
        }
        if (fit instanceof LikelihoodFit likelihood) {
            Optional<Dispersion> dispersion = Optional.of(likelihood.model().dispersion())
                    .filter(any -> !fit.matrix().runs().isCensored());
            return new EffectsResult.Noise(
                    fit.errorDf() > 0 ? EffectsResult.Method.LIKELIHOOD_RATIO : EffectsResult.Method.NONE,
                    fit.residualSd(),
                    OptionalDouble.empty(),
                    dispersion.map(Dispersion::df).orElseGet(() -> (int) Math.round(fit.errorDf())),
                    criticalValue,
                    dispersion);
        }
        LinearFit linear = fit.leastSquares();
        EffectsResult.Method method = linear.residualDf() == 0
                ? EffectsResult.Method.NONE
                : linear.wholePlotSd().isPresent() ? EffectsResult.Method.REML : EffectsResult.Method.PARTIAL_F;
        return new EffectsResult.Noise(
                method, fit.residualSd(), linear.wholePlotSd(), (int) fit.errorDf(), criticalValue, Optional.empty());
    }

    private String name(Term term) {
        return design.isCurvature(term) ? TermEffect.CURVATURE : term.name(domain);
    }

    TermEffect effect(Term term) {
        double span = span(term);
        Optional<LinearEstimate> estimate = hasEffect(term) ? Optional.of(fit.estimate(term, span)) : Optional.empty();
        List<TermEffect.Alias> found = new ArrayList<>(aliases.getOrDefault(term, List.of()));
        if (design.isCurvature(term)) {
            found.addAll(
                    0,
                    design.centredInputs().stream()
                            .map(j -> new TermEffect.Alias(Term.of(j, j).name(domain), 2, false))
                            .toList());
        }
        return new TermEffect(
                term,
                name(term),
                fit.estimability().df(term),
                estimate.stream()
                        .mapToDouble(each -> Numbers.round(each.value(), DIGITS))
                        .findAny(),
                lenth.isPresent()
                        ? lenth.get().noiseOf(term).map(noise -> byLenth(estimate.orElseThrow(), noise))
                        : test(term).map(test -> byF(term, test, span)),
                fit.leastSquares().shareBetweenPlots(term) > 0.5,
                found);
    }

    private Optional<PartialFTest> test(Term term) {
        return term.isLinearBlending()
                ? BlendTests.of(fit.leastSquares(), progress).linearBlending()
                : fit.test(List.of(term));
    }

    private boolean hasEffect(Term term) {
        return fit.matrix().coding().columnCount(term) == 1 && !term.isLinearBlending();
    }

    /** The multiple of a term's coefficient that is its effect. Components count in equal parts, and a difference where they are as 3 to 1. */
    private double span(Term term) {
        double span = term.processPart(domain)
                        .filter(part -> part.inputs().stream().anyMatch(j -> part.power(j) % 2 == 1))
                        .isPresent()
                ? 2
                : 1;
        if (!term.contrasted().isEmpty()) {
            return span * 0.75 * 0.25 * (0.75 - 0.25);
        }
        return span
                / Math.pow(
                        (double) term.inputs().stream()
                                .filter(domain::isComponent)
                                .count(),
                        term.blendDegree(domain));
    }

    private TermEffect.Significance byLenth(LinearEstimate estimate, LenthTest.Noise noise) {
        double error = noise.sd() * estimate.unscaledError();
        double critical = noise.distribution().criticalValue(TermEffect.ALPHA);
        double ratio = estimate.value() == 0 ? 0 : Math.abs(estimate.value()) / error;
        return new TermEffect.Significance(
                noise.distribution().p(ratio),
                error == 0 ? OptionalDouble.empty() : OptionalDouble.of(ratio * criticalValue / critical),
                OptionalDouble.empty(),
                Optional.of(new Interval(estimate.value() - critical * error, estimate.value() + critical * error)));
    }

    /** Takes the multiple of the term's coefficient that is its effect. */
    private TermEffect.Significance byF(Term term, PartialFTest test, double span) {
        double critical = criticalF(test.df(), test.errorDf());
        return new TermEffect.Significance(
                test.p(),
                fit.isExact()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(criticalValue * Math.sqrt(test.f() / critical)),
                DoubleStream.of(test.errorDf()).filter(Double::isFinite).findAny(),
                hasEffect(term)
                        ? fit.interval(term, critical).map(ends -> new Interval(span * ends.low(), span * ends.high()))
                        : Optional.empty());
    }

    private double criticalF(int df, double errorDf) {
        return criticalRatios.computeIfAbsent(
                List.of((double) df, errorDf), key -> PartialFTest.critical(df, errorDf, TermEffect.ALPHA));
    }
}
