package org.camber.ui;

import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IServiceLocator;

/** Binds commands to the part that carries them out, and runs them. */
public final class Commands {
    public static final String IMPORT_TABLE = "org.camber.ui.importTable";
    public static final String NEW_TABLE = "org.camber.ui.newTable";
    public static final String PLAN = "org.camber.ui.planExperiment";
    public static final String OPEN_PROJECT = "org.camber.ui.openProject";

    public static final String SHOW_EFFECTS = "org.camber.ui.models.showEffects";

    private Commands() {}

    /** Has an action carry out a command while a part is active. */
    public static void handle(IServiceLocator site, String command, Runnable action) {
        site.getService(IHandlerService.class).activateHandler(command, new AbstractHandler() {
            @Override
            public Object execute(ExecutionEvent event) {
                action.run();
                return null;
            }
        });
    }

    /** As {@link #handle}, for a command that means something else in a text field. */
    public static void handle(IServiceLocator site, String command, Consumer<Text> inField, Runnable action) {
        handle(site, command, () -> {
            if (Display.getCurrent().getFocusControl() instanceof Text field) {
                inField.accept(field);
            } else {
                action.run();
            }
        });
    }

    public static void run(IServiceLocator site, String command) {
        try {
            site.getService(IHandlerService.class).executeCommand(command, null);
        } catch (CommandException e) {
            ILog.get().error("Cannot run " + command, e);
        }
    }

    /** Does in a text field what the Delete key does. */
    public static void deleteIn(Text field) {
        if (field.getSelectionCount() == 0) {
            field.setSelection(field.getCaretPosition(), field.getCaretPosition() + 1);
        }
        field.insert("");
    }
}
