package org.camber.ui.models.internal.views;

import java.util.List;
import java.util.function.Supplier;
import org.camber.charts.Camera;
import org.camber.charts.Chart;
import org.camber.charts.InputSettings;
import org.camber.charts.ModelCharts;
import org.camber.core.model.Model;
import org.camber.ui.widgets.Widgets;
import org.eclipse.swt.widgets.Composite;

/** A model as a surface over two inputs, which turns with the mouse or the arrow keys. */
public final class SurfaceView extends ModelView {
    private final AxisChoice axes = new AxisChoice("Over", "and");
    private Camera camera = Camera.DEFAULT;

    @Override
    protected void controls(Composite side) {
        axes.controls(side, model().domain(), this::redraw);
        settingFields(side);
        Widgets.link(side, "Turn back", () -> {
                    camera = Camera.DEFAULT;
                    redraw();
                })
                .setToolTipText("Drag the surface, or press the arrow keys, to turn it");
    }

    @Override
    protected Supplier<Chart> chart(InputSettings settings) {
        Model model = model();
        Supplier<List<String>> names = axes.of(model);
        Camera from = camera;
        return () -> ModelCharts.surface(model, settings, names.get(), from);
    }

    @Override
    public void turn(int right, int down) {
        camera = camera.turned(right, down);
        redraw();
    }
}
