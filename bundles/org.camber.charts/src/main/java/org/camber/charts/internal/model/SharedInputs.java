package org.camber.charts.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.charts.InputSettings;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.LogarithmicRange;
import org.camber.charts.internal.draw.RunMarks;
import org.camber.charts.internal.draw.Tooltips;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;

/** The inputs of several models together, matched by name and kind, and one set of settings for them all. */
final class SharedInputs {
    private final List<Factor> inputs = new ArrayList<>();
    private final InputSettings settings;
    private final List<Model> models;

    SharedInputs(List<Model> models, InputSettings given) {
        this.models = List.copyOf(models);
        models.forEach(model -> model.domain().inputs().forEach(this::add));
        InputSettings inside = given.within(models.stream().map(Model::domain).toList());
        InputSettings complete = inside;
        for (Factor input : inputs) {
            // The middle of several ranges together may lie in none of them, so the first model's counts.
            Factor first = models.stream()
                    .flatMap(model -> model.domain().inputs().stream())
                    .filter(each -> isSame(each, input))
                    .findFirst()
                    .orElseThrow();
            complete = complete.with(input, inside.value(input instanceof Factor.Numeric ? first : input));
        }
        settings = complete;
    }

    /** Each with the ranges, or the levels, of all models that have it. */
    List<Factor> inputs() {
        return Collections.unmodifiableList(inputs);
    }

    /** With a value for every input, so that models with different ranges are held at the same place. */
    InputSettings settings() {
        return settings;
    }

    /** A setting at a level that a model was not fitted with, if there is one. That model can predict nothing. */
    Optional<String> unknownTo(Model model) {
        return inputs.stream()
                .filter(input -> {
                    int j = indexIn(model.domain(), input);
                    return j >= 0
                            && Double.isNaN(translate(
                                    settings.value(input), input, model.domain().input(j)));
                })
                .map(input -> Tooltips.of(input, settings.value(input)))
                .findFirst();
    }

    /** The index of the domain's input of the same name and kind, or -1. */
    static int indexIn(Domain domain, Factor input) {
        int index = domain.indexOf(input.name());
        return index >= 0 && isSame(domain.input(index), input) ? index : -1;
    }

    /** A value of one input as another of the same name and kind has it; NaN if that lacks the level. */
    static double translate(double value, Factor from, Factor to) {
        if (to instanceof Factor.Categorical factor) {
            int level = factor.levels().indexOf(from.describe(value));
            return level < 0 ? Double.NaN : level;
        }
        return value;
    }

    /** Runs of one model over an axis that several share. */
    static RunMarks translate(RunMarks runs, Factor from, Factor to) {
        return new RunMarks(
                runs.size(),
                i -> translate(runs.x().applyAsDouble(i), from, to),
                runs.y(),
                runs.line(),
                runs.mark(),
                runs.tip());
    }

    /** An input's axis: it reaches as far as the setting, and leaves room for marks at its ends. */
    AxisScale scale(Factor input) {
        Interval shown = input.range().hull(Interval.point(settings.value(input)));
        return input instanceof Factor.Categorical factor
                ? AxisScale.ofLevels(factor.label(), factor.levels())
                : AxisScale.padded(input.label(), shown)
                        .or(LogarithmicRange.ofInput(models, input, shown).map(LogarithmicRange::padded));
    }

    private static boolean isSame(Factor a, Factor b) {
        return a.name().equals(b.name()) && (a instanceof Factor.Numeric) == (b instanceof Factor.Numeric);
    }

    private void add(Factor input) {
        for (int i = 0; i < inputs.size(); i++) {
            Factor known = inputs.get(i);
            if (isSame(known, input)) {
                if (!known.unit().isEmpty()
                        && !input.unit().isEmpty()
                        && !known.unit().equals(input.unit())) {
                    throw new InputException("One model takes " + input.name() + " in " + known.unit()
                            + " and another in " + input.unit() + ", so they cannot share a chart.");
                }
                inputs.set(
                        i,
                        known instanceof Factor.Categorical old && input instanceof Factor.Categorical added
                                ? new Factor.Categorical(
                                        old.name(),
                                        old.unit(),
                                        Stream.concat(old.levels().stream(), added.levels().stream())
                                                .distinct()
                                                .toList(),
                                        List.of())
                                : new Factor.Numeric(
                                        known.name(),
                                        known.unit(),
                                        known.range().hull(input.range())));
                return;
            }
        }
        inputs.add(input);
    }
}
