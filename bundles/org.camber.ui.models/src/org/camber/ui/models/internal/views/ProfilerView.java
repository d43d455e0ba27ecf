package org.camber.ui.models.internal.views;

import java.util.List;
import java.util.function.Supplier;
import org.camber.charts.Chart;
import org.camber.charts.InputSettings;
import org.camber.charts.ModelCharts;
import org.camber.core.fit.Predictions;
import org.camber.core.model.Model;
import org.camber.ui.widgets.Widgets;
import org.eclipse.swt.widgets.Composite;

/** A panel for each input and a row for each model. Dragging a setting in one panel moves all the others. */
public final class ProfilerView extends ModelView {

    private Predictions.Band band = Predictions.Band.MEAN;

    @Override
    protected boolean showsSeveral() {
        return true;
    }

    @Override
    protected void controls(Composite side) {
        settingFields(side);
        Widgets.check(side, "Band for single runs", band == Predictions.Band.NEW_RUN, on -> {
                    band = on ? Predictions.Band.NEW_RUN : Predictions.Band.MEAN;
                    redraw();
                })
                .setToolTipText("Where 95 % of new runs fall, in place of where their mean lies");
    }

    @Override
    protected Supplier<Chart> chart(InputSettings settings) {
        List<Model> models = shownModels().stream().map(ShownModel::model).toList();
        Predictions.Band kind = band;
        return () -> ModelCharts.profiler(models, settings, kind);
    }
}
