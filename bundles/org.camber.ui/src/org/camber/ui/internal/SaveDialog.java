package org.camber.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.io.internal.project.FileNames;
import org.camber.ui.internal.look.Widgets;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks where to save a file that leaves the project, such as a picture or a report. */
public final class SaveDialog {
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
}
