package org.camber.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.camber.project.shared.files.FileNames;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;

/** Asks where to save a file that leaves the project, such as a picture or a report. */
public final class SaveDialog {
    private static final int MESSAGE_MILLIS = 10_000;

    private static Optional<String> lastFolder = Optional.empty();

    private SaveDialog() {}

    /** The file, with one of the endings. Empty if the user cancels. */
    public static Optional<Path> ask(Shell shell, String title, String name, String... endings) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(title);
        dialog.setOverwrite(true);
        dialog.setFilterPath(lastFolder.orElse(System.getProperty("user.home")));
        dialog.setFilterExtensions(
                Stream.of(endings).map(ending -> "*." + ending).toArray(String[]::new));
        dialog.setFileName(FileNames.safe(name) + "." + endings[0]);
        Optional<String> answer = dialog.openDialog();
        answer.ifPresent(any -> lastFolder = Optional.of(dialog.getFilterPath()));
        return answer.flatMap(typed -> {
            String chosen = endings[Math.max(0, dialog.getFilterIndex())];
            Optional<String> own = Stream.of(endings)
                    .filter(ending -> typed.toLowerCase(Locale.ROOT).endsWith("." + ending))
                    .findFirst();
            // GTK leaves the proposed ending in place when another type is chosen.
            if (own.isPresent() && (own.get().equals(chosen) || !own.get().equals(endings[0]))) {
                return Optional.of(Path.of(typed));
            }
            Path file = Path.of(typed.substring(
                            0,
                            typed.length()
                                    - own.map(ending -> ending.length() + 1).orElse(0)) + "." + chosen);
            return Optional.of(file)
                    .filter(any -> !Files.exists(file)
                            || MessageDialog.openConfirm(shell, title, Widgets.literal("Replace " + file + "?")));
        });
    }

    /** Writes a file that the user has chosen, and says in the status line that it is there. */
    public static void write(Path file, Consumer<Path> writer) {
        BackgroundComputation.await("Saving " + file.getFileName(), "Cannot Save the File", progress -> {
                    writer.accept(file);
                    return file;
                })
                .flatMap(saved -> statusLine())
                .ifPresent(line -> {
                    line.setMessage("Saved as " + file + ".");
                    Display.getCurrent().timerExec(MESSAGE_MILLIS, () -> line.setMessage(null));
                });
    }

    private static Optional<IStatusLineManager> statusLine() {
        return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .map(window -> window.getPartService().getActivePart())
                .map(part -> part instanceof IEditorPart editor
                        ? editor.getEditorSite().getActionBars()
                        : part instanceof IViewPart view ? view.getViewSite().getActionBars() : null)
                .map(IActionBars::getStatusLineManager);
    }
}
