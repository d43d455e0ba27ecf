package org.camber.ui.rules.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.camber.core.rules.RuleError;
import org.camber.core.rules.RuleFile;
import org.camber.core.shared.text.Names;
import org.camber.platform.projects.ModelAnalyses;
import org.camber.platform.projects.ProjectProblem;
import org.camber.platform.projects.Projects;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.files.FileNames;
import org.camber.project.shared.files.Project;
import org.camber.ui.BackgroundComputation;
import org.camber.ui.Commands;
import org.camber.ui.Editors;
import org.camber.ui.ModelWatches;
import org.camber.ui.Parts;
import org.camber.ui.editing.ContentEditor;
import org.camber.ui.editing.TextFormat;
import org.camber.ui.explorer.FitHandlers;
import org.camber.ui.explorer.NewFiles;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Icon;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.contexts.IContextService;

/** Edits a rule file on two pages, a form and a text. Both change the same text, so each keeps the other's comments. */
public final class RulesEditor extends ContentEditor<String> {
    private static final long TYPING_PAUSE_MILLIS = 250;

    /** What the project says of a text of rules. */
    private record Context(
            String text,
            RuleColumns ruleColumns,
            List<RuleOutcomes.User> users,
            List<RuleError> errors,
            Map<String, Attempt<DraftSubject>> subjects) {}

    private Context context = new Context("", RuleColumns.none("Reading the table…"), List.of(), List.of(), Map.of());
    private RuleFile rules;
    private CTabFolder pages;
    private RuleFormPage form;
    private RuleTextPage text;
    private BackgroundComputation checker;
    private ModelWatches watches;
    private RuleDialogue dialogue;

    public RulesEditor() {
        super(new TextFormat());
    }

    @Override
    protected void create(Composite page) {
        pages = Widgets.large(Widgets.tabs(page, SWT.BOTTOM));
        form = new RuleFormPage(pages, this);
        text = new RuleTextPage(pages, this);
        Widgets.tab(pages, "Form", form.control());
        Widgets.tab(pages, "Text", text.control());
        pages.setSelection(0);
        pages.addListener(SWT.Selection, event -> focus());
        Composite corner = Widgets.panel(pages, 2, Colors.PANEL, 4, 2);
        Widgets.button(corner, "Save and Fit", this::fit).setImage(Icon.FIT.image());
        Widgets.button(corner, "Model", this::openModel).setImage(Icon.MODEL.image());
        pages.setTopRight(corner, SWT.RIGHT);
        pages.setTabHeight(corner.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        checker = new BackgroundComputation(pages, "Checking " + file().getName());
        watches = new ModelWatches(pages, this::showOutcomes);
        dialogue = new RuleDialogue(this, form, this::showOutcomes);
        Parts.follow(getSite().getPage(), pages, this::watch);
        Commands.handle(getSite(), "org.camber.ui.rules.complete", () -> {
            if (pages.getSelectionIndex() == 1) {
                text.complete();
            }
        });
        Commands.handle(getSite(), "org.camber.ui.rules.otherPage", () -> {
            pages.setSelection(1 - pages.getSelectionIndex());
            focus();
        });
        getSite().getService(IContextService.class).activateContext("org.camber.ui.rules.editing");
    }

    RuleFile rules() {
        return rules;
    }

    RuleColumns ruleColumns() {
        return context.ruleColumns();
    }

    RuleDialogue dialogue() {
        return dialogue;
    }

    ShapeTable shapes() {
        return new ShapeTable(rules, ruleColumns()::resolve);
    }

    @Override
    protected void show(String now) {
        rules = RuleFile.parse(file().getName(), now);
        text.show(now);
        form.show(ruleColumns());
        dialogue.update(pages.getSelectionIndex() == 0 ? 0 : TYPING_PAUSE_MILLIS);
        check(context.users().isEmpty() && !ruleColumns().isEnough() ? 0 : TYPING_PAUSE_MILLIS);
        if (pages.getSelectionIndex() == 0) {
            showOutcomes();
        }
    }

    @Override
    protected void projectChanged() {
        super.projectChanged();
        if (isLoaded()) {
            check(0);
        }
    }

    private void check(long delayMillis) {
        IFile file = file();
        String checked = content();
        checker.run(
                delayMillis,
                progress -> {
                    Project files = Projects.files(file);
                    Path path = Projects.path(file);
                    List<RuleOutcomes.User> users = new ArrayList<>();
                    files.recipesUsing(path)
                            .forEach((recipe, stated) -> Projects.file(file.getProject(), recipe)
                                    .ifPresent(model -> stated.rules().stream()
                                            .filter(relativePath -> FileNames.resolve(recipe, relativePath)
                                                    .equals(path))
                                            .forEach(relativePath ->
                                                    users.add(new RuleOutcomes.User(model, relativePath)))));
                    RuleColumns columns = RuleColumns.of(files, path, progress);
                    return new Context(
                            checked,
                            columns,
                            users,
                            files.check(path, checked, progress),
                            DraftSubject.of(files, path, Names.of(columns.numbers(ColumnRole.RESPONSE)), progress));
                },
                outcome -> outcome.value().ifPresent(found -> {
                    boolean first = !ruleColumns().isEnough();
                    context = found;
                    form.show(ruleColumns());
                    dialogue.setSubjects(found.subjects());
                    watch();
                    showOutcomes();
                    if (first
                            && ruleColumns().isEnough()
                            && equals(getSite().getPage().getActivePart())) {
                        focus();
                    }
                }));
    }

    /** Costs take many refits, so they are worked out only while someone can see them. */
    private void watch() {
        boolean visible = getSite().getPage().isPartVisible(this);
        watches.set(
                context.users().stream().map(RuleOutcomes.User::model).toList(),
                visible ? ModelAnalyses.Depth.COSTS : ModelAnalyses.Depth.DISPUTES);
        dialogue.update(0);
    }

    private void showOutcomes() {
        List<RuleError> errors = context.text().equals(content()) ? context.errors() : rules.errors();
        List<RuleOutcome> outcomes = new RuleOutcomes(context.users(), ruleColumns(), dialogue.stated())
                .of(rules, errors, isDirty() ? List.of() : ProjectProblem.in(file()));
        form.list().show(outcomes);
        text.show(errors, outcomes);
    }

    private void fit() {
        if (context.users().isEmpty()) {
            openModel();
        } else {
            FitHandlers.fit(getSite().getPage(), file());
        }
    }

    private void openModel() {
        IWorkbenchPage page = getSite().getPage();
        if (!Editors.save(page, file())) {
            return;
        }
        if (context.users().isEmpty()) {
            NewFiles.useRules(page, file());
        } else {
            Editors.open(page, context.users().get(0).model());
        }
    }

    void showText(int line, int start, int length) {
        pages.setSelection(1);
        text.select(line, start, length);
        text.focus();
    }

    @Override
    protected void reveal(ProjectProblem problem) {
        showText(problem.line(), problem.start(), problem.length());
        form.list().select(Set.of(problem.line()));
    }

    @Override
    protected void focus() {
        if (pages.getSelectionIndex() == 0) {
            form.focus();
        } else {
            text.focus();
        }
    }
}
