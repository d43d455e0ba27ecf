package org.camber.effects.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.effects.regression.DesignMatrix;
import org.camber.effects.regression.ForwardSelection;
import org.camber.effects.regression.LikelihoodFit;
import org.camber.effects.regression.LinearFit;
import org.camber.effects.regression.OutlyingResidual;
import org.camber.effects.regression.TermFit;
import org.camber.effects.terms.Term;

/**
 * What inflates the noise of an analysis, and so can hide real effects: other large effects, a bend that the terms cannot
 * follow, or a bad run.
 *
 * @param betterModel a few terms that leave far less noise than the analysis assumes; or none
 * @param bentInputs the inputs that clearly need a higher power than the square
 */
public record Masking(List<Term> betterModel, List<Integer> bentInputs, Optional<OutlyingResidual> badRun) {
    /** The chance with which some run is accused although all are good. */
    private static final double OUTLIER_ALPHA = 0.01;
    /** A model is better if it leaves less than this share of the noise's deviation. */
    private static final double BETTER = 0.15;
    /** With more runs, a few large effects cannot pass for noise. */
    private static final int MAX_RUNS = 64;

    public Masking {
        betterModel = List.copyOf(betterModel);
        bentInputs = List.copyOf(bentInputs);
    }

    /** For terms that the user chose, which are not second-guessed. */
    static Masking ofStated(TermFit fit, List<Integer> bentInputs) {
        return new Masking(List.of(), bentInputs, badRun(fit, 1));
    }

    /** For the terms that suit the design. */
    static Masking ofDefault(
            TermFit fit, DesignStructure design, TermTests tests, List<Integer> bentInputs, Progress progress) {
        DesignMatrix matrix = fit.matrix();
        boolean saturated = tests.noise().method() == EffectsResult.Method.LENTH;
        Optional<OutlyingResidual> badRun = saturated ? badRunOfSaturated(fit, tests.effects()) : badRun(fit, 1);
        boolean incomplete = saturated
                || tests.candidates().stream().anyMatch(left -> left.term().degree() == 2);
        if (!incomplete
                || fit instanceof LikelihoodFit
                || design.pureErrorDf() > 1
                || matrix.runs().size() > MAX_RUNS) {
            return new Masking(List.of(), bentInputs, badRun);
        }
        LinearFit selected = LinearFit.of(
                matrix,
                ForwardSelection.among(
                                matrix,
                                matrix.terms().stream()
                                        .filter(term -> term.degree() <= 2)
                                        .toList(),
                                progress)
                        .terms());
        boolean better = selected.residualSd().orElse(Double.POSITIVE_INFINITY)
                < BETTER * tests.noise().residualSd().orElse(0);
        return new Masking(better && badRun(selected, 1).isEmpty() ? selected.terms() : List.of(), bentInputs, badRun);
    }

    private static Optional<OutlyingResidual> badRun(TermFit fit, int modelsTried) {
        return fit.outlier().filter(found -> found.p() * modelsTried < OUTLIER_ALPHA);
    }

    /**
     * A saturated model follows a bad run, which then adds to every effect. So the runs are judged by the main effects and the
     * active terms, alone or with one more interaction.
     */
    private static Optional<OutlyingResidual> badRunOfSaturated(TermFit fit, List<TermEffect> effects) {
        List<Term> sparse = effects.stream()
                .filter(effect -> effect.term().degree() == 1 || effect.term().hasPower() || effect.isActive())
                .map(TermEffect::term)
                .toList();
        List<Term> further = fit.terms().stream()
                .filter(term -> term.degree() == 2 && !sparse.contains(term))
                .toList();
        return badRun(LinearFit.of(fit.matrix(), sparse), 2)
                .or(() -> further.stream()
                        .map(term -> LinearFit.of(
                                fit.matrix(),
                                Stream.concat(sparse.stream(), Stream.of(term)).toList()))
                        .flatMap(larger -> badRun(larger, 2 * further.size()).stream())
                        .min(Comparator.comparingDouble(OutlyingResidual::p)));
    }

    /** The inputs whose effects may be hidden. */
    List<Integer> inputs() {
        return Stream.concat(betterModel.stream().flatMap(term -> term.inputs().stream()), bentInputs.stream())
                .distinct()
                .sorted()
                .toList();
    }
}
