package org.camber.ui.models.internal;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.camber.core.shared.text.Words;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** Some names with a box before each. They wrap like words. */
final class CheckboxList {
    private final Composite row;
    private final String none;
    private final Consumer<List<String>> receiver;
    private List<String> names;

    /** The receiver gets the names that are ticked, whenever the user changes them. */
    CheckboxList(Composite parent, String none, Consumer<List<String>> receiver) {
        this.none = none;
        this.receiver = receiver;
        row = Widgets.wide(Widgets.tint(new Composite(parent, SWT.NONE), Colors.TEXT));
        RowLayoutFactory.fillDefaults()
                .wrap(true)
                .spacing(2)
                .extendedMargins(0, 0, 2, 2)
                .applyTo(row);
    }

    void show(List<String> offered, List<String> ticked) {
        if (!offered.equals(names)) {
            names = offered;
            Widgets.clear(row);
            offered.forEach(name -> Widgets.check(row, Words.abridged(name, 22), false, on -> receiver.accept(ticked()))
                    .setToolTipText(Widgets.literal(name)));
            if (offered.isEmpty()) {
                Widgets.label(row, none, Fonts.BODY, Colors.MUTED);
            }
        }
        for (int i = 0; i < names.size(); i++) {
            box(i).setSelection(ticked.contains(names.get(i)));
        }
    }

    private List<String> ticked() {
        return IntStream.range(0, names.size())
                .filter(i -> box(i).getSelection())
                .mapToObj(names::get)
                .toList();
    }

    private Button box(int index) {
        return (Button) row.getChildren()[index];
    }
}
