package org.camber.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What spreadsheets find in the files that Camber writes. */
class TableWritingTest {
    private static final Table FORMULAS = Table.of(List.of(
            new TextColumn("=name", "", List.of("=1+1", "+x", "-x", "@SUM(A1)", "a;=1")),
            new NumberColumn("y", "mm", new double[] {-1.5, 0.1, 1e-9, 0, Double.NaN}, Map.of(3, "broken"))));

    @TempDir
    Path folder;

    @Test
    void guardsTextInCsv() {
        StringWriter out = new StringWriter();
        TableFiles.writeCsv(FORMULAS, out);
        assertThat(out.toString())
                .isEqualTo("'=name,y [mm]\n'=1+1,-1.5\n'+x,0.1\n'-x,1e-9\n'@SUM(A1),broken\n\"'a;=1\",\n");
    }

    @Test
    void storesTextAsTextInAWorkbook() throws IOException {
        Map<String, byte[]> parts = saved(FORMULAS);
        assertThat(text(parts.get("xl/worksheets/sheet1.xml")))
                .doesNotContain("<f>")
                .contains("<c r=\"A2\" t=\"s\">", "<v>-1.5</v>");
        assertThat(text(parts.get("xl/sharedStrings.xml"))).contains(">=1+1<", ">@SUM(A1)<");
    }

    @Test
    void storesDatesAsDates() throws IOException {
        Table table = Table.of(
                List.of(TextColumn.ofDates("day", "", List.of("2024-03-01", "2024-03-01 12:00:00", "2023-02-30"))));
        assertThat(text(saved(table).get("xl/worksheets/sheet1.xml"))).contains("<v>45352.0</v>", "<v>45352.5</v>");
        assertThat(Tables.cells(Tables.savedAndRead(table, ".xlsx"), "day"))
                .containsExactly("2024-03-01", "2024-03-01 12:00:00", "2023-02-30");
    }

    @Test
    void marksUtf8ForExcelOnlyWhereNeeded() throws IOException {
        Path file = folder.resolve("runs.csv");
        TableFiles.write(Table.of(List.of(new NumberColumn("T", "°C", 1))), file);
        assertThat(Files.readString(file)).isEqualTo("\ufeffT [°C]\n1\n");
        TableFiles.write(Table.of(List.of(new NumberColumn("T", "K", 1))), file);
        assertThat(Files.readString(file)).isEqualTo("T [K]\n1\n");
    }

    @Test
    void keepsTheOldFileIfTheTableDoesNotFit() throws IOException {
        Path file = Files.writeString(folder.resolve("runs.xlsx"), "old");
        Table table = Table.of(List.of(new TextColumn("note", "", List.of("x".repeat(40_000)))));
        assertThatThrownBy(() -> TableFiles.write(table, file)).hasMessageContainingAll("line 2", ".csv");
        assertThat(file).hasContent("old");
    }

    private Map<String, byte[]> saved(Table table) throws IOException {
        TableFiles.write(table, folder.resolve("runs.XLSX"));
        return Tables.unzip(Files.readAllBytes(folder.resolve("runs.XLSX")));
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
