package org.camber.core.shared.region;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.camber.core.model.Experiment;
import org.camber.core.model.Region;
import org.camber.core.rules.Condition;
import org.camber.core.shared.syntax.RuleSyntax;
import org.camber.core.shared.text.LinearLimitText;

/** The columns of which an experiment's mixture and region speak. */
public final class RegionNames {

    private RegionNames() {}

    /** The names in a region's limits and combinations, as they are written. */
    public static Stream<String> inLimits(Region region) {
        return Stream.concat(
                region.limits().stream()
                        .flatMap(text -> LinearLimitText.parse(text).terms().stream())
                        .map(LinearLimitText.Term::name),
                region.forbidden().stream()
                        .flatMap(text -> Condition.parse(text).stream())
                        .map(Condition::name));
    }

    /** The stated components, and the names in the limits and combinations. */
    public static Stream<String> inMixtureOrLimits(Experiment stated) {
        return Stream.concat(
                stated.deniesMixture() ? Stream.empty() : stated.mixture().stream(), inLimits(stated.region()));
    }

    /** The names that have a step, a list of values or a logarithmic scale. */
    public static Stream<String> inSettings(Region region) {
        return Stream.of(region.steps().keySet(), region.values().keySet(), region.logarithmic())
                .flatMap(Collection::stream);
    }

    /** The same mixture and region under other names. Steps, values and scales whose new name is the empty string are dropped. */
    public static Experiment renamed(Experiment stated, UnaryOperator<String> rename) {
        Region old = stated.region();
        Region region = Region.BOX;
        for (String text : old.limits()) {
            LinearLimitText read = LinearLimitText.parse(text);
            region = region.withLimit(
                    read.renamed(rename).equals(read)
                            ? text
                            : read.renamed(rename).toString());
        }
        for (String text : old.forbidden()) {
            region = region.withForbidden(RuleSyntax.renameInConditions(text, rename));
        }
        for (Map.Entry<String, Double> step : old.steps().entrySet()) {
            String name = rename.apply(step.getKey());
            region = name.isEmpty() ? region : region.withStep(name, step.getValue());
        }
        for (Map.Entry<String, List<Double>> values : old.values().entrySet()) {
            String name = rename.apply(values.getKey());
            region = name.isEmpty() ? region : region.withValues(name, values.getValue());
        }
        for (String input : old.logarithmic()) {
            String name = rename.apply(input);
            region = name.isEmpty() ? region : region.withLogarithmic(name);
        }
        return stated.withRegion(region)
                .withMixture(
                        stated.deniesMixture()
                                ? stated.mixture()
                                : stated.mixture().stream().map(rename).toList());
    }
}
