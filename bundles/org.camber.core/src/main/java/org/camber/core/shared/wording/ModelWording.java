package org.camber.core.shared.wording;

import java.util.List;
import java.util.stream.Stream;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Surface;
import org.camber.core.shared.link.LinkedExpansion;
import org.camber.core.shared.text.Words;

/** Says what a model is. */
public final class ModelWording {
    private ModelWording() {}

    /** "auto: polynomial of degree 3, 10 terms, in the logarithm of y". */
    public static String method(Model model) {
        Surface surface = model.surface();
        // The description names a floor or ceiling of its own.
        boolean described = LinkedExpansion.of(surface)
                .filter(polynomial -> polynomial.origin().orElse(0) != 0)
                .isPresent();
        List<String> logarithms = surface.logarithms().stream()
                .filter(name ->
                        !described || !name.equals(model.domain().response().name()))
                .toList();
        return model.recipe().method() + ": " + surface.description() + ", " + Words.count(surface.terms(), "term")
                + (logarithms.isEmpty() ? "" : ", in the logarithm of " + Words.list(logarithms));
    }

    /** The values that an input takes: "1 to 5", or "A, B or C". */
    public static String extent(Factor input) {
        return input instanceof Factor.Categorical categorical
                ? Words.list(categorical.levels(), "or")
                : Quantities.span(input.range());
    }

    /** What Camber decided in the fit, and what the proof cost. */
    public static List<String> notes(Model model) {
        return Stream.concat(
                        model.notes().stream(),
                        QualityWording.marginCost(model.trace().marginCost()).stream())
                .toList();
    }
}
