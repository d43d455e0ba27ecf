package org.camber.ui.application;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench until its window is closed. */
public final class Application implements IApplication {
    private static final Integer EXIT_REFUSED = 2;

    @Override
    public Object start(IApplicationContext context) {
        Display.setAppName("Camber");
        Themes.prepareWidgets();
        Display display = PlatformUI.createDisplay();
        try {
            Optional<String> obstacle = lockWorkspace();
            if (obstacle.isPresent()) {
                MessageDialog.openInformation(null, "Camber", obstacle.get());
                return EXIT_REFUSED;
            }
            Themes.followSystemAtFirst();
            int outcome = PlatformUI.createAndRunWorkbench(
                    display,
                    new CamberWorkbenchAdvisor(Optional.ofNullable(System.getProperty("camber.project"))
                            .map(Path::of)));
            return outcome == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
        } finally {
            // After a restart this process lives on, to wait for the next.
            Platform.getInstanceLocation().release();
            display.dispose();
        }
    }

    /** Two windows on one workspace would overwrite each other's saved state. */
    private static Optional<String> lockWorkspace() {
        Location workspace = Platform.getInstanceLocation();
        // Asking for the location sets it to the default.
        String folder = workspace.getURL().getPath();
        try {
            return workspace.lock()
                    ? Optional.empty()
                    : Optional.of("Camber is open already. Open your project there, with File > Open Project Folder.");
        } catch (IOException e) {
            return Optional.of("Camber cannot keep its settings in " + folder + ". Check that you may write there.");
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }
}
