package org.camber.ui.models.internal.effects;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.model.Recipe;
import org.camber.core.model.Runs;
import org.camber.core.shared.likelihood.ModelScale;
import org.camber.core.shared.preparation.TaskPreparation;
import org.camber.core.shared.text.Remarks;
import org.camber.core.table.Table;
import org.camber.effects.analysis.EffectsAnalysis;
import org.camber.effects.analysis.EffectsResult;
import org.camber.effects.analysis.LeftOutTerms;
import org.camber.effects.analysis.TermEffect;
import org.camber.effects.terms.Term;
import org.camber.effects.terms.TermFormula;
import org.camber.platform.projects.Projects;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.FitSource;

/**
 * An analysis as the Effects view shows it.
 *
 * @param chosen the formula of the terms that the user has clicked together; empty for the subject's own
 * @param leftOut terms outside the model, each tested as if it were taken in
 * @param offered the names of the terms that the charts show even when they are left out: those that suit the design, and
 *     those that have been in the model
 */
record ShownEffects(
        EffectsSubject subject,
        FitSource source,
        Optional<String> chosen,
        EffectsResult result,
        List<TermEffect> leftOut,
        Set<String> offered) {
    /** Each takes a fit of its own. */
    private static final int MAX_LEFT_OUT = 256;

    /**
     * Analyses the subject's saved files. The user's terms count only while the subject and its recipe stay the same.
     *
     * @param last what the view shows, which is returned if nothing has changed
     * @throws InputException if the files are at fault, or the runs cannot estimate the terms
     */
    static ShownEffects of(
            EffectsSubject subject, Optional<String> terms, Optional<ShownEffects> last, Progress progress) {
        FitSource source = subject.source(progress);
        Recipe own = source.recipe();
        Optional<ShownEffects> earlier = last.filter(shown ->
                shown.subject().equals(subject) && shown.source().recipe().equals(own));
        Optional<String> chosen = terms.filter(any -> earlier.isPresent());
        if (earlier.filter(
                        shown -> shown.source().equals(source) && shown.chosen().equals(chosen))
                .isPresent()) {
            return earlier.get();
        }
        Table table = Projects.files(subject.table())
                .table(Projects.path(subject.table()), progress)
                .table();
        Recipe plain = own.withOptions(own.options().only(List.of(ModelScale.OPTION.name())));
        Function<Recipe, EffectsResult> analysis =
                recipe -> EffectsAnalysis.of(table, recipe, List.of(own.response()), progress);
        Optional<String> formula = chosen.or(() -> TermFormula.OPTION.in(own.options()));
        EffectsResult result = analysis.apply(formula.map(text -> plain.withOption(TermFormula.OPTION.name(), text))
                .orElse(plain));

        Set<String> offered = new HashSet<>(earlier.map(ShownEffects::offered).orElse(Set.of()));
        Optional<EffectsResult> usual = earlier.isEmpty() && formula.isPresent()
                ? Attempt.of(() -> analysis.apply(plain)).value()
                : Optional.empty();
        Stream.concat(Stream.of(result), usual.stream())
                .flatMap(each -> each.effects().stream())
                .forEach(effect -> offered.add(effect.name()));
        List<Term> outside = result.candidates().stream()
                .filter(candidate -> offered.contains(candidate.name())
                        || candidate.term().degree() <= 2
                        || candidate.term().blendDegree(result.domain()) == 3)
                .sorted(Comparator.comparing(candidate -> !offered.contains(candidate.name())))
                .limit(MAX_LEFT_OUT)
                .map(EffectsResult.Candidate::term)
                .toList();
        Runs runs = TaskPreparation.prepare(table, plain, List.of(own.response()), new Remarks())
                .task()
                .runs();
        return new ShownEffects(
                subject,
                source,
                chosen,
                result,
                LeftOutTerms.test(result, runs, outside, progress),
                Set.copyOf(offered));
    }

    /** The terms that are left out and appear in the charts. */
    List<TermEffect> drawnLeftOut() {
        return leftOut.stream()
                .filter(effect -> offered.contains(effect.name()))
                .toList();
    }

    Optional<Term> term(String name) {
        return Stream.concat(result.effects().stream(), leftOut.stream())
                .filter(effect -> effect.name().equals(name))
                .map(TermEffect::term)
                .findFirst();
    }

    /** The active terms, those of the model that they contain, and a mixture's linear blending. */
    List<Term> activeTerms() {
        return result.terms().stream()
                .filter(term -> term.isLinearBlending()
                        || result.effects().stream()
                                .anyMatch(effect ->
                                        effect.isActive() && effect.term().contains(term)))
                .toList();
    }

    /** A warning if the terms hold the centre points' curvature, which a model can only give to one input. */
    Optional<String> guessIn(List<Term> terms) {
        return term(TermEffect.CURVATURE)
                .filter(square -> square.hasPower() && terms.contains(square))
                .map(square -> "The model would write the curvature as " + square.name(result.domain())
                        + ", although these runs cannot tell which input causes it. Its best settings would rest on that guess."
                        + " Axial runs would settle it.");
    }

    String formula(List<Term> terms) {
        return TermFormula.write(terms.stream().sorted().toList(), result.domain());
    }
}
