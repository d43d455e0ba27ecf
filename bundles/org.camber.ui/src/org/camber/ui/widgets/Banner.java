package org.camber.ui.widgets;

import java.util.List;
import org.camber.core.shared.text.Words;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A message across the top of an editor, with the choices that it offers. It never blocks the window. */
public final class Banner {
    /** A button of a banner. Pressing it also takes the banner away. */
    public record Choice(String label, Runnable action) {}

    private static final int MAX_LENGTH = 400;

    private final Composite bar;

    public Banner(Composite parent) {
        bar = Widgets.wide(Widgets.panel(parent, 1, Colors.PANEL, Widgets.MARGIN, 5));
        Widgets.show(bar, false);
    }

    /** Shows a message in place of the last. Without choices, it can only be closed. */
    public void show(Colors color, String message, Choice... choices) {
        List<Choice> offered = choices.length == 0 ? List.of(new Choice("Close", () -> {})) : List.of(choices);
        Widgets.clear(bar);
        bar.setBackground(color.background().color());
        ((GridLayout) bar.getLayout()).numColumns = offered.size() + 1;
        Label text = Widgets.remark(bar, Words.shortened(message, MAX_LENGTH), color);
        ((GridData) text.getParent().getLayoutData()).verticalAlignment = SWT.CENTER;
        for (Choice choice : offered) {
            Widgets.button(bar, choice.label(), () -> {
                hide();
                choice.action().run();
            });
        }
        Widgets.show(bar, true);
        bar.getParent().layout(true, true);
    }

    public void moveAbove(Control other) {
        bar.moveAbove(other);
    }

    /** Takes the banner away if its message has this colour. */
    public void hide(Colors color) {
        if (bar.getBackground().equals(color.background().color())) {
            hide();
        }
    }

    public void hide() {
        if (bar.getVisible()) {
            Widgets.show(bar, false);
            bar.getParent().layout();
        }
    }
}
