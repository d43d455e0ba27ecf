package org.camber.project.shared.sheet;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.camber.io.shared.files.FileKind;
import org.camber.io.shared.files.TextFiles;
import org.camber.project.shared.files.FileNames;
import org.camber.project.shared.files.RecipeFile;

/** Puts a new table into a project, together with what it takes to fit it. */
public final class ProjectStarter {
    private ProjectStarter() {}

    /** Writes the table under a name that is free, and returns its file. */
    public static Path addTable(Sheet sheet, Path folder, String name, String ending) {
        Path file = FileNames.freeTable(folder, name, ending);
        SheetFiles.write(sheet, file, SheetFiles.OWN);
        return file;
    }

    /** Writes a rule file with no rules yet, named after a table, and returns it. */
    public static Path addRules(Path table) {
        Path file = FileNames.free(
                table.getParent(), FileKind.stem(table.getFileName().toString()), FileKind.RULES);
        TextFiles.write("# What you know about the process, one rule a line.\n", file);
        return file;
    }

    /** Writes a goals file with some lines, named after a table if one is given, and returns it. */
    public static Path addGoals(Path folder, Optional<String> table, List<String> goals) {
        Path file = FileNames.free(folder, table.orElse("best"), FileKind.GOALS);
        TextFiles.write(
                goals.stream()
                        .map(goal -> goal + "\n")
                        .collect(Collectors.joining("", "# What you want of the process, one goal a line.\n", "")),
                file);
        return file;
    }

    /** Writes a recipe beside the table, named after its response, and returns it. */
    public static Path addRecipe(Path table, String response, List<Path> rules) {
        Path file = FileNames.free(table.getParent(), response, FileKind.RECIPE);
        RecipeFile.of(
                        FileNames.relativePath(file, table),
                        response,
                        rules.stream()
                                .map(other -> FileNames.relativePath(file, other))
                                .toList())
                .save(file);
        return file;
    }
}
