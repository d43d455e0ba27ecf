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
import org.camber.ui.widgets.Widgets;
import org.eclipse.swt.widgets.Composite;

/** A model's contours over two inputs, or over three components of its mixture. */
public final class ContourView extends ModelView {
    public static final String ID = "org.camber.ui.models.contour";

    private final AxisChoice axes = new AxisChoice("Across", "Up");

    private final AxisChoice corners = AxisChoice.ofComponents("Left", "Right", "Top");
    private boolean ternary = true;

    private boolean showsTernary() {
        return ternary && ModelCharts.suitsTernary(model());
    }

    @Override
    protected List<?> controlled() {
        return List.of(super.controlled(), ternary);
    }

    @Override
    protected void controls(Composite side) {
        if (ModelCharts.suitsTernary(model())) {
            Widgets.check(side, "Ternary plot", ternary, on -> {
                        ternary = on;
                        Widgets.later(side, this::redraw);
                    })
                    .setToolTipText("Show the blends of three components, in place of any two inputs");
        }
        (showsTernary() ? corners : axes).controls(side, model().domain(), this::redraw);
        settingFields(side);
    }

    @Override
    protected Supplier<Chart> chart(InputSettings settings) {
        Model model = model();
        Supplier<List<String>> names = (showsTernary() ? corners : axes).of(model);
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
        return showsTernary()
                ? () -> ModelCharts.ternary(model, settings, names.get(), window)
                : () -> ModelCharts.contour(model, settings, names.get(), window);
    }
}
