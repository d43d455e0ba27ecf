package org.camber.doe.internal.kinds;

import java.util.List;
import org.camber.core.Progress;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.region.SobolPoints;

/** The first points of Sobol's sequence, shifted by the seed. More runs with the same seed extend the same design. */
public final class SobolDesign extends BuiltInDesignKind {
    public SobolDesign() {
        super("sobol", "Sobol", "Fills the region evenly, and can be extended run by run.");
    }

    @Override
    public Layout generate(DesignRequest request, Progress progress) {
        List<SettableValues> settables = SettableValues.of(request.factors());
        int runs = request.runs().orElse(2 * Integer.highestOneBit(8 * settables.size() - 1));
        List<double[]> points = SobolPoints.sobol(runs, settables.size(), request.seed()).stream()
                .map(unit -> SettableValues.rounded(settables, unit, 4))
                .toList();
        return Layout.of("Sobol sequence", points, LatinHypercube.model(request, runs));
    }
}
