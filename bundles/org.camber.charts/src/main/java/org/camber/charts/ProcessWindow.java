package org.camber.charts;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.design.LinearLimit;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Response;
import org.camber.core.shared.binding.ModelNames;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.region.ForbiddenCombination;
import org.camber.core.shared.region.SumLimit;
import org.camber.core.shared.text.Numbers;
import org.camber.doe.Study;
import org.camber.doe.Window;
import org.camber.doe.shared.ResponseScale;

/**
 * Limits on responses and on sums of inputs, and forbidden combinations, for a contour chart to show where all of them are met.
 *
 * @param box the sides of a box in which they hold throughout; empty if none is known
 * @param proved whether that is proved of the box
 */
public record ProcessWindow(
        List<Limit> limits, List<Sum> sums, List<Combination> forbidden, List<Side> box, boolean proved) {
    /** Sets no limits. */
    public static final ProcessWindow NONE = new ProcessWindow(List.of(), List.of(), List.of(), List.of(), false);

    public ProcessWindow {
        limits = List.copyOf(limits);
        sums = List.copyOf(sums);
        forbidden = List.copyOf(forbidden);
        box = List.copyOf(box);
    }

    /** What one model's response must keep to. */
    public record Limit(Model model, Interval allowed) {
        private ToDoubleFunction<InputSettings> margin() {
            ResponseScale scale = ResponseScale.of(model);
            return settings -> scale.margin(allowed, model.predict(settings.point(model.domain())));
        }
    }

    /** What a sum of these inputs must keep to. */
    public record Sum(List<Factor> inputs, LinearLimit limit) {
        private ToDoubleFunction<InputSettings> margin() {
            SumLimit sum = SumLimit.of(limit, inputs.stream().map(Factor::range).toList());
            return settings ->
                    sum.margin(inputs.stream().mapToDouble(settings::value).toArray());
        }
    }

    /** Conditions on these inputs that no setting may meet all at once. */
    public record Combination(List<Factor> inputs, String text) {
        private ToDoubleFunction<InputSettings> margin() {
            ForbiddenCombination combination = ForbiddenCombination.parse(text, inputs);
            return settings -> combination.margin(
                    inputs.stream().mapToDouble(settings::value).toArray());
        }
    }

    /** One input's range in the box; for a categorical one, the index of one of this factor's levels, or all of them. */
    public record Side(Factor input, Interval range) {}

    /** A study's limits on its models, and the window that was found for them. */
    public static ProcessWindow of(List<Model> models, Study study, Optional<Window> window) {
        List<Factor> inputs = study.inputs();
        return new ProcessWindow(
                study.limits().stream()
                        .flatMap(limit -> models.stream()
                                .filter(model ->
                                        model.domain().response().name().equals(limit.name()))
                                .map(model -> new Limit(model, limit.limits())))
                        .toList(),
                study.sums().stream().map(limit -> new Sum(inputs, limit)).toList(),
                study.forbidden().stream()
                        .map(text -> new Combination(inputs, text))
                        .toList(),
                window.stream()
                        .flatMap(found -> IntStream.range(0, inputs.size())
                                .mapToObj(
                                        j -> new Side(inputs.get(j), found.box().get(j))))
                        .toList(),
                window.filter(found -> found.verdict().isProved()).isPresent());
    }

    /** The settings in the middle of the box, where a chart cuts it. */
    public InputSettings middle(InputSettings start) {
        InputSettings settings = start;
        for (Side side : box) {
            settings = settings.with(
                    side.input(),
                    side.input() instanceof Factor.Categorical
                            ? side.range().low()
                            : side.range().clamp(Numbers.round(side.range().at(0.5), 6)));
        }
        for (Domain domain :
                limits.stream().map(limit -> limit.model().domain()).toList()) {
            Optional<Components> mixture = FeasibleRegion.of(domain).mixture().filter(any -> !box.isEmpty());
            if (mixture.isPresent()) {
                double[] blend = mixture.get()
                        .between(settings.point(domain), sides(domain))
                        .orElse(settings.point(domain));
                for (int j : mixture.get().inputs()) {
                    settings = settings.with(domain.input(j), blend[j]);
                }
            }
        }
        return settings;
    }

    /** The box's side in a model's input, whose levels may be others than those of the side's. */
    public Optional<Interval> side(Factor input) {
        return box.stream()
                .filter(side -> side.input().name().equals(input.name()))
                .findFirst()
                .flatMap(side -> input instanceof Factor.Categorical
                                && !side.range().isPoint()
                        ? Optional.of(input.range())
                        : input instanceof Factor.Categorical factor
                                ? IntStream.of(factor.levels()
                                                .indexOf(side.input()
                                                        .describe(side.range().low())))
                                        .filter(level -> level >= 0)
                                        .mapToObj(Interval::point)
                                        .findFirst()
                                : Optional.of(side.range()));
    }

    /** The {@link #side} in each input of a domain, and no bound where it has none. */
    public List<Interval> sides(Domain domain) {
        return domain.inputs().stream()
                .map(input -> side(input).orElse(Interval.ALL))
                .toList();
    }

    /** Whether it may be shown over a model's contours: not if it limits another model of the response, or another process. */
    public boolean suits(Model model) {
        Response response = model.domain().response();
        return limits.stream()
                        .flatMap(limit -> limit.model().domain().inputs().stream())
                        .anyMatch(input -> model.domain().indexOf(input.name()) >= 0)
                && limits.stream()
                        .map(Limit::model)
                        .allMatch(limited -> limited.equals(model)
                                || !ModelNames.same(limited.domain().response(), limited, response, model));
    }

    /** The least margin that any limit leaves at some settings, and at most 1. It is negative where one is broken. */
    public ToDoubleFunction<InputSettings> leastMargin() {
        List<ToDoubleFunction<InputSettings>> margins = Stream.of(
                        limits.stream().map(Limit::margin),
                        sums.stream().map(Sum::margin),
                        forbidden.stream().map(Combination::margin))
                .flatMap(each -> each)
                .toList();
        return settings -> margins.stream()
                .mapToDouble(margin -> margin.applyAsDouble(settings))
                .reduce(1, Math::min);
    }
}
