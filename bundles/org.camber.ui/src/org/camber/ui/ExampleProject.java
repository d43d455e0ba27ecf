package org.camber.ui;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.camber.core.InputException;
import org.camber.io.shared.files.AtomicFile;
import org.camber.platform.projects.Projects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** The example projects, which lie in this bundle. The user works on a copy. */
public enum ExampleProject {
    GLASS_BENDING("glass-bending"),
    PRESS_HARDENING("press-hardening");

    private final String folder;

    ExampleProject(String folder) {
        this.folder = folder;
    }

    /** Opens the user's copy, and makes it first if there is none. */
    void open(IWorkbenchPage page) {
        BackgroundComputation.await(
                        "Opening the example",
                        "Cannot Open the Example",
                        progress -> Projects.open(copy(), new NullProgressMonitor()))
                .ifPresent(project -> Editors.open(page, project));
    }

    private Path copy() {
        Path target = Projects.home().resolve(folder);
        String[] held = target.toFile().list((parent, name) -> !name.startsWith("."));
        if (held != null && held.length > 0) {
            return target;
        }
        Bundle bundle = FrameworkUtil.getBundle(ExampleProject.class);
        String root = "examples/" + folder + "/";
        for (String name : bundle.adapt(BundleWiring.class)
                .listResources(root, "*.*", BundleWiring.LISTRESOURCES_RECURSE | BundleWiring.LISTRESOURCES_LOCAL)) {
            Path file = target.resolve(name.substring(root.length()));
            try (InputStream content = bundle.getResource(name).openStream()) {
                Files.createDirectories(file.getParent());
                AtomicFile.save(file, content::transferTo);
            } catch (IOException e) {
                throw new InputException(
                        "Cannot copy the example to " + target + ". Check that you may write there.", e);
            }
        }
        return target;
    }

    /** Opens the example that its command's parameter names. */
    public static final class Open extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) throws ExecutionException {
            valueOf(event.getParameter("example"))
                    .open(HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage());
            return null;
        }
    }
}
