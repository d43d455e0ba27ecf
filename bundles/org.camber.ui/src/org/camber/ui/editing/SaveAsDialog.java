package org.camber.ui.editing;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.camber.io.shared.files.FileKind;
import org.camber.platform.projects.Projects;
import org.camber.project.shared.files.FileNames;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;

/** Asks for the name of a copy. It goes into the same folder, where the paths in a recipe still hold, and replaces no file. */
final class SaveAsDialog {
    private SaveAsDialog() {}

    /** The name without its ending. Empty if the user cancels. */
    static Optional<String> ask(Shell shell, IFile file, FileKind kind) {
        Path folder = Projects.path(file).getParent();
        UnaryOperator<String> free = stem ->
                FileKind.stem(FileNames.free(folder, stem, kind).getFileName().toString());
        InputDialog dialog = new InputDialog(
                shell,
                "Save As",
                Widgets.literal("Name of the new file. " + file.getName() + " stays as it was last saved"
                        + (kind == FileKind.TABLE || kind == FileKind.RULES
                                ? ", and models go on using it until you choose the new one in their recipes."
                                : ".")),
                free.apply(FileKind.stem(file.getName())),
                name -> name.isBlank()
                        ? "Type a name."
                        : free.apply(name.strip()).equals(FileNames.safe(name.strip())) ? null : "That name is taken.");
        return dialog.open() == Window.OK
                ? Optional.of(free.apply(dialog.getValue().strip()))
                : Optional.empty();
    }
}
