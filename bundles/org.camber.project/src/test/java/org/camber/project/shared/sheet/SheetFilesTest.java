package org.camber.project.shared.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.io.TableFiles;
import org.camber.io.shared.files.FileKind;
import org.camber.project.shared.files.FileNames;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.RecipeFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetFilesTest {
    @TempDir
    Path folder;

    private Project project;

    @BeforeEach
    void open() {
        project = new Project(folder, Catalog.of(List.of()));
    }

    private Path workbook() throws IOException {
        Path text = Files.writeString(
                folder.resolve("source.txt"),
                "x [mm],day,steel,y,z\n3,2024-03-01,A,<0.5,\n1,2024-03-02,B,0.1,\n2,,A,7e-9,\n");
        Path file = folder.resolve("runs.xlsx");
        SheetFiles.write(Sheet.of(TableFiles.read(text).table(), Map.of()), file, project.catalog());
        Files.delete(text);
        return file;
    }

    private Sheet read(Path file) {
        return Sheet.of(project.table(file, Progress.NONE).table(), Map.of());
    }

    private Optional<Path> edit(Path file) {
        Sheet saved = read(file);
        return SheetFiles.save(
                project,
                file,
                saved,
                CellRange.cell(saved, 0, 0).type(saved.field(0).cells().text(0) + "0"));
    }

    /** Changes a workbook as a library does, which leaves the name of its author. */
    private static void change(Path file, String part, UnaryOperator<String> change) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                parts.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        assertThat(parts.put(part, change.apply(parts.getOrDefault(part, "")))).isNotEqualTo(parts.get(part));
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> entry : parts.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    @Test
    void cambersOwnWorkbookIsReplacedWithoutACopy() throws IOException {
        Path file = workbook();

        assertThat(edit(file)).isEmpty();
        Files.writeString(folder.resolve("runs.columns"), "units: x = cm\n");
        assertThat(edit(file)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            xl/worksheets/sheet2.xml | ^                | <worksheet/>
            xl/worksheets/sheet1.xml | <v>3(\\.0)?</v>  | <f>1+2</f>$0
            xl/styles.xml            | Calibri          | Arial
            docProps/core.xml        | <dc:creator      | <dc:title>Trials</dc:title>$0
            """)
    void whatAnotherProgramAddedIsKept(String part, String old, String added) throws IOException {
        Path file = workbook();
        change(file, part, xml -> xml.replaceFirst(old, added));
        byte[] before = Files.readAllBytes(file);

        assertThat(edit(file).orElseThrow()).hasFileName("runs.xlsx.original").hasBinaryContent(before);
        assertThat(edit(file)).isEmpty();
    }

    @Test
    void aSaveThatIsRefusedLeavesNoCopy() throws IOException {
        String text = "Trials\nx,y\n1,2\n3,4\n";
        Path file = Files.writeString(folder.resolve("runs.csv"), text);
        Path lock = Files.createFile(folder.resolve(".~lock.runs.csv#"));

        assertThatThrownBy(() -> edit(file)).hasMessageContaining("Close it in LibreOffice");
        Files.delete(lock);
        Sheet saved = read(file);
        Path blocking = Files.createDirectory(folder.resolve("runs.columns"));
        assertThatThrownBy(() -> SheetFiles.save(project, file, saved, saved.sort(0, false)))
                .hasMessageContaining("folder");
        Files.delete(blocking);

        assertThat(folder.toFile().list()).containsExactly("runs.csv");
        assertThat(file).hasContent(text);
    }

    @Test
    void theSameOriginalIsKeptOnce() throws IOException {
        Path file = folder.resolve("runs.csv");

        for (String title : List.of("Trials", "Trials", "Tests")) {
            edit(Files.writeString(file, title + "\nx,y\n1,2\n3,4\n"));
        }

        assertThat(folder.toFile().list((any, name) -> name.contains("original")))
                .containsExactlyInAnyOrder("runs.csv.original", "runs.csv.original-2");
    }

    @Test
    void editsOfAFormatThatIsOnlyReadGoIntoAWorkbook() throws IOException {
        String text = "x\ty\n1\t2\n3\t4\n";
        Path file = Files.writeString(folder.resolve("runs.xls"), text);
        Path recipe = ProjectStarter.addRecipe(file, "y", List.of());
        Sheet saved = read(file);
        Sheet edited = CellRange.cell(saved, 1, 1).type("5");

        assertThat(SheetFiles.needsWorkbook(project, file, saved, saved)).isFalse();
        assertThat(SheetFiles.needsWorkbook(project, file, saved, edited)).isTrue();
        assertThatThrownBy(() -> SheetFiles.save(project, file, saved, edited))
                .hasMessageContaining("can only be read");
        Path copy = SheetFiles.saveAsWorkbook(project, file, saved, edited);

        assertThat(read(copy).field(1).cells().text(1)).isEqualTo("5");
        assertThat(RecipeFile.open(recipe).table()).isEqualTo("runs-2.xlsx");
        assertThat(file).hasContent(text);
    }

    @Test
    void anOldWorkbookBesideItsCopyIsNoSecondTable() throws IOException {
        for (String name : List.of("runs.xls", "runs.csv", "trials.ods")) {
            Files.createFile(folder.resolve(name));
        }

        assertThat(project.files(FileKind.TABLE))
                .containsExactly(folder.resolve("runs.csv"), folder.resolve("trials.ods"));
    }

    @Test
    void namesThatWindowsWouldNotKeepAreRefused() {
        assertThat(List.of("CON", "nul.csv", "Com1", "LPT²", "aux .x", "trial.", "trial "))
                .allMatch(name -> FileNames.whyInvalid(name).isPresent());
        assertThat(List.of("console", "con-2", "com10", "v1.2"))
                .allMatch(name -> FileNames.whyInvalid(name).isEmpty());
    }
}
