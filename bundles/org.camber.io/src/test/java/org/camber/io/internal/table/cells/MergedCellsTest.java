package org.camber.io.internal.table.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.table.Column;
import org.camber.io.ReadOptions;
import org.camber.io.Reading;
import org.camber.io.internal.table.columns.TableInterpreter;
import org.junit.jupiter.api.Test;

/** Merged cells, whatever kind of workbook they come from. */
class MergedCellsTest {
    private record Sheet(List<RawRow> sample, List<MergedRange> mergedRanges) implements RowSource {
        @Override
        public Form form() {
            return Form.SHEET;
        }

        @Override
        public void read(int firstLine, Predicate<RawRow> visitor) {
            for (RawRow row : sample) {
                if (row.line() >= firstLine && !visitor.test(row)) {
                    return;
                }
            }
        }

        @Override
        public ReadOptions describe(ReadOptions options, ReadingRemarks remarks) {
            return options;
        }
    }

    private static Reading read(String text, MergedRange... ranges) throws IOException {
        List<RawRow> rows = new ArrayList<>();
        text.lines()
                .forEach(line -> rows.add(RawRow.of(
                        rows.size() + 1,
                        Stream.of(line.split(",", -1)).map(RawCell::of).toList())));
        return TableInterpreter.read(new Sheet(rows, List.of(ranges)), List.of(), ReadOptions.NONE, Progress.NONE);
    }

    private static List<String> cells(Reading reading, String name) {
        Column column = reading.table().column(name);
        return IntStream.range(0, column.size()).mapToObj(column::text).toList();
    }

    @Test
    void fillsSettingsDown() throws IOException {
        Reading reading = read(
                "coat,T,t,y\noxide,200,1,5\n,,2,6\n,300,1,7\nnitride,,2,8\n",
                new MergedRange(2, 4, 0, 0),
                new MergedRange(2, 3, 1, 1),
                new MergedRange(4, 5, 1, 1));
        assertThat(cells(reading, "coat")).containsExactly("oxide", "oxide", "oxide", "nitride");
        assertThat(cells(reading, "T")).containsExactly("200", "200", "300", "300");
        assertThat(reading.warnings()).isEmpty();
        assertThat(reading.notes()).singleElement().asString().contains("'coat' and 'T'");
    }

    @Test
    void fillsAcross() throws IOException {
        Reading reading = read("x,y,z\n1,2,3\n2,broken,\n3,4,5\n", new MergedRange(3, 3, 1, 2));
        assertThat(cells(reading, "z")).containsExactly("3", "broken", "5");
    }

    @Test
    void makesNoDataOfTitlesHeadingsAndSummaries() throws IOException {
        Reading reading = read(
                "2024,,\nT,t,y\n,s,N\n200,1,5\n,2,6\n,Mean,5.5\n2024-03-02,,\n300,1,7\n300,2,8\n",
                new MergedRange(1, 1, 0, 2),
                new MergedRange(2, 3, 0, 0),
                new MergedRange(4, 6, 0, 0),
                new MergedRange(7, 7, 0, 2));
        assertThat(reading.table().columns()).extracting(Column::label).containsExactly("T", "t [s]", "y [N]");
        assertThat(cells(reading, "T")).containsExactly("200", "200", "300", "300");
    }

    @Test
    void warnsOfAMergedResult() throws IOException {
        Reading reading =
                read("x,y,avg\n1,4,5\n1,6,\n2,7,8\n2,9,\n", new MergedRange(2, 3, 2, 2), new MergedRange(4, 5, 2, 2));
        assertThat(reading.warnings()).singleElement().asString().contains("'avg'", "no replicates");
    }
}
