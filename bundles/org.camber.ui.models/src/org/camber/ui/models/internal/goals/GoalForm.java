package org.camber.ui.models.internal.goals;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.model.Domain;
import org.camber.core.model.Mixture;
import org.camber.core.model.Model;
import org.camber.core.shared.text.Phrases;
import org.camber.doe.Goal;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.goals.GoalFile;
import org.camber.ui.models.internal.views.ShownModel;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.GridField;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A row of fields for each response and each input, one for sums and one for forbidden combinations. Goals that fit no row are listed below, to be removed. */
final class GoalForm {
    /** A little less than the fields take. The form's height allows for paragraphs that wrap at this width. */
    private static final int TEXT_WIDTH = 600;

    private final GoalsEditor editor;
    private final Composite grid;
    private final Label fault;
    private final Composite unmatched;
    private final Label meaning;
    private final List<GoalRow> rows = new ArrayList<>();
    private List<Domain> built = List.of();
    private List<Model> models = List.of();
    private GridField sums;
    private GridField forbidden;
    private boolean typing;

    GoalForm(Composite parent, GoalsEditor editor) {
        this.editor = editor;
        Composite column = Widgets.grid(parent, 1);
        GridDataFactory.swtDefaults().align(SWT.FILL, SWT.TOP).applyTo(column);
        fault = Widgets.elastic(Widgets.paragraph(column, "", Colors.WARNING));
        Widgets.show(fault, false);
        unmatched = Widgets.elastic(Widgets.grid(column, 2));
        grid = Widgets.grid(column, GoalRow.COLUMNS);
        ((GridLayout) grid.getLayout()).horizontalSpacing = 6;
        ((GridLayout) grid.getLayout()).verticalSpacing = 3;
        meaning = Widgets.paragraph(column, "Click a field to read what it means.", Colors.MUTED);
        ((GridData) meaning.getLayoutData()).widthHint = TEXT_WIDTH;
    }

    void show(List<ShownModel> shownModels, GoalFile file) {
        models = shownModels.stream().map(ShownModel::model).toList();
        GoalFile goals = file.forModels(models);
        List<Domain> domains = models.stream().map(Model::domain).toList();
        if (!domains.equals(built)) {
            built = domains;
            Widgets.clear(grid);
            rows.clear();
            ResponseRow.headings(grid);
            shownModels.forEach(shownModel -> rows.add(new ResponseRow(grid, shownModel, this::changed)));
            InputRow.headings(grid);
            domains.stream().flatMap(domain -> domain.inputs().stream()).forEachOrdered(input -> {
                if (rows.stream().noneMatch(row -> row.name().equals(input.name()))) {
                    rows.add(new InputRow(grid, input, this::changed));
                }
            });
            sums = wideField(
                    "Sums", "Limits on sums of inputs", "no limits, or as in: a + 2*b <= 10; a >= b", this::withSums);
            forbidden = wideField(
                    "Forbidden",
                    "Forbidden combinations",
                    "none, or as in: tool = \"A\" and speed > 150",
                    this::withForbidden);
            showRegions(domains);
            Stream.of(grid.getChildren())
                    .forEach(field -> field.addListener(SWT.FocusIn, event -> {
                        meaning.setText(Objects.requireNonNullElse(field.getToolTipText(), ""));
                        editor.reflow();
                    }));
        }
        if (!typing) {
            rows.forEach(row -> row.show(goals.about(row.name())));
            sums.set(goals.all(Goal.Sum.class).stream().map(Goal.Sum::text).collect(Collectors.joining("; ")));
            forbidden.set(goals.all(Goal.Forbid.class).stream().map(Goal::name).collect(Collectors.joining("; ")));
            showError(Optional.empty());
        }
        showUnmatched(goals);
    }

    private GridField wideField(String label, String name, String example, UnaryOperator<GoalFile> change) {
        Widgets.label(grid, label, Fonts.BODY, Colors.TEXT);
        GridField field = new GridField(grid, name, 1, () -> change(change));
        field.control().setMessage(example);
        field.control().setToolTipText(name + ", parted by semicolons.");
        GridDataFactory.fillDefaults()
                .span(GoalRow.COLUMNS - 1, 1)
                .hint(1, SWT.DEFAULT)
                .applyTo(field.control());
        return field;
    }

    /** What the models bring along, so that nobody types it again. */
    private void showRegions(List<Domain> domains) {
        List<String> kept = domains.stream()
                .map(Domain::region)
                .flatMap(region -> Stream.of(
                        region.mixture().stream().map(Mixture::toString),
                        region.limits().stream(),
                        region.forbidden().stream().map(text -> "never " + text)))
                .flatMap(Function.identity())
                .distinct()
                .toList();
        if (!kept.isEmpty()) {
            GridDataFactory.fillDefaults()
                    .span(GoalRow.COLUMNS, 1)
                    .hint(TEXT_WIDTH, SWT.DEFAULT)
                    .applyTo(Widgets.paragraph(grid, "From the models: " + String.join("; ", kept), Colors.MUTED));
        }
    }

    private void showUnmatched(GoalFile goals) {
        Widgets.clear(unmatched);
        for (GoalFile.Line line : goals.lines()) {
            Optional<String> objection = line.goal()
                    .fault()
                    .map(WorkbenchMessages::of)
                    .or(() -> line.subject()
                            .filter(name -> rows.stream().noneMatch(row -> goals.isAbout(line, row.name())))
                            .map(name -> "'" + line.goal().get()
                                    + "': no model in this folder that is up to date knows " + name + "."));
            objection.ifPresent(text -> {
                Widgets.remark(unmatched, text, Colors.BAD);
                Widgets.link(
                        unmatched,
                        "Remove",
                        () -> editor.edit(
                                "Remove Goal", any -> goals.without(line).text()));
            });
        }
        Widgets.show(unmatched, unmatched.getChildren().length > 0);
    }

    private void changed(GoalRow row) {
        change(goals -> goals.with(row.name(), row.read()));
    }

    private GoalFile withSums(GoalFile goals) {
        return goals.withAll(Goal.Sum.class, items(sums).map(Goal.Sum::new).toList());
    }

    private GoalFile withForbidden(GoalFile goals) {
        return goals.withAll(
                Goal.Forbid.class, items(forbidden).map(Goal.Forbid::of).toList());
    }

    private static Stream<String> items(GridField field) {
        return Phrases.items(field.text(), ';').stream().filter(text -> !text.isEmpty());
    }

    private void change(UnaryOperator<GoalFile> change) {
        Attempt<GoalFile> changed =
                Attempt.of(() -> change.apply(GoalFile.parse(editor.content()).forModels(models)));
        typing = true;
        showError(changed.fault().map(WorkbenchMessages::of));
        changed.value().ifPresent(goals -> editor.type("Change Goal", goals.text()));
        typing = false;
        editor.reflow();
    }

    private void showError(Optional<String> text) {
        fault.setText(Widgets.literal(text.orElse("")));
        Widgets.show(fault, text.isPresent());
    }

    void focus() {
        grid.setFocus();
    }
}
