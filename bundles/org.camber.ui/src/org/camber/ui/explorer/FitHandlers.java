package org.camber.ui.explorer;

import org.camber.io.shared.files.FileKind;
import org.camber.platform.projects.Models;
import org.camber.platform.projects.Projects;
import org.camber.ui.BackgroundComputation;
import org.camber.ui.Editors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;

/** Model > Fit and Model > Cancel Fit, for whatever the user is working on. */
public final class FitHandlers {
    private FitHandlers() {}

    /** Saves what a model reads, and fits it. For any other file or a folder, it saves the project and fits what is stale. */
    public static void fit(IWorkbenchPage page, IResource resource) {
        if (resource instanceof IFile file && FileKind.RECIPE.includes(Projects.path(file), Projects.catalog())) {
            if (Editors.saveSources(page, file)) {
                Models.fit(file);
            }
            return;
        }
        if (!Editors.saveAll(page, resource.getProject())) {
            return;
        }
        BackgroundComputation.await(
                        "Looking for stale models",
                        "Cannot Fit",
                        progress ->
                                Models.in(resource instanceof IContainer folder ? folder : resource.getProject())
                                        .stream()
                                        .filter(model ->
                                                FileKind.RECIPE.includes(Projects.path(model), Projects.catalog()))
                                        .filter(model -> Projects.files(model)
                                                .status(Projects.path(model), progress)
                                                .needsFit())
                                        .toList())
                .ifPresent(stale -> stale.forEach(Models::fitInTurn));
    }

    /** Fits. */
    public static final class Fit extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) throws ExecutionException {
            IWorkbenchPage page =
                    HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
            Editors.resource(page).ifPresent(resource -> fit(page, resource));
            return null;
        }
    }

    /** Stops all fits. */
    public static final class Cancel extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            Projects.all().forEach(project -> Models.in(project).forEach(Models::cancel));
            return null;
        }
    }
}
