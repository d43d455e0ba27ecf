package org.camber.ui.data.internal.editor;

import java.util.List;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.shared.text.Names;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.files.FieldRemedies;
import org.camber.project.shared.sheet.Measurement;
import org.camber.project.shared.sheet.Sheet;
import org.camber.project.shared.sheet.SheetColumn;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The fields for a column's name, unit, role and type, and for the kind of a response. */
public final class ColumnForm {
    /** What the fields say. */
    public record Entry(String name, String unit, ColumnRole role, boolean numbers, Measurement measurement) {
        /**
         * The sheet with a column described so, but for the way in which it was measured.
         *
         * @throws InputException if it cannot be
         */
        public Sheet describe(Sheet sheet, int column) {
            return sheet.describe(column, name, unit, role, numbers);
        }
    }

    private static final List<ColumnRole> ROLES = List.of(ColumnRole.values());

    private static final List<Measurement.Kind> KINDS = List.of(Measurement.Kind.values());

    private final Text name;
    private final Text unit;
    private final Combo role;
    private final Combo type;
    private final Combo kind;
    private final Label sourceCaption;
    private final Combo source;
    private boolean showing;

    /** Puts six labels and fields into a grid of two or eight columns. The task runs whenever the user changes one. */
    public ColumnForm(Composite grid, Runnable changed) {
        Widgets.caption(grid, "N&ame");
        name = Widgets.field(grid, "");
        Widgets.caption(grid, "&Unit");
        unit = Widgets.field(grid, "none");
        Widgets.caption(grid, "&Role");
        role = Widgets.choice(grid, ROLES.stream().map(ColumnForm::explained).toList(), index -> changed.run());
        role.setToolTipText(
                "A block names runs that were made together, as on one day or from one batch.\nA whole plot names runs for which the inputs that are hard to change were set only once.");
        Widgets.caption(grid, "T&ype");
        type = Widgets.choice(grid, List.of("Numbers", FieldRemedies.TEXT_TYPE), index -> changed.run());
        Widgets.caption(grid, "&Kind");
        kind = Widgets.choice(grid, KINDS.stream().map(Measurement.Kind::label).toList(), index -> changed.run());
        sourceCaption = Widgets.caption(grid, "");
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(sourceCaption);
        source = Widgets.openChoice(grid);
        if (((GridLayout) grid.getLayout()).numColumns > 2) {
            Stream.of(kind, source).forEach(field -> ((GridData) field.getLayoutData()).horizontalSpan = 3);
        }
        Stream.of(role, kind).forEach(field -> field.addListener(SWT.Selection, event -> enable()));
        Stream.of(name, unit, source)
                .forEach(field -> field.addListener(SWT.Modify, event -> {
                    if (!showing) {
                        changed.run();
                    }
                }));
    }

    private static String explained(ColumnRole role) {
        return role.label()
                + switch (role) {
                    case BLOCK -> ": a day or batch";
                    case WHOLE_PLOT -> ": one set-up";
                    case INPUT, RESPONSE, UNUSED -> "";
                };
    }

    public void show(Sheet sheet, int column) {
        SheetColumn field = sheet.field(column);
        Measurement measurement = Measurement.of(field);
        showing = true;
        name.setText(field.name());
        name.selectAll();
        unit.setText(field.unit());
        role.select(ROLES.indexOf(field.role()));
        type.select(field.holdsNumbers() ? 0 : 1);
        kind.select(KINDS.indexOf(measurement.kind()));
        source.setItems(Names.of(sheet.fields()).stream()
                .filter(other -> !other.equals(field.name()))
                .toArray(String[]::new));
        source.setText(measurement.source());
        showing = false;
        enable();
    }

    /** Lets typing replace the name. */
    void focusName() {
        name.setFocus();
    }

    /** Only a response has a kind, and only some kinds need another column. */
    private void enable() {
        Measurement.Kind chosen = KINDS.get(kind.getSelectionIndex());
        boolean response = ROLES.get(role.getSelectionIndex()) == ColumnRole.RESPONSE;
        kind.setEnabled(response);
        sourceCaption.setText(chosen.sourceLabel());
        Stream.of(sourceCaption, source).forEach(control -> control.setVisible(response && chosen.needsSource()));
        sourceCaption.requestLayout();
    }

    public Entry entry() {
        return new Entry(
                name.getText(),
                unit.getText(),
                ROLES.get(role.getSelectionIndex()),
                type.getSelectionIndex() == 0,
                new Measurement(KINDS.get(kind.getSelectionIndex()), source.getText()));
    }
}
