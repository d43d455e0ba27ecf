package org.camber.effects.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Message;
import org.camber.core.model.Domain;
import org.camber.core.model.Grouping;
import org.camber.core.model.Runs;
import org.camber.core.shared.likelihood.ModelScale;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.Quantities;
import org.camber.effects.regression.Estimability;
import org.camber.effects.regression.GeneralizedLinearModel;
import org.camber.effects.regression.LinearFit;
import org.camber.effects.regression.OutlyingResidual;
import org.camber.effects.regression.PartialFTest;
import org.camber.effects.regression.ResponseTransform;
import org.camber.effects.regression.RunResiduals;
import org.camber.effects.regression.UnevenNoise;
import org.camber.effects.terms.InputCoding;
import org.camber.effects.terms.Term;
import org.camber.effects.terms.TermCandidates;
import org.camber.effects.terms.TermFormula;

/** Collects the notes and warnings that belong beside an analysis of effects. */
final class EffectsCaveats {
    /** A main effect whose variance the other terms raise by more is hard to tell from them. */
    private static final double HIGH_INFLATION = 5;

    /** A term takes a noticeable part of another's effect from this entry of the alias matrix on. */
    private static final double NOTICEABLE = 0.2;

    /** So many numbered levels may be categories. */
    private static final int MAX_NUMBERED = 20;

    private static final int MAX_NAMED = 4;
    private static final Remedy SELECT = Remedy.set(Setting.TERMS, List.of(TermFormula.SELECT));

    private final LinearFit fit;
    private final ResponseTransform transform;
    private final Estimability estimability;
    private final DesignStructure design;
    private final Domain domain;
    private final Set<Term> explained = new HashSet<>();
    private final List<Message> notes = new ArrayList<>();
    private final List<Message> warnings = new ArrayList<>();

    /** Takes the least-squares fit, for what it says of the design. */
    EffectsCaveats(LinearFit fit, DesignStructure design, ResponseTransform transform, Remarks earlier) {
        this.fit = fit;
        this.transform = transform;
        this.design = design;
        estimability = fit.estimability();
        domain = fit.matrix().coding().domain();
        earlier.notes().forEach(this::note);
        earlier.warnings().forEach(this::warn);
    }

    List<Message> notes() {
        return notes;
    }

    List<Message> warnings() {
        return warnings;
    }

    void warn(String text, Remedy... remedies) {
        warnings.add(StructuredMessage.of(text, remedies));
    }

    private void note(String text) {
        notes.add(StructuredMessage.of(text));
    }

    void ofStatedTerms(TermFormula formula) {
        ofEmptyCells(formula.terms());
        List<Term> missing = fit.terms().stream()
                .flatMap(term -> term.marginalTerms().stream())
                .filter(term -> !inMatrix(term) || !estimability.spans(term))
                .distinct()
                .sorted()
                .toList();
        if (!missing.isEmpty()) {
            note("The model lacks " + names(missing) + ", which its other terms contain. So it assumes that there is no"
                    + " such effect at the centre of the design.");
        }
    }

    /** Names a combination of levels that an interaction among these terms lacks. */
    void ofEmptyCells(List<Term> terms) {
        terms.stream()
                .filter(term -> term.degree() > 1 && !term.hasPower() && !estimability.isComplete(term))
                .filter(term -> term.degree() == 2 || estimability.df(term) > 0)
                .filter(term -> estimability.emptyCell(term).isPresent())
                .findFirst()
                .ifPresent(term -> {
                    explained.add(term);
                    warn("No run has " + estimability.emptyCell(term).orElseThrow() + ", so " + term.name(domain)
                            + (estimability.df(term) > 0
                                    ? " is tested only on the other combinations"
                                    : " is not tested")
                            + ". The effects of "
                            + Words.list(term.inputs().stream()
                                    .map(j -> domain.input(j).name())
                                    .toList())
                            + " are given as if they did not interact.");
                });
    }

    /** Says which squares and interactions of two inputs the default model neither holds nor lists as aliases. */
    void ofTermsLeftOut(TermCandidates candidates) {
        List<Term> absent = candidates.upToDegree(2).stream()
                .filter(term -> term.degree() == 2 && estimability.df(term) == 0 && !design.isCurvature(term))
                .filter(term -> !inMatrix(term)
                        || !estimability.spans(term)
                        || estimability.aliasedWith(term).size() > 1)
                .toList();
        if (explained.containsAll(absent)) {
            return;
        }
        boolean mimic = absent.stream()
                .filter(this::inMatrix)
                .flatMap(term -> estimability.aliasWeights(term).values().stream())
                .anyMatch(weight -> Math.abs(weight) > NOTICEABLE);
        boolean searchable =
                absent.stream().anyMatch(term -> fit.matrix().coding().columnCount(term) == 1)
                        && fit.matrix().availableDf() > 6;
        long squares = absent.stream().filter(Term::hasPower).count();
        String what = absent.size() <= MAX_NAMED
                ? names(absent)
                : Words.list(
                        Stream.of(Words.count(absent.size() - squares, "interaction"), Words.count(squares, "square"))
                                .filter(count -> !count.startsWith("0"))
                                .toList());
        warn(
                "These runs cannot test " + what + " beside the other terms. If such an effect is large, it "
                        + (mimic
                                ? "can hide those that are listed, or pass for one of them."
                                : "counts as noise, and can hide those that are listed."),
                searchable ? new Remedy[] {SELECT.after("To search for one,")} : new Remedy[0]);
    }

    /**
     * Says what the model that suits a mixture's design lacks.
     *
     * @param better the formula of a larger one that fits clearly better, if there is one
     */
    void ofScheffeDefaults(Optional<String> better) {
        List<Term> absent = fit.matrix().terms().stream()
                .filter(term -> term.degree() <= 2
                        && !design.isCurvature(term)
                        && !fit.terms().contains(term))
                .filter(term -> term.blendDegree(domain) > 0
                        || !estimability.spans(term)
                        || fit.terms().stream().noneMatch(other -> other.contains(term)))
                .toList();
        if (better.isPresent()) {
            warn(
                    "The response bends with the blend in a way that these terms cannot follow, so their effects are only a rough summary.",
                    Remedy.set(Setting.TERMS, List.of(better.get())).after("To test a larger model,"));
        } else if (!absent.isEmpty()) {
            warn(
                    "These runs cannot test "
                            + (absent.size() <= MAX_NAMED ? names(absent) : absent.size() + " terms of the quadratic")
                            + " beside the other terms. If such an effect is large, it can hide those that are listed, or pass for one of them.");
        }
    }

    void ofHigherPowers(List<Integer> inputs) {
        if (!inputs.isEmpty()) {
            warn(
                    "The response seems to bend with "
                            + names(inputs.stream().map(Term::of).toList()) + " in a way that these terms cannot"
                            + " follow, so their effects are only a rough summary. Fit a model to see the shape.",
                    inputs.stream()
                            .filter(this::isNumbered)
                            .limit(1)
                            .map(j -> Remedy.set(Setting.COLUMN_TYPE)
                                    .after("If the numbers of "
                                            + domain.input(j).name() + " only name categories,"))
                            .toArray(Remedy[]::new));
        }
    }

    /** Whether an input takes only a few small whole numbers, as suppliers 1 to 4 do. */
    private boolean isNumbered(int input) {
        Runs runs = fit.matrix().runs();
        return IntStream.range(0, runs.size())
                .mapToDouble(run -> runs.input(run, input))
                .allMatch(value -> value == Math.rint(value) && value >= 0 && value <= MAX_NUMBERED);
    }

    /** A run is not accused where a missing term explains it as well. */
    void ofMasking(Masking masking) {
        if (masking.betterModel().isEmpty()) {
            masking.badRun().ifPresent(this::ofBadRun);
            return;
        }
        warn(
                "A model of only " + names(masking.betterModel())
                        + " leaves far less noise than these tests assume. So large effects probably count as noise here, and hide each other."
                        + masking.badRun()
                                .map(found -> " A wrong value in line "
                                        + fit.matrix().runs().line(found.run()) + " could have the same result.")
                                .orElse(""),
                SELECT.after("To test that model,"));
    }

    private void ofBadRun(OutlyingResidual found) {
        warn("Line " + fit.matrix().runs().line(found.run()) + " lies "
                + (transform.isLinear() ? Quantities.error(Math.abs(found.deviation()), domain.response()) : "far")
                + (found.deviation() > 0 ? " above" : " below")
                + " what the other runs predict, which is more than their noise explains."
                + " Check it. If it is right, the noise is uneven or a term is missing, and the p values are rough.");
    }

    /**
     * Warns of noise that varies, and names a scale that suits the runs better.
     *
     * @param better the one on which the terms fit far better, if there is one
     */
    void ofScale(Optional<ModelScale> better) {
        Runs runs = fit.matrix().runs();
        Optional<UnevenNoise> uneven = RunResiduals.of(fit)
                .flatMap(residuals -> UnevenNoise.in(
                        InputCoding.ofRanges(domain), transform, runs, residuals::residual, residuals::leverage));
        if (uneven.isPresent()) {
            warn(
                    uneven.get().warning(domain, transform),
                    better.or(uneven.get()::remedy).stream()
                            .map(scale -> choose(scale).after("To even it out,"))
                            .toArray(Remedy[]::new));
        } else {
            better.ifPresent(scale -> notes.add(StructuredMessage.of(
                    "The same terms follow " + domain.response().name() + " far better on the " + scale.word()
                            + " scale, where some interactions and curves may vanish.",
                    choose(scale).after("To test them there,"))));
        }
    }

    private static Remedy choose(ModelScale scale) {
        return Remedy.set(Setting.SCALE, List.of(scale.word()));
    }

    private boolean inMatrix(Term term) {
        return Collections.binarySearch(fit.matrix().terms(), term) >= 0;
    }

    void ofFit(
            List<TermEffect> effects,
            EffectsResult.Noise noise,
            List<Term> confounded,
            Optional<PartialFTest> lackOfFit) {
        Runs runs = fit.matrix().runs();
        runs.blocks()
                .ifPresent(blocks -> note("Each value of " + blocks.column()
                        + " has a shift of its own, which is fitted and not listed."
                        + (confounded.isEmpty() ? "" : " The shifts cannot be told from " + names(confounded) + ".")));
        runs.wholePlots().ifPresent(plots -> ofWholePlots(effects, noise, plots));
        if (noise.residualSd().orElse(1) == 0) {
            warn(
                    "The runs show no noise, so every effect that is not 0 counts as real. If they are measurements, check for"
                            + " copied rows and for values that were calculated or coarsely rounded.");
        } else if (design.pureErrorDf() > 2
                && design.pureErrorSquares() == 0
                && !GeneralizedLinearModel.isNeededFor(runs)) {
            warn(
                    "Repeated runs gave identical values. If they are copies of one measurement, every p value is too small. Keep one of each.");
        } else if (noise.method() == EffectsResult.Method.PARTIAL_F && fit.residualDf() <= 2) {
            warn("The noise is measured with only " + Words.count(fit.residualDf(), "degree")
                    + " of freedom, so only very large"
                    + " effects can stand out. Repeat some runs, or ask for fewer terms.");
        }
        lackOfFit
                .filter(test -> test.p() < TermEffect.ALPHA)
                .ifPresent(test -> warn("The model misses the runs by more than"
                        + " repeated runs differ (lack of fit, " + Quantities.pStatement(test.p())
                        + "). A term may be missing, a run may"
                        + " be wrong, or the repeats may not be independent runs."));

        // A mixture's components always move together.
        List<Term> inflated = fit.terms().stream()
                .filter(term -> term.blendDegree(domain) == 0)
                .filter(term -> fit.varianceInflation(term)
                        > (term.degree() == 1 ? HIGH_INFLATION : DefaultTerms.ALIASED_BUT_FOR_ROUNDING))
                .toList();
        if (!inflated.isEmpty()) {
            double worst =
                    inflated.stream().mapToDouble(fit::varianceInflation).max().orElseThrow();
            warn("In these runs " + names(inflated) + (inflated.size() == 1 ? " moves" : " move")
                    + " in step with other terms"
                    + " (variance inflation up to " + Numbers.exact(Numbers.round(worst, 2))
                    + "). Their effects are hard to"
                    + " tell apart, and one that shows none may still matter. Vary the inputs independently.");
        }
    }

    private void ofWholePlots(List<TermEffect> effects, EffectsResult.Noise noise, Grouping plots) {
        if (effects.stream().anyMatch(effect -> effect.test().isEmpty())
                && noise.method() != EffectsResult.Method.NONE) {
            warn(
                    fit.wholePlotDf() > 0 && noise.method() != EffectsResult.Method.LENTH
                            ? "The terms leave nothing to measure the noise within a whole plot. Ask for fewer terms, or add runs."
                            : "The " + plots.labels().size()
                                    + " whole plots are too few to measure the noise between them. To test the"
                                    + " inputs that change only from one " + plots.column()
                                    + " to the next, repeat whole plots.");
        } else if (noise.wholePlotSd().orElse(1) == 0 && !fit.isExact()) {
            note(
                    "The whole plots differ no more than their runs' noise explains, so their own deviation is estimated as 0.");
        }
    }

    private String names(List<Term> terms) {
        return Words.list(terms.stream().map(term -> term.name(domain)).toList());
    }
}
