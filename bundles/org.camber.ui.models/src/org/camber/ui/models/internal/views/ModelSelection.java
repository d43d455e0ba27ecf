package org.camber.ui.models.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.camber.core.rules.RuleFile;
import org.camber.core.shared.text.Words;
import org.camber.io.shared.files.FileKind;
import org.camber.platform.projects.Models;
import org.camber.platform.projects.Projects;
import org.camber.project.shared.files.FileNames;
import org.camber.project.shared.files.ResultStatus;
import org.camber.ui.Listeners;
import org.camber.ui.Parts;
import org.camber.ui.explorer.Explorer;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.ResourceUtil;

/**
 * The models that the views show: those selected in Project Explorer, or the one in the editor. They stay while the user
 * edits their table or rules. Only the window's thread uses this.
 */
public final class ModelSelection {
    private static final String KEY = ModelSelection.class.getName();

    private final IWorkbenchPage page;
    private final Listeners listeners = new Listeners();
    private List<IFile> models = List.of();
    private Optional<IProject> project = Optional.empty();
    private Optional<IFile> edited = Optional.empty();
    private Optional<IResource> resource = Optional.empty();

    private ModelSelection(IWorkbenchPage page, Shell shell) {
        this.page = page;
        page.addPostSelectionListener(Explorer.ID, (part, selection) -> {
            if (part != null
                    && part.equals(page.getActivePart())
                    && selection instanceof IStructuredSelection resources) {
                select(Stream.of(resources.toArray()).map(IResource.class::cast).toList());
            }
        });
        Parts.follow(page, shell, this::followEditor);
        IResourceChangeListener files = event -> Widgets.later(shell, () -> set(models));
        ResourcesPlugin.getWorkspace().addResourceChangeListener(files, IResourceChangeEvent.POST_CHANGE);
        shell.addListener(SWT.Dispose, event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(files));
    }

    public static ModelSelection of(IWorkbenchPage page) {
        Shell shell = page.getWorkbenchWindow().getShell();
        if (shell.getData(KEY) == null) {
            shell.setData(KEY, new ModelSelection(page, shell));
        }
        return (ModelSelection) shell.getData(KEY);
    }

    /** All of one project. */
    public List<IFile> models() {
        return models;
    }

    /** What the user has last selected or turned to, which need not be a model. */
    public Optional<IResource> resource() {
        return resource.filter(IResource::exists);
    }

    /** Does as if the user had selected a resource. */
    public void select(IResource selected) {
        select(List.of(selected));
    }

    private void followEditor() {
        Optional<IFile> now = Optional.ofNullable(page.getActiveEditor())
                .map(editor -> ResourceUtil.getFile(editor.getEditorInput()));
        if (!now.equals(edited)) {
            edited = now;
            now.ifPresent(file -> select(List.of(file)));
        }
    }

    /** A project or a folder stands for the models that lie directly in it. */
    private void select(List<IResource> resources) {
        if (!resources.isEmpty()) {
            project = Optional.of(resources.get(0).getProject());
            List<IFile> found = resources.stream()
                    .flatMap(each -> each instanceof IContainer folder
                            ? Models.in(folder).stream()
                                    .filter(model -> model.getParent().equals(folder))
                            : Stream.of((IFile) each).filter(Models::isModel))
                    .distinct()
                    .toList();
            Optional<IResource> before = resource;
            List<IFile> shown = models;
            resource = Optional.of(resources.get(0));
            set(
                    found.isEmpty()
                            ? using(resources.get(0))
                            : resources.get(0) instanceof IContainer ? first(models, found) : found);
            if (models.equals(shown) && !resource.equals(before)) {
                listeners.notifyListeners();
            }
        }
    }

    /** The models in focus, if one of them uses a table or rule file; or else the first that does. */
    private List<IFile> using(IResource file) {
        Predicate<IFile> uses = model -> model.exists()
                && Models.state(model).status().flatMap(ResultStatus::source).stream()
                        .flatMap(source -> Stream.concat(
                                Stream.of(source.recipe().table()),
                                source.recipe().rules().stream().map(RuleFile::name)))
                        .anyMatch(relativePath -> FileNames.resolve(Projects.path(model), relativePath)
                                .equals(Projects.path(file)));
        return !file.exists() || models.stream().anyMatch(uses)
                ? models
                : Models.in(file.getProject()).stream()
                        .filter(uses)
                        .findFirst()
                        .map(List::of)
                        .orElse(models);
    }

    /** With those of the favoured in front, for the views that show one model. */
    private static List<IFile> first(List<IFile> favoured, List<IFile> all) {
        return Stream.concat(favoured.stream().limit(1).filter(all::contains), all.stream())
                .distinct()
                .toList();
    }

    /** Shows some models. If none of them is in the present project, it shows that project's first. */
    public void set(List<IFile> wanted) {
        List<IFile> own = wanted.stream()
                .filter(model -> model.exists() && project.equals(Optional.of(model.getProject())))
                .toList();
        List<IFile> now = own.isEmpty()
                ? project.stream()
                        .flatMap(open -> Models.in(open).stream())
                        .limit(1)
                        .toList()
                : own;
        if (!now.equals(models)) {
            models = now;
            listeners.notifyListeners();
        }
    }

    /** Runs a task after every change, for as long as the widget lives. */
    public void follow(Widget owner, Runnable task) {
        listeners.add(owner, task);
    }

    /** Makes a button that names the models, and drops down a list to choose others from. */
    public void chooser(Composite parent, boolean several) {
        Button button = Widgets.elastic(Widgets.button(parent, "", () -> {}));
        button.setToolTipText(several ? "Choose the models to show" : "Choose the model to show");
        Runnable label = () -> button.setText(Widgets.literal(Words.abridged(
                        models.isEmpty()
                                ? ""
                                : several && models.size() > 1
                                        ? Words.count(models.size(), "model")
                                        : name(models.get(0)),
                        20))
                + "  ▾");
        label.run();
        follow(button, label);
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(items -> project.stream()
                .flatMap(open -> Models.in(open).stream())
                .forEach(model -> items.add(item(model, several))));
        Menu list = menu.createContextMenu(button);
        button.addListener(SWT.Selection, event -> {
            list.setLocation(button.toDisplay(0, button.getSize().y));
            list.setVisible(true);
        });
    }

    private IAction item(IFile model, boolean several) {
        IAction item =
                new Action(
                        Widgets.literal(model.getProjectRelativePath()
                                        .removeFileExtension()
                                        .toString())
                                .replace('@', '＠'),
                        IAction.AS_CHECK_BOX) {
                    @Override
                    public void run() {
                        set(
                                several
                                        ? Models.in(model.getProject()).stream()
                                                .filter(other ->
                                                        other.equals(model) ? isChecked() : models.contains(other))
                                                .toList()
                                        : List.of(model));
                    }
                };
        item.setChecked(several ? models.contains(model) : models.indexOf(model) == 0);
        return item;
    }

    public static String name(IFile model) {
        return FileKind.stem(model.getName());
    }
}
