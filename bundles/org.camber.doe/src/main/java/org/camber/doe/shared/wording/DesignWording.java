package org.camber.doe.shared.wording;

import java.util.List;
import java.util.stream.Stream;
import org.camber.core.shared.text.Numbers;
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

    /** The design's notes, and the effects that it cannot tell apart. */
    public static List<String> notes(Design design) {
        return Stream.concat(design.notes().stream(), design.aliases().stream().map(chain -> "Aliased: " + chain))
                .toList();
    }
}
