package org.camber.project.shared.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.model.Experiment;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TableFormat;
import org.camber.core.table.TextColumn;
import org.camber.io.ReadOptions;
import org.camber.io.Reading;
import org.camber.io.TableFiles;
import org.camber.io.shared.files.FileKind;
import org.camber.project.shared.sheet.Sheet;
import org.camber.project.shared.sheet.SheetFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A table format from a plug-in, in files and in projects. */
class ContributedFormatTest {
    private static final String RUNS = "x 3 1 2\ny 30 -999 20\n";

    @TempDir
    Path folder;

    private Path file;

    /** A column to a line: its name, then its numbers. It also claims endings that are not to be had. */
    private record Lying(boolean canWrite) implements TableFormat {
        @Override
        public String id() {
            return "lying";
        }

        @Override
        public String label() {
            return "Lying columns";
        }

        @Override
        public List<String> endings() {
            return List.of("Lying", "csv", "rules");
        }

        @Override
        public Table read(Path file, Progress progress) throws IOException {
            List<Column> columns = new ArrayList<>();
            for (String line : Files.readAllLines(file)) {
                String[] words = line.split(" ");
                if (words.length < 2) {
                    throw new InputException("A column is empty.");
                }
                double[] values = Stream.of(words)
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                columns.add(new NumberColumn(words[0], "", values));
            }
            return Table.of(columns);
        }

        @Override
        public void write(Table table, OutputStream out) throws IOException {
            for (Column column : table.columns()) {
                out.write((column.name() + " " + String.join(" ", texts(column)) + "\n")
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    @BeforeEach
    void writeRuns() throws IOException {
        file = Files.writeString(folder.resolve("runs.LYING"), RUNS);
    }

    private static List<String> texts(Column column) {
        return IntStream.range(0, column.size()).mapToObj(column::text).toList();
    }

    private static Catalog catalog(boolean canWrite) {
        return Catalog.of(List.of()).withFormats(TableFiles.formats()).withFormats(List.of(new Lying(canWrite)));
    }

    private Reading read(ReadOptions options) {
        return TableFiles.read(file, options, catalog(false), Progress.NONE);
    }

    @Test
    void readsWithTheOptionsThatSuitAnyTable() {
        assertThat(texts(read(ReadOptions.NONE).table().column("y"))).containsExactly("30", "-999", "20");

        Reading adjusted = read(
                ReadOptions.NONE.withMissingMarks(List.of("-999.0")).withColumnType("X", ReadOptions.ColumnType.TEXT));
        assertThat(adjusted.table().column("x")).isInstanceOf(TextColumn.class);
        assertThat(texts(adjusted.table().column("y"))).containsExactly("30", "", "20");
        assertThat(adjusted.warnings()).isEmpty();

        assertThat(read(ReadOptions.NONE.withSheet("2")).warnings())
                .singleElement()
                .asString()
                .contains("Lying columns", "ignored");
    }

    @Test
    void faultsNameTheFile() throws IOException {
        Files.writeString(file, "x\n");
        assertThatThrownBy(() -> read(ReadOptions.NONE)).hasMessage("Cannot read " + file + ". A column is empty.");
        Files.delete(file);
        assertThatThrownBy(() -> read(ReadOptions.NONE)).hasMessageStartingWith("There is no file " + file);
    }

    @Test
    void takesNoEndingFromCambersOwnFiles() {
        assertThat(catalog(true).formatOf("a.csv").orElseThrow().id()).isEqualTo("csv");
        assertThat(FileKind.of("a.rules", catalog(true))).contains(FileKind.RULES);
        assertThat(FileKind.of(".a.lying", catalog(true))).isEmpty();
        assertThatThrownBy(() -> catalog(true).withFormats(List.of(new Lying(false))))
                .hasMessageContaining("same id");
    }

    @Test
    void aProjectFindsTheTableAndFollowsItsColumnsFile() throws IOException {
        Project project = new Project(folder, catalog(false));
        assertThat(project.files(FileKind.TABLE)).containsExactly(file);
        assertThat(new Project(folder, Catalog.of(List.of())).files(FileKind.TABLE))
                .isEmpty();
        assertThat(FileNames.free(folder, "runs", FileKind.TABLE)).hasFileName("runs-2.csv");
        assertThat(project.table(file, Progress.NONE).table().column("x").unit())
                .isEmpty();

        new ColumnsFile(ReadOptions.NONE, Map.of(), Map.of("x", "mm"), Map.of(), Experiment.UNSTATED).saveBeside(file);
        assertThat(project.table(file, Progress.NONE).table().column("x").unit())
                .isEqualTo("mm");

        Path moved = Files.move(file, folder.resolve("trials.lying"));
        Renames.ofFiles(project, Map.of(file, moved));
        assertThat(folder.resolve("trials.columns")).exists();
    }

    @Test
    void aFormatThatOnlyReadsIsNeverOverwritten() {
        Project project = new Project(folder, catalog(false));
        Sheet saved = Sheet.of(project.table(file, Progress.NONE).table(), Map.of());

        assertThatThrownBy(() -> SheetFiles.save(project, file, saved, saved.sort(0, true)))
                .hasMessageContaining("can only be read");
        assertThatThrownBy(() -> TableFiles.write(saved.table(), file, project.catalog()))
                .hasMessageContaining("can only be read");
        assertThat(folder.toFile().list()).containsExactly("runs.LYING");

        SheetFiles.save(
                project,
                file,
                saved,
                Sheet.of(saved.table(), Map.of("y", ColumnRole.RESPONSE)).continuing(saved, List.of("x", "y")));
        assertThat(project.table(file, Progress.NONE).roles()).containsEntry("y", ColumnRole.RESPONSE);
        assertThat(file).hasContent(RUNS);
    }

    @Test
    void aFormatThatWritesSavesEditsAndKeepsWhatItDidNotWrite() throws IOException {
        String spaced = RUNS.replace("\n", " \n");
        Files.writeString(file, spaced);
        Project project = new Project(folder, catalog(true));
        Sheet saved = Sheet.of(project.table(file, Progress.NONE).table(), Map.of());
        Sheet sorted = saved.sort(0, true);

        assertThat(SheetFiles.save(project, file, saved, sorted).orElseThrow()).hasContent(spaced);
        assertThat(file).hasContent("x 1 2 3\ny -999 20 30\n");
        assertThat(SheetFiles.save(project, file, sorted, saved)).isEmpty();
        assertThat(file).hasContent(RUNS);
    }
}
