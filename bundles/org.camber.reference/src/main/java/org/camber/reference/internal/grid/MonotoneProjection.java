package org.camber.reference.internal.grid;

import com.google.gson.JsonObject;
import java.util.List;
import org.camber.core.Progress;
import org.camber.core.fit.Method;
import org.camber.core.model.Domain;
import org.camber.core.model.Options;
import org.camber.core.model.Requirement;
import org.camber.core.model.Surface;
import org.camber.core.shared.json.Json;
import org.camber.core.shared.text.Remarks;

/**
 * The monotone projection of Lin and Dunson, computed on a grid as in von Kurnatowski et al., arXiv:2010.15955: the
 * monotone step function that is nearest to a reference model in least squares. A trend may hold in part of the domain.
 */
public final class MonotoneProjection extends Monotonisation {
    /** A projection that can start from any of these methods, and by default from the first. */
    public MonotoneProjection(List<Method> references) {
        super(references);
    }

    @Override
    public String id() {
        return "projection";
    }

    @Override
    public String label() {
        return "Nearest steps";
    }

    @Override
    public String whenToUse() {
        return "For comparison: another method's model, forced into steps that follow your trends.";
    }

    @Override
    public String description() {
        return "The monotone step function that is nearest to another method's model.";
    }

    @Override
    RequiredTrends requiredTrends(List<Requirement> requirements, RegularGrid grid) {
        return RequiredTrends.of(requirements, grid, trend -> true);
    }

    @Override
    Surface surface(
            Sampled sampled, RequiredTrends requiredTrends, Options options, Remarks remarks, Progress progress) {
        return sampled.monotonised(requiredTrends, IsotonicRegression::project, progress);
    }

    @Override
    public Surface read(JsonObject json, Domain domain) {
        Json keys = new Json(json);
        return ShiftedSurface.read(StepFunction.read(keys, domain), keys, domain);
    }
}
