package org.camber.effects.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Response;
import org.camber.core.shared.likelihood.ModelScale;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.Quantities;
import org.camber.effects.regression.ResponseTransform;
import org.camber.effects.terms.Term;

/** Says in plain words which inputs matter. Every front leads with these sentences. */
public final class EffectsConclusion {
    private static final int MAX_NAMED = 3;

    private final EffectsResult result;
    private final Domain domain;
    private final ResponseTransform transform;
    private final String response;
    private final List<TermEffect> clear;
    private final List<String> sentences = new ArrayList<>();

    private EffectsConclusion(EffectsResult result) {
        this.result = result;
        domain = result.domain();
        transform = result.transform();
        response = domain.response().name();
        clear = result.clearlyActive();
    }

    /** The conclusion, the most important sentence first. */
    public static List<String> of(EffectsResult result) {
        EffectsConclusion conclusion = new EffectsConclusion(result);
        if (!result.effects().isEmpty()
                && result.effects().stream().allMatch(effect -> effect.test().isEmpty())) {
            conclusion.sentences.add(
                    "These runs cannot tell which inputs matter for " + conclusion.response
                            + ", because they leave nothing to measure the noise by. Repeat some runs, or ask for fewer terms.");
        } else if (result.blend().isPresent()) {
            return BlendConclusion.of(result);
        } else {
            conclusion.whatMatters();
            conclusion.whatDoesNot();
            conclusion.largestEffect();
            conclusion.bestLevels();
            result.stationaryPoint().ifPresent(conclusion::shape);
        }
        return List.copyOf(conclusion.sentences);
    }

    private void whatMatters() {
        List<TermEffect> certain =
                clear.stream().filter(effect -> rivals(effect).isEmpty()).toList();
        List<String> inputs = inputsOf(certain);
        List<String> hidden = result.masking().inputs().stream()
                .map(j -> domain.input(j).name())
                .filter(name -> !inputsOf(clear).contains(name))
                .toList();
        boolean nothingClear = clear.isEmpty() && result.jointlyActive().isEmpty();
        if (nothingClear) {
            sentences.add(withoutClearEffect(hidden));
        } else if (!inputs.isEmpty()) {
            sentences.add(
                    Words.list(inputs) + (inputs.size() == 1 ? " matters" : " matter") + " for " + response + ".");
        }
        List<TermEffect> interactions = certain.stream()
                .filter(effect -> effect.term().inputs().size() > 1)
                .toList();
        if (interactions.size() == 1) {
            sentences.add(Words.list(inputsOf(interactions)) + " interact: the effect of one depends on the "
                    + (interactions.get(0).term().inputs().size() > 2 ? "others." : "other."));
        } else if (!interactions.isEmpty()) {
            sentences.add(
                    "So do the interactions " + names(interactions) + ": the effect of one input depends on another.");
        }
        List<String> curved = inputsOf(certain.stream()
                .filter(effect ->
                        effect.term().hasPower() && effect.term().inputs().size() == 1)
                .toList());
        if (!curved.isEmpty()) {
            sentences.add((curved.size() == 1 ? "The effect of " : "The effects of ") + Words.list(curved)
                    + (curved.size() == 1 ? " is" : " are") + " curved.");
        }
        clear.stream().filter(effect -> !effect.likelyAliases().isEmpty()).forEach(this::ambiguity);
        if (!result.jointlyActive().isEmpty()) {
            sentences.add("At least one of "
                    + Words.list(result.jointlyActive().stream()
                            .map(term -> term.name(domain))
                            .toList()) + " matters for " + response + ", but these runs cannot tell which.");
        }
        List<TermEffect> weak = result.ranked().stream()
                .filter(effect -> effect.isActive() && !clear.contains(effect))
                .filter(effect -> effect.term().degree() > 1 || !inputs.contains(effect.name()))
                .filter(effect -> !hidden.containsAll(inputsOf(List.of(effect))))
                .toList();
        if (!nothingClear && !hidden.isEmpty()) {
            sentences.add(Words.list(hidden) + " may matter too; see the warning.");
        }
        if (!weak.isEmpty() && !(nothingClear && hidden.isEmpty() && result.isAnyEffectReal())) {
            sentences.add(namesOrAliases(weak) + " may matter, but among " + result.testCount()
                    + " tests noise alone often gives such a result.");
        }
    }

    private String withoutClearEffect(List<String> hidden) {
        if (!hidden.isEmpty()) {
            return Words.list(hidden) + (hidden.size() == 1 ? " probably matters for " : " probably matter for ")
                    + response + ", in a way that these tests miss; see the warning.";
        } else if (result.isAnyEffectReal()) {
            return "At least one of "
                    + namesOrAliases(result.ranked().stream()
                            .filter(TermEffect::isActive)
                            .toList()) + " matters for " + response
                    + ", but these runs are too few to be sure of each.";
        }
        String none = "No effect on " + response + " stands out clearly from the noise";
        if (result.masking().badRun().isPresent()) {
            return none + ", but one run looks wrong, and may hide them; see the warning.";
        }
        return none + "."
                + result.effects().stream()
                        .filter(effect -> effect.term().degree() == 1)
                        .flatMap(effect -> effect.test().flatMap(TermEffect.Significance::interval).stream())
                        .map(Interval::width)
                        .min(Comparator.naturalOrder())
                        .filter(width -> width > 0)
                        .map(width -> " One of less than about " + size(result, width / 2) + " could hide in it.")
                        .orElse("");
    }

    /** An effect on the scale of the analysis, to two digits. */
    static String size(EffectsResult result, double effect) {
        ResponseTransform transform = result.transform();
        Response response = result.domain().response();
        String factor = "a factor of " + Numbers.brief(1 + Numbers.round(Math.expm1(effect), 2));
        return switch (transform.scale()) {
            case AUTO, LINEAR -> Quantities.amount(response, Numbers.round(effect, 2)) + Quantities.unit(response);
            case LOG -> factor;
            case LOGIT -> factor + " in the odds";
            case SQRT, INVERSE ->
                Numbers.brief(Numbers.round(effect, 2)) + " in "
                        + transform.onScale().name();
        };
    }

    /** The aliases that are no less simple than the term, so that it cannot be named as the cause. */
    private static List<TermEffect.Alias> rivals(TermEffect effect) {
        return effect.aliases().stream()
                .filter(alias -> alias.degree() <= effect.term().degree())
                .toList();
    }

    private void ambiguity(TermEffect effect) {
        List<String> aliases =
                effect.likelyAliases().stream().map(TermEffect.Alias::name).toList();
        if (effect.isCurvature()) {
            double bend = effect.effect().orElseThrow();
            Response scaled = transform.onScale();
            sentences.add(scaled.name() + " is curved: at the centre it is " + Quantities.amount(scaled, Math.abs(bend))
                    + Quantities.unit(scaled)
                    + (bend < 0 ? " higher" : " lower")
                    + " than a plane through the corners. These runs cannot tell whether that is "
                    + Words.list(aliases, "or")
                    + "; axial runs would.");
        } else if (rivals(effect).isEmpty()) {
            sentences.add(
                    "The effect of " + effect.name() + " could also be that of " + Words.list(aliases, "or") + ".");
        } else {
            sentences.add("At least one of "
                    + Words.list(Stream.concat(Stream.of(effect.name()), aliases.stream())
                            .toList()) + " matters for " + response + ", but these runs cannot tell which.");
        }
    }

    private void whatDoesNot() {
        List<String> inert = new ArrayList<>();
        List<String> untested = new ArrayList<>();
        for (int j = 0; j < domain.size(); j++) {
            Term main = Term.of(j);
            String name = domain.input(j).name();
            List<TermEffect> own = result.effects().stream()
                    .filter(effect -> (effect.term().contains(main)
                                    && !effect.isCurvature()
                                    && (effect.term().degree() == 1
                                            || rivals(effect).isEmpty()))
                            || effect.aliases().stream()
                                    .anyMatch(alias -> alias.name().equals(name)))
                    .toList();
            if (own.stream().anyMatch(TermEffect::isActive)
                    || result.jointlyActive().contains(main)
                    || result.masking().inputs().contains(j)) {
                continue;
            }
            boolean tested =
                    own.isEmpty() ? result.selected() : own.get(0).test().isPresent();
            (tested ? inert : untested).add(name);
        }
        if (!inert.isEmpty() && result.effects().stream().anyMatch(TermEffect::isActive)) {
            boolean open = result.effects().stream()
                    .anyMatch(effect -> effect.isActive()
                            && effect.term().degree() > 1
                            && !rivals(effect).isEmpty());
            sentences.add((open ? "Apart from that, " : "") + Words.list(inert)
                    + (inert.size() == 1 ? " shows" : " show") + " no effect beyond the noise.");
        }
        if (!untested.isEmpty()) {
            sentences.add(Words.list(untested) + (untested.size() == 1 ? " is" : " are") + " not tested.");
        }
    }

    private void largestEffect() {
        clear.stream()
                .filter(effect -> effect.term().degree() == 1
                        && effect.effect().isPresent()
                        && rivals(effect).isEmpty())
                .max(Comparator.comparingDouble(
                        effect -> Math.abs(effect.effect().getAsDouble())))
                .ifPresent(effect -> {
                    int j = effect.term().inputs().get(0);
                    Factor input = domain.input(j);

                    sentences.add("Changing " + input.name() + " from "
                            + input.describe(result.coding().decode(j, -1)) + " to "
                            + input.describe(result.coding().decode(j, 1)) + Quantities.unit(input)
                            + change(effect)
                            + (result.effects().stream()
                                            .anyMatch(other -> other.isActive()
                                                    && other.term().inputs().size() > 1)
                                    ? " on average."
                                    : "."));
                });
    }

    /** What a main effect does to the response, in its own unit. */
    private String change(TermEffect main) {
        double effect = main.effect().orElseThrow();
        String start = (effect > 0 ? " raises " : " lowers ") + response;
        if (transform.isLinear()) {
            return start + " by " + Numbers.brief(Math.abs(effect)) + Quantities.unit(domain.response());
        } else if (transform.scale() == ModelScale.LOG) {
            return start
                    + (Math.abs(effect) < Math.log(2)
                            ? " by " + Numbers.brief(Numbers.round(100 * Math.abs(Math.expm1(effect)), 2)) + " %"
                            : " by a factor of " + Numbers.brief(Numbers.round(Math.exp(Math.abs(effect)), 3)));
        }
        double middle = result.centre()
                + result.effects().stream()
                        .filter(other -> other.isCurvature()
                                || other.term()
                                        .equals(Term.of(
                                                main.term().inputs().get(0),
                                                main.term().inputs().get(0))))
                        .mapToDouble(other -> other.effect().orElse(0))
                        .sum();
        double from = transform.fromScale(middle - effect / 2);
        double to = transform.fromScale(middle + effect / 2);
        return Double.isNaN(from + to)
                ? start
                : start + " from about " + amount(Numbers.round(from, 3)) + " to " + amount(Numbers.round(to, 3));
    }

    private boolean interacts(Term term) {
        return result.effects().stream()
                .anyMatch(effect -> effect.isActive()
                        && effect.term().contains(term)
                        && effect.term().inputs().size() > term.inputs().size());
    }

    private void bestLevels() {
        for (LevelMeans means : result.levelMeans()) {
            List<LevelMeans.Level> levels = means.levels();
            boolean named = clear.stream()
                    .anyMatch(effect ->
                            effect.term().equals(means.term()) && rivals(effect).isEmpty());
            if (named && levels.size() > 2 && !interacts(means.term())) {
                sentences.add(response + " is highest with "
                        + means.term().inputs().stream()
                                .map(j -> domain.input(j).name())
                                .collect(Collectors.joining(" / "))
                        + " = " + withEquals(means, levels.get(0)) + ", and lowest with "
                        + withEquals(means, levels.get(levels.size() - 1)) + ".");
            }
        }
    }

    /** The level, and those that the runs cannot tell from it. */
    static String withEquals(LevelMeans means, LevelMeans.Level level) {
        List<String> different = means.differentFrom(level.name());
        List<String> alike = means.levels().stream()
                .map(LevelMeans.Level::name)
                .filter(name -> !name.equals(level.name()) && !different.contains(name))
                .toList();
        String others = alike.size() > MAX_NAMED ? "one of " + alike.size() + " others" : Words.list(alike, "or");
        return level.name() + (alike.isEmpty() ? "" : " (or, within the noise, " + others + ")");
    }

    private void shape(StationaryPoint point) {
        if (!point.curved()) {
            return;
        }
        String place = Words.list(IntStream.range(0, point.inputs().size())
                .mapToObj(i -> {
                    Factor input = domain.input(point.inputs().get(i));
                    return input.name() + " = "
                            + input.describe(point.settings().get(i));
                })
                .toList());
        String kind = point.kind().name().toLowerCase(Locale.ROOT);
        String start = "The fitted quadratic has a " + kind;
        if (!point.fits()) {
            sentences.add("A quadratic does not follow these runs well, so it cannot locate the best settings.");
            return;
        }
        List<TermEffect> others = result.effects().stream()
                .filter(effect -> effect.isActive()
                        && !point.inputs().containsAll(effect.term().inputs()))
                .toList();
        List<String> partners = outside(
                point,
                others.stream()
                        .filter(effect -> !Collections.disjoint(effect.term().inputs(), point.inputs()))
                        .toList());
        if (!partners.isEmpty()) {
            sentences.add("Where the fitted quadratic turns depends on " + Words.list(partners)
                    + ". To find the best settings, fit a model and optimise it.");
            return;
        }
        boolean impossible =
                !(point.response() >= 0) && domain.response().range().low() >= 0;
        if (!point.inside()) {
            sentences.add(
                    start
                            + " outside the runs' ranges, where it is not to be trusted. Within them, the best settings lie at an edge.");
            return;
        }
        String sentence = switch (point.kind()) {
            case MAXIMUM, MINIMUM ->
                start + (impossible ? "" : " of " + amount(point.response())) + " at " + place + ".";
            case SADDLE ->
                start + " at " + place + ": it rises one way and falls another, so the best settings lie at an edge.";
            case RIDGE ->
                start + " through " + place
                        + (rises(point)
                                ? ": " + response + " keeps rising along it, so the best settings lie at an edge."
                                : ": settings along it give about the same " + response + ".");
        };
        sentences.add(sentence + (point.isKindCertain() ? "" : " Within the noise, its shape could be another."));
        if (result.path().isEmpty()) {
            sentences.add("The inputs did not vary independently, so check that there are runs near that point.");
        }
        if (!others.isEmpty()) {
            sentences.add("That holds on average over " + Words.list(outside(point, others))
                    + ", whose best setting gives a better result still.");
        }
    }

    /** The inputs of some effects that have no part in a stationary point. */
    private List<String> outside(StationaryPoint point, List<TermEffect> effects) {
        return inputsOf(effects).stream()
                .filter(name -> !point.inputs().contains(domain.indexOf(name)))
                .toList();
    }

    /** Whether the response changes along a ridge by more than a run's noise, or a count or the odds by a tenth, between the design's centre and its cube. */
    private boolean rises(StationaryPoint point) {
        double noise = Math.max(
                result.noise().residualSd().orElse(result.noise().dispersion().isPresent() ? Math.log(1.1) : 0),
                1e-9 * transform.onScale().range().width());
        return point.axes().stream().anyMatch(axis -> axis.flat() && axis.slope() > noise);
    }

    private List<String> inputsOf(List<TermEffect> effects) {
        return effects.stream()
                .flatMap(effect -> effect.term().inputs().stream())
                .distinct()
                .map(j -> domain.input(j).name())
                .toList();
    }

    private static String names(List<TermEffect> effects) {
        return Words.list(effects.stream().map(TermEffect::name).toList());
    }

    private static String namesOrAliases(List<TermEffect> effects) {
        return Words.list(effects.stream()
                .map(effect ->
                        effect.name() + (rivals(effect).isEmpty() || effect.isCurvature() ? "" : " (or an alias)"))
                .toList());
    }

    private String amount(double value) {
        return Quantities.amount(domain.response(), value) + Quantities.unit(domain.response());
    }
}
