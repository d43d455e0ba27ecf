package org.camber.ui.rules.internal;

import java.util.function.Consumer;
import org.camber.core.InputException;
import org.camber.core.rules.Rule;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.FormDialog;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Asks between which limits the response lies at a place that the user has clicked. It opens beside the curves, which preview the answer. */
final class PinDialog extends FormDialog<Rule> {
    private final PinnedValue pin;
    private final Control curves;
    private final Consumer<Rule> preview;
    private IntervalFields limits;

    PinDialog(Control curves, PinnedValue pin, Consumer<Rule> preview) {
        super(curves.getShell(), "Pin a Value");
        this.curves = curves;
        this.pin = pin;
        this.preview = preview;
    }

    @Override
    protected Point getInitialLocation(Point size) {
        return curves.toDisplay(-size.x - Widgets.GAP, 4 * Widgets.MARGIN);
    }

    @Override
    protected void create(Composite grid) {
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(Widgets.label(
                        grid,
                        "What do you know of " + pin.domain().response().label() + " about here?",
                        Fonts.STRONG,
                        Colors.TEXT));
        Widgets.caption(grid, "Lies");
        limits = new IntervalFields(grid, "Lies", "no limit", "no limit", this::changed);
        limits.show(pin.limits());
        limits.focus();
    }

    @Override
    protected Rule read() {
        return pin.rule(limits.read().orElseThrow(() -> new InputException("Give a minimum, a maximum, or both.")));
    }

    @Override
    protected String describe(Rule read) {
        preview.accept(read);
        return read.toString();
    }
}
