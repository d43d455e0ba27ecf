package org.camber.ui.models.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.camber.charts.InputSettings;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.ModelWording;
import org.camber.io.shared.table.CellEntries;
import org.camber.project.shared.files.Attempt;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A field for each input, which shows and changes the shared settings. With a component, the others of its mixture change in proportion. */
public final class SettingFields {
    private final IProject project;
    private final Map<Factor, Control> fields = new LinkedHashMap<>();
    private final List<Domain> domains;
    private boolean quiet;

    /** Puts a label of at most so many characters and a field for each input of some domains into a grid of two columns. */
    public SettingFields(IProject project, List<Domain> domains, Composite parent, int characters) {
        this.project = project;
        this.domains = List.copyOf(domains);
        Map<String, Factor> inputs = new LinkedHashMap<>();
        domains.forEach(domain -> domain.inputs().forEach(input -> inputs.putIfAbsent(input.name(), input)));
        for (Factor input : inputs.values()) {

            Label label = Widgets.label(parent, Words.abridged(input.label(), characters), Fonts.BODY, Colors.TEXT);
            label.setToolTipText(Widgets.literal(input.label()));
            fields.put(input, Widgets.name(field(parent, input), input::label));
        }
        fields.values().stream().findFirst().ifPresent(first -> SharedSettings.follow(first, this::show));
        show();
    }

    private Control field(Composite parent, Factor input) {
        if (input instanceof Factor.Categorical factor) {
            return Widgets.choice(
                    parent,
                    factor.levels(),
                    index -> SharedSettings.set(
                            project, SharedSettings.of(project).with(input, index)));
        }
        Text text = Widgets.field(parent, "");
        text.setToolTipText("The model's domain is " + ModelWording.extent(input) + ".");
        text.addListener(SWT.Modify, event -> {
            if (!quiet) {
                typed(input, text);
            }
        });
        text.addListener(SWT.FocusOut, event -> show());
        return text;
    }

    private void typed(Factor input, Text text) {
        Optional<InputSettings> changed = Attempt.of(() -> {
                    InputSettings settings = settings().with(input, CellEntries.typed(text.getText()));
                    for (Domain domain : domains) {
                        settings = settings.balanced(domain, List.of(input.name()));
                    }
                    return settings;
                })
                .value();
        text.setForeground(changed.isEmpty() ? Colors.BAD.color() : null);
        quiet = true;
        changed.ifPresent(settings -> SharedSettings.set(project, settings));
        quiet = false;
        show(Optional.of(text));
    }

    private InputSettings settings() {
        return SharedSettings.of(project).within(domains);
    }

    private void show() {
        show(Optional.empty());
    }

    /** Leaves a field alone while the user types in it. */
    private void show(Optional<Text> edited) {
        if (quiet) {
            return;
        }
        quiet = true;
        InputSettings settings = settings();
        fields.forEach((input, field) -> {
            if (field instanceof Combo combo) {
                combo.select((int) settings.value(input));
            } else if (field instanceof Text text
                    && !edited.equals(Optional.of(text))
                    && CellEntries.typed(text.getText()) != settings.value(input)) {
                text.setText(settings.text(input));
                text.setForeground(null);
            }
        });
        quiet = false;
    }
}
