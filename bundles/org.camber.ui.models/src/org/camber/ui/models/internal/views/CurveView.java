package org.camber.ui.models.internal.views;

import java.util.List;
import java.util.function.Supplier;
import org.camber.charts.Chart;
import org.camber.charts.InputSettings;
import org.camber.charts.LabelledModel;
import org.camber.charts.ModelCharts;
import org.camber.core.fit.Predictions;
import org.eclipse.swt.widgets.Composite;

/** The models over one input, on top of each other. */
public final class CurveView extends ModelView {
    private final AxisChoice axes = new AxisChoice("Over");

    @Override
    protected boolean showsSeveral() {
        return true;
    }

    @Override
    protected void controls(Composite side) {
        axes.controls(side, model().domain(), this::redraw);
        settingFields(side);
    }

    @Override
    protected Supplier<Chart> chart(InputSettings settings) {
        List<LabelledModel> models = shownModels().stream()
                .map(shownModel -> new LabelledModel(ModelSelection.name(shownModel.file()), shownModel.model()))
                .toList();
        Supplier<List<String>> names = axes.of(model());
        return () -> ModelCharts.curve(models, settings, names.get(), Predictions.Band.MEAN);
    }
}
