package org.camber.project.shared.sheet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TableFormat;
import org.camber.io.ReadOptions;
import org.camber.io.TableFiles;
import org.camber.io.shared.files.AtomicFile;
import org.camber.io.shared.files.FileKind;
import org.camber.io.shared.files.TextFiles;
import org.camber.io.shared.table.BuiltInFormat;
import org.camber.io.shared.table.PlugInFormats;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.files.ColumnsFile;
import org.camber.project.shared.files.FileNames;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.ProjectTable;
import org.camber.project.shared.files.Renames;

/** Saves sheets as a table with its columns file. */
public final class SheetFiles {
    /** A catalogue that suffices for the files that Camber names itself, which are CSV. */
    static final Catalog OWN = Catalog.of(List.of());

    private static final String DRAFT_TABLE = "draft.csv";
    private static final String DRAFT_NAMES = "former-names.txt";

    private SheetFiles() {}

    /** Writes the table anew, in the format that its name asks for, with the units in its header. */
    public static void write(Sheet sheet, Path file, Catalog catalog) {
        write(sheet, roles(sheet), file, catalog);
    }

    private static void write(Sheet sheet, Map<String, ColumnRole> roles, Path file, Catalog catalog) {

        ReadOptions types = ReadOptions.NONE;
        for (SheetColumn field : sheet.fields()) {
            if (isMistakable(field)) {
                types = types.withColumnType(
                        field.name(),
                        field.holdsNumbers() ? ReadOptions.ColumnType.NUMBER : ReadOptions.ColumnType.TEXT);
            }
        }
        new ColumnsFile(types, roles, Map.of(), sheet.measured(), sheet.experiment())
                .saveWith(file, () -> TableFiles.write(sheet.table(), file, catalog));
    }

    /** Whether the cells alone might not tell the column's type. */
    private static boolean isMistakable(SheetColumn field) {
        Column cells = field.cells();
        return cells instanceof NumberColumn numbers
                ? IntStream.range(0, cells.size()).anyMatch(numbers::isUnreadable)
                : cells.missingCount() == cells.size();
    }

    /**
     * Saves an edited sheet, and carries new column names into the project's rules and recipes. If only roles and units
     * have changed, the table's file stays as it is.
     *
     * @param saved the version that the file holds
     * @return a copy of the file as it was, which is made if it held anything that the saved version does not
     * @throws InputException if it cannot be saved, as when cells of a format that can only be read have changed
     */
    public static Optional<Path> save(Project project, Path file, Sheet saved, Sheet sheet) {
        Optional<ProjectTable> before =
                Attempt.of(() -> project.table(file, Progress.NONE)).value();
        if (before.isPresent() && saved.hasCellsOf(sheet.fields())) {
            Map<String, String> units =
                    new LinkedHashMap<>(before.get().columns().units());
            for (int j = 0; j < sheet.fields().size(); j++) {
                if (!sheet.field(j).unit().equals(saved.field(j).unit())) {
                    units.put(sheet.field(j).name(), sheet.field(j).unit());
                }
            }
            new ColumnsFile(before.get().columns().reading(), roles(sheet), units, sheet.measured(), sheet.experiment())
                    .saveBeside(file);
            return Optional.empty();
        }
        Optional<Path> original = replace(project, file, saved.table(), sheet, roles(sheet));
        Renames.ofColumns(project, file, saved.table(), sheet.renamedSince(saved));
        return original;
    }

    /** Adds runs to a table's file, and states no role that it did not. Returns what {@link #save} does. */
    public static Optional<Path> append(Project project, Path file, ProjectTable table, Table runs) {
        Sheet longer = RunAppender.of(Sheet.of(table, table.allRoles(List.of())), runs);
        return replace(project, file, table.table(), longer, table.roles());
    }

    private static Optional<Path> replace(
            Project project, Path file, Table saved, Sheet sheet, Map<String, ColumnRole> roles) {
        // These refuse before anything is touched.
        TableFormat format = PlugInFormats.writerOf(file, project.catalog());
        AtomicFile.checkReplaceable(file);
        if (!Files.exists(file) || LosslessRewrite.losesNothing(file, format, saved)) {
            write(sheet, roles, file, project.catalog());
            return Optional.empty();
        }
        Path copy = file.resolveSibling(FileNames.free(file.getFileName() + ".original", name -> {
            Path other = file.resolveSibling(name);
            return Files.exists(other) && !haveSameBytes(other, file);
        }));
        boolean fresh = !Files.exists(copy);
        if (fresh) {
            AtomicFile.save(copy, out -> Files.copy(file, out));
        }
        try {
            write(sheet, roles, file, project.catalog());
        } catch (InputException refusal) {
            if (fresh && haveSameBytes(copy, file)) {
                delete(copy, refusal);
            }
            throw refusal;
        }
        return Optional.of(copy);
    }

    /** Whether {@link #save} would refuse the edits, since the file's format can only be read. */
    public static boolean needsWorkbook(Project project, Path file, Sheet saved, Sheet sheet) {
        return !PlugInFormats.canWrite(file, project.catalog()) && !saved.hasCellsOf(sheet.fields());
    }

    /**
     * Saves an edited sheet as a workbook beside a file that can only be read, and lets the project's recipes use that.
     * The file itself stays as it is.
     *
     * @return the workbook
     */
    public static Path saveAsWorkbook(Project project, Path file, Sheet saved, Sheet sheet) {
        Path copy = ProjectStarter.addTable(
                sheet, file.getParent(), FileKind.stem(file.getFileName().toString()), BuiltInFormat.XLSX.id());
        project.recipesUsing(file)
                .forEach((path, recipe) ->
                        recipe.withTable(FileNames.relativePath(path, copy)).save(path));
        Renames.ofColumns(project, copy, saved.table(), sheet.renamedSince(saved));
        return copy;
    }

    private static boolean haveSameBytes(Path first, Path second) {
        try {
            return Files.mismatch(first, second) < 0;
        } catch (IOException e) {
            return false;
        }
    }

    private static void delete(Path copy, InputException refusal) {
        try {
            Files.delete(copy);
        } catch (IOException e) {
            refusal.addSuppressed(e);
        }
    }

    private static Map<String, ColumnRole> roles(Sheet sheet) {
        Map<String, ColumnRole> roles = new LinkedHashMap<>();
        sheet.fields().forEach(field -> roles.put(field.name(), field.role()));
        return roles;
    }

    /** Writes unsaved edits into a folder, with each column's name in the saved version. */
    public static void writeDraft(Sheet sheet, Sheet saved, Path folder) {
        write(sheet, folder.resolve(DRAFT_TABLE), OWN);
        Map<Long, String> former =
                saved.fields().stream().collect(Collectors.toMap(SheetColumn::id, SheetColumn::name));
        TextFiles.write(
                sheet.fields().stream()
                        .map(field -> former.getOrDefault(field.id(), "") + "\n")
                        .collect(Collectors.joining()),
                folder.resolve(DRAFT_NAMES));
    }

    /** Reads unsaved edits as a later version of the saved sheet. */
    public static Sheet readDraft(Path folder, Sheet saved) {
        ProjectTable read =
                ProjectTable.read(folder.resolve(DRAFT_TABLE), UnaryOperator.identity(), OWN, Progress.NONE);
        return Sheet.of(read, read.roles())
                .continuing(
                        saved,
                        TextFiles.read(folder.resolve(DRAFT_NAMES)).lines().toList());
    }
}
