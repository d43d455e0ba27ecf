package org.camber.ui.data.internal.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.camber.core.Progress;
import org.camber.core.shared.text.Names;
import org.camber.io.shared.table.BuiltInFormat;
import org.camber.platform.projects.Projects;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.ProjectTable;
import org.camber.project.shared.sheet.ProjectStarter;
import org.camber.project.shared.sheet.Sheet;
import org.camber.project.shared.sheet.SheetFiles;
import org.camber.ui.editing.ContentFormat;
import org.eclipse.core.resources.IFile;

/** A table and its columns file, as one sheet. */
final class SheetFormat implements ContentFormat<Sheet> {
    @Override
    public Sheet read(IFile file, Progress progress) {
        Project files = Projects.files(file);
        Path path = Projects.path(file);
        ProjectTable read = files.table(path, progress);
        return Sheet.of(read, files.roles(path, progress));
    }

    @Override
    public Optional<String> write(IFile file, Sheet saved, Sheet content) {
        return SheetFiles.save(Projects.files(file), Projects.path(file), saved, content)
                .map(copy -> file.getName()
                        + " is now a plain table. The file as it was, with its layout and anything else in it, is kept as "
                        + copy.getFileName() + ".");
    }

    /** Any format but CSV becomes a workbook. */
    @Override
    public Path writeAs(IFile file, String stem, Sheet content) {
        BuiltInFormat format = BuiltInFormat.CSV.id().equalsIgnoreCase(file.getFileExtension())
                ? BuiltInFormat.CSV
                : BuiltInFormat.XLSX;
        return ProjectStarter.addTable(content, Projects.path(file).getParent(), stem, format.id());
    }

    @Override
    public void writeDraft(Sheet content, Sheet saved, Path folder) {
        SheetFiles.writeDraft(content, saved, folder);
    }

    @Override
    public Sheet readDraft(Path folder, Sheet saved) {
        return SheetFiles.readDraft(folder, saved);
    }

    @Override
    public boolean same(Sheet first, Sheet second) {
        return first.holdsSameAs(second);
    }

    @Override
    public Sheet continued(Sheet read, Sheet saved) {
        return read.continuing(saved, Names.of(read.fields()));
    }
}
