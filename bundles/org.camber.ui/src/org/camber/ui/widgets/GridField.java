package org.camber.ui.widgets;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.shared.text.Numbers;
import org.camber.io.shared.table.CellEntries;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** A narrow field in a grid of them. Typing in it notifies the listener; setting it from code does not. */
public final class GridField {
    private final Text text;
    private final String name;
    private boolean quiet;

    /** Takes what messages and a screen reader call the field, and its width. */
    public GridField(Composite grid, String name, int width, Runnable typed) {
        this.name = name;
        text = Widgets.name(Widgets.field(grid, ""), () -> name);
        text.setData(name);
        GridDataFactory.fillDefaults().hint(width, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.Modify, event -> {
            if (!quiet) {
                typed.run();
            }
        });
    }

    public Text control() {
        return text;
    }

    public String text() {
        return text.getText().strip();
    }

    /**
     * The number, unless the field is empty or off.
     *
     * @throws InputException if it holds something else
     */
    public OptionalDouble number() {
        if (text().isEmpty() || !text.getEnabled()) {
            return OptionalDouble.empty();
        }
        double number = CellEntries.typed(text());
        if (Double.isNaN(number)) {
            throw new InputException(name + ": '" + text() + "' is no number.");
        }
        return OptionalDouble.of(number);
    }

    public void set(String value) {
        quiet = true;
        Widgets.set(text, value);
        quiet = false;
    }

    /** Shows a number. One that is not finite leaves the field empty. */
    public void set(double value) {
        set(Double.isFinite(value) ? Numbers.exact(value) : "");
    }

    /** Puts small headings over the columns of a grid. */
    public static void headings(Composite grid, String... titles) {
        Stream.of(titles).forEach(title -> Widgets.label(grid, title, Fonts.SMALL, Colors.MUTED));
    }
}
