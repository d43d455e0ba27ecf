package org.camber.ui.models.internal.goals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.camber.charts.ProcessWindow;
import org.camber.io.shared.files.FileKind;
import org.camber.io.shared.files.TextFiles;
import org.camber.platform.projects.ModelAnalyses;
import org.camber.platform.projects.Models;
import org.camber.platform.projects.ProjectProblem;
import org.camber.platform.projects.Projects;
import org.camber.project.shared.goals.GoalFile;
import org.camber.project.shared.goals.GoalScope;
import org.camber.project.shared.sheet.ProjectStarter;
import org.camber.ui.Editors;
import org.camber.ui.ModelWatches;
import org.camber.ui.Parts;
import org.camber.ui.editing.ContentEditor;
import org.camber.ui.editing.TextFormat;
import org.camber.ui.models.internal.SharedSettings;
import org.camber.ui.models.internal.views.ModelSelection;
import org.camber.ui.models.internal.views.ShownModel;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.PageOrMessage;
import org.camber.ui.widgets.Scroller;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;

/** Edits the goals for the models of a folder, and answers them as they are typed. */
public final class GoalsEditor extends ContentEditor<String> {
    private static final int MIN_WIDTH = 1040;

    private PageOrMessage pageOrMessage;
    private Scroller scroller;
    private GoalForm form;
    private ModelWatches watches;
    private CTabFolder tabs;
    private List<GoalResultPage<?>> resultPages;

    public GoalsEditor() {
        super(new TextFormat());
    }

    @Override
    protected void create(Composite page) {
        pageOrMessage = new PageOrMessage(page);
        Widgets.large(pageOrMessage.control());
        scroller = new Scroller(pageOrMessage.page(), MIN_WIDTH);
        Widgets.large(scroller.control());
        Composite columns = Widgets.large(Widgets.grid(scroller.body(), 2));
        ((GridLayout) columns.getLayout()).horizontalSpacing = Widgets.MARGIN;
        form = new GoalForm(columns, this);
        tabs = Widgets.tabs(columns, SWT.TOP | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, SWT.DEFAULT).applyTo(tabs);
        IWorkbenchPage workbench = getSite().getPage();
        resultPages = List.of(
                new BestSettingsPage(tab("Best Settings"), this::reflow),
                new ProcessWindowPage(tab("Process Window"), workbench, this::reflow),
                new NextRunsPage(tab("Next Runs"), workbench, this::reflow));
        tabs.setSelection(0);
        tabs.addListener(SWT.Selection, event -> update());
        watches = new ModelWatches(page, this::update);
        Parts.follow(workbench, page, this::update);
    }

    private Composite tab(String title) {
        Composite page = Widgets.panel(tabs, 1, Colors.PAGE, 10, Widgets.GAP);
        Widgets.tab(tabs, title, page);
        return page;
    }

    void reflow() {
        scroller.reflow();
    }

    @Override
    protected void show(String now) {
        if (!getSite().getPage().isPartVisible(this)) {
            // Nothing is worked out while the editor is hidden, and the old window is not that of the new goals.
            resultPages.forEach(GoalResultPage::forget);
            SharedSettings.setWindow(file().getProject(), ProcessWindow.NONE);
        }
        update();
    }

    @Override
    protected void projectChanged() {
        super.projectChanged();
        if (isLoaded()) {
            update();
        }
    }

    private void update() {
        if (!getSite().getPage().isPartVisible(this) || !file().getProject().isOpen()) {
            resultPages.get(2).forget();
            return;
        }
        List<IFile> files = modelsBeside(file());
        watches.set(files, ModelAnalyses.Depth.DISPUTES);
        GoalFile goals = GoalFile.parse(content());
        List<ShownModel> shownModels = offered(goals, file().getName(), current(files));
        if (shownModels.isEmpty()) {
            resultPages.forEach(GoalResultPage::forget);
            pageOrMessage.showMessage(files.stream()
                    .flatMap(model -> ShownModel.caveat(model).stream())
                    .findFirst()
                    .orElse("Goals are about models, and this folder has none yet."));
            return;
        }
        form.show(shownModels, goals);
        pageOrMessage.showPage();
        GoalQuery query = GoalQuery.of(shownModels, goals);
        if (equals(getSite().getPage().getActiveEditor()) && query.hasResponseGoals()) {
            ModelSelection.of(getSite().getPage())
                    .set(query.shownModels().stream().map(ShownModel::file).toList());
        }
        resultPages.subList(0, tabs.getSelectionIndex() == 2 ? 3 : 2).forEach(answer -> answer.ask(query));
        reflow();
    }

    private static List<IFile> modelsBeside(IFile file) {
        return Models.in(file.getParent()).stream()
                .filter(model -> model.getParent().equals(file.getParent()))
                .toList();
    }

    private static List<ShownModel> current(List<IFile> models) {
        return models.stream()
                .flatMap(model -> ShownModel.of(model).stream())
                .filter(shownModel -> shownModel.state().modelStatus().isCurrent())
                .toList();
    }

    private static List<ShownModel> offered(GoalFile goals, String fileName, List<ShownModel> all) {
        return GoalScope.offered(
                        goals,
                        FileKind.stem(fileName),
                        all.stream()
                                .map(shownModel -> new GoalScope.Candidate(
                                        ModelSelection.name(shownModel.file()), shownModel.model()))
                                .toList())
                .stream()
                .map(model -> all.stream()
                        .filter(shownModel -> shownModel.model().equals(model))
                        .findFirst()
                        .orElseThrow())
                .toList();
    }

    @Override
    protected void reveal(ProjectProblem problem) {
        scroller.toTop();
    }

    @Override
    protected void focus() {
        form.focus();
    }

    @Override
    public void dispose() {
        SharedSettings.setWindow(file().getProject(), ProcessWindow.NONE);
        super.dispose();
    }

    /** Model > Optimise: opens the goals for the model in focus, and makes a file for them first if there is none. */
    public static final class Open extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) throws ExecutionException {
            IWorkbenchPage page =
                    HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
            ModelSelection.of(page).models().stream()
                    .findFirst()
                    .ifPresentOrElse(
                            model -> open(page, model),
                            () -> MessageDialog.openInformation(
                                    page.getWorkbenchWindow().getShell(),
                                    "Optimise",
                                    "The best settings come from a model. Open one, or make one, first."));
            return null;
        }

        private static void open(IWorkbenchPage page, IFile model) {
            List<ShownModel> all = current(modelsBeside(model));
            Optional<String> table = ShownModel.of(model).map(shownModel -> GoalScope.tableStem(shownModel.model()));
            BiPredicate<GoalFile, String> suits = (goals, name) -> {
                List<ShownModel> offered = offered(goals, name, all);
                return table.isEmpty()
                        || offered.isEmpty()
                        || offered.stream()
                                .anyMatch(shownModel ->
                                        GoalScope.tableStem(shownModel.model()).equals(table.get()));
            };
            Editors.make(page, model.getProject(), () -> {
                Path folder = Projects.path(model).getParent();
                List<Path> files = Projects.files(model).files(FileKind.GOALS).stream()
                        .filter(file -> folder.equals(file.getParent()))
                        .toList();
                return files.stream()
                        .filter(file -> suits.test(
                                GoalFile.parse(TextFiles.read(file)),
                                file.getFileName().toString()))
                        .findFirst()
                        .orElseGet(() -> ProjectStarter.addGoals(
                                folder,
                                files.isEmpty() && suits.test(GoalFile.parse(""), "") ? Optional.empty() : table,
                                List.of()));
            });
        }
    }
}
