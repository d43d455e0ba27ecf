package org.camber.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.camber.io.Tables.cells;
import static org.camber.io.Tables.labels;
import static org.camber.io.Tables.read;

import java.util.List;
import java.util.Locale;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.TextColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs in columns, and runs side by side. In the sources, a slash ends a line. */
class TableShapesTest {
    private static final String RUNS = "1,5.1,5.3,5.2/2,6.2,6.1,6.3/3,7.3,7.2,7.1/4,8.2,8.3,8.1";

    /** Also checks that the decisions read the same without the response's name. */
    private static Reading fitted(String text, String... responses) {
        Reading reading = read(text.replace('/', '\n'), ReadOptions.NONE.withResponses(List.of(responses)));
        Reading again = read(text.replace('/', '\n'), reading.decided().withResponses(List.of()));
        assertThat(Tables.content(again.table())).isEqualTo(Tables.content(reading.table()));
        return reading;
    }

    private static Reading stacked(String text, ReadOptions options, String... columns) {
        return read(text.replace('/', '\n'), options.withStack(List.of(columns)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,1,2,3,4/y,5.5,6,7,9",
                "Tests of y//run,A,B,C,D/x,1,2,3,4//Results/y,5.5,6,7,9//Note: dry",
                "y 5.5 6 7 9/x 1 2 3 4",
                "x;mm;1;2;3;4/y;N;5,5;6;7;9",
                "Inputs,x,1,2,3,4/,oil,a,b,a,b/Result,y,5.5,6,7,9"
            })
    void transposesWhereTheResponseLabelsARow(String text) {
        Reading reading = fitted(text, "Y");
        assertThat(cells(reading, "x")).containsExactly("1", "2", "3", "4");
        assertThat(cells(reading, "y")).containsExactly("5.5", "6", "7", "9");
        assertThat(reading.warnings()).singleElement().asString().contains("labels a row");
    }

    @ParameterizedTest
    @ValueSource(strings = {"y,1,2,3/x,1,2,3//x,y/1,2/3,4/5,6", "a,b,c,d/1,2,3,4/2,3,4,5/3,4,5,7/y,2,3,4"})
    void doesNotTransposeForARowAboveOrBelowATable(String text) {
        assertThat(fitted(text, "y").decided().transposed()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y 1,y 2,y 3",
                "x,Y1,Y2,Y3",
                "x,y (1),y (2),y (3)",
                "x,y_rep1,y_rep2,y_rep3",
                "x,y I,y II,y III",
                "x,1st y,2nd y,3rd y",
                "x,y,y,y",
                "x,y,,/,1,2,3",
                ",y,,/x,1,2,3",
                "x,y,,/,R1,R2,R3"
            })
    void stacksRepeatsInWholePlots(String header) {
        Reading reading = fitted(header + "/" + RUNS, "y");
        assertThat(labels(reading))
                .map(name -> name.toLowerCase(Locale.ROOT))
                .containsExactly("x", "whole_plot", "repeat", "y");
        assertThat(cells(reading, "y")).startsWith("5.1", "5.3", "5.2", "6.2").hasSize(12);
        assertThat(cells(reading, "whole_plot")).isEqualTo(cells(reading, "x"));
        assertThat(reading.warnings()).last().asString().endsWith("each of the 4 rows counts as one whole plot.");
    }

    @Test
    void leavesAColumnThatTheResponseNamesAndInputsWithTheSameNumbers() {
        assertThat(labels(fitted("x,y,y 1,y 2/" + RUNS, "y"))).containsExactly("x", "y", "y 1", "y 2");
        assertThat(labels(fitted("x,y mean,y peak,year 1/" + RUNS, "y")))
                .hasSize(4)
                .doesNotContain("y");
        assertThat(labels(fitted("y,,,/x1,x2,x3,z/" + RUNS, "y"))).containsExactly("x1", "x2", "x3", "z");
        assertThat(labels(fitted("x1,x2,y1,y2/" + RUNS, "y"))).containsExactly("x1", "x2", "whole_plot", "repeat", "y");
    }

    @Test
    void keepsLimitsFailuresAndPlannedRunsButNoBlankRepeats() {
        Reading reading = fitted("x,y1 [N],y2 [N]/1,<0.5,2.5/2,,broken/3,,/4,3.5,4.5", "y");
        assertThat(cells(reading, "x")).containsExactly("1", "1", "2", "3", "4", "4");
        assertThat(cells(reading, "y [N]")).containsExactly("<0.5", "2.5", "broken", "", "3.5", "4.5");
    }

    @Test
    void stacksSeveralResponses() {
        Reading reading = fitted("x,a1,a2,b1,b2/1,2,3,4,5/2,6,7,8,9", "b", "a");
        assertThat(cells(reading, "a")).containsExactly("2", "3", "6", "7");
        assertThat(cells(reading, "b")).containsExactly("4", "5", "8", "9");
    }

    @Test
    void doubtsRepeatsThatDifferSystematically() {
        assertThat(fitted("x,y1,y2,y3/1,5,50,5/2,6,52,6/3,7,51,7/4,8,53,9", "y").warnings())
                .singleElement()
                .asString()
                .contains("far more than repeats do");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,y 7 d,y 14 d,y 28 d | level [d] | 7
            x,y 100,y 150,y 200   | level     | 100
            x,y A,y B,y C         | level     | A
            x,y day 1,y day 2,y day 3 | day   | 1
            """)
    void stacksLevels(String header, String input, String first) {
        Reading reading = fitted(header + "/" + RUNS, "y");
        assertThat(labels(reading)).containsExactly("x", input, "y");
        assertThat(cells(reading, input)).startsWith(first).hasSize(12);
    }

    @Test
    void stacksBlocksUnderTheirLabels() {
        Reading reading = fitted("p=1,,,p=2,/time,mass,,time,mass/60,9.5,,60,8.5/120,7.5,,90,6.5/,,,120,5.5", "mass");
        assertThat(labels(reading)).containsExactly("p", "time", "mass");
        assertThat(reading.table().column("p")).isInstanceOf(NumberColumn.class);
        assertThat(cells(reading, "p")).containsExactly("1", "2", "1", "2", "2");
        assertThat(cells(reading, "time")).containsExactly("60", "60", "120", "90", "120");
    }

    @Test
    void stacksTheColumnsThatAreNamed() {
        String text = "Machine 1,Machine 2/1.5,2.5/1.6,2.6/,2.7";
        Reading reading = stacked(text, ReadOptions.NONE.withResponses(List.of("yield")), "machine 1", "machine 2");
        assertThat(labels(reading)).containsExactly("Machine", "yield");
        assertThat(reading.table().column("Machine")).isInstanceOf(TextColumn.class);
        assertThat(cells(reading, "yield")).containsExactly("1.5", "2.5", "1.6", "2.6", "2.7");
        assertThat(labels(stacked("x,low,mid,high/" + RUNS, ReadOptions.NONE, "low", "mid", "high")))
                .containsExactly("x", "level", "value");
        ReadOptions named = ReadOptions.NONE
                .withStackInto(List.of("y [N]"))
                .withStackBy("T [K]")
                .withColumnType("T", ReadOptions.ColumnType.TEXT);
        assertThat(Tables.content(stacked("x,T 10,T 20/1,2,3", named, "T").table()))
                .containsExactly(
                        "x |  | NumberColumn [1, 1]", "T | K | TextColumn [10, 20]", "y | N | NumberColumn [2, 3]");
    }

    @Test
    void pointsToRepeatsThatWereNotStacked() {
        assertThat(fitted("x,Trial 1,Trial 2,Trial 3/" + RUNS).notes())
                .singleElement()
                .asString()
                .contains("look like repeats", "stack");
    }

    @Test
    void refusesWhatCannotBeStacked() {
        String text = "x,a [N],b [kN],c [N]/" + RUNS;
        assertThatThrownBy(() -> stacked(text, ReadOptions.NONE, "a", "b")).hasMessageContaining("units differ");
        assertThatThrownBy(() -> stacked(text, ReadOptions.NONE, "a")).hasMessageContaining("two or more");
        assertThatThrownBy(() -> stacked(text, ReadOptions.NONE, "a", "d")).hasMessageContaining("no column 'd'");
        assertThatThrownBy(() -> stacked(text, ReadOptions.NONE.withStackInto(List.of("x")), "a", "c"))
                .hasMessageContaining("'x', which is taken");
    }
}
