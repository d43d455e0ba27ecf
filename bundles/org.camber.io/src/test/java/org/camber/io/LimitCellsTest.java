package org.camber.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits and failures among numbers are runs, wherever they stand, and are saved as they were read. */
class LimitCellsTest {
    @TempDir
    private Path folder;

    private static List<String> cells(Table table) {
        assertThat(table.column("y")).isInstanceOf(NumberColumn.class);
        return IntStream.range(0, table.rowCount())
                .mapToObj(table.column("y")::text)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x;y/1;≤0,5/2;2/3;> 8 | <=0.5 2 >8",
                "x;y/1;>8.064/2;1.200,5 | >8064 1200.5",
                "x,y [h]/1,8064+/2,900/3,>500 h | >8064 900 >500",
                "x,y/1,<1/2,<1/3,<1/4,2 | <1 <1 <1 2",
                "x y/1 < 0.5/2 2.1/3 > 8/4 3.3 | <0.5 2.1 >8 3.3",
                "y,x/<1.0,1/2.5,2/failed,3 | <1 2.5 failed",
                "tool,y/A,1.5/B,2.5/A,<1/B,failed | 1.5 2.5 <1 failed",
                "tool,y/C,<1/D,failed/A,1.5/B,2.5 | <1 failed 1.5 2.5",
                "tool,y/A,1.5/B,2.5//B,failed/A,<1 | 1.5 2.5 failed <1",
                "tool,y/A,<1//B,failed/A,1.5/B,2.5 | <1 failed 1.5 2.5",
                "Life test/x,y,failed/1,2.5,0/2,3.5,1 | 2.5 3.5"
            })
    void areReadWithoutAWarning(String rows, String expected) throws IOException {
        Reading reading = TableFiles.read(Files.writeString(folder.resolve("runs.csv"), rows.replace('/', '\n')));
        assertThat(cells(reading.table())).containsExactly(expected.split(" ", -1));
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void limitsWithoutAnyNumberStayLevels() throws IOException {
        Path file = Files.writeString(folder.resolve("runs.csv"), "size,y\n< 5,1\n5-10,2\n> 10,3\n");
        assertThat(TableFiles.read(file).table().column("size").text(0)).isEqualTo("< 5");
    }

    @Test
    void aWorkbooksNumberFormatCanMakeALimit() throws IOException {
        Path file = folder.resolve("lab.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            Workbook workbook = new Workbook(out, "Laboratory", null);
            Worksheet sheet = workbook.newWorksheet("Results");
            sheet.value(0, 0, "x");
            sheet.value(0, 1, "y");
            for (int row = 1; row <= 3; row++) {
                sheet.value(row, 0, row);
                sheet.value(row, 1, row / 2.0);
            }
            sheet.style(1, 1).format("\\<0.0").set();
            sheet.value(3, 1, "> 1,5");
            workbook.finish();
        }
        assertThat(cells(TableFiles.read(file).table())).containsExactly("<0.5", "1", ">1.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void readBackTheSameInAnyRowAndColumn(String ending) {
        List<String> texts = List.of("<1.125", ">=8064", "failed", "<LOD");
        Random random = new Random(18);
        for (int trial = 0; trial < 100; trial++) {
            double[] values = random.ints(2 + random.nextInt(7), 100, 999)
                    .asDoubleStream()
                    .toArray();
            Map<Integer, String> others = new HashMap<>();
            random.ints(values.length - 1L, 0, values.length)
                    .forEach(row -> others.put(row, texts.get(random.nextInt(texts.size()))));
            List<Column> columns = new ArrayList<>(List.of(
                    new NumberColumn("y", "", values, others),
                    random.nextBoolean()
                            ? new NumberColumn("x", "", values)
                            : new TextColumn(
                                    "x",
                                    "",
                                    random.ints(values.length, 0, 3)
                                            .mapToObj(level -> "tool " + level)
                                            .toList())));
            Collections.shuffle(columns, random);
            Table table = Table.of(columns);
            Path file = folder.resolve(trial + "." + ending);
            TableFiles.write(table, file);
            assertThat(cells(TableFiles.read(file).table()))
                    .as("trial %d", trial)
                    .isEqualTo(cells(table));
        }
    }
}
