package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.camber.platform.projects.Projects;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.operation.ModalContext;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Begins each test with the window in front, and fails it on any error in the platform's log. */
abstract class Workbench {
    private static int logged;

    @BeforeEach
    final void bringTheWindowToTheFront() {
        Screen.run(() -> Screen.page().getWorkbenchWindow().getShell().forceActive());
        Screen.window();
    }

    @AfterEach
    final void theLogHasNoError() throws IOException {
        Path log = Platform.getLogFileLocation().toPath();
        String all = Files.exists(log) ? Files.readString(log) : "";
        String text = all.substring(Math.min(logged, all.length()));
        logged = all.length();
        assertFalse(text.lines().anyMatch(line -> line.matches("!ENTRY \\S+ 4 .*")), text);
    }

    /** A test that leaves nothing behind for the next. */
    abstract static class Tidy extends Workbench {
        @AfterEach
        final void closeAll() throws CoreException {
            // A wizard that is still saving would open its editor afterwards.
            Screen.await(
                    "the work that the user waits for",
                    () -> Stream.of(Thread.currentThread().getStackTrace())
                            .noneMatch(frame -> frame.getClassName().equals(ModalContext.class.getName())));
            Screen.run(() -> {
                Stream.of(Screen.page().getWorkbenchWindow().getShell().getShells())
                        .filter(shell -> !shell.isDisposed() && shell.isVisible())
                        .forEach(Shell::close);
                Screen.page().closeAllEditors(false);
            });
            for (IProject project : Projects.all()) {
                project.delete(false, true, null);
            }
            Projects.refitOnSave(true);
        }
    }
}
