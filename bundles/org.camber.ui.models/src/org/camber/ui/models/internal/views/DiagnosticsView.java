package org.camber.ui.models.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.camber.charts.Chart;
import org.camber.charts.InputSettings;
import org.camber.charts.ModelCharts;
import org.camber.charts.QualityCharts;
import org.camber.core.fit.Diagnostics;
import org.camber.core.model.Model;
import org.camber.platform.projects.ModelAnalyses;
import org.eclipse.swt.widgets.Composite;

/** How well a model follows its runs, what drives it, and how the solver came to it. */
public final class DiagnosticsView extends ModelView {
    private record Kind(String label, BiFunction<Model, Optional<Diagnostics>, Chart> chart) {}

    private static final List<Kind> KINDS = List.of(
            new Kind("Predicted, measured", QualityCharts::fit),
            new Kind("Residuals", QualityCharts::residuals),
            new Kind("Normal plot", QualityCharts::normal),
            new Kind(
                    "Sensitivity",
                    (model, found) -> found.isPresent()
                            ? QualityCharts.shares(model, found)
                            : ModelCharts.sentence("The sensitivities come with the cross-validation.")),
            new Kind("Solver's convergence", (model, found) -> QualityCharts.convergence(model)));

    private int kind;

    @Override
    protected ModelAnalyses.Depth depth() {
        return ModelAnalyses.Depth.QUALITY;
    }

    @Override
    protected void controls(Composite side) {
        options(side, KINDS.stream().map(Kind::label).toList(), kind, index -> {
            kind = index;
            redraw();
        });
    }

    @Override
    protected Supplier<Chart> chart(InputSettings settings) {
        ShownModel shownModel = shownModels().get(0);
        Kind chosen = KINDS.get(kind);
        return () -> chosen.chart()
                .apply(shownModel.model(), shownModel.state().analyses().diagnostics());
    }
}
