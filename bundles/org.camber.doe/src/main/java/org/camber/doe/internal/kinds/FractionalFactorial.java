package org.camber.doe.internal.kinds;

import java.util.List;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.fit.Option;
import org.camber.core.shared.text.Names;

/** A two-level fraction: from the user's generators, or of minimum aberration and by default the smallest of resolution IV or more. */
public final class FractionalFactorial extends BuiltInDesignKind {
    public FractionalFactorial() {
        super(
                "fractional",
                "Fractional factorial",
                "A part of the two-level factorial that mixes up as few effects as its size allows.");
    }

    private static Option.Text generators() {
        return Option.Text.named("generators", "Generators")
                .withDescription(
                        "Your own choice of the fraction: each further factor as a product of the others, as in D=A*B, E=-A*C.")
                .withDefault("the best ones");
    }

    @Override
    public List<Option> options() {
        return List.of(generators());
    }

    @Override
    public Layout generate(DesignRequest request, Progress progress) {
        int factors = request.factors().size();
        requireFactors(factors, "factors", 2, RegularFraction.MAX_FACTORS, "factorial", "plackett-burman");
        requireTwoLevels(request);
        FractionGenerators generators = generators()
                .in(request.options())
                .map(text -> stated(text, request))
                .orElseGet(() -> searched(request, progress));
        List<double[]> coded = generators.points();
        List<double[]> points = decode(request, coded);
        if (generators.texts().isEmpty()) {
            return Layout.of("2^" + factors + " factorial", points, Layout.Order.INTERACTIONS);
        }
        int resolution = generators.fraction().resolution().orElseThrow();
        String description = "2^(" + factors + "-" + generators.texts().size() + ") fraction of resolution "
                + List.of("III", "IV", "V", "VI", "VII", "VIII").get(resolution - 3);
        return Layout.of(description, points, resolution >= 5 ? Layout.Order.INTERACTIONS : Layout.Order.LINEAR)
                .withAliases(resolution, new TwoFactorAliases(generators.names(), coded).chains())
                .withNotes(List.of("Generators: " + String.join(", ", generators.texts()) + "."));
    }

    private static FractionGenerators stated(String text, DesignRequest request) {
        FractionGenerators generators = FractionGenerators.parse(text, request.factors());
        int runs = request.runs().orElse(generators.runs());
        if (runs != generators.runs()) {
            throw new InputException("These generators give " + generators.runs() + " runs, not " + runs
                    + ". Leave the number of runs open; each generator halves it.");
        }
        return generators;
    }

    private FractionGenerators searched(DesignRequest request, Progress progress) {
        int factors = request.factors().size();
        List<Integer> sizes = RegularFraction.sizes(factors);
        int runs = size(
                request,
                sizes,
                sizes.stream().filter(size -> size >= 2 * factors).findFirst().orElseThrow());
        return FractionGenerators.of(
                Names.of(request.factors()), RegularFraction.ofMinimumAberration(factors, runs, progress));
    }
}
