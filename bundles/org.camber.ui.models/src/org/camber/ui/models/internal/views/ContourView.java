package org.camber.ui.models.internal.views;

import java.util.List;
import java.util.function.Supplier;
import org.camber.charts.Chart;
import org.camber.charts.InputSettings;
import org.camber.charts.ModelCharts;
import org.camber.charts.ProcessWindow;
import org.camber.core.model.Model;
import org.camber.platform.projects.Models;
import org.camber.ui.models.internal.SharedSettings;
import org.eclipse.swt.widgets.Composite;

/** A model's contours over two inputs. */
public final class ContourView extends ModelView {
    public static final String ID = "org.camber.ui.models.contour";

    private final AxisChoice axes = new AxisChoice("Across", "Up");

    @Override
    protected void controls(Composite side) {
        axes.controls(side, model().domain(), this::redraw);
        settingFields(side);
    }

    @Override
    protected Supplier<Chart> chart(InputSettings settings) {
        Model model = model();
        Supplier<List<String>> names = axes.of(model);
        // A window is no longer valid once one of its models is stale or refitted.
        ProcessWindow shared = SharedSettings.window(project());
        List<Model> current = Models.in(project()).stream()
                .map(Models::state)
                .filter(state -> state.modelStatus().isCurrent())
                .flatMap(state -> state.model().stream())
                .toList();
        ProcessWindow window =
                shared.limits().stream().map(ProcessWindow.Limit::model).allMatch(current::contains)
                        ? shared
                        : ProcessWindow.NONE;
        return () -> ModelCharts.contour(model, settings, names.get(), window);
    }
}
