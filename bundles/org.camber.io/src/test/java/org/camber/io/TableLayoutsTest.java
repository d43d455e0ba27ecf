package org.camber.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.io.Tables.cells;
import static org.camber.io.Tables.labels;
import static org.camber.io.Tables.read;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What stands beside a table, and how its names and units are written. In the sources, a bar ends a line. */
class TableLayoutsTest {
    private static final String RUNS = "x,y|1,2.5|2,3.5|3,4.25|4,5.5|5,7.5|6,8.5";

    private static Reading sideBySide(String left, String right) {
        List<String> first = List.of(left.split("\\|", -1));
        List<String> second = List.of(right.split("\\|", -1));
        return read(IntStream.range(0, Math.max(first.size(), second.size()))
                .mapToObj(line -> (line < first.size() ? first.get(line) : ",") + ",,"
                        + (line < second.size() ? second.get(line) : ""))
                .map(line -> line + ",".repeat(7 - line.split(",", -1).length))
                .collect(Collectors.joining("\n")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Anova: Single Factor||SUMMARY,Count,Sum|a,3,4.5|b,3,6.5|c,3,7.5|d,3,8|e,3,9||ANOVA|Source,SS,df|Between,1.5,4",
                "SUMMARY OUTPUT||Regression Statistics|Multiple R,0.9|R Square,0.8|Adjusted,0.7|Observations,6",
                "y,value|Mean,5|Median,4|Variance,2|Range,6|Minimum,2|Maximum,8",
                "x,Mean|1,2|2,3|3,4|4,5",
                "load,signal|1,2|2,3|3,4|4,5|5,6|6,7|7,8|8,9|9,10|10,11",
                "|1,2|load,signal|1,2|2,3|3,4|4,5",
                "Operator:,Max"
            })
    void leavesOutWhatStandsBeside(String beside) {
        Reading reading = sideBySide(RUNS, beside);
        assertThat(Tables.content(reading.table()))
                .isEqualTo(Tables.content(read(RUNS.replace('|', '\n')).table()));
        assertThat(reading.warnings()).singleElement().asString().contains("right of the empty column 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"z|1|2|3|4|5|6", "z|1|2|3|4", "z", "z|1||3|broken|5|6"})
    void keepsResponsesBeyondAnEmptyColumn(String beside) {
        assertThat(labels(sideBySide(RUNS, beside))).containsExactly("x", "y", "z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"load,wear|1,2|2,3|3,4|4,5|5,6|6,7", "x,wear|1,2|2,3|3,4|4,5|5,6|6,7"})
    void warnsOfFurtherColumnsThatMayBeAnotherTable(String beside) {
        Reading reading = sideBySide(RUNS, beside);
        assertThat(labels(reading)).hasSize(4);
        assertThat(reading.warnings())
                .anyMatch(warning -> warning.contains("empty column 3 was read as further columns"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b,,y,z|1,1,,2.5,7|1,2,,3.5,6|2,1,,4.5,9|2,2,,6.5,8",
                "x,y,,z|1,2.5,,7|2,3.5,,6|3,4.5,,9|4,6.5,,8",
                "steel,,,brass,|Time,Mass,,Time,Mass|1,2.5,,1,7|2,3.5,,2,6|3,4.5,,3,9|4,6.5,,4,8",
                "x,y,mean|1,2.5,3|1,3.5,|2,4.5,5.5|2,6.5,"
            })
    void saysNothingOfResponsesOrBlocksThatStandApart(String text) {
        assertThat(read(text.replace('|', '\n')).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "T,t,y|100,1,2.5|,2,3.5|120,1,4.5|,2,6.5",
                "T,t,y|100,1,2.5|,2,3.5|,3,3.75|120,1,4.5|,2,6.5",
                "a,t,T,y|1,1,100,2.5|2,2,,3.5|3,1,120,4.5|4,2,,6.5"
            })
    void warnsOfASettingThatIsWrittenOnlyWhereItChanges(String text) {
        assertThat(read(text.replace('|', '\n')).warnings())
                .singleElement()
                .asString()
                .contains("blank cells in 'T'");
    }

    @Test
    void leavesOutAListOfFactorsToTheLeft() {
        Reading reading = sideBySide("factor,centre|x,3.5|t,20", RUNS);
        assertThat(labels(reading)).containsExactly("x", "y");
        assertThat(reading.warnings()).singleElement().asString().contains("left of the empty column 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            °C,bar,N|T,P,F                   ; T [°C],P [bar],F [N]
            Trials|rpm,,mm|speed,feed,wear   ; speed [rpm],feed,wear [mm]
            Unit,[mm],[-]|run,gap,ratio      ; run,gap [mm],ratio
            T,P,F|°C,bar,N                   ; T [°C],P [bar],F [N]
            温度（℃）,时间【分钟】,强度/MPa        ; 温度 [℃],时间 [分钟],强度 [MPa]
            厚さ（㎜）,位置（左）,荷重［ｋＮ］        ; 厚さ [㎜],位置（左）,荷重 [kN]
            """)
    void findsUnits(String header, String expected) {
        String text = header.replace('|', '\n') + "\n1,2,3.5\n2,3,4.5\n3,5,6.5\n";
        Reading reading = read(text);
        assertThat(String.join(",", labels(reading))).isEqualTo(expected);
        assertThat(reading.warnings()).isEmpty();
        assertThat(labels(read(text, reading.decided()))).isEqualTo(labels(reading));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            p=1,,,p=2,  ; p=1 time,p=1 mass,p=2 time,p=2 mass
            ,steel,,,tin ; steel time,steel mass,tin time,tin mass
            20,,,40,    ; 20 time,20 mass,40 time,40 mass
            """)
    void namesBlocksByTheirLabels(String upper, String expected) {
        Reading reading = read(upper + "\ntime,mass,,time,mass\n1,2.5,,1,3.5\n2,4.5,,2,5.5\n");
        assertThat(String.join(",", labels(reading))).isEqualTo(expected);
        assertThat(reading.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cutting speed axial load wear depth|100           10         2.5|150           5          12.5",
                "Test of wear||cutting speed axial load wear depth|------------- ---------- ----------|          100         10        2.5|          150          5       12.5",
                "Cutting speed Axial load Wear depth|rpm N mm|100 10 2.5|150 5 12.5",
                "cutting speed [m/min] axial load (N) wear depth [mm]|100 10 2.5|150 5 12.5"
            })
    void findsNamesWithSpacesBetweenSpaces(String text) {
        Reading reading = read(text.replace('|', '\n'));
        assertThat(cells(reading, "cutting speed")).containsExactly("100", "150");
        assertThat(cells(reading, "axial load")).containsExactly("10", "5");
        assertThat(cells(reading, "wear depth")).containsExactly("2.5", "12.5");
    }

    @Test
    void tellsOneQuantityUnderSeveralLabelsFromATagUnderEachName() {
        assertThat(labels(read(",steel,tin,zinc\ntime,mass,mass,mass\n1,2.5,3.5,4\n2,4.5,5.5,6\n")))
                .containsExactly("time", "steel mass", "tin mass", "zinc mass");
        Reading tagged = read(",time,heat,yield\nTYPE,DATA,DATA,DATA\n0,2.5,80,0.4\n1,4.5,95,0.6\n");
        assertThat(cells(tagged, "yield")).containsExactly("0.4", "0.6");
    }
}
