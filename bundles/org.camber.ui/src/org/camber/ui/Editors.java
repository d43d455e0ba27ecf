package org.camber.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.camber.io.shared.files.FileKind;
import org.camber.platform.projects.Models;
import org.camber.platform.projects.Projects;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.FileNames;
import org.camber.project.shared.files.RecipeFile;
import org.camber.ui.editing.FileEditor;
import org.camber.ui.explorer.Explorer;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.statushandlers.StatusManager;

/** Opens a project's files, each in its editor and in a perspective that suits it. */
public final class Editors {
    private static final Map<FileKind, String> IDS = Map.of(
            FileKind.TABLE,
            "org.camber.ui.data.editor",
            FileKind.RULES,
            "org.camber.ui.rules.editor",
            FileKind.RECIPE,
            "org.camber.ui.models.editor",
            FileKind.RESULT,
            "org.camber.ui.models.result",
            FileKind.GOALS,
            "org.camber.ui.models.goals");

    private Editors() {}

    /** Opens a file. One that is not Camber's goes to the system's program for it. */
    public static Optional<IEditorPart> open(IWorkbenchPage page, IFile file) {
        Optional<FileKind> kind =
                FileKind.of(file.getName(), Projects.catalog()).filter(IDS::containsKey);
        if (kind.isEmpty()) {
            if (!Program.launch(Projects.path(file).toString())) {
                MessageDialog.openInformation(
                        page.getWorkbenchWindow().getShell(),
                        "Open",
                        Widgets.literal("No program here opens " + file.getName()
                                + ". If it holds a table, choose File > Import Table."));
            }
            return Optional.empty();
        }
        // A table can be edited among a model's charts too.
        if (kind.get() != FileKind.TABLE || !Perspective.showsViews(page)) {
            Perspective.of(kind.get()).showIn(page);
        }
        return open(page, file, IDS.get(kind.get()));
    }

    /** Opens a file in the editor with an id. */
    public static Optional<IEditorPart> open(IWorkbenchPage page, IFile file, String id) {
        try {
            return Optional.ofNullable(page.openEditor(new FileEditorInput(file), id));
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
            return Optional.empty();
        }
    }

    /** Shows a project in Project Explorer, and opens its first model, or else its first table. */
    public static void open(IWorkbenchPage page, IProject project) {
        Optional<IFile> first = Models.in(project).stream()
                .findFirst()
                .or(() -> filesOf(project, FileKind.TABLE).stream().findFirst());
        if (first.isEmpty() && Perspective.START.isShownIn(page)) {
            Perspective.DATA.showIn(page);
        }
        first.ifPresent(file -> open(page, file));
        Optional.ofNullable(page.findView(Perspective.PROFILER)).ifPresent(page::bringToTop);
        Explorer.reveal(page, first.<IResource>map(file -> file).orElse(project));
    }

    /** The files of a kind, from the workspace's resource tree. */
    public static List<IFile> filesOf(IContainer container, FileKind kind) {
        List<IFile> files = new ArrayList<>();
        try {
            container.accept(resource -> {
                if (resource instanceof IFile file
                        && FileKind.of(file.getName(), Projects.catalog()).equals(Optional.of(kind))) {
                    files.add(file);
                }
                return resource.equals(container) || !resource.getName().startsWith(".");
            });
        } catch (CoreException gone) {
            return List.of();
        }
        return files;
    }

    /** Makes files, refreshes the workspace, and opens the one that the work returns. */
    public static Optional<IFile> make(IWorkbenchPage page, IProject project, Supplier<Path> work) {
        Optional<IFile> opened = BackgroundComputation.await("Saving", "Cannot Make the File", progress -> {
            Path made = work.get();
            Projects.refresh(project);
            return Projects.file(project, made).orElseThrow();
        });
        opened.ifPresent(file -> {
            open(page, file);
            Explorer.reveal(page, file);
        });
        return opened;
    }

    /** Saves the editors of a project, as a fit reads only what is saved. Returns whether all were saved. */
    public static boolean saveAll(IWorkbenchPage page, IProject project) {
        return save(page, project, List.of(page.getDirtyEditors()));
    }

    /** Asks which of a project's editors to save. Returns whether the user wants to go on. */
    public static boolean offerToSave(IProject project) {
        return IDE.saveAllEditors(new IResource[] {project}, true);
    }

    /** Saves the editor of one file, if it has edits. Returns whether none are left. */
    public static boolean save(IWorkbenchPage page, IFile file) {
        return save(
                page,
                file.getProject(),
                Stream.of(page.getDirtyEditors())
                        .filter(editor -> file.equals(ResourceUtil.getFile(editor.getEditorInput())))
                        .toList());
    }

    /** Saves what a fit of this model would read: its recipe, its table and its rules. Returns whether all were saved. */
    public static boolean saveSources(IWorkbenchPage page, IFile model) {
        Path path = Projects.path(model);
        return save(page, model)
                && Attempt.of(() -> RecipeFile.open(path)).value().stream()
                        .flatMap(recipe -> Stream.concat(Stream.of(recipe.table()), recipe.rules().stream()))
                        .flatMap(way -> Attempt.of(() -> FileNames.resolve(path, way)).value().stream())
                        .flatMap(source -> Projects.file(model.getProject(), source).stream())
                        .allMatch(source -> save(page, source));
    }

    /** As {@link #saveAll}, for all editors of one's project but itself. */
    public static boolean saveOthers(FileEditor one) {
        IWorkbenchPage page = one.getSite().getPage();
        return save(
                page,
                one.file().getProject(),
                Stream.of(page.getDirtyEditors())
                        .filter(editor -> !editor.equals(one))
                        .toList());
    }

    /** Whether any of some files has edits that are not saved. */
    public static boolean hasEdits(IWorkbenchPage page, List<IFile> files) {
        return Stream.of(page.getDirtyEditors())
                .anyMatch(editor -> editor instanceof FileEditor own && files.contains(own.file()));
    }

    private static boolean save(IWorkbenchPage page, IProject project, List<IEditorPart> editors) {
        for (IEditorPart editor : editors) {
            IFile file = ResourceUtil.getFile(editor.getEditorInput());
            if (file != null
                    && file.getProject().equals(project)
                    && (!page.saveEditor(editor, false) || editor.isDirty())) {
                return false;
            }
        }
        return true;
    }

    /** What the user is working on: what she has selected, or else the file in the editor. */
    public static Optional<IResource> resource(IWorkbenchPage page) {
        if (page.getActivePart() instanceof Explorer
                && page.getSelection() instanceof IStructuredSelection selection
                && selection.getFirstElement() instanceof IResource resource) {
            return Optional.of(resource);
        }
        Optional<IResource> edited = Optional.ofNullable(page.getActiveEditor())
                .map(editor -> ResourceUtil.getFile(editor.getEditorInput()));
        return Perspective.START.isShownIn(page)
                ? Optional.empty()
                : edited.or(() -> Projects.all().stream().findFirst());
    }
}
