package org.camber.ui.models.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.camber.core.Progress;
import org.camber.platform.projects.Projects;
import org.camber.project.shared.files.RecipeFile;
import org.camber.ui.editing.ContentFormat;
import org.eclipse.core.resources.IFile;

/** A recipe's file. */
final class RecipeFormat implements ContentFormat<RecipeFile> {
    private static final String DRAFT = "draft.fit";

    @Override
    public RecipeFile read(IFile file, Progress progress) {
        return RecipeFile.open(Projects.path(file));
    }

    @Override
    public Optional<String> write(IFile file, RecipeFile saved, RecipeFile content) {
        content.save(Projects.path(file));
        return Optional.empty();
    }

    @Override
    public void writeDraft(RecipeFile content, RecipeFile saved, Path folder) {
        content.save(folder.resolve(DRAFT));
    }

    @Override
    public RecipeFile readDraft(Path folder, RecipeFile saved) {
        return RecipeFile.open(folder.resolve(DRAFT));
    }
}
