package org.camber.ui.application;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.platform.projects.Projects;
import org.camber.ui.Perspective;
import org.camber.ui.WorkspaceSession;
import org.camber.ui.widgets.Icon;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;

/** Sets up the workbench as Camber's, and takes out what only a programmer needs. */
final class CamberWorkbenchAdvisor extends WorkbenchAdvisor {
    private static final Point USUAL_SIZE = new Point(1500, 940);

    private final Optional<Path> project;

    CamberWorkbenchAdvisor(Optional<Path> project) {
        this.project = project;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.START.id();
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT, Icon.PROJECT.descriptor(), true);
        configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, Icon.PROJECT.descriptor(), true);
        Window.setDefaultImage(Icon.LOGO.image());
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(
                new Point(Math.min(USUAL_SIZE.x, screen.width), Math.min(USUAL_SIZE.y, screen.height)));
        configurer.setShowPerspectiveBar(true);
        configurer.setShowProgressIndicator(true);
        configurer.setTitle("Camber");
        return new WorkbenchWindowAdvisor(configurer) {
            @Override
            public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                return new CamberActionBarAdvisor(bars);
            }
        };
    }

    @Override
    public void postStartup() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        PreferenceManager preferences = workbench.getPreferenceManager();
        Stream.of(preferences.getRootSubNodes())
                .filter(node -> node.getId().startsWith("org.eclipse."))
                .forEach(preferences::remove);
        IWorkbenchWindow window = workbench.getWorkbenchWindows()[0];
        window.getShell().setImage(Icon.LOGO.image());
        WorkspaceSession.resume(window);
        project.ifPresent(folder -> WorkspaceSession.open(window.getActivePage(), folder));
    }

    @Override
    public void postShutdown() {
        Projects.stop();
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            ILog.get().error("Cannot save the list of projects", e);
        }
    }
}
