package org.camber.effects.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Task;
import org.camber.core.model.Factor;
import org.camber.core.model.Recipe;
import org.camber.core.model.Region;
import org.camber.core.model.Runs;
import org.camber.core.shared.concurrent.AbandonableWork;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.preparation.BlockConfounding;
import org.camber.core.shared.preparation.PreparedTask;
import org.camber.core.shared.preparation.TaskPreparation;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.Quantities;
import org.camber.core.shared.wording.RegionWording;
import org.camber.core.table.Table;
import org.camber.effects.regression.DesignMatrix;
import org.camber.effects.regression.Estimability;
import org.camber.effects.regression.ForwardSelection;
import org.camber.effects.regression.LikelihoodFit;
import org.camber.effects.regression.LikelihoodWording;
import org.camber.effects.regression.LinearFit;
import org.camber.effects.regression.PartialFTest;
import org.camber.effects.regression.ResponseTransform;
import org.camber.effects.regression.SeparableTerms;
import org.camber.effects.regression.TermFit;
import org.camber.effects.terms.InputCoding;
import org.camber.effects.terms.NominalDesign;
import org.camber.effects.terms.Term;
import org.camber.effects.terms.TermCandidates;
import org.camber.effects.terms.TermFormula;

/** Finds which inputs matter, by the analysis that suits the design. The options {@code terms} and {@code scale} override its model. */
public final class EffectsAnalysis {
    /** Inputs with this variance inflation leave corners of their box empty. */
    private static final double CORRELATED = 1.3;

    /** Below this p value of a test of its fit, a model gives no optimum and no path. */
    private static final double MISFIT = 0.01;

    private final Remarks remarks;
    private final Progress progress;
    private final ResponseTransform transform;
    private final Runs runs;
    private final TermCandidates candidates;
    private final InputCoding coding;
    private final DesignStructure design;
    private final Optional<TermFormula> formula;
    private final DesignMatrix matrix;

    private EffectsAnalysis(Task task, Remarks remarks, Progress progress) {
        this.remarks = remarks;
        this.progress = progress;
        transform = ResponseTransform.of(task, progress);
        transform.remark(task.runs(), remarks);
        NominalDesign nominal = NominalDesign.of(task.domain(), task.runs());
        nominal.note().ifPresent(remarks::note);
        runs = transform.apply(nominal.runs());
        coding = InputCoding.ofDesign(task.domain(), runs);
        IntStream.range(0, task.domain().size()).filter(coding::isLogarithmic).forEach(this::noteLogarithm);
        design = new DesignStructure(coding, runs);
        candidates = TermCandidates.atNominalLevels(task.domain(), runs);
        formula = TermFormula.OPTION.in(task.options()).map(text -> TermFormula.parse(text, candidates));
        List<Term> asked = formula.map(TermFormula::terms).orElseGet(candidates::linear);
        List<Term> terms = isMixture()
                ? SeparableTerms.needed(
                        Stream.concat(Stream.of(asked), ScheffeDefaults.stages(candidates, coding).values().stream())
                                .flatMap(List::stream)
                                .toList(),
                        task.domain())
                : Stream.of(
                                asked,
                                DefaultTerms.considered(candidates, coding, design),
                                HigherPowers.of(candidates, runs.size()))
                        .flatMap(List::stream)
                        .sorted()
                        .toList();
        matrix = DesignMatrix.of(coding, runs, terms, progress);
    }

    private void noteLogarithm(int j) {
        Factor input = coding.domain().input(j);
        remarks.note(
                input.name() + " is on a logarithmic scale: its terms are those of its logarithm, and its centre is "
                        + Numbers.exact(Numbers.round(coding.decode(j, 0), 3)) + Quantities.unit(input) + ".");
    }

    private boolean isMixture() {
        return coding.pseudoComponents().isPresent();
    }

    /**
     * Analyses the runs that a recipe picks from a table.
     *
     * @param siblings other responses that are analysed in the same call, and so are no inputs
     * @throws InputException if the table or the recipe is at fault, or the runs cannot estimate the terms
     */
    public static EffectsResult of(Table table, Recipe recipe, List<String> siblings, Progress progress) {
        Remarks remarks = new Remarks();
        PreparedTask prepared = TaskPreparation.prepare(table, recipe, siblings, remarks, progress);
        return of(prepared.task(), prepared.confounding(), remarks, progress);
    }

    /**
     * Analyses a task's runs. Its rules play no part, except that bounds give the logit scale its limits.
     *
     * @throws InputException if the runs cannot estimate the terms
     */
    public static EffectsResult of(Task task, Progress progress) {
        return of(task, Optional.empty(), new Remarks(), progress);
    }

    /** The passes over the runs do not poll, and their time grows with the number of pairs of inputs. */
    private static EffectsResult of(Task task, Optional<BlockConfounding> blocks, Remarks remarks, Progress progress) {
        int inputs = task.domain().size();
        return AbandonableWork.onTable(
                task.runs().size(),
                inputs * inputs,
                () -> new EffectsAnalysis(task, remarks, progress).result(blocks),
                progress);
    }

    private EffectsResult result(Optional<BlockConfounding> blocks) {
        Optional<ForwardSelection> selection =
                formula.filter(TermFormula::selects).map(all -> ForwardSelection.among(matrix, all.terms(), progress));
        if (isMixture()) {
            return ofMixture(selection, blocks);
        }
        LinearFit linear = selection
                .map(chosen -> LinearFit.of(matrix, chosen.terms()))
                .or(() -> formula.map(this::stated))
                .orElseGet(() -> DefaultTerms.fit(matrix, design, progress));
        TermFit fit = TermFit.of(linear, progress);
        boolean saturated = linear.residualDf() <= (formula.isEmpty() ? 1 : 0);
        TermTests tests = new TermTests(
                fit, design, saturated && design.isTwoLevel() && LenthTest.appliesTo(fit), blocks, progress);
        List<TermEffect> effects = tests.effects();
        Optional<PartialFTest> lackOfFit = lackOfFit(fit);
        Optional<CanonicalAnalysis> quadratic = CanonicalAnalysis.of(fit, effects, transform);
        EffectsResult.Noise noise = tests.noise();
        SortedMap<Integer, Double> bends = HigherPowers.test(fit);
        List<Integer> clearlyBent = HigherPowers.needed(bends, MISFIT);
        Masking masking = formula.isPresent()
                ? Masking.ofStated(fit, clearlyBent)
                : Masking.ofDefault(fit, design, tests, clearlyBent, progress);
        boolean fits = clearlyBent.isEmpty()
                && masking.betterModel().isEmpty()
                && lackOfFit.filter(test -> test.p() < MISFIT).isEmpty();
        Optional<AscentPath> path = quadratic
                .filter(CanonicalAnalysis::isCurved)
                .map(curved -> AscentPath.ofQuadratic(curved, coding))
                .or(() -> AscentPath.ofPlane(fit, effects, transform))
                .filter(found -> fits && fillBox(found.inputs()));

        progress.checkCancelled();
        EffectsCaveats caveats = caveats(fit, selection, masking, HigherPowers.needed(bends, TermEffect.ALPHA));
        caveats.ofFit(effects, noise, tests.confounded(), lackOfFit);
        Region region = coding.domain().region();
        if (region.cutsBox()
                && (path.isPresent()
                        || quadratic.filter(CanonicalAnalysis::isCurved).isPresent())) {
            caveats.warn("The settings that this analysis points to may lie outside the region ("
                    + String.join("; ", RegionWording.cuts(region))
                    + "). For the best ones inside it, fit a model and optimise it.");
        }
        return new EffectsResult(
                coding,
                transform,
                fit.constant(),
                runs.isWeighted(),
                designSentence(noise.method()),
                noise,
                effects,
                tests.candidates(),
                selection.isPresent(),
                testCount(selection, effects),
                jointlyActive(fit, effects),
                masking,
                lackOfFit,
                noise.method() == EffectsResult.Method.LENTH ? List.of() : LevelMeans.of(fit, effects, transform),
                quadratic.map(canonical -> canonical.stationaryPoint(fits)),
                path,
                Optional.empty(),
                caveats.notes(),
                caveats.warnings());
    }

    private static int testCount(Optional<ForwardSelection> selection, List<TermEffect> effects) {
        return selection.map(ForwardSelection::candidateCount).orElse((int)
                effects.stream().filter(effect -> effect.test().isPresent()).count());
    }

    /** A mixture has no stationary point and no path: both would lead off its blends. */
    private EffectsResult ofMixture(Optional<ForwardSelection> selection, Optional<BlockConfounding> blocks) {
        TermFit fit = TermFit.of(
                selection
                        .map(chosen -> separable(chosen.terms(), List.of()))
                        .or(() -> formula.map(stated -> separable(stated.terms(), stated.named())))
                        .orElseGet(() -> ScheffeDefaults.fit(matrix, candidates, design, progress)),
                progress);
        TermTests tests = new TermTests(fit, design, false, blocks, progress);
        List<TermEffect> effects = tests.effects();
        Optional<PartialFTest> lackOfFit = lackOfFit(fit);
        Masking masking = Masking.ofStated(fit, List.of());
        BlendEffects blend = BlendAnalysis.of(fit, progress);
        EffectsCaveats caveats = caveats(fit, selection, masking, List.of());
        if (formula.isEmpty()) {
            caveats.ofScheffeDefaults(ScheffeDefaults.betterModel(fit, candidates, TermEffect.ALPHA));
        }
        caveats.ofFit(effects, tests.noise(), tests.confounded(), lackOfFit);
        List<Term> categorical = blend.processInputs().stream()
                .map(BlendEffects.ProcessEffect::input)
                .filter(j -> coding.domain().input(j) instanceof Factor.Categorical)
                .map(Term::of)
                .toList();
        return new EffectsResult(
                coding,
                transform,
                fit.constant(),
                runs.isWeighted(),
                designSentence(tests.noise().method()),
                tests.noise(),
                effects,
                tests.candidates(),
                selection.isPresent(),
                testCount(selection, effects),
                List.of(),
                masking,
                lackOfFit,
                LevelMeans.of(categorical, fit, transform),
                Optional.empty(),
                Optional.empty(),
                Optional.of(blend),
                caveats.notes(),
                caveats.warnings());
    }

    private LinearFit separable(List<Term> terms, List<Term> named) {
        SeparableTerms found = SeparableTerms.of(matrix, terms, named);
        found.require(matrix, named);
        List<String> leftOut = found.leftOut().stream()
                .filter(term -> !design.isCurvature(term))
                .map(term -> term.name(coding.domain()))
                .toList();
        if (!leftOut.isEmpty()) {
            remarks.warn(Estimability.leftOut(leftOut, runs));
        }
        return LinearFit.of(matrix, found.kept());
    }

    /** What must be said of the terms and of the noise. */
    private EffectsCaveats caveats(
            TermFit fit, Optional<ForwardSelection> selection, Masking masking, List<Integer> bent) {
        if (fit instanceof LikelihoodFit likelihood) {
            LikelihoodWording.remark(likelihood.model(), coding.domain().response(), remarks);
        }
        EffectsCaveats caveats = new EffectsCaveats(fit.leastSquares(), design, transform, remarks);
        selection.ifPresent(chosen -> caveats.warn(chosen.caveat()));
        formula.filter(stated -> !stated.selects() && !isMixture()).ifPresent(caveats::ofStatedTerms);
        if (formula.isEmpty() && !isMixture()) {
            caveats.ofEmptyCells(matrix.terms());
            if (masking.betterModel().isEmpty()) {
                caveats.ofTermsLeftOut(candidates);
            }
        }
        caveats.ofHigherPowers(bent);
        caveats.ofMasking(masking);
        if (fit instanceof LinearFit linear) {
            caveats.ofScale(transform.isLinear() ? BoxCoxCheck.betterScale(linear, progress) : Optional.empty());
        }
        return caveats;
    }

    /** Of aliased terms of one degree, one that the user wrote out comes before one that a keyword brings. */
    private LinearFit stated(TermFormula stated) {
        LinearFit fit = LinearFit.of(
                matrix,
                stated.terms().stream()
                        .sorted(Comparator.comparingInt(Term::degree)
                                .thenComparing(term -> !stated.named().contains(term)))
                        .toList());
        Estimability found = fit.estimability();
        found.require(stated.named());
        // Terms that a keyword brings may stand for their aliases. To drop part of a tangle would bias the rest.
        List<Term> tangled = found.inestimable().stream()
                .filter(term -> !design.isCurvature(term))
                .filter(term -> found.aliasedWith(term).stream()
                                .filter(other -> !term.contains(other))
                                .count()
                        > 1)
                .toList();
        try {
            found.require(tangled);
        } catch (InputException e) {
            throw new InputException(StructuredMessage.of(
                    e.getMessage(),
                    Remedy.set(Setting.TERMS, List.of(TermFormula.SELECT))
                            .after("To search for a few large effects,")));
        }
        return fit;
    }

    /** Correlated inputs can each look idle, because the others stand in for it. */
    private static List<Term> jointlyActive(TermFit fit, List<TermEffect> effects) {
        List<Term> idle = effects.stream()
                .filter(effect -> effect.term().degree() == 1 && !effect.isActive())
                .map(TermEffect::term)
                .filter(term -> fit.leastSquares().varianceInflation(term) > 2)
                .toList();
        return idle.size() > 1
                        && fit.test(idle)
                                .filter(test -> test.p() < TermEffect.ALPHA)
                                .isPresent()
                ? idle
                : List.of();
    }

    /** Whether some inputs varied independently of the others, so that a path through their ranges stays near the runs. */
    private boolean fillBox(List<Integer> inputs) {
        LinearFit plane = LinearFit.of(
                matrix,
                matrix.terms().stream().filter(term -> term.degree() == 1).toList());
        return inputs.stream()
                .map(Term::of)
                .allMatch(term -> plane.terms().contains(term) && plane.varianceInflation(term) < CORRELATED);
    }

    private Optional<PartialFTest> lackOfFit(TermFit any) {
        if (any instanceof LikelihoodFit likelihood) {
            return likelihood.model().lackOfFit();
        }
        LinearFit fit = any.leastSquares();
        int pure = design.pureErrorDf();
        int lack = fit.residualDf() - pure;
        if (runs.wholePlots().isPresent() || lack < 1 || !(design.pureErrorSquares() > 0)) {
            return Optional.empty();
        }
        double squares = Math.pow(fit.residualSd().orElseThrow(), 2) * fit.residualDf() - design.pureErrorSquares();
        return Optional.of(
                new PartialFTest(Math.max(0, squares) / lack / (design.pureErrorSquares() / pure), lack, pure));
    }

    private String designSentence(EffectsResult.Method method) {
        String groups = Stream.concat(
                        runs.blocks().map(blocks -> Words.count(blocks.labels().size(), "block")).stream(),
                        runs
                                .wholePlots()
                                .map(plots -> Words.count(plots.labels().size(), "whole plot"))
                                .stream())
                .collect(Collectors.joining(" and "));
        String analysis = switch (method) {
            case LENTH ->
                "with no runs to spare for measuring the noise, Lenth's test judges each effect against the small ones";
            case PARTIAL_F -> "each term is tested against the noise, with the others allowed for (partial F tests)";
            case REML ->
                "terms that change only between plots are tested against the plots' noise, and the others against the runs' (REML)";
            case LIKELIHOOD_RATIO ->
                "each term is tested with the others allowed for, by the likelihood ratio of "
                        + switch (runs.kind()) {
                            case COUNT -> "counts (Poisson regression)";
                            case PROPORTION -> "proportions (logistic regression)";
                            case MEASUREMENT -> "exact and censored values";
                        };
            case NONE -> "the terms use them all up, so no effect can be tested";
        };
        return "These " + runs.size() + " runs" + (groups.isEmpty() ? "" : " in " + groups) + " form "
                + design.name().orElse("no standard design") + "; " + analysis
                + (formula.filter(TermFormula::selects).isPresent()
                        ? ", but the terms are selected, so their p values are optimistic."
                        : ".");
    }
}
