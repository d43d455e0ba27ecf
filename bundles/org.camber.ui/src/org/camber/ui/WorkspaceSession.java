package org.camber.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.camber.core.InputException;
import org.camber.platform.plugins.PlugIns;
import org.camber.platform.projects.Drafts;
import org.camber.platform.projects.Projects;
import org.camber.ui.explorer.Explorer;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Restores the last session, and opens projects. */
public final class WorkspaceSession {
    private WorkspaceSession() {}

    /** Looks at all projects, and opens the files that have unsaved edits from before a crash. */
    public static void resume(IWorkbenchWindow window) {
        Projects.all().forEach(Projects::survey);
        Projects.watchDisk();
        Perspective.followEditors(window.getActivePage());
        if (Projects.all().isEmpty()) {
            Perspective.START.showIn(window.getActivePage());
        }

        List<String> faults = PlugIns.installed().faults();
        if (!faults.isEmpty()) {
            Widgets.later(
                    window.getShell(),
                    () -> MessageDialog.openWarning(
                            window.getShell(), "Plug-ins", Widgets.literal(String.join("\n\n", faults))));
        }
        Drafts.files().forEach(file -> Editors.open(window.getActivePage(), file));
    }

    /** Opens a folder as a project. For one of a project's files, it opens that file too. */
    public static void open(IWorkbenchPage page, Path given) {
        BackgroundComputation.await("Opening the project", "Cannot Open the Project", progress -> {
                    Path path = real(given);
                    Optional<IProject> known = Projects.all().stream()
                            .filter(project -> path.startsWith(Projects.path(project)))
                            .findFirst();
                    IProject project = Projects.open(
                            known.map(Projects::path).orElse(Files.isDirectory(path) ? path : path.getParent()),
                            new NullProgressMonitor());
                    return Projects.file(project, path)
                            .filter(IFile::exists)
                            .<IResource>map(file -> file)
                            .orElse(project);
                })
                .ifPresent(resource -> {
                    if (resource instanceof IFile file) {
                        Editors.open(page, file);
                        Explorer.reveal(page, file);
                    } else {
                        Editors.open(page, resource.getProject());
                    }
                });
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            throw new InputException("There is no folder " + path + ".", e);
        }
    }

    /** Asks for a folder, and opens it. */
    public static final class OpenProject extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) throws ExecutionException {
            IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
            DirectoryDialog dialog = new DirectoryDialog(window.getShell());
            dialog.setText("Open Project Folder");
            dialog.setFilterPath((Files.isDirectory(Projects.home())
                            ? Projects.home()
                            : Projects.home().getParent())
                    .toString());
            dialog.openDialog().ifPresent(folder -> open(window.getActivePage(), Path.of(folder)));
            return null;
        }
    }
}
