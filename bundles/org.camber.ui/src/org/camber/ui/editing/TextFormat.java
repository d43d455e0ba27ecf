package org.camber.ui.editing;

import java.nio.file.Path;
import java.util.Optional;
import org.camber.core.Progress;
import org.camber.io.shared.files.TextFiles;
import org.camber.platform.projects.Projects;
import org.eclipse.core.resources.IFile;

/** A small file, as its text. */
public final class TextFormat implements ContentFormat<String> {
    private static final String DRAFT = "draft.txt";

    @Override
    public String read(IFile file, Progress progress) {
        return TextFiles.read(Projects.path(file));
    }

    @Override
    public Optional<String> write(IFile file, String saved, String content) {
        TextFiles.write(content, Projects.path(file));
        return Optional.empty();
    }

    @Override
    public void writeDraft(String content, String saved, Path folder) {
        TextFiles.write(content, folder.resolve(DRAFT));
    }

    @Override
    public String readDraft(Path folder, String saved) {
        return TextFiles.read(folder.resolve(DRAFT));
    }
}
