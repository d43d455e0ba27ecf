package org.camber.ui.widgets;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.camber.core.fit.Option;
import org.camber.core.model.Options;
import org.camber.core.shared.likelihood.ModelScale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A field for each option of a method, whichever method it is. An empty one shows the default. */
public final class OptionFields {
    /** A choice between these words, of which the first is the default, is a check box. */
    private static final List<String> SWITCH = List.of("no", "yes");

    private final Composite grid;
    private final BiConsumer<String, String> receiver;
    private final Map<Option, Control> fields = new LinkedHashMap<>();
    private boolean showing;

    /** The receiver gets an option's name and its new value, which is empty for the default. */
    public OptionFields(Composite grid, BiConsumer<String, String> receiver) {
        this.grid = grid;
        this.receiver = receiver;
    }

    public void show(List<Option> options, Options values) {
        showing = true;
        // The fields in front stay, so that the one which brought others in keeps the focus.
        List<Option> old = List.copyOf(fields.keySet());
        int kept = Math.max(0, Arrays.mismatch(old.toArray(), options.toArray()));
        if (!old.equals(options)) {
            old.subList(kept, old.size())
                    .forEach(option -> fields.remove(option).dispose());
            options.subList(kept, options.size()).forEach(option -> fields.put(option, create(option)));
        }
        fields.forEach((option, field) -> {
            String value = values.values().getOrDefault(option.name(), "");
            if (field instanceof Text text && !text.getText().strip().equals(value)) {
                text.setText(value);
            } else if (field instanceof Button check) {
                check.setSelection(value.equalsIgnoreCase(SWITCH.get(1)));
            } else if (field instanceof Combo combo) {
                combo.select(((Option.Choice) option).words().indexOf(value.isEmpty() ? option.byDefault() : value));
            }
        });
        showing = false;
    }

    private Control create(Option option) {
        Label label = Widgets.label(grid, option.label(), Fonts.BODY, Colors.MUTED);
        Control field;
        if (option instanceof Option.Choice choice
                && choice.words().equals(SWITCH)
                && choice.byDefault().equals(SWITCH.get(0))) {
            field = Widgets.name(
                    Widgets.check(grid, "", false, on -> receiver.accept(option.name(), on ? SWITCH.get(1) : "")),
                    option::label);
        } else if (option instanceof Option.Choice choice) {
            field = Widgets.choice(
                    grid,
                    choice.equals(ModelScale.OPTION)
                            ? Stream.of(ModelScale.values())
                                    .map(ModelScale::label)
                                    .toList()
                            : choice.words(),
                    index -> receiver.accept(option.name(), choice.words().get(index)));
        } else {
            Text text = Widgets.field(grid, option.byDefault());
            text.addListener(SWT.Modify, event -> {
                if (!showing) {
                    receiver.accept(option.name(), text.getText().strip());
                }
            });
            field = text;
        }
        field.setToolTipText(Widgets.literal(option.description()));
        field.addListener(SWT.Dispose, event -> label.dispose());
        return field;
    }
}
