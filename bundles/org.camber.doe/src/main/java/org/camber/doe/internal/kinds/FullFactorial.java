package org.camber.doe.internal.kinds;

import java.util.List;
import java.util.Set;
import org.camber.core.Progress;
import org.camber.core.design.DesignCapability;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.fit.Option;
import org.camber.doe.internal.plan.WholePlots;

/** Every combination of the factors' levels, with the first factor changing fastest. */
public final class FullFactorial extends BuiltInDesignKind {
    public FullFactorial() {
        super(
                "factorial",
                "Full factorial",
                "Every combination of the factors' levels, so that no effect is mixed up with another.");
    }

    @Override
    public List<Option> options() {
        return List.of(FactorialCrossing.levels());
    }

    @Override
    public Set<DesignCapability> capabilities() {
        return Set.of(DesignCapability.WHOLE_PLOTS);
    }

    @Override
    public Layout generate(DesignRequest request, Progress progress) {
        int factors = request.factors().size();
        FactorialCrossing crossing = new FactorialCrossing(request, List.of());
        int runs = size(request, List.of(crossing.runs(1)), crossing.runs(1));
        Layout.Order model =
                crossing.supported(runs > 1 << factors ? Layout.Order.QUADRATIC : Layout.Order.INTERACTIONS);
        return WholePlots.split(
                Layout.of(crossing.description(), crossing.cross(List.of(new double[factors])), model),
                request,
                progress);
    }
}
