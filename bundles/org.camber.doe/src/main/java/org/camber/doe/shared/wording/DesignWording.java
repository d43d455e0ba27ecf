package org.camber.doe.shared.wording;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.design.DesignFactor;
import org.camber.core.model.Factor;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Phrases;
import org.camber.core.shared.text.Words;
import org.camber.doe.Design;

/** Words a design's figures. */
public final class DesignWording {
    private DesignWording() {}

    /** A line on what the design is, and one on how well it determines a model. */
    public static List<String> summary(Design design) {
        return List.of(
                Words.count(design.table().rowCount(), "run") + ": " + design.description() + ".",
                design.efficiency()
                        .map(DesignWording::efficiency)
                        .orElse("These runs cannot tell all main effects apart."));
    }

    private static String efficiency(Design.Efficiency found) {
        return "For " + found.modelName() + " of " + found.terms()
                + " terms: D-efficiency "
                + Math.round(100 * found.d()) + " %, G-efficiency " + Math.round(100 * found.g())
                + " %, average variance "
                + Numbers.exact(Numbers.round(found.averageVariance(), 3)) + ".";
    }

    /** A factor as one would state it: {@code T=480..560 step 5}. */
    public static String factor(DesignFactor factor) {
        String values = levels(factor)
                .orElseGet(() -> Numbers.exact(factor.range().low()) + ".."
                        + Numbers.exact(factor.range().high())
                        + (factor.step() > 0 ? " step " + Numbers.exact(factor.step()) : ""));
        return factor.name() + "=" + values + (factor.logarithmic() ? " log" : "");
    }

    /** A factor's levels with commas between them, as {@link DesignFactor#parse} reads them, unless it has a range. */
    public static Optional<String> levels(DesignFactor factor) {
        Stream<String> levels = factor.factor() instanceof Factor.Categorical categorical
                ? categorical.levels().stream()
                        .map(level -> level.matches(Phrases.NUMBER) ? '"' + level + '"' : Phrases.quoted(level))
                : factor.levels().stream().map(Numbers::exact);
        return Optional.of(levels.collect(Collectors.joining(","))).filter(text -> !text.isEmpty());
    }

    /** The design's notes, and the effects that it cannot tell apart. */
    public static List<String> notes(Design design) {
        return Stream.concat(design.notes().stream(), design.aliases().stream().map(chain -> "Aliased: " + chain))
                .toList();
    }
}
