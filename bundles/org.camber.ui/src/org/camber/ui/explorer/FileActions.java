package org.camber.ui.explorer;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.shared.text.Words;
import org.camber.io.shared.files.FileKind;
import org.camber.platform.projects.Projects;
import org.camber.project.shared.files.FileNames;
import org.camber.project.shared.files.Renames;
import org.camber.ui.BackgroundComputation;
import org.camber.ui.Editors;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.undo.DeleteResourcesOperation;
import org.eclipse.ui.ide.undo.MoveResourcesOperation;
import org.eclipse.ui.ide.undo.WorkspaceUndoUtil;

/** Renames and deletes what is selected in Project Explorer. Both can be undone there. */
final class FileActions {
    private final IWorkbenchPartSite site;
    private final Supplier<List<IResource>> selection;

    FileActions(IWorkbenchPartSite site, Supplier<List<IResource>> selection) {
        this.site = site;
        this.selection = selection;
    }

    /** A file keeps its ending, which says what it is. */
    void rename() {
        List<IResource> selected = selection.get();
        if (selected.size() != 1) {
            return;
        }
        IResource resource = selected.get(0);
        String stem = resource instanceof IFile ? FileKind.stem(resource.getName()) : resource.getName();
        String ending = resource.getName().substring(stem.length());
        InputDialog dialog = new InputDialog(
                site.getShell(),
                "Rename",
                Widgets.literal("New name for " + resource.getName() + ". Models that use it will follow."),
                stem,
                name -> whyInvalid(resource, name.strip(), ending).orElse(null));
        if (dialog.open() == Window.OK
                && !dialog.getValue().strip().equals(stem)
                && Editors.saveAll(site.getPage(), resource.getProject())) {
            run(new MoveResourcesOperation(
                    resource,
                    resource.getFullPath()
                            .removeLastSegments(1)
                            .append(dialog.getValue().strip() + ending),
                    "Rename"));
        }
    }

    private static Optional<String> whyInvalid(IResource resource, String stem, String ending) {
        if (FileNames.whyInvalid(stem).isPresent()) {
            return FileNames.whyInvalid(stem);
        }
        boolean taken = companions(resource).stream()
                .map(file -> resource.getParent()
                        .findMember(stem + (file.equals(resource) ? ending : "." + file.getFileExtension())))
                .anyMatch(other -> other != null && !companions(resource).contains(other));
        return taken ? Optional.of("That name is taken.") : Optional.empty();
    }

    /** A resource with the file that only accompanies it. */
    private static List<IResource> companions(IResource resource) {
        Optional<FileKind> companion = FileKind.of(resource.getName(), Projects.catalog())
                .filter(kind ->
                        kind != FileKind.TABLE || !Renames.sharesColumns(Projects.path(resource), Projects.catalog()))
                .map(kind ->
                        kind == FileKind.TABLE ? FileKind.COLUMNS : kind == FileKind.RECIPE ? FileKind.RESULT : null);
        return Stream.concat(
                        Stream.of(resource),
                        companion
                                .map(kind -> resource.getParent()
                                        .findMember(kind.fileName(FileKind.stem(resource.getName()))))
                                .stream())
                .toList();
    }

    void delete() {
        List<IResource> selected = selection.get();
        List<IResource> projects =
                selected.stream().filter(IProject.class::isInstance).toList();
        List<IResource> meant = projects.isEmpty() ? selected : projects;
        String names = Widgets.literal(
                Words.list(meant.stream().map(IResource::getName).toList()));
        String verb = projects.isEmpty() ? "Delete" : "Close Project";
        String question = projects.isEmpty()
                ? "Delete " + names + "? Edit > Undo in Project Explorer brings it back."
                : "Close " + names + "? Its folder stays on the disk, and File > Open Project Folder brings it back.";
        if (meant.isEmpty()
                || MessageDialog.open(MessageDialog.CONFIRM, site.getShell(), verb, question, SWT.NONE, verb, "Cancel")
                        != Window.OK
                || !IDE.saveAllEditors(meant.toArray(IResource[]::new), true)) {
            return;
        }
        run(new DeleteResourcesOperation(
                meant.stream()
                        .flatMap(resource -> companions(resource).stream())
                        .distinct()
                        .toArray(IResource[]::new),
                verb,
                projects.isEmpty()));
    }

    private void run(IUndoableOperation operation) {
        IAdaptable window = WorkspaceUndoUtil.getUIInfoAdapter(site.getShell());
        BackgroundComputation.await(operation.getLabel(), "Cannot " + operation.getLabel(), progress -> {
            try {
                return OperationHistoryFactory.getOperationHistory().execute(operation, null, window);
            } catch (ExecutionException e) {
                throw new InputException(
                        Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
            }
        });
    }
}
