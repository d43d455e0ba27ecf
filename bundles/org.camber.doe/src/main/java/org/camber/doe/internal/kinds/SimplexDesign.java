package org.camber.doe.internal.kinds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.design.DesignCapability;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.shared.region.PseudoComponents;
import org.camber.core.shared.text.Numbers;
import org.camber.doe.internal.plan.Blends;
import org.camber.doe.internal.plan.WholePlots;

/** A design of blends on the whole simplex of a mixture's {@link PseudoComponents}, crossed with a factorial in any other factors. */
abstract class SimplexDesign extends BuiltInDesignKind {
    SimplexDesign(String id, String label, String description) {
        super(id, label, description);
    }

    @Override
    public final Set<DesignCapability> capabilities() {
        return Set.of(DesignCapability.MIXTURES, DesignCapability.WHOLE_PLOTS);
    }

    /**
     * The blends.
     *
     * @param shares each blend's pseudo-components, which add up to 1
     * @param model the polynomial that they are made for
     */
    record Shares(String description, List<double[]> shares, Layout.Order model) {}

    /** Places the blends of so many components. */
    abstract Shares place(DesignRequest request, int components, FactorialCrossing crossing);

    @Override
    public final Layout generate(DesignRequest request, Progress progress) {
        PseudoComponents pseudo = Blends.pseudoComponents(request)
                .orElseThrow(() -> new InputException("The design " + id()
                        + " is for a mixture. Say which factors are its components, or take another design."));
        List<Integer> components = pseudo.components().inputs();
        for (int j : components) {
            DesignFactor factor = request.factors().get(j);
            if (pseudo.span(j).high() > factor.range().high() + 1e-9 * pseudo.width()) {
                throw new InputException("The design " + id() + " needs a blend with " + factor.name() + " = "
                        + Numbers.within(pseudo.span(j).high(), pseudo.width()) + ", beyond its upper bound of "
                        + Numbers.exact(factor.range().high())
                        + ". Raise that bound, or take extreme-vertices or i-optimal, which stay within any bounds.");
            }
        }
        FactorialCrossing crossing = new FactorialCrossing(request, components);
        Shares placed = place(request, components.size(), crossing);
        List<double[]> blends = new ArrayList<>();
        for (double[] shares : placed.shares()) {
            double[] blend = new double[request.factors().size()];
            for (int k = 0; k < shares.length; k++) {
                blend[components.get(k)] = pseudo.span(components.get(k)).at(shares[k]);
            }
            blends.add(blend);
        }
        String description = placed.description() + (pseudo.areProportions() ? "" : " above the lower bounds");
        return WholePlots.split(
                Layout.of(crossing.describe(description), crossing.cross(blends), crossing.supported(placed.model())),
                request,
                progress);
    }

    /** In the textbooks' order: pure components first, then blends of two, and so on. */
    static List<double[]> inStandardOrder(List<double[]> shares) {
        return shares.stream()
                .sorted(Comparator.<double[]>comparingLong(blend ->
                                Arrays.stream(blend).filter(share -> share > 0).count())
                        .thenComparing((first, second) -> Arrays.compare(second, first)))
                .toList();
    }
}
