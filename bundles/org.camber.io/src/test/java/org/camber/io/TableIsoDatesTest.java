package org.camber.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.io.Tables.cells;
import static org.camber.io.Tables.labels;
import static org.camber.io.Tables.read;

import java.io.IOException;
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

/** Workbooks that store dates as ISO 8601 text. */
class TableIsoDatesTest {
    @Test
    void readsThemAsDates(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("dates.xlsx");
        TableFiles.write(Table.of(List.of(new NumberColumn("y", "", 1, 2))), file);
        Map<String, byte[]> parts = Tables.unzip(Files.readAllBytes(file));
        String sheet = """
                <worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>
                <row r="1"><c r="A1" t="inlineStr"><is><t>start</t></is></c>
                <c r="B1" t="inlineStr"><is><t>T t="d"</t></is></c></row>
                <row r="2"><c r="A2" t="d"><v>2024-03-01T08:30:00</v></c><c r="B2"><v>1.5</v></c></row>
                <row r="3"><c r="A3" t="d"><v>2024-03-02</v></c><c r="B3"><v>2.5</v></c></row>
                </sheetData></worksheet>""";
        parts.put("xl/worksheets/sheet1.xml", sheet.getBytes(StandardCharsets.UTF_8));
        Reading reading = read(Tables.zip(parts), ReadOptions.NONE);
        assertThat(labels(reading)).containsExactly("start", "T t=\"d\"");
        assertThat(cells(reading, "start")).containsExactly("2024-03-01 08:30:00", "2024-03-02");
        assertThat(((TextColumn) reading.table().column("start")).holdsDates()).isTrue();
    }
}
