package org.camber.doe.internal.kinds;

import java.util.List;
import org.camber.core.Progress;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.shared.text.Names;

/** A two-level fraction of minimum aberration; by default the smallest of resolution IV or more. */
public final class FractionalFactorial extends BuiltInDesignKind {
    public FractionalFactorial() {
        super(
                "fractional",
                "Fractional factorial",
                "A part of the two-level factorial that mixes up as few effects as its size allows.");
    }

    @Override
    public Layout generate(DesignRequest request, Progress progress) {
        int factors = request.factors().size();
        requireFactors(factors, "factors", 2, RegularFraction.MAX_FACTORS, "factorial", "plackett-burman");
        requireTwoLevels(request);
        List<Integer> sizes = RegularFraction.sizes(factors);
        int runs = size(
                request,
                sizes,
                sizes.stream().filter(size -> size >= 2 * factors).findFirst().orElseThrow());
        RegularFraction fraction = RegularFraction.ofMinimumAberration(factors, runs, progress);
        List<double[]> points = decode(request, fraction.points());
        if (fraction.resolution().isEmpty()) {
            return Layout.of("2^" + factors + " factorial", points, Layout.Order.INTERACTIONS);
        }
        int resolution = fraction.resolution().getAsInt();
        List<String> names = Names.of(request.factors());
        String description = "2^(" + factors + "-" + fraction.generators(names).size() + ") fraction of resolution "
                + List.of("III", "IV", "V", "VI", "VII", "VIII").get(resolution - 3);
        return Layout.of(description, points, resolution >= 5 ? Layout.Order.INTERACTIONS : Layout.Order.LINEAR)
                .withAliases(resolution, fraction.aliases(names))
                .withNotes(List.of("Generators: " + String.join(", ", fraction.generators(names)) + "."));
    }
}
