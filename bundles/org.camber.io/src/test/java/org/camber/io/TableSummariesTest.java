package org.camber.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.io.Tables.cells;
import static org.camber.io.Tables.read;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Statistics directly under the runs. */
class TableSummariesTest {
    private static final String RUNS = "specimen;T;y\nA1;10;1,5\nA2;20;2,5\nA3;30;3,7\nA4;40;3,9\n";

    @ParameterizedTest
    @ValueSource(strings = {"St. Dev.", "Std.-Abw.", "Coefficient of variation", "Range", "Spannweite", "Écart type :"})
    void leavesOutStatisticsHoweverTheyAreSpelt(String label) {
        Reading reading = read(RUNS + "Mean value;25;2,9\n" + label + ";12;1,1\n");
        assertThat(cells(reading, "T")).containsExactly("10", "20", "30", "40");
    }

    @ParameterizedTest
    @ValueSource(strings = {";;11,6\n", ";25;2,9\n", "x;25;2,9\ns;12,9;1,1\n"})
    void warnsOfSumsAndMeansWithoutAKnownLabel(String summary) {
        assertThat(read(RUNS + summary).warnings()).anyMatch(warning -> warning.contains("last line to 5."));
    }

    @ParameterizedTest
    @ValueSource(strings = {"centre;25;3,4\n", "centre;25;\n", "A5;25;2,9\n"})
    void takesACentrePointForARun(String run) {
        assertThat(read(RUNS + run).warnings()).isEmpty();
    }
}
