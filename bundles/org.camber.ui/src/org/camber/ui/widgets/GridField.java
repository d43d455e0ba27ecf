package org.camber.ui.widgets;

import java.util.List;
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
        return OptionalDouble.of(number(text()));
    }

    /**
     * The numbers of a list. Semicolons and spaces part them, and so do commas that are no decimal marks.
     *
     * @throws InputException if it holds something else
     */
    public List<Double> numbers() {
        return Stream.of(text().split(
                                CellEntries.localMark() == ',' && !text().contains(".") ? ",?[;\\s]+" : "[,;\\s]+", -1))
                .filter(item -> !item.isEmpty())
                .map(this::number)
                .toList();
    }

    private double number(String entry) {
        double number = CellEntries.typed(entry);
        if (Double.isNaN(number)) {
            throw new InputException(name + ": '" + entry + "' is no number.");
        }
        return number;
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
