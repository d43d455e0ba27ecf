package org.camber.ui.data.internal.editor;

import java.util.stream.Stream;
import org.camber.core.table.TableFormat;
import org.camber.io.TableFiles;
import org.camber.io.shared.files.FileKind;
import org.camber.platform.projects.Projects;
import org.camber.project.shared.sheet.Sheet;
import org.camber.ui.SaveDialog;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;

/** File > Export Table: saves a copy of the table in the editor, as it is now, in any format that can be written. */
public final class ExportTableHandler extends AbstractHandler {
    private static final String TITLE = "Export Table";

    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof TableEditor editor && editor.isLoaded()) {
            editor.commit();
            Sheet sheet = editor.content();
            String[] endings = Stream.concat(
                            Stream.of("xlsx"),
                            Projects.catalog().formats().stream()
                                    .filter(TableFormat::canWrite)
                                    .map(format -> format.endings().get(0)))
                    .distinct()
                    .toArray(String[]::new);
            SaveDialog.ask(
                            editor.getSite().getShell(),
                            TITLE,
                            FileKind.stem(editor.file().getName()),
                            endings)
                    .ifPresent(file ->
                            SaveDialog.write(file, path -> TableFiles.write(sheet.table(), path, Projects.catalog())));
        }
        return null;
    }
}
