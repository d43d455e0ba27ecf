package org.camber.ui.models.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.camber.core.InputException;
import org.camber.core.fit.Method;
import org.camber.core.fit.Option;
import org.camber.core.model.Options;
import org.camber.core.rules.RuleException;
import org.camber.core.shared.syntax.RuleSyntax;
import org.camber.core.shared.text.Words;
import org.camber.platform.projects.Projects;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.RecipeFile;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.OptionFields;
import org.camber.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;

/** The fields of a recipe: table, rows, response, inputs, rules, method and options. */
final class RecipeForm {
    private final ModelEditor editor;
    private final Combo table;
    private final Text rows;
    private final Label rowsNote;
    private final Combo response;
    private final CheckboxList inputs;
    private final CheckboxList rules;
    private final Combo method;
    private final OptionFields options;
    private final Label methodNote;
    private final Link solverLink;
    private final List<Method> methods = Projects.catalog().methods();
    private boolean showsSolver;
    private RecipeChoices choices;

    RecipeForm(Composite parent, ModelEditor editor) {
        this.editor = editor;
        Composite grid = Widgets.section(parent, "Recipe", 2);
        ((GridLayout) grid.getLayout()).verticalSpacing = 4;
        Widgets.link(
                grid, "Table", () -> editor.openNamed(List.of(editor.content().table())));
        table = Widgets.name(
                Widgets.choice(
                        grid,
                        List.of(),
                        index -> editor.edit(
                                "Choose Table",
                                recipe -> recipe.withTable(choices.tables().get(index)))),
                () -> "Table");
        Widgets.caption(grid, "Response");
        response = Widgets.choice(
                grid,
                List.of(),
                index -> editor.edit(
                        "Choose Response",
                        recipe -> withResponse(recipe, choices.responses().get(index))));
        Widgets.caption(grid, "Inputs");
        inputs = new CheckboxList(grid, "none in this table", this::chooseInputs);
        Widgets.link(grid, "Rules", () -> editor.openNamed(editor.content().rules()));
        rules = new CheckboxList(
                grid, "no rule file yet", ticked -> editor.edit("Choose Rules", recipe -> recipe.withRules(ticked)));
        Widgets.caption(grid, "Rows");
        rows = Widgets.field(grid, "all");
        rows.addListener(
                SWT.Modify,
                event -> editor.type(
                        "Choose Rows", editor.content().withRows(rows.getText().strip())));
        rowsNote = Widgets.paragraph(grid, "", Colors.WARNING);
        ((GridData) rowsNote.getLayoutData()).horizontalSpan = 2;
        Widgets.show(rowsNote, false);
        Widgets.caption(grid, "Method");
        method = Widgets.choice(
                grid,
                methods.stream().map(Method::label).toList(),
                index -> editor.edit(
                        "Choose Method",
                        recipe -> withMethod(recipe, methods.get(index).id(), recipe.options())));
        methodNote = Widgets.elastic(Widgets.paragraph(grid, "", Colors.MUTED));
        ((GridData) methodNote.getLayoutData()).horizontalSpan = 2;
        options = new OptionFields(grid, this::setOption);
        solverLink = Widgets.link(parent, "Show solver settings", () -> {
            showsSolver = true;
            editor.show(editor.content());
        });
    }

    private static RecipeFile withResponse(RecipeFile recipe, String name) {
        return recipe.withResponse(name)
                .withInputs(recipe.inputs().stream()
                        .filter(input -> !input.equals(name))
                        .toList());
    }

    /** The usual inputs are not written down, so that the model goes on following the table's roles. */
    private void chooseInputs(List<String> ticked) {
        if (ticked.isEmpty()) {
            editor.showError(new InputException("A model needs at least one input."));
        } else {
            editor.edit(
                    "Choose Inputs",
                    recipe -> recipe.withInputs(
                            Set.copyOf(ticked).equals(Set.copyOf(choices.usualInputs())) ? List.of() : ticked));
        }
        show(editor.content());
    }

    private void setOption(String name, String value) {
        RecipeFile recipe = editor.content();
        editor.type(
                "Set Option",
                withMethod(recipe, recipe.method(), recipe.options().withOrWithout(name, value)));
    }

    /** With those of the options that the method has. */
    private static RecipeFile withMethod(RecipeFile recipe, String id, Options values) {
        return recipe.withMethod(
                id, values.only(optionsOf(id, values).stream().map(Option::name).toList()));
    }

    private static List<Option> optionsOf(String id, Options values) {
        return Attempt.of(() -> Projects.catalog().method(id))
                .value()
                .map(found -> Attempt.of(() -> found.options(values)).value().orElseGet(found::options))
                .orElse(List.of());
    }

    void show(RecipeChoices found) {
        choices = found;
        offer(table, found.tables());
        offer(response, found.responses());
        Optional<String> fault = found.rows()
                .fault()
                .filter(any -> !editor.content().rows().isEmpty())
                .map(cause -> cause instanceof RuleException rule
                        ? rule.errors().get(0).message()
                        : WorkbenchMessages.of(cause));
        rowsNote.setText(Widgets.literal(fault.orElse("")));
        Widgets.show(rowsNote, fault.isPresent());
        String example = found.usualInputs().isEmpty()
                ? "x"
                : RuleSyntax.name(found.usualInputs().get(0));
        rows.setMessage("all, or as in " + example + " > 5");
        rows.setToolTipText(found.rows()
                        .value()
                        .map(count -> Words.count(count, "run") + " are used. ")
                        .orElse("") + "Join conditions with 'and'.");
        show(editor.content());
    }

    private static void offer(Combo combo, List<String> items) {
        if (!List.of(combo.getItems()).equals(items)) {
            combo.setItems(items.toArray(String[]::new));
        }
    }

    void show(RecipeFile recipe) {
        select(table, table.indexOf(recipe.table()));
        select(response, response.indexOf(recipe.response()));
        showMethod(recipe);
        if (!rows.getText().strip().equals(recipe.rows())) {
            rows.setText(recipe.rows());
        }

        if (choices != null) {
            inputs.show(choices.inputs(), recipe.inputs().isEmpty() ? choices.usualInputs() : recipe.inputs());
            rules.show(choices.rules(), recipe.rules());
        }
    }

    /** A solver setting that the recipe has is never hidden. */
    private void showMethod(RecipeFile recipe) {
        Optional<Method> chosen =
                Attempt.of(() -> Projects.catalog().method(recipe.method())).value();
        select(method, chosen.map(methods::indexOf).orElse(-1));
        method.setToolTipText(Widgets.literal(
                chosen.map(found -> found.id() + ": " + found.description()).orElse("")));
        methodNote.setText(Widgets.literal(chosen.map(Method::whenToUse).orElse("")));
        Set<String> solver = chosen.map(Method::solverOptions).orElse(Set.of());
        showsSolver |= solver.stream().anyMatch(recipe.options().values()::containsKey);
        List<Option> all = optionsOf(recipe.method(), recipe.options());
        List<Option> shown = all.stream()
                .filter(option -> showsSolver || !solver.contains(option.name()))
                .toList();
        options.show(shown, recipe.options());
        Widgets.show(solverLink, shown.size() < all.size());
    }

    private static void select(Combo combo, int index) {
        if (index < 0) {
            combo.deselectAll();
        } else if (index != combo.getSelectionIndex()) {
            combo.select(index);
        }
    }
}
