package org.camber.charts;

import java.util.List;
import java.util.function.Function;
import org.camber.charts.internal.draw.MessageChart;
import org.camber.charts.internal.effects.EffectSizes;
import org.camber.charts.internal.effects.HalfNormalPlot;
import org.camber.charts.internal.effects.ParetoChart;
import org.camber.effects.analysis.EffectsResult;
import org.camber.effects.analysis.TermEffect;

/**
 * Charts of which inputs matter. They can also show terms that are left out of the model, each with the effect that it
 * would have if it were taken in.
 */
public final class EffectsCharts {
    private EffectsCharts() {}

    /** A bar for each term, the most significant first, against the line beyond which a term is active. */
    public static Chart pareto(EffectsResult result) {
        return pareto(result, List.of());
    }

    public static Chart pareto(EffectsResult result, List<TermEffect> leftOut) {
        return chart(result, leftOut, ParetoChart::new);
    }

    /** The same sizes against the quantiles that noise alone would give. */
    public static Chart halfNormal(EffectsResult result) {
        return halfNormal(result, List.of());
    }

    public static Chart halfNormal(EffectsResult result, List<TermEffect> leftOut) {
        return chart(
                result,
                leftOut,
                sizes -> sizes.measured().size() < 2
                        ? new MessageChart("A half-normal plot compares effects, so it needs at least two.")
                        : new HalfNormalPlot(sizes));
    }

    private static Chart chart(EffectsResult result, List<TermEffect> leftOut, Function<EffectSizes, Chart> chart) {
        EffectSizes sizes = new EffectSizes(result, leftOut);
        if (sizes.all().isEmpty()) {
            return new MessageChart("No term stands out from the noise, so there is no effect to draw.");
        }
        return sizes.measured().isEmpty()
                ? new MessageChart("These runs give no measure of the noise, so the terms cannot be compared.")
                : chart.apply(sizes);
    }
}
