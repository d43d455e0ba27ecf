package org.camber.charts.internal.model;

import java.awt.Rectangle;
import java.util.List;
import java.util.function.Supplier;
import org.camber.charts.InputSettings;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.ChartHeader;
import org.camber.charts.internal.draw.Figure;
import org.camber.charts.internal.draw.Lazy;
import org.camber.charts.internal.draw.Mark;
import org.camber.core.model.Model;
import org.camber.core.table.Table;

/** A chart of a model's predictions over two inputs. */
abstract class TwoInputPlot extends Figure {
    private final Model model;
    private final Lazy<Slice> slice;
    private final Lazy<SliceValues> values;

    /** A plot from the given number of values of each numeric axis. */
    TwoInputPlot(Model model, Supplier<Slice> slice, int samples) {
        this.model = model;
        this.slice = new Lazy<>(slice);
        values = new Lazy<>(() -> SliceValues.of(model, slice(), samples));
    }

    /** The slice through the settings along the named inputs, or else the most influential. */
    static Supplier<Slice> along(Model model, InputSettings settings, List<String> axes) {
        List<String> names = List.copyOf(axes);
        return () -> new Slice(model.domain(), settings.point(model.domain()), DomainSample.axes(model, names, 2));
    }

    /** Adds the held settings to the heading. */
    ChartHeader describe(ChartHeader heading) {
        return slice().describe(heading);
    }

    /** Paints below the heading. The model is defined somewhere on the slice. */
    abstract void paint(ChartGraphics canvas, Rectangle area);

    /** Adds to the legend. */
    void explain(ChartHeader heading, ChartGraphics canvas) {}

    @Override
    public String title() {
        return model.domain().response().name() + " over " + slice().input(0).name() + " and "
                + slice().input(1).name();
    }

    @Override
    public final Table numbers() {
        return values().table();
    }

    @Override
    protected final void paint(ChartGraphics canvas) {
        ChartHeader heading = describe(heading(canvas));
        model.training()
                .runs()
                .ifPresent(runs -> slice().explain(
                                heading, List.of(runs), mark(canvas, true), mark(canvas, false), canvas.palette()));
        explain(heading, canvas);
        Rectangle area = heading.paint();
        if (!hasRoom()) {
            canvas.centredText(
                    "These settings leave no room in the region. Change those that are held.", area, canvas.font());
        } else if (values().isBlank()) {
            canvas.centredText(
                    "The model is not defined at these settings. Move them towards its domain.", area, canvas.font());
        } else {
            paint(canvas, area);
        }
    }

    /** Whether the region has a part of the slice to draw. */
    boolean hasRoom() {
        return !slice().region().isEmpty();
    }

    final Model model() {
        return model;
    }

    final Slice slice() {
        return slice.get();
    }

    final SliceValues values() {
        return values.get();
    }

    /** The mark of a run on the slice, or near it, which shows on every colour of the ramp. */
    static Mark mark(ChartGraphics canvas, boolean here) {
        return new Mark(
                here ? Mark.Glyph.DOT : Mark.Glyph.HOLLOW, canvas.palette().foreground());
    }
}
