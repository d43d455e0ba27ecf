package org.camber.core.shared.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.model.Mixture;
import org.camber.core.model.Region;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;

/** Says where a model's runs can be made. */
public final class RegionWording {

    private RegionWording() {}

    /** What cuts the box, one part a line: "a + b + c = 1", "a + 2*b &lt;= 1", "never tool = "A" and speed &gt; 150". */
    public static List<String> cuts(Region region) {
        return Stream.of(
                        region.mixture().stream().map(Mixture::toString),
                        region.limits().stream(),
                        region.forbidden().stream().map(RegionWording::never))
                .flatMap(lines -> lines)
                .toList();
    }

    /** The line for a forbidden combination. */
    public static String never(String combination) {
        return "never " + combination;
    }

    /** The cuts, and then the steps, allowed values and logarithmic scales. */
    public static List<String> parts(Region region) {
        List<String> parts = new ArrayList<>(cuts(region));
        region.steps().forEach((input, step) -> parts.add(input + " in steps of " + Numbers.exact(step)));
        region.values()
                .forEach((input, values) -> parts.add(input + " only at "
                        + Words.list(values.stream().map(Numbers::exact).toList(), "or")));
        region.logarithmic().forEach(input -> parts.add(input + " on a logarithmic scale"));
        return parts;
    }

    /**
     * A clause for settings that lie outside a region.
     *
     * @param broken the text of the sum, limit or combination that shuts them out
     */
    public static String breach(Region region, String broken) {
        return "the settings "
                + (region.forbidden().contains(broken)
                        ? "have the forbidden combination "
                        : region.limits().contains(broken) ? "break the limit " : "miss the sum ")
                + broken;
    }

    /** What sensitivities mean where inputs cannot move freely. */
    public static Optional<String> sensitivity(Region region) {
        if (!region.cutsBox()) {
            return Optional.empty();
        }
        return Optional.of((region.mixture().isPresent()
                        ? "A component moves with the others in proportion"
                        : "Each input moves only as far as the region allows")
                + ", so the shares need not add up to 100 %.");
    }
}
