package org.camber.project.shared.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.groups.Tuple;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.shared.roles.Roles;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.io.shared.table.CellEntries;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.Renames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetTest {
    @TempDir
    private Path folder;

    private final Sheet sheet = Sheet.of(
            Table.of(List.of(
                    new NumberColumn("T", "°C", 30, 10, Double.NaN, 20),
                    new TextColumn("steel", "", List.of("b", "A", "c", "=1+1")),
                    new NumberColumn("y", "", 1.5, 2.5, 3.5, 4.5))),
            Map.of("T", ColumnRole.INPUT, "steel", ColumnRole.INPUT, "y", ColumnRole.RESPONSE));

    private static List<String> rows(Sheet sheet) {
        return Arrays.stream(sheet.visibleRows())
                .mapToObj(row -> sheet.fields().stream()
                        .map(field -> field.cells().text(row))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    private Project project() {
        return new Project(folder, Catalog.of(List.of()));
    }

    private Sheet open(Path file) {
        return Sheet.of(project().table(file, Progress.NONE).table(), project().roles(file, Progress.NONE));
    }

    @Test
    void typingTakesEitherDecimalMarkAndKeepsWhatItCannotRead() {
        Sheet typed =
                CellRange.cell(CellRange.cell(sheet, 0, 0).type("1,5"), 1, 0).type("broken");
        assertThat(rows(typed)).startsWith("1.5|b|1.5", "broken|A|2.5");
        assertThat(typed.field(0).isUnreadable(1)).isTrue();
        assertThat(CellRange.cell(sheet, 0, 0).type("30")).isSameAs(sheet);
        assertThat(rows(CellRange.cell(sheet, 4, 1).type("d"))).endsWith("|d|");
    }

    @Test
    void sortingPutsMissingValuesLastAndRowsAreFoundAgain() {
        Sheet sorted = sheet.sort(0, false);
        assertThat(rows(sorted)).containsExactly("30|b|1.5", "20|=1+1|4.5", "10|A|2.5", "|c|3.5");
        assertThat(sorted.find(sheet, 3)).isEqualTo(1);
        assertThat(sorted.deleteRows(1).find(sheet, 3)).isEqualTo(-1);
    }

    @Test
    void theOrderOfTheRunsSurvivesSorting() {
        Sheet sorted = sheet.keepingOrder().sort(0, true).keepingOrder().sort(1, true);
        assertThat(rows(sorted.sort(3, true))).containsExactly("30|b|1.5|1", "10|A|2.5|2", "|c|3.5|3", "20|=1+1|4.5|4");
    }

    @Test
    void pastingSkipsHiddenRowsAndGrowsTheSheet() {
        Sheet filtered = sheet.filter("t >= 20");
        assertThat(filtered.holdsSameAs(sheet)).isTrue();
        Sheet pasted = CellRange.cell(filtered, 0, 2).paste("1.000,5\tp\r\n2,000\t\"q\tr\"\r\n3\r\n");
        assertThat(rows(pasted.filter("")))
                .containsExactly("30|b|1000.5|p", "10|A|2.5|", "|c|3.5|", "20|=1+1|2|q\tr", "||3|");
    }

    @Test
    void aBlankSheetTakesPastedNames() {
        Sheet pasted = CellRange.cell(Sheet.blank(9), 0, 0).paste("T [K]\thardness\n1\t5\n2\t7\n");
        assertThat(pasted.fields())
                .extracting(SheetColumn::label, SheetColumn::role)
                .containsExactly(Tuple.tuple("T [K]", ColumnRole.INPUT), Tuple.tuple("hardness", ColumnRole.RESPONSE));
        assertThat(rows(pasted)).containsExactly("1|5", "2|7");
    }

    @Test
    void copiedTextStaysTextAndPastesBack() {
        assertThat(CellEntries.join(sheet.table().select(new int[] {3}), true, ',')
                        .lines())
                .containsExactly("T [°C]\tsteel\ty", "20\t'=1+1\t4,5");
        String all = new CellRange(sheet, new int[] {0, 1, 2, 3}, new int[] {0, 1, 2}).copy(true);
        assertThat(rows(CellRange.cell(sheet.sort(0, true), 0, 0).paste(all))).isEqualTo(rows(sheet));
    }

    @Test
    void anExcludedRunStaysInTheTableButNotInTheSummary() {
        Sheet excluded = RunExclusion.set(sheet, new int[] {0}, true);
        assertThat(Roles.excluded(excluded.sort(0, true).table())).containsExactly(2);
        assertThat(ColumnSummary.of(excluded, 0).facts())
                .contains(
                        new ColumnSummary.Fact("Mean", "15"),
                        new ColumnSummary.Fact("Missing", "1"),
                        new ColumnSummary.Fact("Excluded", "1"));
        assertThat(RunExclusion.of(RunExclusion.set(excluded, new int[] {0}, false))
                        .isEmpty())
                .isTrue();
    }

    @Test
    void manyNumbersAreCountedInRoundBands() {
        Sheet many = Sheet.of(
                Table.of(List.of(new NumberColumn(
                        "x",
                        "",
                        IntStream.range(3, 40).mapToDouble(i -> i / 10.0).toArray()))),
                Map.of());
        assertThat(ColumnSummary.of(many, 0).bars())
                .hasSize(8)
                .startsWith(new ColumnSummary.Bar("0 to 0.5", 2), new ColumnSummary.Bar("0.5 to 1", 5));
    }

    @Test
    void badNamesAreRefused() {
        for (String name : List.of(" ", "STEEL", "a\nb", "T [K]")) {
            assertThatThrownBy(() -> sheet.describe(0, name, "", ColumnRole.INPUT, true))
                    .isInstanceOf(InputException.class);
        }
    }

    @Test
    void whateverIsEditedReadsBackTheSame() {
        Random random = new Random(7);
        List<String> entries = List.of(
                "", "1", "2,5", "-3e9", "NA", "Mean", "#x", "=A1", "'007", "a,b", "a;b", "\"", "2024-01-02", "ä");
        List<String> names = List.of("a", "b c", "1", "#", "T (°C)", "x,y", "=z", "kg", "Mean", "t in s", "A:B");
        for (int trial = 0; trial < 400; trial++) {
            Sheet edited = trial % 2 == 0 ? sheet : Sheet.blank(3);
            for (int step = random.nextInt(12); step > 0; step--) {
                Sheet now = edited;
                int row = random.nextInt(now.rowCount());
                int column = random.nextInt(now.fields().size());
                edited = Attempt.of(() -> switch (random.nextInt(10)) {
                            case 0 -> now.insertRows(row, 1);
                            case 1 -> now.deleteRows(row);
                            case 2 -> now.insertColumn(column, "new", ColumnRole.INPUT);
                            case 3 -> now.deleteColumns(column);
                            case 4 ->
                                now.describe(
                                        column,
                                        names.get(random.nextInt(names.size())),
                                        random.nextBoolean() ? "" : "m/s",
                                        ColumnRole.UNUSED,
                                        random.nextBoolean());
                            case 5 -> RunExclusion.set(now, new int[] {row}, random.nextBoolean());
                            default ->
                                CellRange.cell(now, row, column).type(entries.get(random.nextInt(entries.size())));
                        })
                        .value()
                        .orElse(now);
            }
            Sheet expected = edited;
            SheetFiles.writeDraft(expected, sheet, folder);
            Attempt<Sheet> read = Attempt.of(() -> SheetFiles.readDraft(folder, sheet));
            assertThat(read.value()
                            .map(SheetTest::describe)
                            .orElseGet(() -> read.fault().toString()))
                    .isEqualTo(describe(expected));
            assertThat(read.get().renamedSince(sheet)).isEqualTo(expected.renamedSince(sheet));
        }
    }

    private static String describe(Sheet sheet) {
        return sheet.fields().stream()
                        .map(field -> field.name() + "|" + field.unit() + "|" + field.role() + field.holdsNumbers())
                        .toList()
                + "" + rows(sheet);
    }

    @Test
    void aFileWithMoreThanItsTableIsNotLost() throws IOException {
        String written = "Synthetic trials\nT;y\n1;2,5\n2;3,5\n";
        Path file = Files.writeString(folder.resolve("runs.csv"), written);
        Sheet saved = open(file);
        Sheet described = saved.describe(0, "T", "K", ColumnRole.INPUT, true);

        assertThat(SheetFiles.save(project(), file, saved, described)).isEmpty();
        assertThat(file).hasContent(written);
        assertThat(open(file).field(0).unit()).isEqualTo("K");

        Sheet typed = CellRange.cell(described, 0, 1).type("9");
        assertThat(SheetFiles.save(project(), file, described, typed).orElseThrow())
                .hasContent(written);
        assertThat(file).hasContent("T [K],y\n1,9\n2,3.5\n");
        assertThat(SheetFiles.save(project(), file, typed, described)).isEmpty();
    }

    @Test
    void cambersOwnWorkbookNeedsNoCopy() {
        Path file = folder.resolve("runs.xlsx");
        SheetFiles.write(sheet, file, project().catalog());
        assertThat(SheetFiles.save(project(), file, sheet, sheet.sort(0, true))).isEmpty();
        assertThat(rows(open(file))).isEqualTo(rows(sheet.sort(0, true)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,2;2,3;3,4|last-line: 3",
                "1,2;2,-999;3,4|missing: -999",
                "0007,2;0008,3|",
                "1.10,2;1.1,3|",
                "12345678901234567891,2;12345678901234567892,3|",
                "1,n/a;2,3;3,4|"
            })
    void whateverASaveWouldChangeUnaskedIsKept(String rows, String reading) throws IOException {
        String written = "x,y\n" + rows.replace(';', '\n') + "\n";
        Path file = Files.writeString(folder.resolve("runs.csv"), written);
        Files.writeString(folder.resolve("runs.columns"), reading == null ? "" : reading);
        Sheet saved = open(file);
        assertThat(SheetFiles.save(
                                project(),
                                file,
                                saved,
                                CellRange.cell(saved, 0, 1).type("9"))
                        .orElseThrow())
                .hasContent(written);
    }

    @Test
    void otherLineEndsNeedNoCopyAndPermissionsStay() throws IOException {
        Files.writeString(folder.resolve("runs.columns"), "units: x = mm");
        Path file = Files.writeString(folder.resolve("runs.csv"), "\ufeffx,y\r\n1,2\r\n2,3");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Sheet saved = open(file);
        assertThat(SheetFiles.save(project(), file, saved, saved.sort(0, false)))
                .isEmpty();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void aWorkbookThatWasReadInPartIsKept() throws IOException {
        Path file = folder.resolve("runs.xlsx");
        SheetFiles.write(sheet, file, project().catalog());
        Files.writeString(folder.resolve("runs.columns"), "last-line: 3");
        Sheet saved = open(file);
        assertThat(SheetFiles.save(
                        project(), file, saved, CellRange.cell(saved, 0, 1).type("9")))
                .isPresent();
    }

    @Test
    void aRenamedTableLeavesTheColumnsFileThatAnotherShares() throws IOException {
        SheetFiles.write(sheet, folder.resolve("runs.csv"), project().catalog());
        Path renamed = Files.copy(folder.resolve("runs.csv"), folder.resolve("copy.tsv"));
        Renames.ofFiles(project(), Map.of(folder.resolve("runs.tsv"), renamed));
        assertThat(folder.resolve("runs.columns")).hasSameTextualContentAs(folder.resolve("copy.columns"));
    }

    @Test
    void aNewerColumnsFileIsNotReplaced() throws IOException {
        Path columns = Files.writeString(folder.resolve("runs.columns"), "version: 3");
        assertThatThrownBy(() -> SheetFiles.write(
                        sheet, folder.resolve("runs.csv"), project().catalog()))
                .hasMessageContaining("newer Camber");
        assertThat(columns).hasContent("version: 3");
    }
}
