package org.camber.ui.models.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.model.Response;
import org.camber.platform.projects.ModelAnalyses;
import org.camber.platform.projects.ModelState;
import org.camber.platform.projects.Models;
import org.camber.platform.projects.ProjectProblem;
import org.camber.platform.projects.Projects;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.FileNames;
import org.camber.project.shared.files.RecipeFile;
import org.camber.ui.BackgroundComputation;
import org.camber.ui.Editors;
import org.camber.ui.ModelWatches;
import org.camber.ui.Parts;
import org.camber.ui.editing.ContentEditor;
import org.camber.ui.editing.PlainTextEditor;
import org.camber.ui.explorer.FitHandlers;
import org.camber.ui.explorer.NewFiles;
import org.camber.ui.widgets.Banner;
import org.camber.ui.widgets.Scroller;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;

/** Edits a recipe, fits it, and shows the result. The user sees the two files as one model. */
public final class ModelEditor extends ContentEditor<RecipeFile> {
    private static final int RECIPE_WIDTH = 320;
    private static final int MIN_WIDTH = 940;
    private static final long TYPING_PAUSE_MILLIS = 150;

    private ModelHeader header;
    private Scroller scroller;
    private RecipeForm form;
    private ResultPanel result;
    private BackgroundComputation finder;
    private ModelWatches watches;

    public ModelEditor() {
        super(new RecipeFormat());
    }

    @Override
    protected void create(Composite page) {
        header = new ModelHeader(
                page, this::file, Optional.of(() -> FitHandlers.fit(getSite().getPage(), file())));
        scroller = new Scroller(page, MIN_WIDTH);
        Widgets.large(scroller.control());
        Composite columns = Widgets.wide(Widgets.grid(scroller.body(), 2));
        ((GridLayout) columns.getLayout()).horizontalSpacing = 2 * Widgets.MARGIN;
        Composite left = Widgets.grid(columns, 1);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.TOP)
                .hint(RECIPE_WIDTH, SWT.DEFAULT)
                .applyTo(left);
        form = new RecipeForm(left, this);
        result = new ResultPanel(columns, getSite().getPage(), this::file, scroller::reflow);
        finder = new BackgroundComputation(page, "Reading " + file().getName());
        watches = new ModelWatches(page, this::showResult);
        Parts.follow(getSite().getPage(), page, this::watch);
    }

    private void watch() {
        watches.set(
                List.of(file()),
                getSite().getPage().isPartVisible(this) ? ModelAnalyses.Depth.QUALITY : ModelAnalyses.Depth.DISPUTES);
        showResult();
    }

    @Override
    protected void show(RecipeFile now) {
        form.show(now);
        showResult();
        scroller.reflow();
        findChoices(TYPING_PAUSE_MILLIS);
    }

    private void showResult() {
        ModelState state = Models.state(file());
        String name = state.model()
                .filter(model -> model.recipe().response().equals(content().response()))
                .map(model -> model.domain().response())
                .map(Response::label)
                .orElse(content().response());
        List<IFile> sources = Stream.concat(Stream.of(content().table()), content().rules().stream())
                .flatMap(relativePath -> find(relativePath).stream())
                .toList();
        boolean edited = isDirty() || Editors.hasEdits(getSite().getPage(), sources);
        header.show(name, state, edited);
        result.show(state, edited);
    }

    @Override
    protected void projectChanged() {
        super.projectChanged();
        if (isLoaded()) {
            findChoices(0);
        }
    }

    private void findChoices(long delayMillis) {
        IFile file = file();
        RecipeFile recipe = content();
        finder.run(
                delayMillis,
                progress -> RecipeChoices.of(Projects.files(file), Projects.path(file), recipe, progress),
                outcome -> outcome.value().ifPresent(choices -> {
                    form.show(choices);
                    scroller.reflow();
                }));
    }

    /** Opens the files that the recipe names by some relative paths. With none, it makes a rule file. */
    void openNamed(List<String> relativePaths) {
        IWorkbenchPage page = getSite().getPage();
        if (relativePaths.isEmpty() && Editors.saveSources(page, file())) {
            named(content().table()).ifPresent(table -> NewFiles.openRules(page, table));
        }
        relativePaths.forEach(relativePath -> named(relativePath).ifPresent(found -> Editors.open(page, found)));
    }

    private Optional<IFile> find(String relativePath) {
        return Attempt.of(() ->
                        Projects.file(file().getProject(), FileNames.resolve(Projects.path(file()), relativePath)))
                .value()
                .flatMap(found -> found)
                .filter(IFile::exists);
    }

    private Optional<IFile> named(String relativePath) {
        Optional<IFile> found = find(relativePath);
        if (found.isEmpty()) {
            showError(new InputException("This project has no file '" + relativePath + "'."));
        }
        return found;
    }

    @Override
    protected void reveal(ProjectProblem problem) {
        scroller.toTop();
    }

    @Override
    protected List<Banner.Choice> remedies() {
        return List.of(PlainTextEditor.offer(this));
    }

    @Override
    protected void focus() {
        header.focus();
    }

    /** A fit that was asked for here ends with the editor. One that a saved change has caused goes on. */
    @Override
    public void dispose() {
        if (file().getProject().isOpen()) {
            Models.cancelIfAsked(file());
        }
        super.dispose();
    }
}
