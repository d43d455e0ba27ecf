package org.camber.ui.data.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.charts.DataCharts;
import org.camber.charts.ModelCharts;
import org.camber.core.table.Table;
import org.camber.project.shared.files.ChartedResponses;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.sheet.Sheet;
import org.camber.ui.charts.ChartView;
import org.camber.ui.data.internal.editor.TableEditor;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;

/** Charts of the table that is being edited, as it is now. They need no model. */
public final class DataChartsView extends ChartView {
    private static final List<String> KINDS = List.of("Main effects", "Interactions", "Scatter matrix");

    private final Runnable edited = this::refresh;
    private Optional<TableEditor> editor = Optional.empty();
    private Optional<Sheet> shown = Optional.empty();
    private List<String> responses;
    private int kind;
    private int response;

    @Override
    protected void follow(Composite owner) {
        owner.addListener(
                SWT.Dispose, event -> editor.ifPresent(old -> old.listeners().remove(edited)));
    }

    /** The last table stays while the user turns to its rules or models. */
    private void findEditor() {
        List<IEditorPart> open = Stream.of(getSite().getPage().getEditorReferences())
                .map(reference -> reference.getEditor(false))
                .toList();
        Optional<TableEditor> now = Stream.concat(
                        Stream.of(getSite().getPage().getActiveEditor(), editor.orElse(null)), open.stream())
                .filter(part -> part instanceof TableEditor && open.contains(part))
                .map(TableEditor.class::cast)
                .findFirst();
        if (!now.equals(editor)) {
            editor.ifPresent(old -> old.listeners().remove(edited));
            editor = now;
            editor.ifPresent(table -> table.listeners().add(edited));
        }
    }

    @Override
    protected void update() {
        findEditor();
        Optional<Sheet> sheet = editor.filter(TableEditor::isLoaded).map(TableEditor::content);
        if (sheet.isEmpty()) {
            showMessage("Open a table to see its main effects, interactions and scatter matrix.");
        } else if (!sheet.equals(shown)) {
            if (!sheet.get().names(ColumnRole.RESPONSE).equals(responses)) {
                responses = sheet.get().names(ColumnRole.RESPONSE);
                response = 0;
                rebuildSide(this::controls);
            }
            draw(sheet.get());
        }
        shown = sheet;
    }

    private void controls(Composite side) {
        options(side, KINDS, kind, index -> {
            kind = index;
            shown.ifPresent(this::draw);
        });
        if (responses.size() > 1) {
            Widgets.name(
                            Widgets.choice(
                                    side,
                                    Stream.concat(responses.stream(), Stream.of("All responses"))
                                            .toList(),
                                    index -> {
                                        response = index;
                                        shown.ifPresent(this::draw);
                                    }),
                            () -> "Response")
                    .select(response);
        }
    }

    private void draw(Sheet sheet) {
        Sheet saved = editor.orElseThrow().saved();
        List<String> inputs = sheet.names(ColumnRole.INPUT);
        List<String> chosen = response < responses.size() ? List.of(responses.get(response)) : responses;
        int which = kind;
        show(
                () -> {
                    Table table = ChartedResponses.of(
                            new Table(sheet.table().columns(), sheet.linesIn(saved)), sheet.measured());
                    return switch (which) {
                        case 0 -> DataCharts.mainEffects(table, inputs, chosen);
                        case 1 ->
                            chosen.size() == 1
                                    ? DataCharts.interactions(table, inputs, chosen.get(0))
                                    : ModelCharts.sentence("Interactions are shown for one response.");
                        default -> DataCharts.scatterMatrix(table, inputs, chosen);
                    };
                },
                "");
    }

    @Override
    protected Optional<IFile> table() {
        return editor.map(TableEditor::file);
    }
}
