package org.camber.ui.models.internal.views;

import java.util.List;
import java.util.function.Supplier;
import org.camber.charts.Chart;
import org.camber.charts.InputSettings;
import org.camber.charts.LabelledModel;
import org.camber.charts.ModelCharts;
import org.camber.core.fit.Predictions;
import org.camber.core.model.Model;
import org.camber.ui.widgets.Widgets;
import org.eclipse.swt.widgets.Composite;

/** The models over one input, on top of each other; or one model along each component of its mixture. */
public final class CurveView extends ModelView {
    private final AxisChoice axes = new AxisChoice("Over");

    private boolean trace = true;

    private boolean suitsTrace() {
        return shownModels().size() == 1 && ModelCharts.suitsTernary(model());
    }

    @Override
    protected List<?> controlled() {
        return List.of(super.controlled(), suitsTrace(), trace);
    }

    @Override
    protected boolean showsSeveral() {
        return true;
    }

    @Override
    protected void controls(Composite side) {
        if (suitsTrace()) {
            Widgets.check(side, "Trace plot", trace, on -> {
                        trace = on;
                        Widgets.later(side, this::redraw);
                    })
                    .setToolTipText("Show a curve for each component, in place of one input");
        }
        if (!(trace && suitsTrace())) {
            axes.controls(side, model().domain(), this::redraw);
        }
        settingFields(side);
    }

    @Override
    protected Supplier<Chart> chart(InputSettings settings) {
        if (trace && suitsTrace()) {
            Model model = model();
            return () -> ModelCharts.trace(model, settings);
        }
        List<LabelledModel> models = shownModels().stream()
                .map(shownModel -> new LabelledModel(ModelSelection.name(shownModel.file()), shownModel.model()))
                .toList();
        Supplier<List<String>> names = axes.of(model());
        return () -> ModelCharts.curve(models, settings, names.get(), Predictions.Band.MEAN);
    }
}
