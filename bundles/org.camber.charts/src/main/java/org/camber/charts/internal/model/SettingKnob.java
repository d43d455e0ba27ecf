package org.camber.charts.internal.model;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.function.DoubleFunction;
import org.camber.charts.InputSettings;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.Panel;
import org.camber.charts.internal.draw.Tooltips;
import org.camber.core.model.Factor;

/** An input's setting, as a knob that slides along below its panel. */
final class SettingKnob {
    private SettingKnob() {}

    /**
     * Paints the knob at a pixel row.
     *
     * @param moved the settings with the input at another value
     */
    static void paint(Panel panel, Factor input, double setting, double y, DoubleFunction<InputSettings> moved) {
        ChartGraphics canvas = panel.canvas();
        Palette palette = canvas.palette();
        Rectangle area = panel.area();
        String text = canvas.abridge(input.describe(setting), canvas.small(), area.width - canvas.em(1));
        double width = canvas.width(text, canvas.small()) + canvas.em(1);
        double height = canvas.em(1.3);
        double left = Math.max(area.x, Math.min(area.getMaxX() - width, panel.px(setting) - width / 2));
        Color colour = input.range().contains(setting) ? palette.accent() : palette.warning();
        canvas.fill(new RoundRectangle2D.Double(area.x, y - 1.5, area.width, 3, 3, 3), palette.grey(0.14));
        canvas.fill(new RoundRectangle2D.Double(left, y - height / 2, width, height, height, height), colour);
        canvas.text(text, left + width / 2, y, 0.5, canvas.small(), Palette.foregroundOn(colour));
        Shape track = new Rectangle2D.Double(area.x, area.getMaxY(), area.width, y + height / 2 - area.getMaxY());
        canvas.hits().addHandle(track, (px, py) -> moved.apply(panel.x(px)));
        canvas.hits().addTip(track, (px, py) -> Tooltips.of(input, setting) + "\nDrag to change it.");
    }
}
