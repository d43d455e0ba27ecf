package org.camber.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.camber.io.Tables.cells;
import static org.camber.io.Tables.labels;
import static org.camber.io.Tables.read;

import java.util.List;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.text.Names;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.TextColumn;
import org.camber.io.ReadOptions.ColumnType;
import org.junit.jupiter.api.Test;

/** Files that invite a misreading, and the options that settle them. */
class TableGuessesTest {
    @Test
    void saysThatThreeDigitsAfterACommaAreAmbiguous() {
        String text = "x;y\n1;1,234\n2;2,500\n";
        assertThat(read(text).warnings())
                .singleElement()
                .asString()
                .contains("'1,234' in line 2", "1.234", "1234", "decimal mark to point");
        Reading told = read(text, ReadOptions.NONE.withDecimalMark('.'));
        assertThat(cells(told, "y")).containsExactly("1234", "2500");
        assertThat(told.warnings()).isEmpty();
        assertThat(cells(read(text, ReadOptions.NONE.withDecimalMark(',')), "y"))
                .containsExactly("1.234", "2.5");
        assertThat(read("x,y\n1,\"1,234\"\n2,\"2,500\"\n").warnings())
                .singleElement()
                .asString()
                .contains("set the decimal mark");
    }

    @Test
    void letsOtherColumnsSettleTheDecimalMark() {
        Reading reading = read("x;y\n0,5;1.234\n1,5;2.500\n");
        assertThat(cells(reading, "y")).containsExactly("1234", "2500");
        assertThat(read("x,y\n1,1.234\n2,2.500\n").warnings()).isEmpty();
    }

    @Test
    void letsLateRowsOverturnTheFirstOnes() {
        Reading reading = read("x\ty\tz\n" + "1\t1,250\t\n".repeat(900) + "2\t1,250.5\tcracked\n");
        assertThat(cells(reading, "y")).startsWith("1250").endsWith("1250.5");
        assertThat(reading.table().column("z")).isInstanceOf(TextColumn.class);
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void reportsAStrayWordAndKeepsIt() {
        Reading reading = read("x,y\n1,2.5\n\n2,tbd\n3,4.5\n");
        NumberColumn y = (NumberColumn) reading.table().column("y");
        assertThat(y.isMissing(1) && y.isUnreadable(1)).isTrue();
        assertThat(y.select(new int[] {2, 1}).text(1)).isEqualTo("tbd");
        assertThat(reading.warnings()).singleElement().asString().contains("column 'y'", "'tbd' in line 4");
        assertThat(StructuredMessage.from(reading.warningMessages().get(0)).topic())
                .isEqualTo(StructuredMessage.Topic.UNREADABLE_CELLS);
    }

    @Test
    void neverTurnsNumbersIntoCategoriesUnnoticed() {
        String text = "x,y\n1,~0.1\n2,~0.1\n3,0.4\n";
        assertThat(read(text).warnings())
                .singleElement()
                .asString()
                .contains("'y' was read as text", "line 4", "column's type");
        assertThat(read(text, ReadOptions.NONE.withColumnType("Y", ColumnType.NUMBER))
                        .table()
                        .column("y")
                        .missingCount())
                .isEqualTo(2);
        assertThat(read(text, ReadOptions.NONE.withColumnType("y", ColumnType.TEXT))
                        .warnings())
                .isEmpty();
    }

    @Test
    void readsNumbersWithUnitsOnRequest() {
        String text = "u;y\n0,60V;1\n0,75 V;2\n";
        assertThat(read(text).warnings()).singleElement().asString().contains("'0,60V'", "column's type");
        Reading told = read(text, ReadOptions.NONE.withColumnType("u", ColumnType.NUMBER));
        assertThat(labels(told)).containsExactly("u [V]", "y");
        assertThat(cells(told, "u")).containsExactly("0.6", "0.75");
    }

    @Test
    void takesFurtherMissingMarks() {
        Reading reading =
                read("x;y\n1;-999,0\n2;kaputt\n3;0,5\n", ReadOptions.NONE.withMissingMarks(List.of("-999", "kaputt")));
        assertThat(cells(reading, "y")).containsExactly("", "", "0.5");
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void keepsLevelsThatLookLikeMarks() {
        assertThat(cells(read("a,y\n-,1\n+,2\n-,3\n"), "a")).containsExactly("-", "+", "-");
        assertThat(cells(read("ion,y\nNa,1\nNA,2\nK,3\n"), "ion")).containsExactly("Na", "", "K");
        assertThat(cells(read("load,y\nmin,1\nmax,2\nmin,3\nmax,4\n"), "y")).hasSize(4);
        assertThat(cells(read("id,y\n#1,1\n#2,2\n"), "id")).containsExactly("#1", "#2");
    }

    @Test
    void keepsPlannedRuns() {
        Reading reading = read("tool,x,y\nA,,\nB,1,2\nA,2,3\nB,3,\nA,,\n");
        assertThat(cells(reading, "tool")).containsExactly("A", "B", "A", "B", "A");
        assertThat(labels(read("x,y\n1,\n2,\n"))).containsExactly("x", "y");
    }

    @Test
    void tellsOneColumnOfDecimalCommasFromTwoColumns() {
        assertThat(cells(read("x\n1,5\n2,25\n"), "x")).containsExactly("1.5", "2.25");
        assertThat(cells(read("oven temp\n1,5\n2,25\n"), "oven temp")).containsExactly("1.5", "2.25");
        assertThat(cells(read("x,y\n1,5\n2,25\n"), "y")).containsExactly("5", "25");
    }

    @Test
    void tellsSpacesBetweenCellsFromSpacesBetweenThousands() {
        assertThat(cells(read("Trials\n\nx y\n285 870.25\n600 991.25\n"), "x")).containsExactly("285", "600");
        assertThat(cells(read("x\n285 870.25\n600 991.25\n"), "x")).containsExactly("285870.25", "600991.25");
    }

    @Test
    void refusesCellsThatDoNotLineUp() {
        assertThatThrownBy(() -> read("x,y\n1,2\n2,3,5\n3,4\n"))
                .hasMessageContainingAll("Line 3 has 3 cells", "quotes");
        assertThatThrownBy(() -> read("x,y\n1,2,5\n2,3,5\n")).hasMessageContaining("Line 2 has 3 cells");
        assertThat(read("x y z\n1 2 3\n4 6\n7 8 9\n").warnings())
                .singleElement()
                .asString()
                .contains("line 3");
    }

    @Test
    void noticesStrayQuotes() {
        assertThatThrownBy(() -> read("x,note\n1,a\n2,\"\n3,b\n")).hasMessageContainingAll("line 3", "quote");
        assertThat(read("x,note\n1,a\n2,\"\n3,\"\n4,b\n").warnings())
                .singleElement()
                .asString()
                .contains("line 3", "quote");
        assertThat(cells(read("x,pipe\n1,3\" wide\n2,4\" wide\n"), "x")).containsExactly("1", "2");
    }

    @Test
    void readsRowNamesAsRWritesThem() {
        Reading reading = read("\"x\" \"y\"\n\"1\" 0.5 7\n\"2\" 1.5 8\n\"3\" 2.5 9\n");
        assertThat(cells(reading, "x")).containsExactly("0.5", "1.5", "2.5");
    }

    @Test
    void readsLabelsAndTimesBetweenAlignedSpaces() {
        Reading reading = read("""
                time                 steel grade   oven temp  y
                2024-03-01 08:00:00  mild steel    480        1.5
                2024-03-01 09:00:00  C45                      2.5
                2024-03-01 10:00:00  mild steel    520        3.5
                """);
        assertThat(labels(reading)).containsExactly("time", "steel grade", "oven temp", "y");
        assertThat(cells(reading, "oven temp")).containsExactly("480", "", "520");
    }

    @Test
    void takesAHeaderWithNumbersAndSaysSo() {
        Reading reading = read("position,250,300\n1,0.3,0.1\n2,2.9,3.2\n");
        assertThat(labels(reading)).containsExactly("position", "250", "300");
        assertThat(reading.warnings()).singleElement().asString().contains("header line to 0");
    }

    @Test
    void takesAScaleOrAHeaderBesideAnIndex() {
        assertThat(labels(read("grade,250,300,350\nA,0.3,0.1,0.2\nB,2.9,3.2,3.3\n")))
                .containsExactly("grade", "250", "300", "350");
        assertThat(labels(read(",tool,result\n1,A,good\n2,B,poor\n"))).containsExactly("column1", "tool", "result");
    }

    @Test
    void tellsAListOfSettingsFromTheTable() {
        Reading reading =
                read("Specimen;A12\nWidth;20\nLength;80\nRoom;23\n\nway;force;n\nmm;N;1\n0,1;10,5;2\n0,2;20,5;3\n");
        assertThat(labels(reading)).containsExactly("way [mm]", "force [N]", "n");
        assertThat(labels(read("tool,y\nA,2\nB,4\nA,3\n\nt,u\n" + "1,2\n".repeat(30))))
                .containsExactly("tool", "y");
    }

    @Test
    void makesOneLevelOfLabelsThatLookTheSame() {
        assertThat(cells(read("tool,y\nM\u00fcller A,1\nMu\u0308ller\u00a0A ,2\n"), "tool"))
                .containsOnly("Müller A");
    }

    @Test
    void findsTheTableUnderProse() {
        Reading reading = read("""
                Rig log of the press
                Sensors: 2 load cells
                         1 gauge, calibrated in 2023 by the maker
                         4 clamps

                Data:  x    y
                       1    0.5
                       2    0.75
                       3    1.5
                       4    2.5
                """);
        assertThat(cells(reading, "y")).containsExactly("0.5", "0.75", "1.5", "2.5");
    }

    @Test
    void neverTakesSummariesForRunsUnnoticed() {
        assertThat(cells(read("tool,y\nA,1\nB,3\nMean,2\nMax,3\n"), "tool")).containsExactly("A", "B");
        assertThat(read("tool,y\nA,1\nA,3\nMean,2\nB,5\n").warnings())
                .singleElement()
                .asString()
                .contains("line 4");
    }

    @Test
    void splitsOffOnlyWhatIsAUnit() {
        Reading reading = read("log(m),RTD (2),x[1],v (m/min),U[V](left),T [K],T [°C],force in kN\n1,2,3,4,5,6,7,8\n");
        assertThat(Names.of(reading.table().columns()))
                .containsExactly("log(m)", "RTD (2)", "x[1]", "v", "U(left)", "T [K]", "T [°C]", "force");
        assertThat(reading.table().column("U[V](left)").unit()).isEqualTo("V");
    }

    @Test
    void overridesTheLayout() {
        String text = "a:b\nfoo:bar\n1:2\n3:4\n5:6\n";
        Reading reading = read(
                text,
                ReadOptions.NONE
                        .withDelimiter(':')
                        .withHeaderLine(1)
                        .withUnitsLine(2)
                        .withLastLine(4));
        assertThat(labels(reading)).containsExactly("a [foo]", "b [bar]");
        assertThat(cells(reading, "b")).containsExactly("2", "4");
        assertThatThrownBy(() -> read(text, ReadOptions.NONE.withHeaderLine(9)))
                .hasMessageContaining("Check the header line");
    }

    @Test
    void readsATableOfTextAlone() {
        Reading reading = read("Plan\n\ntool,supplier\nA,North\nB,South\n");
        assertThat(cells(reading, "supplier")).containsExactly("North", "South");
    }
}
