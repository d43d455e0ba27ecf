package org.camber.ui.rules.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.camber.core.Progress;
import org.camber.io.RuleFiles;
import org.camber.io.internal.TextFiles;
import org.camber.platform.internal.Projects;
import org.camber.ui.internal.editing.Format;
import org.eclipse.core.resources.IFile;

/** A rule file, as its text. */
final class RulesFormat implements Format<String> {
    private static final String DRAFT = "draft.rules";

    @Override
    public String read(IFile file, Progress progress) {
        return RuleFiles.open(Projects.path(file)).text();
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
