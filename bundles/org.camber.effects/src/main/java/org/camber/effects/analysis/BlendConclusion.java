package org.camber.effects.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.Quantities;
import org.camber.effects.regression.LinearEstimate;
import org.camber.effects.terms.Term;

/** Says in plain words what a mixture's components and process inputs do. */
final class BlendConclusion {

    private final EffectsResult result;
    private final BlendEffects blend;
    private final Domain domain;

    private final String response;
    private final List<String> sentences = new ArrayList<>();

    private BlendConclusion(EffectsResult result) {
        this.result = result;
        blend = result.blend().orElseThrow();
        domain = result.domain();

        response = domain.response().name();
    }

    static List<String> of(EffectsResult result) {
        BlendConclusion conclusion = new BlendConclusion(result);
        conclusion.whatMatters();
        if (conclusion.blendMatters()) {
            conclusion.components();
            conclusion.nonlinearBlending();
        }
        conclusion.processInputs();
        return List.copyOf(conclusion.sentences);
    }

    private boolean blendMatters() {
        return isClear(blend.p())
                || result.clearlyActive().stream()
                        .anyMatch(effect -> effect.term().processPart(domain).isEmpty());
    }

    /** The blend and each process input are a chance for noise. */
    private boolean isClear(OptionalDouble p) {
        return p.orElse(1) * blend.testCount() < TermEffect.ALPHA;
    }

    private void whatMatters() {
        List<String> clear = new ArrayList<>();
        List<String> weak = new ArrayList<>();
        List<String> inert = new ArrayList<>();
        List<String> untested = new ArrayList<>();
        Function<OptionalDouble, List<String>> group =
                p -> p.isEmpty() ? untested : isClear(p) ? clear : p.getAsDouble() < TermEffect.ALPHA ? weak : inert;
        (blendMatters() ? clear : group.apply(blend.p())).add("the blend");
        for (int j = 0; j < domain.size(); j++) {
            int input = j;
            if (!domain.isComponent(j)) {
                blend.processInputs().stream()
                        .filter(effect -> effect.input() == input)
                        .findAny()
                        .map(effect -> group.apply(effect.p()))
                        .orElse(result.selected() ? inert : untested)
                        .add(name(j));
            }
        }
        if (clear.isEmpty()) {
            sentences.add("No effect on " + response + " stands out clearly from the noise"
                    + (result.masking().badRun().isPresent()
                            ? ", but one run looks wrong, and may hide them; see the warning."
                            : "."));
            inert.clear();
        }
        say(clear, " matters for " + response + ".", " matter for " + response + ".");
        String chance = " may matter, but among " + blend.testCount() + " tests noise alone often gives such a result.";
        say(weak, chance, chance);
        say(inert, " shows no effect beyond the noise.", " show no effect beyond the noise.");
        say(untested, " is not tested.", " are not tested.");
    }

    private void say(List<String> subjects, String singular, String plural) {
        if (!subjects.isEmpty()) {
            sentences.add(Words.list(subjects).replaceFirst("^the blend", "The blend")
                    + (subjects.size() == 1 ? singular : plural));
        }
    }

    /** The component that raises the response most, the one that lowers it most, and those with a peak or a dip. */
    private void components() {
        List<BlendEffects.ComponentEffect> clear = blend.components().stream()
                .filter(effect ->
                        effect.change().p().orElse(1) * blend.components().size() < TermEffect.ALPHA)
                .sorted(Comparator.comparingDouble((BlendEffects.ComponentEffect effect) ->
                                -Numbers.round(Math.abs(effect.change().value()), 8))
                        .thenComparing(effect -> name(effect.input())))
                .toList();
        List<String> parts = new ArrayList<>();
        clear.stream()
                .map(effect -> Math.signum(effect.change().value()))
                .distinct()
                .map(sign -> clear.stream()
                        .filter(effect -> Math.signum(effect.change().value()) == sign)
                        .findFirst()
                        .orElseThrow())
                .limit(blend.components().size() - 1L)
                .forEach(effect -> parts.add("raising " + name(effect.input()) + " from "
                        + amount(effect.input(), effect.range().low()) + " to "
                        + amount(effect.input(), effect.range().high()) + Quantities.unit(domain.input(effect.input()))
                        + change(effect.change())));
        if (!parts.isEmpty()) {
            sentences.add("With the other components kept in proportion, " + String.join(", and ", parts) + ".");
        }
        // Of two components, one says it all.
        blend.components().stream()
                .sorted(Comparator.comparing(effect -> name(effect.input())))
                .limit(blend.components().size() > 2 ? Long.MAX_VALUE : 1)
                .forEach(effect -> effect.turn()
                        .ifPresent(turn -> sentences.add("As " + name(effect.input()) + " grows, " + response
                                + (turn.peak() ? " peaks" : " dips") + " at about " + name(effect.input()) + " = "
                                + amount(
                                        effect.input(),
                                        Numbers.roundWithin(
                                                turn.amount(), effect.range().width(), 2)) + ".")));
    }

    private void nonlinearBlending() {
        List<TermEffect> clear = result.clearlyActive().stream()
                .filter(effect -> effect.term().degree() > 1
                        && effect.term().processPart(domain).isEmpty())
                .toList();
        for (int sign : new int[] {1, -1}) {
            List<String> pairs = clear.stream()
                    .filter(effect -> effect.term().degree() == 2
                            && !effect.term().hasPower()
                            && sign * effect.effect().orElse(0) > 0)
                    .map(effect -> effect.term().inputs().stream()
                            .map(this::name)
                            .sorted()
                            .collect(Collectors.joining(" and ")))
                    .toList();
            if (!pairs.isEmpty()) {
                sentences.add("Blended, " + pairs.get(0) + " give a " + (sign > 0 ? "higher " : "lower ") + response
                        + " than their shares suggest"
                        + (pairs.size() == 1
                                ? "."
                                : "; so do " + String.join(", and ", pairs.subList(1, pairs.size())) + "."));
            }
        }
        List<String> further = clear.stream()
                .filter(effect -> effect.term().degree() > 2 || effect.term().hasPower())
                .map(TermEffect::name)
                .toList();
        if (!further.isEmpty()) {
            sentences.add("The surface bends further by " + Words.list(further) + ".");
        }
    }

    private void processInputs() {
        List<BlendEffects.ProcessEffect> clear = blend.processInputs().stream()
                .filter(effect -> isClear(effect.p()))
                .toList();
        clear.stream()
                .filter(effect ->
                        effect.change().filter(change -> isClear(change.p())).isPresent())
                .max(Comparator.comparingDouble(
                        effect -> Math.abs(effect.change().orElseThrow().value())))
                .ifPresent(effect -> {
                    Factor input = domain.input(effect.input());
                    sentences.add("In the average blend, changing " + input.name() + " from "
                            + input.describe(result.coding().decode(effect.input(), -1))
                            + " to " + input.describe(result.coding().decode(effect.input(), 1))
                            + Quantities.unit(input)
                            + change(effect.change().orElseThrow()) + ".");
                });
        for (LevelMeans means : result.levelMeans()) {
            List<LevelMeans.Level> levels = means.levels();
            if (levels.size() > 2
                    && clear.stream().anyMatch(effect -> means.term().equals(Term.of(effect.input())))) {
                sentences.add("In the average blend, " + response + " is highest with "
                        + means.term().name(domain) + " = " + EffectsConclusion.withEquals(means, levels.get(0)) + ".");
            }
        }
        List<String> varying = clear.stream()
                .filter(effect -> isClear(effect.interactionP()))
                .map(effect -> name(effect.input()))
                .toList();
        if (!varying.isEmpty()) {
            sentences.add((varying.size() == 1 ? "The effect of " : "The effects of ") + Words.list(varying)
                    + (varying.size() == 1 ? " depends" : " depend") + " on the blend.");
        }
        processShapes();
    }

    private void processShapes() {
        List<TermEffect> clear = result.clearlyActive();
        List<Term> products = clear.stream()
                .filter(effect -> !effect.isCurvature())
                .flatMap(effect -> effect.term().processPart(domain).stream())
                .filter(part -> part.degree() > 1)
                .distinct()
                .toList();
        products.stream()
                .map(Term::inputs)
                .distinct()
                .forEach(inputs -> sentences.add(
                        inputs.size() == 1
                                ? "The effect of " + name(inputs.get(0)) + " is curved."
                                : Words.list(inputs.stream().map(this::name).toList()) + " interact."));
        clear.stream()
                .filter(TermEffect::isCurvature)
                .forEach(effect -> sentences.add(
                        response + " is curved in the process inputs. These runs cannot tell whether that is "
                                + Words.list(
                                        effect.likelyAliases().stream()
                                                .map(TermEffect.Alias::name)
                                                .toList(),
                                        "or") + "; axial runs would."));
    }

    private String change(LinearEstimate change) {
        return (change.value() > 0 ? " raises " : " lowers ") + response + " by "
                + EffectsConclusion.size(result, Math.abs(change.value()));
    }

    private String name(int input) {
        return domain.input(input).name();
    }

    private String amount(int input, double value) {
        return Numbers.exact(
                Numbers.roundWithin(value, domain.input(input).range().width(), 3));
    }
}
